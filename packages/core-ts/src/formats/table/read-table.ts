// A whole table in memory, for the commands that need all of it at once.
import { atPlace, TrfkitError } from '../../errors.js';
import { listed, quoted } from '../../words.js';
import type { TextFile } from '../text.js';
import { commentMark, readHead, textRows } from './head.js';
import { findLayout, type Layout, type LayoutOptions } from './layout.js';
import { isSpaced, splitRow } from './record.js';
import { rowJudge } from './row-kind.js';

export interface TableRow {
  line: number;
  cells: string[];
}

export interface Table {
  headings: string[];
  layout: Layout;
  /** The epoch of all its coordinates, if the file gives one apart from its rows. */
  epoch?: number;
  /** Without titles, comments and empty rows. */
  rows: TableRow[];
  /** The column of a role of heading.ts, such as `station` or `kind`. */
  column(role: string): number | undefined;
}

/** The error for a table whose columns are not recognised. */
export function unknownColumns(headings: readonly string[], hasList: boolean, isEmpty: boolean): TrfkitError {
  if (isEmpty) return new TrfkitError('bad_format', 'It is empty. Give a table with one point a row.');
  if (hasList) {
    return new TrfkitError(
      'bad_option',
      '--columns must name x,y,z or lat,lon or easting,northing, at places where the rows have numbers. Check it against the file.',
    );
  }
  const seen =
    headings.length > 0
      ? `among ${listed(headings.map(quoted), 'and', 12)}`
      : 'by a header or by the size of its numbers';
  return new TrfkitError(
    'ambiguous_input',
    `No coordinates are recognised ${seen}. Angles are never guessed, since latitude and longitude are easily swapped.\n` +
      'Head the columns x,y,z or lat,lon,h, or name them by position, as in --columns station,lat,lon,h or station,northing,easting,h (_ skips a column).',
  );
}

/** Reads any table that has recognised columns, however it was saved. */
export function readTable({ name, text }: TextFile, options: LayoutOptions = {}): Table {
  return atPlace({ file: name }, () => {
    const bytes = new TextEncoder().encode(text);
    const head = readHead(bytes, true, options, options.kind === 'local' ? ['x', 'y', 'z'] : undefined);
    if (!head) throw unknownColumns([], options.columns !== undefined, text.trim() === '');
    const layout = findLayout(head, options);
    const judge = rowJudge(head, layout, isSpaced(head.separator));
    const rows: TableRow[] = [];
    let index = 0;
    for (const { text: rowText, line } of textRows(bytes, head.separator)) {
      if (index++ < head.firstDataRow) continue;
      atPlace({ line }, () => {
        const { cells } = splitRow(rowText, head.separator);
        if (judge.kind(cells, commentMark(rowText)) !== 'point') return;
        judge.checkWidth(cells);
        rows.push({ line, cells });
      });
    }
    const column = (role: string): number | undefined =>
      head.columns.filter((found) => found.role === role).sort((a, b) => a.rank - b.rank)[0]?.index;
    return { headings: head.headings, layout, epoch: head.preset?.epoch, rows, column };
  });
}
