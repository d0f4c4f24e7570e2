// Turns a process's tables into rows and columns to show.
/** @import { Features } from '../ogc/wps.js' */
/** @import { Cell, Column } from '../ui/table.js' */
/** @import { DepthUnit } from './units.js' */
/** @typedef {{ columns: Column[], rows: Cell[][] }} Rows */
import { area, converted, figure, isDepth, shownUnit } from './units.js';

/**
 * A column of depths in the chosen unit, which its name in a CSV file carries too.
 * @param {string} key @param {string} heading @param {string} own @param {DepthUnit} chosen @returns {Column}
 */
export function depthColumn(key, heading, own, chosen) {
  const unit = shownUnit(own, chosen);
  return { key: isDepth(unit) ? `${key}_${unit}` : key, heading, unit, text: value => figure(value, unit) };
}

/** @param {number | null | undefined} value @param {string} own @param {DepthUnit} chosen */
export function depthCell(value, own, chosen) {
  return typeof value === 'number' ? converted(value, own, chosen) : null;
}

/** Rounded down, so that only a whole basin reads 100%. @param {number} share */
function percentage(share) {
  return share > 0 && share < 0.01 ? '<1%' : `${Math.floor(100 * share + 1e-6)}%`;
}

/** The result of BasinDepths or ArealReduction. @param {Features} depths @param {DepthUnit} chosen @returns {Rows} */
export function basinRows(depths, chosen) {
  const own = depths.units?.mean ?? '';
  // In a regional file most basins may be off the map, and would bury the rest.
  const basins = depths.features.map(feature => feature.properties).sort((one, other) => Number(one.mean === null) - Number(other.mean === null));
  const reduced = basins.some(basin => 'factor' in basin);
  const depth = (/** @type {string} */ key, /** @type {string} */ heading) => depthColumn(key, heading, own, chosen);
  const inches = chosen === 'in';
  /** @type {Column[]} */
  const reduction = [{ key: 'factor', heading: 'Factor', text: value => value.toFixed(3) }, { ...depth('areal_depth', 'Areal'), main: true }];
  return {
    columns: [
      { key: 'name', heading: 'Basin' },
      { key: inches ? 'area_mi2' : 'area_km2', heading: 'Area', unit: inches ? 'mi²' : 'km²', text: value => figure(value, '') },
      { ...depth('mean', 'Mean'), main: !reduced },
      { ...depth('min', 'Min'), unseen: reduced },
      { ...depth('max', 'Max'), unseen: reduced },
      { key: 'coverage', heading: 'Coverage', text: percentage, doubtful: share => share < 1 },
      ...reduced ? reduction : [],
    ],
    rows: basins.map(basin => [
      String(basin.name),
      area(basin.area_km2, chosen),
      ...[basin.mean, basin.min, basin.max].map(value => depthCell(value, own, chosen)),
      basin.coverage,
      ...reduced ? [basin.factor, depthCell(basin.areal_depth, own, chosen)] : [],
    ]),
  };
}

/** Any table, in its own units and under its own names. @param {Features} table @returns {Rows} */
export function plainRows(table) {
  const keys = Object.keys(table.features[0]?.properties ?? {});
  const text = (/** @type {string} */ key) => (/** @type {number} */ value) =>
    String(/^(x|y|lon|lat)/i.test(key) ? value : Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
  return {
    columns: keys.map(key => ({ key, heading: key, unit: table.units?.[key], text: text(key) })),
    rows: table.features.map(({ properties }) => keys.map(key => properties[key] ?? null)),
  };
}
