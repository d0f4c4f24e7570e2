// A button's long job: progress, Cancel, and the error if it fails.
/** @import { Options } from '../ogc/wps.js' */
import { button, element, fill } from './dom.js';
import { errorView, wasCancelled } from './messages.js';

/**
 * @param {HTMLElement} place where progress, and then the outcome, is shown
 * @param {HTMLButtonElement} trigger does nothing while the job runs
 * @param {(options: Options) => Promise<Node | string>} work gives the outcome
 * @param {{ cancellable: boolean }} [kind]
 */
export async function runJob(place, trigger, work, { cancellable } = { cancellable: true }) {
  if (trigger.hasAttribute('aria-disabled')) {
    return;
  }
  const controller = new AbortController();
  const bar = element('progress', { max: 100, 'aria-label': 'Progress' });
  const label = element('span', {}, 'Starting…');
  const cancel = () => {
    label.textContent = 'Cancelling…';
    controller.abort();
    trigger.focus();
  };
  /** @type {Options['progress']} */
  const progress = (step, percent) => {
    label.textContent = controller.signal.aborted ? 'Cancelling…' : step || 'Working…';
    if (percent > 0) {
      bar.value = percent;
    } else {
      bar.removeAttribute('value');
    }
  };
  // Unlike `disabled`, this leaves the keyboard's focus where it is.
  trigger.setAttribute('aria-disabled', 'true');
  fill(place, element('div', { class: 'job' }, bar, cancellable && button('Cancel', cancel), label));
  place.scrollIntoView({ block: 'nearest' });
  try {
    fill(place, await work({ signal: controller.signal, progress }));
  } catch (error) {
    fill(place, wasCancelled(error) ? element('p', { class: 'hint' }, 'Cancelled.') : errorView(error));
  } finally {
    trigger.removeAttribute('aria-disabled');
  }
}
