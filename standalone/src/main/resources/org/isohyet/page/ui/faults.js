// Puts a refusal beside the field that caused it.
import { Refusal } from '../ogc/http.js';
import { errorView } from './messages.js';

/** @param {HTMLFormElement} form */
export function clearFaults(form) {
  form.querySelectorAll('.field > .error').forEach(fault => fault.remove());
  for (const control of form.querySelectorAll('[aria-invalid]')) {
    control.removeAttribute('aria-invalid');
    control.removeAttribute('aria-errormessage');
  }
}

/** The control that a refusal names, or else the only one whose value it quotes. @param {HTMLFormElement} form @param {Refusal} refusal */
function blamed(form, { locator, message }) {
  const controls = /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll('.field [name]')]);
  const quoted = controls.filter(control => control.value && message.includes(`"${control.value}"`));
  return controls.find(control => control.name === locator) ?? (quoted.length === 1 ? quoted[0] : undefined);
}

/**
 * Shows an error at its field, and throws it again if it belongs to none.
 * @param {HTMLFormElement} form @param {unknown} error
 * @returns {string} what to say in the job's place
 */
export function showFault(form, error) {
  const control = error instanceof Refusal && blamed(form, error);
  if (!control) {
    throw error;
  }
  const fault = Object.assign(errorView(error), { id: `${form.getAttribute('id')}-fault` });
  control.setAttribute('aria-invalid', 'true');
  control.setAttribute('aria-errormessage', fault.id);
  control.after(fault);
  control.closest('details')?.setAttribute('open', '');
  control.focus();
  control.scrollIntoView({ block: 'center' });
  return '';
}
