// Depth, duration and frequency at a place on an atlas.
/** @import { Results } from '../ogc/wps.js' */
import { durationInWords, sheetOf, sheetsOf } from '../model/layers.js';
import { depthColumn } from '../model/tables.js';
import { placeInWords } from '../model/units.js';
import { workspace } from '../model/workspace.js';
import { GEOJSON } from '../ogc/request.js';
import { run } from '../ogc/wps.js';
import { openChart } from '../ui/chart.js';
import { curvesView } from '../ui/curves.js';
import { button, element, fill, part, save } from '../ui/dom.js';
import { errorView, reportView, wasCancelled } from '../ui/messages.js';
import { SortableTable } from '../ui/table.js';
import { showTab } from '../ui/tabs.js';

const panel = part('frequency', HTMLElement);
let request = new AbortController();

/** @type {{ prefix: string, place: L.LatLng } | undefined} */
let asked;

/** @typedef {{ duration: string, hours: number, return_period: number, depth: number | null }} Estimate */

/** @param {Estimate[]} estimates */
function axes(estimates) {
  return {
    periods: [...new Set(estimates.map(one => one.return_period))].sort((one, other) => one - other),
    durations: new Map([...estimates].sort((one, other) => one.hours - other.hours).map(one => [one.hours, one.duration])),
  };
}

/** A row for each duration and a column for each return period. @param {Estimate[]} estimates @param {string} unit */
function matrix(estimates, unit) {
  const { periods, durations } = axes(estimates);
  const table = new SortableTable('Depths by duration and return period');
  table.show({
    columns: [{ key: 'hours', heading: 'Duration', text: hours => durationInWords(durations.get(hours) ?? '') },
      ...periods.map(years => depthColumn(`p${years}yr`, `${years} yr`, unit, workspace.unit))],
    rows: [...durations.keys()].map(hours => [hours, ...periods.map(years =>
      estimates.find(one => one.hours === hours && one.return_period === years)?.depth ?? null)]),
  });
  return table;
}

/** A curve for each return period; or, for one duration, a curve across them. @param {Estimate[]} estimates @param {string} unit */
function curves(estimates, unit) {
  const known = estimates.filter(one => one.depth !== null);
  const { periods, durations } = axes(known);
  const up = `Depth${unit && ` (${unit})`}`;
  const points = (/** @type {Estimate[]} */ some, /** @type {'hours' | 'return_period'} */ axis) =>
    some.map(one => ({ x: one[axis], y: Number(one.depth) })).sort((one, other) => one.x - other.x);
  return durations.size > 1
    ? curvesView(periods.map(years => ({ label: `${years} yr`, points: points(known.filter(one => one.return_period === years), 'hours') })),
      durations, { across: 'Duration', up })
    : curvesView([{ label: known[0].duration, points: points(known, 'return_period') }],
      new Map(periods.map(years => [years, String(years)])), { across: 'Return period (years)', up });
}

/** @param {Results} results @param {L.LatLng} place */
function answer(results, place) {
  const { features, units } = results.features('result');
  const estimates = features.map(feature => /** @type {Estimate} */ (feature.properties));
  const table = matrix(estimates, units?.depth ?? '');
  return [
    element('div', { class: 'heading' }, element('h3', {}, placeInWords(place)),
      button('Download CSV', () => save(table.csv('depth-duration-frequency.csv')))),
    curves(estimates, units?.depth ?? ''),
    element('div', { class: 'sheet' }, table.view),
    element('div', { class: 'actions' },
      button('Chart for a report', () => openChart(results.text('chart'), 'Depth, duration and frequency', 'depth-duration-frequency.svg'), 'link'),
      button('Download in NOAA’s layout', () => save(results.file('noaa', 'point-estimates.csv')), 'link')),
    reportView(results.report),
  ];
}

async function ask() {
  request.abort();
  request = new AbortController();
  const sheets = asked ? sheetsOf(asked.prefix, workspace.layers) : [];
  if (!asked || sheets.length === 0) {
    fill(panel, element('p', { class: 'empty' }, workspace.layers.some(sheetOf)
      ? 'Choose an atlas under Layers, and click the map for the depths of every duration and return period there.'
      : 'No atlas is published. Make one with Isopluvials under Tools and publish it, or drop a zip of NOAA’s grids on the page.'));
    return;
  }
  const { lat, lng } = asked.place.wrap();
  const inputs = {
    atlas: sheets.map(sheet => sheet.layer.source), at: `${lng.toFixed(5)},${lat.toFixed(5)}`, crs: 'EPSG:4326',
    // Given for maps that have none, it would not convert them but declare what they are in.
    unit: sheets.every(sheet => sheet.layer.unit) ? workspace.unit : undefined,
  };
  const { place } = asked;
  fill(panel, element('p', { class: 'empty' }, 'Reading the atlas…'));
  try {
    fill(panel, ...answer(await run({ process: 'PointFrequency', inputs }, { result: GEOJSON, chart: '', noaa: '' }, { signal: request.signal }), place));
  } catch (error) {
    if (!wasCancelled(error)) {
      fill(panel, errorView(error));
    }
  }
}

/** @param {string} prefix the atlas's @param {L.LatLng} place */
export function showFrequency(prefix, place) {
  asked = { prefix, place };
  showTab('frequency');
  ask();
}

export function startFrequency() {
  workspace.on(['unit'], ask);
  workspace.on(['layers'], () => asked || ask());
  workspace.on(['raster'], () => {
    if (asked && asked.prefix !== sheetOf(workspace.raster)?.prefix) {
      asked = undefined;
      ask();
    }
  });
}
