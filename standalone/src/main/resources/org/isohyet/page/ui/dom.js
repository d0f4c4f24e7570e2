// Builds elements. Strings always become text nodes, so nothing from a user's file is ever markup.

/** @typedef {Node | string | false | undefined} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: any) => unknown)>} [attributes]
 *   a function under `onclick` and the like is a listener
 * @param {Child[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      made.addEventListener(name.replace(/^on/, ''), value);
    } else if (value !== undefined && value !== false) {
      made.setAttribute(name, value === true ? '' : String(value));
    }
  }
  fill(made, ...children);
  return made;
}

/** Replaces an element's content. @param {Element} parent @param {Child[]} children */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.filter(child => child !== false && child !== undefined));
}

/** An element of the page. @template {HTMLElement} T @param {string} id @param {new () => T} type */
export function part(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) {
    throw new TypeError(`The page has no ${type.name} called ${id}.`);
  }
  return found;
}

/** @param {string} label @param {() => unknown} action @param {string} [kind] its class */
export function button(label, action, kind) {
  return element('button', { type: 'button', class: kind, onclick: action }, label);
}

/**
 * Gives a list new choices, and keeps the one that was chosen if it is still there.
 * @param {HTMLSelectElement} select @param {[value: string, label: string][]} choices @param {string} [fallback]
 */
export function offer(select, choices, fallback) {
  const kept = [select.value, fallback].find(value => choices.some(choice => choice[0] === value));
  fill(select, ...choices.map(([value, label]) => element('option', { value }, label)));
  select.value = kept ?? choices[0]?.[0] ?? '';
}

/** Hands a file to the browser to save. @param {File} file */
export function save(file) {
  const href = URL.createObjectURL(new Blob([file], { type: 'application/octet-stream' }));
  element('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
