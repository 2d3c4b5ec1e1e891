// The rows of a worksheet as cells, and the same sheet with some cells replaced.
import { MS_PER_DAY } from '../../time/calendar.js';
import { spliced, type Splice } from '../json-spans.js';
import { MOST_COLUMNS, tooManyColumns } from '../table/limits.js';
import type { Cell } from '../table/number.js';
import type { Edit } from '../table/record.js';
import { richText, type Workbook } from './workbook.js';
import { attribute, elements, escaped, firstElement, unescaped, type Element } from './xml.js';

export interface SheetRow {
  /** As the spreadsheet numbers it. */
  number: number;
  cells: Cell[];
  element: Element;
  /** By column. */
  sources: Element[];
}

const columnIndex = (reference: string): number =>
  [...reference.replace(/[^A-Z]/g, '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function readCell(cell: Element, book: Workbook): Cell {
  const type = attribute(cell, 't') ?? 'n';
  if (type === 'inlineStr') return richText(cell.content).trim();
  const value = firstElement(cell.content, 'v')?.content ?? '';
  if (type === 's') return (book.strings[Number(value)] ?? '').trim();
  if (type === 'b') return value === '1' ? 'TRUE' : 'FALSE';
  if (type !== 'n' || value === '') return unescaped(value).trim();
  return book.isDateStyle[Number(attribute(cell, 's') ?? 0)]
    ? new Date(book.dayZeroMs + Math.round(Number(value) * MS_PER_DAY))
    : Number(value);
}

export function* sheetRows(xml: string, book: Workbook): Generator<SheetRow> {
  let number = 0;
  for (const element of elements(xml, 'row')) {
    number = Number(attribute(element, 'r') ?? number + 1);
    const sources: Element[] = [];
    for (const cell of elements(element.content, 'c')) {
      const column = Math.max(columnIndex(attribute(cell, 'r') ?? ''), sources.length);
      if (column >= MOST_COLUMNS) throw tooManyColumns();
      sources[column] = cell;
    }
    const cells = Array.from(sources, (cell) => (cell ? readCell(cell, book) : ''));
    while (cells.at(-1) === '') cells.pop();
    yield { number, cells, element, sources };
  }
}

export const hasFormula = ({ sources }: SheetRow, column: number): boolean =>
  !!sources[column] && !!firstElement(sources[column].content, 'f');

/** Text is always written as an inline string, which no program takes for a formula. */
function cellXml(row: SheetRow, [column, value]: Edit, book: Workbook): string {
  const old = row.sources[column] as Element | undefined;
  const tag = (name: string, content: string, attributes = ''): string =>
    `<${row.element.prefix}${name}${attributes}>${content}</${row.element.prefix}${name}>`;
  const style = Number(old && attribute(old, 's'));
  const attributes = ` r="${columnName(column)}${row.number}"${style ? ` s="${style}"` : ''}`;
  if (value === null) return tag('c', '', attributes);
  if (typeof value === 'string') return tag('c', tag('is', tag('t', escaped(value))), `${attributes} t="inlineStr"`);
  return tag(
    'c',
    tag('v', String(value instanceof Date ? (value.getTime() - book.dayZeroMs) / MS_PER_DAY : value)),
    attributes,
  );
}

/** The row's new content, as a splice of the sheet. */
export function editSheetRow(row: SheetRow, edits: readonly Edit[], book: Workbook): Splice {
  const { content, contentStart } = row.element;
  const splices = edits
    .toSorted((a, b) => a[0] - b[0])
    .map((edit) => {
      // A cell that is not there goes after the nearest one before it.
      const after = row.sources.slice(0, edit[0]).findLast(Boolean)?.end ?? 0;
      const { start = after, end = after } = (row.sources[edit[0]] as Element | undefined) ?? {};
      return { start, end, text: cellXml(row, edit, book) };
    });
  return {
    start: contentStart,
    end: contentStart + content.length,
    text: spliced(content, { start: 0, end: content.length }, splices),
  };
}
