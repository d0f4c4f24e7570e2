// The page's whole knowledge of the server: WMS 1.3.0.

export const endpoint = document.querySelector('meta[name=wms]').content;

function address(request, parameters) {
  return `${endpoint}?${new URLSearchParams({ service: 'WMS', version: '1.3.0', request, ...parameters })}`;
}

async function ask(request, parameters) {
  const response = await fetch(address(request, parameters));
  const text = await response.text();
  if (!response.ok || /^<[^]{0,300}ServiceExceptionReport/.test(text)) {
    const report = new DOMParser().parseFromString(text, 'text/xml').querySelector('ServiceException');
    throw new Error(report ? report.textContent.trim() : `The server answered ${response.status}.`);
  }
  return text;
}

/** The layers, from the bottom of the map to the top. */
export async function layers() {
  const capabilities = new DOMParser().parseFromString(await ask('GetCapabilities'), 'text/xml');
  return [...capabilities.querySelectorAll('Layer > Name')].map(name => describe(name.parentNode))
    .sort((one, other) => one.order - other.order);
}

function describe(element) {
  const own = path => element.querySelector(`:scope > ${path}`);
  const edge = side => Number(own(`EX_GeographicBoundingBox > ${side}`)?.textContent);
  const keywords = Object.fromEntries(
    [...element.querySelectorAll(':scope > KeywordList > Keyword')].map(word => word.textContent.split('=')));
  return {
    name: own('Name').textContent,
    title: own('Title').textContent,
    description: own('Abstract')?.textContent ?? '',
    symbol: keywords.symbol ?? ('WCS' in keywords ? 'cells' : 'outlines'),
    order: Number(keywords.order ?? 0),
    unit: keywords.unit ?? '',
    download: own('DataURL > OnlineResource')?.getAttribute('xlink:href'),
    bounds: [[edge('southBoundLatitude'), edge('westBoundLongitude')],
      [edge('northBoundLatitude'), edge('eastBoundLongitude')]],
  };
}

export function legend(layer) {
  return address('GetLegendGraphic', { layer: layer.name, format: 'image/png' });
}

/** The properties of what a layer has at a place on a Leaflet map; undefined if it has nothing there. */
export async function identify(layer, map, place) {
  const reach = 50;
  const centre = map.project(place);
  const corner = (dx, dy) => map.options.crs.project(map.unproject(centre.add([dx, dy])));
  const [low, high] = [corner(-reach - 0.5, reach + 0.5), corner(reach + 0.5, -reach - 0.5)];
  const answer = await ask('GetFeatureInfo', {
    layers: layer.name, query_layers: layer.name, styles: '', info_format: 'application/json',
    crs: map.options.crs.code, bbox: [low.x, low.y, high.x, high.y].join(),
    width: 2 * reach + 1, height: 2 * reach + 1, i: reach, j: reach,
  });
  return JSON.parse(answer).features[0]?.properties;
}
