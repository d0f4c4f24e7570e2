// The window that makes a printable report of what is on the page.
/** @import { Exhibit, Layer } from '../model/layers.js' */
import { titleOf } from '../model/layers.js';
import { workspace } from '../model/workspace.js';
import { run } from '../ogc/wps.js';
import { field, openDialog } from '../ui/dialog.js';
import { element, save } from '../ui/dom.js';
import { runJob } from '../ui/job.js';

/** Report's inputs for some exhibits. It takes the titles of each kind as one text, with bars between them. @param {Exhibit[]} exhibits */
function inputsFor(exhibits) {
  return Object.fromEntries(['map', 'table', 'chart'].flatMap(kind => {
    const some = exhibits.filter(exhibit => exhibit.kind === kind);
    return [[`${kind}s`, some.map(({ source }) => source)], [`${kind}Titles`, some.map(({ title }) => title.replaceAll('|', '/')).join('|')]];
  }));
}

/** @param {Layer} raster @param {Exhibit[]} tables those beyond the plain basin depths, which every map is given */
export function offerReport(raster, tables) {
  const trigger = element('button', { class: 'primary wide' }, 'Download the report');
  const place = element('div', { role: 'status' });
  const form = element('form', { id: 'report' },
    element('p', { class: 'hint' }, 'One printable file with this map, its basin table, the warnings, and the steps a reviewer needs to redo it. It is in the map’s own unit.'),
    field('Title', element('input', { name: 'title', required: true, value: titleOf(raster) })),
    field('Prepared by', element('input', { name: 'author', autocomplete: 'name' })),
    field('Date', element('input', { name: 'date', value: new Date().toLocaleDateString('en-US', { dateStyle: 'long' }) })),
    field('Purpose and findings', element('textarea', { name: 'summary', rows: 3 }, raster.placement ? raster.description : '')),
    trigger, place);
  const dialog = openDialog('Make a report', form);
  form.addEventListener('submit', event => {
    event.preventDefault();
    const inputs = {
      ...Object.fromEntries(new FormData(form)),
      ...inputsFor([{ kind: 'map', title: titleOf(raster), source: raster.source }, ...raster.exhibits ?? [], ...tables]),
      ...workspace.basinInputs,
      // Report takes no CRS for an overlay.
      overlays: workspace.shownOverlays.filter(layer => layer.symbol === 'points' && !layer.crs).map(layer => layer.source),
    };
    runJob(place, trigger, async options => {
      save((await run({ process: 'Report', inputs }, { result: '' }, options)).file('result', 'report.html'));
      dialog.close();
      return '';
    });
  });
}
