// The map's caption and legend.
/** @import { Drawing, Layer } from '../model/layers.js' */
import { titleOf } from '../model/layers.js';
import { isDepth, shownUnit } from '../model/units.js';
import { workspace } from '../model/workspace.js';
import { legendAddress } from '../ogc/wms.js';
import { element, fill, part } from '../ui/dom.js';

/** @param {string} label @param {string} symbol @param {string} [colour] */
function key(label, symbol, colour = '') {
  const swatch = element('i', { class: symbol });
  swatch.style.backgroundColor = colour;
  return element('div', { class: 'key' }, swatch, label);
}

/** @param {Layer} raster @param {Drawing} drawing */
function classes(raster, { legend, lines, unit }) {
  const quantity = raster.style === 'std-error' ? 'Standard error' : isDepth(unit) ? 'Depth' : 'Value';
  return element('div', { class: 'classes' }, element('div', { class: 'key title' }, `${quantity}${unit && ` (${unit})`}`),
    ...legend.features.map(({ properties: step }) => key(step.label, 'cells', step.colour)).reverse(),
    workspace.drawsLines && lines.features.some(line => line.properties.closed_low) && key('Closed low', 'low'));
}

/** @param {Layer} layer */
function served(layer) {
  return element('img', { src: legendAddress(layer, workspace.edition), alt: `Legend of ${layer.title}` });
}

/** Outlines all look alike, and gauges that share the map's classes need no second scale. @param {Layer} layer */
function overlayKey(layer) {
  const unit = shownUnit(layer.unit, workspace.unit);
  if (workspace.isServed(layer) && (layer.symbol === 'bands' || layer.value)) {
    return element('details', { open: !workspace.raster }, element('summary', {}, layer.symbol === 'points' ? `Gauges${unit && ` (${unit})`}` : layer.title), served(layer));
  }
  const what = { lines: isDepth(unit) ? 'Isohyets' : layer.title, points: 'Gauges' }[/** @type {string} */ (layer.symbol)];
  return what ? key(`${what}${unit && ` (${unit})`}`, layer.symbol) : key('Basins', 'outlines');
}

function draw() {
  const { raster } = workspace;
  const silent = workspace.shownOverlays.some(layer => !workspace.isServed(layer) && layer.features?.features.some(gauge => gauge.properties[layer.value ?? ''] === null));
  const overlays = new Map([...silent ? [key('No reading', 'silent')] : [], ...workspace.shownOverlays.reverse().map(overlayKey)].map((view, i) => [view.matches('.key') ? view.textContent : i, view]));
  fill(part('caption', HTMLElement), raster && titleOf(raster));
  fill(part('keys', HTMLElement),
    raster && (workspace.isServed(raster) ? served(raster) : raster.drawing && classes(raster, raster.drawing)), ...overlays.values());
  part('legend', HTMLElement).hidden = !raster && overlays.size === 0;
}

export function startLegend() {
  workspace.on(['raster', 'overlays', 'drawing', 'unit'], draw);
  draw();
}
