// The storm's centre, which is dragged or moved with the arrow keys.
import { map } from './map.js';

const STEP_PIXELS = 6;
const LONG_STEPS = 5;

/** Ten metres or so, which keeps a command short. */
const DECIMALS = 4;

/** @type {Record<string, L.PointTuple>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {(place: L.LatLng) => unknown} moved @param {() => unknown} dropped
 * @returns {(place: L.LatLng | undefined) => void} puts it at a place, or takes it away */
export function stormHandle(moved, dropped) {
  const marker = L.marker([0, 0], {
    draggable: true, autoPan: true, title: 'The storm’s centre: drag it, or use the arrow keys',
    icon: L.divIcon({ className: 'storm-centre', iconSize: [28, 28] }),
  });
  let dragging = false;
  const tell = () => {
    const { lat, lng } = marker.getLatLng().wrap();
    moved(L.latLng(Number(lat.toFixed(DECIMALS)), Number(lng.toFixed(DECIMALS))));
  };
  const step = (/** @type {KeyboardEvent} */ event) => {
    if (DIRECTIONS[event.key]) {
      event.preventDefault();
      event.stopPropagation();
      const offset = L.point(DIRECTIONS[event.key]).multiplyBy(STEP_PIXELS * (event.shiftKey ? LONG_STEPS : 1));
      marker.setLatLng(map.unproject(map.project(marker.getLatLng()).add(offset)));
      map.panInside(marker.getLatLng(), { padding: [40, 40], animate: false });
      tell();
    }
  };
  marker.on('add', () => marker.getElement()?.addEventListener('keydown', step)).on('drag', tell).on('dragend', dropped)
    .on('dragstart dragend', event => { dragging = event.type === 'dragstart'; });
  return place => {
    if (!place) {
      marker.remove();
    } else if (!dragging) {
      marker.setLatLng(place).addTo(map);
    }
  };
}
