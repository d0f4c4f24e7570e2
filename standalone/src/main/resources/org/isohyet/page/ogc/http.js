// Reaching the two services, and reading their XML and their refusals.

/** What a server would not do, and the input that it blames. */
export class Refusal extends Error {
  /** @param {string} message @param {string} [locator] */
  constructor(message, locator = '') {
    super(message);
    this.locator = locator;
  }
}

/** A service's address. Each host names it in the page, relative to the page. @param {'wms' | 'wps'} service */
export function endpoint(service) {
  const named = document.querySelector(`meta[name=${service}]`)?.getAttribute('content');
  return new URL(named ?? service, document.baseURI).href;
}

/** @param {string} url @param {RequestInit} [options] */
export async function fetchText(url, options) {
  const response = await fetch(url, options).catch(error => {
    throw error.name === 'AbortError' ? error : new Refusal('The server cannot be reached. Is it still running?');
  });
  const text = await response.text();
  // GeoServer refuses with status 200, so the report counts and the status is only a fallback.
  if (/<(\w+:)?(Service)?ExceptionReport/.test(text.slice(0, 500))) {
    throw refusal(parse(text));
  }
  if (response.status === 401) {
    throw new Refusal('The server did not accept that user name and password, or token.');
  }
  if (!response.ok) {
    const plain = response.headers.get('Content-Type')?.startsWith('text/plain');
    throw new Refusal(plain ? text.trim() : `The server answered ${response.status}.`);
  }
  return text;
}

/** @param {string} url @param {RequestInit} [options] */
export async function fetchXml(url, options) {
  return parse(await fetchText(url, options));
}

/** @param {string} text */
function parse(text) {
  const parsed = new DOMParser().parseFromString(text, 'text/xml');
  if (parsed.querySelector('parsererror')) {
    throw new Refusal('The server’s answer could not be read. It may have asked you to sign in.');
  }
  return parsed.documentElement;
}

/** @param {Element} report */
export function refusal(report) {
  const fault = report.querySelector('Exception, ServiceException');
  const lines = (fault?.textContent ?? 'The server refused the request.').split('\n').map(line => line.trim());
  // GeoServer repeats a message for each exception that wraps it.
  const own = lines.filter(line => line && line !== 'Process failed during execution');
  return new Refusal([...new Set(own)].join(' '), fault?.getAttribute('locator') ?? '');
}

/** The text of a child. @param {Element} parent @param {string} path */
export function childText(parent, path) {
  return parent.querySelector(`:scope > ${path}`)?.textContent?.trim() ?? '';
}
