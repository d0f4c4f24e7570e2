// The panel that holds the last result of a job.
/** @import { Child } from '../ui/dom.js' */
import { workspace } from '../model/workspace.js';
import { fill, part } from '../ui/dom.js';
import { showTab } from '../ui/tabs.js';

const panel = part('results', HTMLElement);

/** @type {(() => Child[]) | undefined} */
let convertible;

workspace.on(['unit'], () => convertible && fill(panel, ...convertible()));

/** @param {() => Child[]} view @param {{ followsUnit: boolean }} options whether it is made again for another unit */
export function showResults(view, { followsUnit }) {
  convertible = followsUnit ? view : undefined;
  fill(panel, ...view());
  showTab('results');
  panel.scrollTo(0, 0);
}
