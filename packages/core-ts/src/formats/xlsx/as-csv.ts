// A workbook of one table, for the readers that take text.
import { atPlace, TrfkitError } from '../../errors.js';
import { listed, quoted } from '../../words.js';
import { csvLine } from '../csv.js';
import type { Cell } from '../table/number.js';
import type { TextFile } from '../text.js';
import { sheetRows } from './sheet.js';
import { Workbook } from './workbook.js';

/** Rows are filled out to the widest, but no further than this, so that one stray cell cannot blow up the text. */
const MOST_FILLED_COLUMNS = 100;
const MOST_ROWS = 2 ** 20;

const cellText = (cell: Cell): string => (cell instanceof Date ? (cell.toJSON() ?? '') : String(cell ?? ''));

/** Line numbers in the text are the sheet's row numbers. */
export function workbookAsCsv(bytes: Uint8Array, name: string): TextFile {
  return atPlace({ file: name }, () => {
    const book = new Workbook(bytes);
    const filled = book.sheets
      .map((sheet) => ({
        ...sheet,
        rows: [...sheetRows(book.read(sheet.path), book)].filter(({ cells }) => cells.length > 0),
      }))
      .filter(({ rows }) => rows.length > 0);
    if (filled.length > 1) {
      const sheets = listed(filled.map((sheet) => quoted(sheet.name)));
      throw new TrfkitError(
        'bad_format',
        `The sheets ${sheets} all hold something. Save the one that is meant as CSV.`,
      );
    }
    const rows = filled[0]?.rows ?? [];
    const width = rows.reduce((widest, { cells }) => Math.max(widest, Math.min(cells.length, MOST_FILLED_COLUMNS)), 0);
    const lines: string[] = [];
    for (const { number, cells } of rows) {
      while (lines.length < Math.min(number, MOST_ROWS) - 1) lines.push('');
      lines.push(csvLine(Array.from({ length: Math.max(width, cells.length) }, (_, at) => cellText(cells[at]))));
    }
    return { name, text: `${lines.join('\n')}\n` };
  });
}
