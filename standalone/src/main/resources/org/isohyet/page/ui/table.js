// A table that sorts by any column, and the same table as CSV.
import { element, fill } from './dom.js';

/**
 * @typedef {string | number | boolean | null} Cell
 * @typedef {object} Column
 * @property {string} key its name in a CSV file
 * @property {string} heading
 * @property {string} [unit]
 * @property {(value: number) => string} [text] how a number is shown
 * @property {(value: number) => boolean} [doubtful] whether a number should catch the eye
 * @property {boolean} [main] whether it is the answer that the others support
 * @property {boolean} [unseen] whether it is only in the CSV file
 */

/** More rows than this would slow a drag; the CSV has them all. */
const MOST_ROWS = 500;

/** Enough for any coordinate, and few enough to hide the dust of converting a unit. */
const SAVED_DIGITS = 10;
const alphabet = new Intl.Collator('en', { numeric: true });

export class SortableTable {
  /** @type {Column[]} */
  #columns = [];
  /** @type {Cell[][]} */
  #rows = [];
  #sort = { column: -1, rising: true };
  #head = element('tr');
  #body = element('tbody');
  #foot = element('tfoot');

  /** @param {string} label */
  constructor(label) {
    this.view = element('table', { 'aria-label': label }, element('thead', {}, this.#head), this.#body, this.#foot);
  }

  /** The order, and the keyboard's place among the headings, outlast new numbers. @param {{ columns: Column[], rows: Cell[][] }} content */
  show({ columns, rows }) {
    const same = columns.map(column => column.key).join() === this.#columns.map(column => column.key).join();
    this.#columns = columns;
    this.#rows = rows;
    if (!same) {
      this.#sort.column = columns[this.#sort.column] && !columns[this.#sort.column].unseen ? this.#sort.column : -1;
      fill(this.#head, ...columns.map((column, i) => element('th', { scope: 'col', hidden: column.unseen },
        element('button', { type: 'button', onclick: () => this.#sortBy(i) },
          element('span', {}, column.heading), element('small', {}, column.unit ?? '')))));
    }
    this.#draw();
  }

  /** @param {number} column */
  #sortBy(column) {
    this.#sort = { column, rising: this.#sort.column === column ? !this.#sort.rising : column === 0 };
    this.#draw();
  }

  /** Missing values go last either way. */
  #sorted() {
    const { column, rising } = this.#sort;
    return column < 0 ? this.#rows : [...this.#rows].sort(({ [column]: one }, { [column]: other }) => {
      if (one === null || other === null) {
        return Number(one === null) - Number(other === null);
      }
      const numbers = typeof one === 'number' && typeof other === 'number';
      return (rising ? 1 : -1) * (numbers ? one - other : alphabet.compare(String(one), String(other)));
    });
  }

  #draw() {
    [...this.#head.children].forEach((heading, i) => {
      heading.ariaSort = i !== this.#sort.column ? null : this.#sort.rising ? 'ascending' : 'descending';
    });
    fill(this.#body, ...this.#sorted().slice(0, MOST_ROWS).map(row =>
      element('tr', {}, ...row.map((cell, i) => cellView(cell, this.#columns[i], i === 0)))));
    fill(this.#foot, this.#rows.length > MOST_ROWS && element('tr', {}, element('td', { colspan: this.#columns.length },
      `The first ${MOST_ROWS} of ${this.#rows.length} rows. The download has them all.`)));
  }

  /** Every row in the order shown, with a byte order mark so that Excel reads accents. @param {string} name */
  csv(name) {
    const lines = [this.#columns.map(column => column.key), ...this.#sorted()].map(row => `${row.map(csvCell).join()}\r\n`);
    return new File(['\uFEFF', ...lines], name, { type: 'text/csv' });
  }
}

/** @param {Cell} cell @param {Column} column @param {boolean} first */
function cellView(cell, column, first) {
  const number = typeof cell === 'number';
  return element(first ? 'th' : 'td',
    { scope: first && 'row', hidden: column.unseen, title: cell === null && 'No value',
      class: column.main ? 'main' : number && column.doubtful?.(cell) && 'doubtful' },
    number && column.text ? column.text(cell) : String(cell ?? '–'));
}

/** @param {Cell} cell */
function csvCell(cell) {
  if (typeof cell !== 'string') {
    return String(typeof cell === 'number' ? Number(cell.toPrecision(SAVED_DIGITS)) : cell ?? '');
  }
  // A spreadsheet would run a name that starts like a formula.
  const text = /^[=+\-@\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
