// The side panels' tabs, which follow the arrow keys.
import { part } from './dom.js';

/** @param {Element} list */
function tabsOf(list) {
  return /** @type {HTMLElement[]} */ ([...list.children]);
}

/** @param {Element} tab */
function panelOf(tab) {
  return tab.getAttribute('aria-controls') ?? '';
}

/** Shows a panel in place of its neighbours, and tells it so with a `show` event. @param {string} panel its id */
export function showTab(panel) {
  const list = document.querySelector(`[role=tablist]:has([aria-controls=${panel}])`);
  for (const tab of list ? tabsOf(list) : []) {
    const chosen = panelOf(tab) === panel;
    tab.setAttribute('aria-selected', String(chosen));
    tab.tabIndex = chosen ? 0 : -1;
    part(panelOf(tab), HTMLElement).hidden = !chosen;
  }
  part(panel, HTMLElement).dispatchEvent(new Event('show'));
}

export function startTabs() {
  for (const tabs of [...document.querySelectorAll('[role=tablist]')].map(tabsOf)) {
    showTab(panelOf(tabs[0]));
    tabs.forEach((tab, i) => {
      tab.addEventListener('click', () => showTab(panelOf(tab)));
      tab.addEventListener('keydown', event => {
        const index = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[event.key];
        const next = index === undefined ? undefined : tabs.at(index % tabs.length);
        if (next) {
          event.preventDefault();
          next.click();
          next.focus();
        }
      });
    });
  }
}
