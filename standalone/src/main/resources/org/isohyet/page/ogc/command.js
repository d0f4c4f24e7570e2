// Writes the command line that does what a request does.
/** @import { Call, Value } from './request.js' */
import { given } from './request.js';

/** @param {string} name */
export function kebab(name) {
  return name.replace(/([a-z0-9])([A-Z])/g, '$1-$2').toLowerCase();
}

/** Double quotes, which Windows and Unix both read, unless a Unix shell would act on something inside them. @param {string} word */
function quoted(word) {
  if (/^[\w.:/+-]+$/.test(word)) {
    return word;
  }
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

/**
 * One line for the call, after a line for each raster that it takes from another call.
 * @param {Call} call @param {Record<string, string>} files where each output goes
 * @param {(value: Value) => boolean} isLayer whether a value names a published layer
 * @returns {string}
 */
export function commandLines(call, files, isLayer) {
  /** @type {Set<string>} */
  const earlier = new Set();
  const word = (/** @type {Value} */ value) => {
    if (typeof value === 'string' || value instanceof File) {
      return value instanceof File ? value.name : value;
    }
    const result = `${kebab(value.process)}-input.tif`;
    earlier.add(commandLines(value, { result }, isLayer));
    return result;
  };
  const inputs = given(call.inputs);
  const usesFolder = call.process === 'Publish' || inputs.some(([, value]) => isLayer(value));
  const words = [
    './isohyet', kebab(call.process),
    ...usesFolder ? ['--data-dir', 'DATA_FOLDER'] : [],
    ...inputs.flatMap(([name, value]) => [`--${kebab(name)}`, word(value)]),
    ...Object.entries(files).flatMap(([name, file]) => [name === 'result' ? '-o' : `--${kebab(name)}-out`, file]),
  ];
  return [...earlier, words.map(quoted).join(' ')].join('\n');
}
