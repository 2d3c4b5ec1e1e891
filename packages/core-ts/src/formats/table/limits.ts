import { TrfkitError } from '../../errors.js';
import { counted } from '../../words.js';

/** A row of a table, with any line breaks inside its quotes. */
export const MOST_ROW_BYTES = 2 ** 20;
/** As many as a spreadsheet has. */
export const MOST_COLUMNS = 16_384;

export function rowTooLong(line?: number): TrfkitError {
  const reason = `A line is longer than the limit of ${MOST_ROW_BYTES / 2 ** 20} MiB. Check that the file is a table, with one point a line.`;
  return new TrfkitError('limit_exceeded', reason, { line });
}

export function tooManyColumns(): TrfkitError {
  return new TrfkitError(
    'limit_exceeded',
    `A row has more than the limit of ${counted(MOST_COLUMNS, 'column')}. Give one point a row.`,
  );
}
