// Charts that a process drew.
import { openDialog } from './dialog.js';
import { button, element, save } from './dom.js';

/** As an image, in which no script can run. GeoServer allows `data:` images but not `blob:` ones.
 * @param {string} svg @param {string} alt */
function image(svg, alt) {
  return element('img', { class: 'chart', alt, src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}` });
}

/** Shows a chart at full size. @param {string} svg @param {string} title @param {string} fileName */
export function openChart(svg, title, fileName) {
  openDialog(title, image(svg, title), button('Download SVG', () => save(new File([svg], fileName))));
}

/** A small chart that opens when pressed. @param {string} svg @param {string} title @param {string} fileName */
export function chartView(svg, title, fileName) {
  return element('button', { type: 'button', class: 'figure', title: 'Enlarge', onclick: () => openChart(svg, title, fileName) }, image(svg, title));
}
