// The window that makes something into a published layer.
/** @import { Inputs } from '../ogc/request.js' */
import { zoomTo } from '../map/map.js';
import { firstRaster } from '../model/layers.js';
import { workspace } from '../model/workspace.js';
import { endpoint, Refusal } from '../ogc/http.js';
import { run } from '../ogc/wps.js';
import { field, openDialog } from '../ui/dialog.js';
import { button, element } from '../ui/dom.js';
import { clearFaults, showFault } from '../ui/faults.js';
import { runJob } from '../ui/job.js';
import { announce, reportView } from '../ui/messages.js';
import { Credentials } from './credentials.js';

const LONGEST_NAME = 40;

/** A name that a layer may have and none has. @param {string} title */
function freeName(title) {
  const stem = title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replace(/[^a-z0-9]+/g, '_')
    .replace(/^[^a-z]+/, '').slice(0, LONGEST_NAME).replace(/_$/, '') || 'layer';
  let name = stem;
  for (let n = 2; workspace.named(name); n++) {
    name = `${stem}_${n}`;
  }
  return name;
}

/** Lists what Publish has made, and offers to show it. @param {string} names as Publish gives them @param {string[]} report */
export async function welcome(names, report) {
  await workspace.refresh();
  const layers = names.split(',').flatMap(name => workspace.named(name.trim().replace(/^.*:/, '')) ?? []);
  const show = () => {
    const first = firstRaster(layers) ?? layers[0];
    workspace.show(first);
    zoomTo(first.bounds);
    announce();
  };
  announce(element('p', {}, `Published ${layers.length > 1 ? `${layers.length} layers` : `as ${names}`}. `,
    layers.length > 0 && button('Show it here', show, 'link')),
  element('p', { class: 'hint' }, `In QGIS, add the WMS ${endpoint('wms')}`), reportView(report.filter(line => line.startsWith('Warning'))));
}

/** @param {string} title @param {Inputs} inputs the data, and what else is known of them */
export function publish(title, inputs) {
  const name = element('input', { name: 'name', required: true, value: freeName(title) });
  const label = element('input', { name: 'title', value: title });
  const replace = element('input', { type: 'checkbox' });
  const credentials = new Credentials();
  const trigger = element('button', { class: 'primary wide' }, 'Publish');
  const place = element('div', { role: 'status' });
  const form = element('form', { id: 'publish' },
    element('p', { class: 'hint' }, 'Everyone who can reach this server will be able to see it.'),
    field('Title', label), field('Layer name', name, 'A letter, then letters, digits, hyphens and underscores.'),
    element('label', { class: 'check' }, replace, 'Replace a layer that has this name'), credentials.view, trigger, place);
  const dialog = openDialog('Publish as a layer', form);
  form.addEventListener('submit', event => {
    event.preventDefault();
    clearFaults(form);
    runJob(place, trigger, async () => {
      try {
        const all = { ...inputs, name: name.value.trim(), title: label.value.trim(), replace: String(replace.checked) };
        const results = await run({ process: 'Publish', inputs: all }, { result: '' }, { authorization: credentials.authorization });
        await welcome(results.text('result'), results.report);
        dialog.close();
        return '';
      } catch (error) {
        credentials.view.open ||= error instanceof Refusal && /token|administrator|sign in|password/i.test(error.message);
        return showFault(form, error);
      }
    }, { cancellable: false });
  });
}
