// What the server says of its processes.
import { childText, endpoint, fetchXml } from './http.js';

/**
 * @typedef {{ name: string, title: string, description: string }} Brief
 * @typedef {object} Input
 * @property {string} name
 * @property {string} description
 * @property {boolean} required
 * @property {boolean} repeatable
 * @property {string[]} formats the media types that it takes; none for a literal
 * @property {string[]} choices
 * @property {string} fallback its default
 * @typedef {{ name: string, description: string, type: string, types: string[] }} Output its default type is empty for a literal
 * @typedef {Brief & { inputs: Input[], outputs: Output[] }} Description
 */

const PREFIX = 'precip:';

/** @param {Record<string, string>} parameters */
function ask(parameters) {
  return fetchXml(`${endpoint('wps')}?${new URLSearchParams({ service: 'WPS', version: '1.0.0', ...parameters })}`);
}

/** @param {Element} element @returns {Brief} */
function brief(element) {
  return {
    name: childText(element, 'Identifier').replace(PREFIX, ''),
    title: childText(element, 'Title'),
    description: childText(element, 'Abstract'),
  };
}

/** @param {Element} element */
function formats(element) {
  return [...element.querySelectorAll('Supported MimeType')].map(type => type.textContent ?? '');
}

/** Isohyet's processes, without the host's own. */
export async function offerings() {
  const capabilities = await ask({ request: 'GetCapabilities' });
  return [...capabilities.querySelectorAll('ProcessOfferings > Process')]
    .filter(process => childText(process, 'Identifier').startsWith(PREFIX)).map(brief);
}

/** @param {string} name @returns {Promise<Description>} */
export async function describe(name) {
  const [process] = (await ask({ request: 'DescribeProcess', identifier: PREFIX + name })).children;
  const outputs = [...process.querySelectorAll('ProcessOutputs > Output')]
    .map(output => ({ ...brief(output), type: childText(output, 'ComplexOutput > Default MimeType'), types: formats(output) }))
    .filter(output => output.name !== 'report')
    .sort((one, other) => Number(other.name === 'result') - Number(one.name === 'result'));
  return { ...brief(process), inputs: [...process.querySelectorAll('DataInputs > Input')].map(input), outputs };
}

/** @param {Element} element @returns {Input} */
function input(element) {
  const allowed = [...element.querySelectorAll('AllowedValues > Value')].map(value => value.textContent ?? '');
  return {
    ...brief(element),
    required: element.getAttribute('minOccurs') !== '0',
    repeatable: Number(element.getAttribute('maxOccurs')) > 1,
    formats: formats(element),
    choices: childText(element, 'LiteralData > DataType').endsWith('boolean') ? ['true', 'false'] : allowed,
    fallback: childText(element, 'LiteralData > DefaultValue'),
  };
}
