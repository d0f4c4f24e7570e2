// Warnings, notes and errors, as the user sees them.
import { button, element, fill, part } from './dom.js';

const WARNING = 'Warning: ';

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @param {unknown} error */
export function wasCancelled(error) {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** @param {unknown} error */
export function errorView(error) {
  return element('p', { class: 'error', role: 'alert' }, messageOf(error));
}

/** A process's report: its warnings in plain sight, and the rest a click away. @param {string[]} report */
export function reportView(report, summary = 'How this was made') {
  const lines = [...new Set(report)];
  const notes = lines.filter(line => !line.startsWith(WARNING));
  return element('div', { class: 'report' },
    ...lines.filter(line => line.startsWith(WARNING)).map(line => element('p', { class: 'warning' }, line.slice(WARNING.length))),
    notes.length > 0 && element('details', {}, element('summary', {}, summary),
      element('ul', {}, ...notes.map(note => element('li', {}, note)))));
}

/** Shows something over the map until it is dismissed or replaced; nothing clears it. @param {(Node | string)[]} content */
export function announce(...content) {
  const notice = part('notice', HTMLElement);
  fill(notice, ...content.length ? [element('div', {}, ...content), button('Dismiss', () => announce(), 'quiet')] : []);
}
