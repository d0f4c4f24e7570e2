// Numbers as a planner reads them, in the chosen unit.

/** @typedef {'in' | 'mm'} DepthUnit */

const MM_PER_INCH = 25.4;
const KM2_PER_SQUARE_MILE = 2.589988110336;

/** @param {string | undefined} unit */
export function isDepth(unit) {
  return unit === 'in' || unit === 'mm';
}

/** The unit that a quantity is shown in. @param {string} own @param {DepthUnit} chosen */
export function shownUnit(own, chosen) {
  return isDepth(own) ? chosen : own;
}

/** A depth in the chosen unit; anything else as it is. @param {number} value @param {string} own @param {DepthUnit} chosen */
export function converted(value, own, chosen) {
  if (shownUnit(own, chosen) === own) {
    return value;
  }
  return chosen === 'mm' ? value * MM_PER_INCH : value / MM_PER_INCH;
}

/** Square miles go with inches. @param {number} squareKilometres @param {DepthUnit} chosen */
export function area(squareKilometres, chosen) {
  return chosen === 'in' ? squareKilometres / KM2_PER_SQUARE_MILE : squareKilometres;
}

/** A number without its unit, to the places that suit the unit. @param {number} value @param {string} unit */
export function figure(value, unit) {
  if (isDepth(unit)) {
    return value.toFixed(unit === 'in' ? 2 : 1);
  }
  return value.toLocaleString('en-US', Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

/** A number with its unit. @param {number} value @param {string} own @param {DepthUnit} chosen */
export function quantity(value, own, chosen) {
  const unit = shownUnit(own, chosen);
  return `${figure(converted(value, own, chosen), unit)}${unit === '%' ? '' : ' '}${unit}`.trim();
}

/** @param {L.LatLng} place */
export function placeInWords(place) {
  const { lat, lng } = place.wrap();
  return `${Math.abs(lat).toFixed(3)}° ${lat < 0 ? 'S' : 'N'}, ${Math.abs(lng).toFixed(3)}° ${lng < 0 ? 'W' : 'E'}`;
}
