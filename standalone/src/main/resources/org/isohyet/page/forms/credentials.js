// Signing in, for servers that guard publishing. Nothing typed here is kept.
import { field } from '../ui/dialog.js';
import { element } from '../ui/dom.js';

export class Credentials {
  #user = element('input', { autocomplete: 'username' });
  #secret = element('input', { type: 'password', autocomplete: 'current-password' });
  view = element('details', {}, element('summary', {}, 'Sign in'),
    field('User name', this.#user, 'For GeoServer. With a token, leave it empty.'), field('Password or token', this.#secret));

  /** The value of the header, if anything was typed. */
  get authorization() {
    const pair = new TextEncoder().encode(`${this.#user.value}:${this.#secret.value}`);
    return this.#secret.value ? `Basic ${btoa(String.fromCharCode(...pair))}` : undefined;
  }
}
