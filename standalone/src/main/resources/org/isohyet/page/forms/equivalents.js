// The command line and the WPS request that repeat what the page does.
/** @import { Call, Wanted } from '../ogc/request.js' */
import { workspace } from '../model/workspace.js';
import { commandLines } from '../ogc/command.js';
import { endpoint } from '../ogc/http.js';
import { requestXml } from '../ogc/request.js';
import { field, openDialog } from '../ui/dialog.js';
import { button, element, save } from '../ui/dom.js';

/** A browser is slow to lay out more than this. */
const MOST_SHOWN_CHARACTERS = 100_000;

/** @param {string} label @param {string} text @param {number} rows @param {string} hint @param {Node[]} buttons */
function copyable(label, text, rows, hint, ...buttons) {
  const whole = text.length <= MOST_SHOWN_CHARACTERS;
  const box = element('textarea', { readonly: true, rows, spellcheck: 'false' },
    whole ? text : text.replace(/(encoding="base64">[^<]{60})[^<]+/g, '$1… (shortened here; copy or download it)'));
  const copy = button('Copy', () => {
    // Unlike navigator.clipboard, this also works on a server without TLS.
    box.addEventListener('copy', event => {
      event.clipboardData?.setData('text/plain', text);
      event.preventDefault();
    }, { once: true });
    box.select();
    copy.textContent = document.execCommand('copy') ? 'Copied' : 'Press Ctrl+C';
  });
  return element('div', {}, field(label, box, hint), copy, ' ', ...buttons);
}

/** @param {Call} call @param {Wanted} wanted @param {Record<string, string>} files the file for each output */
export async function showEquivalents(call, wanted, files) {
  const xml = await requestXml(call, wanted, false);
  const command = commandLines(call, files, value => workspace.layers.some(layer => typeof value === 'string' && layer.source === value));
  const folder = command.includes('DATA_FOLDER') ? ' DATA_FOLDER is the folder of published layers; or give a file in place of each layer’s name.' : '';
  openDialog('The same from a script',
    copyable('Command line', command, 3, `Run it where your files are.${folder}`),
    copyable('WPS request', xml, 11, `curl -H "Content-Type: text/xml" --data-binary @request.xml ${endpoint('wps')}`,
      button('Download', () => save(new File([xml], 'request.xml')))));
}
