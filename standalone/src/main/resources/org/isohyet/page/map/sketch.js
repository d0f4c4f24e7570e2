// Drawing an outline, by pointer or by keyboard.
import { button, element, fill, part } from '../ui/dom.js';
import { map } from './map.js';
import { INK } from './shapes.js';

const SAME_CORNER_PIXELS = 6;
let sketching = false;

export function isSketching() {
  return sketching;
}

/** Lets the user draw a polygon. @returns {Promise<GeoJSON.Polygon | undefined>} undefined if they give up */
export function sketch() {
  /** @type {L.LatLng[]} */
  const corners = [];
  const bar = part('sketch-bar', HTMLElement);
  const outline = L.polygon([], { pane: 'sketch', color: INK.outlines, weight: 2, dashArray: '6 4', interactive: false }).addTo(map);
  const dots = L.layerGroup().addTo(map);
  const listeners = new AbortController();
  return new Promise(resolve => {
    const redraw = () => {
      outline.setLatLngs(corners);
      dots.clearLayers();
      corners.forEach(corner => dots.addLayer(L.circleMarker(corner, { pane: 'sketch', radius: 4, color: INK.outlines, interactive: false })));
      finishing.disabled = corners.length < 3;
    };
    const end = (/** @type {GeoJSON.Polygon | undefined} */ polygon) => {
      [outline, dots].forEach(layer => layer.remove());
      listeners.abort();
      map.off('click', click).off('dblclick', finish).off('mousemove', stretch).doubleClickZoom.enable();
      fill(bar);
      sketching = false;
      resolve(polygon);
    };
    const finish = () => corners.length >= 3
      && end({ type: 'Polygon', coordinates: [L.GeoJSON.latLngsToCoords(corners.map(corner => corner.wrap()), 0, true)] });
    const add = (/** @type {L.LatLng} */ place) => {
      const isAt = (/** @type {L.LatLng | undefined} */ corner) =>
        corner && map.project(corner).distanceTo(map.project(place)) < SAME_CORNER_PIXELS;
      if (corners.length >= 3 && isAt(corners[0])) {
        // After the click has been dealt with, so that it does not also ask for a depth.
        setTimeout(finish);
      } else if (!isAt(corners.at(-1))) {
        corners.push(place);
        redraw();
      }
    };
    const undo = () => corners.pop() && redraw();
    const click = (/** @type {L.LeafletMouseEvent} */ event) => add(event.latlng);
    const stretch = (/** @type {L.LeafletMouseEvent} */ event) => outline.setLatLngs([...corners, event.latlng]);
    const finishing = button('Finish', finish, 'primary');
    /** @type {Record<string, () => unknown>} */
    const keys = { ' ': () => add(map.getCenter()), Enter: finish, Backspace: undo, Escape: () => end(undefined) };
    document.addEventListener('keydown', event => {
      if (keys[event.key] && (event.target === map.getContainer() || event.key === 'Escape' && !document.querySelector('dialog'))) {
        event.preventDefault();
        keys[event.key]();
      }
    }, { signal: listeners.signal });
    sketching = true;
    map.closePopup().on('click', click).on('dblclick', finish).on('mousemove', stretch).doubleClickZoom.disable();
    fill(bar, element('div', {}, 'Click each corner. By keyboard: arrows move the map, Space adds a corner, Enter finishes.'),
      button('Undo', undo), finishing, button('Cancel', () => end(undefined)));
    redraw();
    map.getContainer().focus();
  });
}
