// The choice of an atlas's duration, return period and bound.
/** @import { AtlasSheet } from '../model/layers.js' */
import { durationInWords, minutes, sheetOf, sheetsOf } from '../model/layers.js';
import { workspace } from '../model/workspace.js';
import { offer, part } from '../ui/dom.js';

const duration = part('atlas-duration', HTMLSelectElement);
const years = part('atlas-years', HTMLSelectElement);
const bound = part('atlas-bound', HTMLSelectElement);

/** Shows the atlas's map that best matches the choices: duration counts first, then return period. @param {string} prefix */
export function showAtlas(prefix) {
  const match = (/** @type {AtlasSheet} */ sheet) => 4 * Number(sheet.duration === (duration.value || '24h'))
    + 2 * Number(sheet.years === (years.value || '100')) + Number(sheet.bound === bound.value);
  workspace.showRaster(sheetsOf(prefix, workspace.layers).sort((one, other) => match(other) - match(one))[0].layer);
}

/** Offers only the maps that there are. */
function offerSheets() {
  const shown = sheetOf(workspace.raster);
  part('atlas', HTMLElement).hidden = !shown;
  if (shown) {
    const all = sheetsOf(shown.prefix, workspace.layers);
    const alike = all.filter(sheet => sheet.duration === shown.duration);
    const bounds = alike.filter(sheet => sheet.years === shown.years).map(sheet => sheet.bound).sort();
    offer(duration, [...new Set(all.map(sheet => sheet.duration))].sort((one, other) => minutes(one) - minutes(other))
      .map(span => [span, durationInWords(span)]));
    offer(years, [...new Set(alike.map(sheet => sheet.years))].sort((one, other) => Number(one) - Number(other))
      .map(period => [period, `${period} year${period === '1' ? '' : 's'}`]));
    offer(bound, bounds.map(side => [side, side ? `The ${side} confidence bound` : 'The estimate']));
    [duration.value, years.value, bound.value] = [shown.duration, shown.years, shown.bound];
    part('atlas-bounds', HTMLElement).hidden = bounds.length < 2;
  }
}

export function startAtlas() {
  for (const select of [duration, years, bound]) {
    select.addEventListener('change', () => showAtlas(sheetOf(workspace.raster)?.prefix ?? ''));
  }
  workspace.on(['raster', 'layers'], offerSheets);
}
