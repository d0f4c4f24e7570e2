import * as wms from './wms.js';

const map = L.map('map', { attributionControl: false, maxZoom: 18 }).setView([0, 0], 2);
const status = document.getElementById('status');
const shown = new Set();
let layers = [];

// One request draws every visible layer, so that their labels keep out of each other's way.
const tiles = L.tileLayer.wms(wms.endpoint, { version: '1.3.0', format: 'image/png', transparent: true, tileSize: 512 });

/** Strings among the children become text nodes, so nothing from a user's file is ever markup. */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function visible() {
  return layers.filter(layer => shown.has(layer));
}

function redraw() {
  if (shown.size === 0) {
    tiles.remove();
  } else {
    tiles.setParams({ layers: visible().map(layer => layer.name).join() }).addTo(map);
  }
}

function entry(layer) {
  const details = element('div', { className: 'details', hidden: !shown.has(layer) },
    element('img', { src: wms.legend(layer), alt: `Legend of ${layer.title}`, loading: 'lazy' }),
    /^https?:/.test(layer.download) ? element('a', { href: layer.download }, 'Download') : '');
  const box = element('input', { type: 'checkbox', checked: shown.has(layer), value: layer.name });
  box.addEventListener('change', () => {
    shown[box.checked ? 'add' : 'delete'](layer);
    details.hidden = !box.checked;
    redraw();
  });
  return element('li', {}, element('label', { title: layer.description }, box, layer.title), details);
}

function reading(layer, properties) {
  if (layer.symbol !== 'cells') {
    return element('table', {}, ...Object.entries(properties).map(([name, value]) =>
      element('tr', {}, element('th', {}, name), element('td', {}, String(value ?? 'missing')))));
  }
  const value = properties.GRAY_INDEX;
  if (value === null || value === -9999) {
    return element('p', {}, 'No data');
  }
  const dry = value === 0 && ['in', 'mm'].includes(layer.unit);
  return element('p', {}, `${Number(value.toPrecision(3))} ${layer.unit}${dry ? ' (dry)' : ''}`);
}

async function identify(place) {
  const rastersFirst = visible().reverse().sort((one, other) => (other.symbol === 'cells') - (one.symbol === 'cells'));
  const answer = element('div', { className: 'answer' });
  try {
    const found = await Promise.all(rastersFirst.map(layer => wms.identify(layer, map, place)));
    rastersFirst.forEach((layer, i) => found[i] && answer.append(element('h2', {}, layer.title), reading(layer, found[i])));
  } catch (error) {
    answer.append(error.message);
  }
  if (!answer.hasChildNodes()) {
    answer.append('Nothing here.');
  }
  L.popup({ maxHeight: 320, minWidth: 200 }).setLatLng(place).setContent(answer).openOn(map);
}

/** Every set of basins, and the top layer of each other kind; bands only where there is no raster for them to hide. */
function chooseFirstView() {
  const kinds = new Set(layers.some(layer => layer.symbol === 'cells') ? ['bands'] : []);
  for (const layer of [...layers].reverse()) {
    if (layer.symbol === 'outlines' || !kinds.has(layer.symbol)) {
      shown.add(layer);
    }
    kinds.add(layer.symbol);
  }
}

L.control.scale().addTo(map);
map.on('click', event => identify(event.latlng));
map.on('keypress', ({ originalEvent: key }) =>
  key.key === 'Enter' && key.target === map.getContainer() && identify(map.getCenter()));
try {
  layers = await wms.layers();
  chooseFirstView();
  document.getElementById('layers').append(...[...layers].reverse().map(entry));
  status.textContent = layers.length ? '' : 'There are no layers yet. Publish one, or put a GeoTIFF or GeoJSON file in the data folder.';
  if (layers.length) {
    const raster = visible().find(layer => layer.symbol === 'cells');
    map.fitBounds(raster?.bounds ?? visible().flatMap(layer => layer.bounds), { animate: false });
  }
  redraw();
} catch (error) {
  status.textContent = `The layers could not be read. ${error.message}`;
}
