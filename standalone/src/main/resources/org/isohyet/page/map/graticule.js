// Labelled lines of longitude and latitude, which give a map with no base its bearings.
import { element } from '../ui/dom.js';

const STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30];
const MOST_LINES = 8;

/** Pixels with no labels, for the other axis's and for the scale bar. */
const CLEAR = { top: 32, right: 56, bottom: 64 };

/** @param {number} from @param {number} to @param {number} step */
function multiples(from, to, step) {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** @param {L.LatLngTuple} place @param {number} degrees @param {string} sides the negative one's letter first @param {string} className */
function label(place, degrees, sides, className) {
  const html = element('span', { 'aria-hidden': 'true' }, `${Number(Math.abs(degrees).toFixed(3))}°${sides[Number(degrees >= 0)]}`);
  const icon = L.divIcon({ html, className, iconSize: [0, 0] });
  return L.marker(place, { icon, pane: 'sketch', interactive: false, keyboard: false });
}

/** @param {L.Map} map */
export function addGraticule(map) {
  const group = L.layerGroup().addTo(map);
  const style = { pane: 'graticule', color: '#33475b', opacity: 0.2, weight: 1, interactive: false };
  const draw = () => {
    const view = map.getBounds();
    const [west, south, east, north] = [view.getWest(), view.getSouth(), view.getEast(), view.getNorth()];
    const step = STEPS.find(one => Math.max(east - west, north - south) / one <= MOST_LINES) ?? 45;
    const size = map.getSize();
    group.clearLayers();
    for (const lng of multiples(west, east, step)) {
      group.addLayer(L.polyline([[south, lng], [north, lng]], style));
      if (map.latLngToContainerPoint([north, lng]).x < size.x - CLEAR.right) {
        group.addLayer(label([north, lng], L.latLng(0, lng).wrap().lng, 'WE', 'meridian'));
      }
    }
    for (const lat of multiples(south, north, step)) {
      group.addLayer(L.polyline([[lat, west], [lat, east]], style));
      const { y } = map.latLngToContainerPoint([lat, east]);
      if (y > CLEAR.top && y < size.y - CLEAR.bottom) {
        group.addLayer(label([lat, east], lat, 'SN', 'parallel'));
      }
    }
  };
  map.on('moveend', draw);
  draw();
}
