// A table that sorts when a heading is clicked, in a page that allows no script.
// Each row carries its rank in every column, and hidden radio buttons choose the rank that CSS orders the rows by.
import { html, Html, type Content } from './page.js';

export interface SortableColumn<Row> {
  heading: string;
  /** Null sorts last. */
  key(row: Row): number | string | null;
  cell(row: Row): Content;
}

const STYLE = `
.sortable { display: grid; width: max-content; min-width: 100%; font-size: 13px; }
.sortable thead, .sortable tbody { display: contents; }
.sortable tr { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; }
.sortable thead tr { order: -1000000; }
.sortable th { position: relative; padding: 0; }
.sortable td { padding: 3px 6px; }
.sortable input { position: absolute; opacity: 0; }
.sortable label { display: block; padding: 3px 6px; cursor: pointer; }
.sortable label::after { content: " \\21C5"; color: #8a929b; }
.sortable label + label, .sortable .up:checked ~ label:first-of-type { display: none; }
.sortable .up:checked ~ label + label { display: block; }
.sortable .up:checked ~ label::after { content: " \\2191"; color: inherit; }
.sortable .down:checked ~ label::after { content: " \\2193"; color: inherit; }
.sortable th:has(:focus-visible) { outline: 2px solid; }`;

function ranksOf<Row>(rows: readonly Row[], { key }: SortableColumn<Row>): number[] {
  const keys = rows.map(key);
  const compare = (a: (typeof keys)[0], b: (typeof keys)[0]): number =>
    a === null || b === null ? Number(a === null) - Number(b === null) : Number(a > b) - Number(a < b);
  const ranks: number[] = [];
  [...keys.keys()].sort((a, b) => compare(keys[a], keys[b])).forEach((row, rank) => (ranks[row] = rank));
  return ranks;
}

/** `id` tells the tables of one page apart. It must be a plain word. */
export function sortableTable<Row>(id: string, columns: readonly SortableColumn<Row>[], rows: readonly Row[]): Html {
  const ranks = columns.map((column) => ranksOf(rows, column));
  const kinds = columns.map(({ key }) => (rows.some((row) => typeof key(row) === 'string') ? 'text' : 'number'));
  const rules = columns.map(
    (_, at) =>
      `#${id}:has(#${id}-up${at}:checked) tbody tr { order: var(--r${at}); }\n` +
      `#${id}:has(#${id}-down${at}:checked) tbody tr { order: calc(0 - var(--r${at})); }`,
  );
  const head = columns.map(({ heading }, at) => {
    const ways = ['up', 'down'];
    const buttons = ways.map((way) => html`<input type="radio" name="${id}" class="${way}" id="${id}-${way}${at}" />`);
    const labels = ways.map((way) => html`<label for="${id}-${way}${at}">${heading}</label>`);
    return html`<th scope="col" class="${kinds[at]}">${buttons}${labels}</th>`;
  });
  const body = rows.map((row, index) => {
    const order = ranks.map((column, at) => `--r${at}:${column[index]}`).join(';');
    return html`<tr style="${order}">
      ${columns.map(({ cell }, at) => html`<td class="${kinds[at]}">${cell(row)}</td>`)}
    </tr>`;
  });
  const style = new Html(`<style>${STYLE}\n${rules.join('\n')}</style>`);
  return html`${style}
    <div class="scroll">
      <table class="sortable" id="${id}" style="grid-template-columns:repeat(${columns.length},auto)">
        <thead>
          <tr>
            ${head}
          </tr>
        </thead>
        <tbody>
          ${body}
        </tbody>
      </table>
    </div>`;
}
