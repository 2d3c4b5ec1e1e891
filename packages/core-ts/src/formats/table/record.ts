// Cuts a row of text into cells, and puts new cells in their places with every other character kept.
import { MOST_COLUMNS, tooManyColumns } from './limits.js';

/** One character; or `' '` for any run of blanks; or `'  '` for runs of two or more, where cells hold single spaces. */
export type Separator = string;

export interface Row {
  /** The row without its line end. */
  text: string;
  /** Trimmed and unquoted. */
  cells: string[];
  /** Where each cell's content starts and ends in the text, inside any quotes. */
  starts: number[];
  ends: number[];
  quoted: boolean[];
}

/** A cell's new value. Null removes the cell. `ADDED` is a new column, for the height that flat points lacked. */
export type Edit = [column: number, value: string | number | Date | null];
export const ADDED = -1;

export const isSpaced = (separator: Separator): boolean => separator[0] === ' ';

const isBlank = (character: string): boolean => character === ' ' || character === '\t';

/** The place of the quote that closes the field opened at `at`, by the rule of boundaries.ts, or -1. */
function closingQuote(text: string, at: number, separator: Separator): number {
  let closing = text.indexOf('"', at + 1);
  while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
  let next = closing + 1;
  if (isSpaced(separator)) return next === text.length || isBlank(text[next]) ? closing : -1;
  while (text[next] !== separator && isBlank(text[next])) next++;
  return next === text.length || text[next] === separator ? closing : -1;
}

function cellEnd(text: string, at: number, separator: Separator): number {
  if (!isSpaced(separator)) {
    const end = text.indexOf(separator, at);
    return end < 0 ? text.length : end;
  }
  const isWide = separator.length > 1;
  while (at < text.length && !(isWide && text[at] === ' ' ? isBlank(text[at + 1]) : isBlank(text[at]))) at++;
  return at;
}

export function splitRow(text: string, separator: Separator, from = 0): Row {
  const row: Row = { text, cells: [], starts: [], ends: [], quoted: [] };
  const spaced = isSpaced(separator);
  for (let at = from; at <= text.length; at++) {
    while (isBlank(text[at]) && (spaced || text[at] !== separator)) at++;
    if (spaced && at === text.length) break;
    if (row.cells.length === MOST_COLUMNS) throw tooManyColumns();
    const closing = text[at] === '"' ? closingQuote(text, at, separator) : -1;
    const start = closing < 0 ? at : at + 1;
    at = closing >= 0 && spaced ? closing + 1 : cellEnd(text, Math.max(at, closing), separator);
    let end = closing < 0 ? at : closing;
    while (closing < 0 && end > start && isBlank(text[end - 1])) end--;
    row.cells.push(closing < 0 ? text.slice(start, end) : text.slice(start, end).replaceAll('""', '"').trim());
    row.starts.push(start);
    row.ends.push(end);
    row.quoted.push(closing >= 0);
  }
  return row;
}

/** In aligned columns a cell keeps its right edge, as far as the blanks before it allow. */
function alignedCell(gap: string, cell: string, oldLength: number, leastBlanks: number): string {
  if (!gap.endsWith('  ')) return gap + cell;
  let blanks = 2;
  while (gap[gap.length - blanks - 1] === ' ') blanks++;
  return gap.slice(0, -blanks) + ' '.repeat(Math.max(blanks + oldLength - cell.length, leastBlanks)) + cell;
}

function escaped(cell: string, separator: Separator, isQuoted: boolean): string {
  if (isQuoted) return cell.replaceAll('"', '""');
  return !isSpaced(separator) && cell.includes(separator) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** The row with its edits made. Cells past a short row's end are appended. An added cell follows column `addAfter`. */
export function editRow(row: Row, edits: readonly Edit[], separator: Separator, addAfter = -1): string {
  const { text, starts, ends, quoted } = row;
  const values: Edit[1][] = [];
  let added: Edit[1] = null;
  for (const [column, value] of edits) {
    if (column === ADDED) added = value;
    else values[column] = value;
  }
  let result = '';
  let copied = 0;
  const copyTo = (end: number): string => text.slice(copied, (copied = Math.max(copied, end)));
  for (let column = 0; column < values.length; column++) {
    const value = values[column];
    const cell = value === undefined || value === null ? '' : escaped(String(value), separator, quoted[column]);
    const fieldEnd = ends[column] + Number(quoted[column]);
    if (column >= starts.length) {
      if (value !== null) result += copyTo(text.length) + (text || column > 0 ? separator : '') + cell;
    } else if (value === null) {
      result += copyTo(column > 0 ? ends[column - 1] + Number(quoted[column - 1]) : 0);
      copied = fieldEnd;
    } else if (value !== undefined) {
      const gap = copyTo(starts[column]);
      result += isSpaced(separator)
        ? alignedCell(gap, cell, ends[column] - starts[column], separator.length)
        : gap + cell;
      copied = ends[column];
    }
    if (column === addAfter && added !== null) {
      result += (column < starts.length ? copyTo(fieldEnd) : '') + separator + escaped(String(added), separator, false);
    }
  }
  return result + text.slice(copied);
}
