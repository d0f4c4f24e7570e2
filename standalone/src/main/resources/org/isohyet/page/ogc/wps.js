// Runs processes through WPS 1.0.0. Results come inline, so no host has to let its own addresses be fetched.
/** @import { Call, Wanted } from './request.js' */
import { childText, endpoint, fetchText, fetchXml, refusal } from './http.js';
import { requestXml } from './request.js';

/**
 * @typedef {GeoJSON.FeatureCollection<GeoJSON.Geometry, Record<string, any>> & { units?: Record<string, string> }} Features
 * @typedef {object} Options
 * @property {AbortSignal} [signal] cancels the job
 * @property {(step: string, percent: number) => void} [progress] if given, the job runs in the background
 * @property {string} [authorization] the value of that header
 */

const LONGEST_PAUSE_MS = 1000;

/** The outputs of one run. */
export class Results {
  /** @type {Map<string, Element>} */
  #data = new Map();

  /** @param {Element} response */
  constructor(response) {
    for (const output of response.querySelectorAll('ProcessOutputs > Output')) {
      const data = output.querySelector('Data > *');
      if (data?.textContent) {
        this.#data.set(childText(output, 'Identifier'), data);
      }
    }
  }

  /** @param {string} name */
  has(name) {
    return this.#data.has(name);
  }

  /** @param {string} name */
  #content(name) {
    const data = this.#data.get(name);
    const text = data?.textContent ?? '';
    return data?.getAttribute('encoding') === 'base64' ? Uint8Array.from(atob(text), byte => byte.charCodeAt(0)) : text;
  }

  /** @param {string} name */
  text(name) {
    const content = this.#content(name);
    return typeof content === 'string' ? content : new TextDecoder().decode(content);
  }

  /** An output that was asked for as GeoJSON. @param {string} name @returns {Features} */
  features(name) {
    return JSON.parse(this.text(name));
  }

  /** @param {string} name @param {string} fileName */
  file(name, fileName) {
    return new File([this.#content(name)], fileName, { type: this.#data.get(name)?.getAttribute('mimeType') ?? '' });
  }

  /** The lines of the report. */
  get report() {
    return this.text('report').split('\n').filter(line => line.trim());
  }
}

/** @param {Call} call @param {Wanted} wanted @param {Options} [options] */
export async function run(call, wanted, { signal, progress, authorization } = {}) {
  const headers = { ...authorization && { Authorization: authorization } };
  // With its own credentials, a wrong password must not also bring up the browser's window.
  const credentials = authorization ? 'omit' : 'same-origin';
  let response = await fetchXml(endpoint('wps'), {
    method: 'POST',
    credentials,
    headers: { ...headers, 'Content-Type': 'text/xml; charset=UTF-8' },
    body: await requestXml(call, wanted, Boolean(progress)),
    // A background job can be dismissed only once its address has come back.
    signal: progress ? undefined : signal,
  });
  // Behind a proxy the server may not know its own address, so only the query is taken from it.
  const status = endpoint('wps') + (response.getAttribute('statusLocation') ?? '').replace(/^[^?]*/, '');
  for (let pause = 100; ; pause = Math.min(1.5 * pause, LONGEST_PAUSE_MS)) {
    if (progress && signal?.aborted) {
      await fetchText(status.replace('GetExecutionStatus', 'Dismiss'), { headers }).catch(() => 'It had already ended.');
    }
    signal?.throwIfAborted();
    const state = response.querySelector(':scope > Status > *');
    if (state?.localName === 'ProcessSucceeded') {
      return new Results(response);
    }
    if (!state || state.localName === 'ProcessFailed') {
      throw refusal(response);
    }
    progress?.(state.textContent?.trim() ?? '', Number(state.getAttribute('percentCompleted')));
    await new Promise(resume => setTimeout(resume, pause));
    response = await fetchXml(status, { headers, cache: 'no-store' });
  }
}
