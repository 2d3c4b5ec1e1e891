// Tells a table's points from the comments, titles and empty rows among them.
import { TrfkitError } from '../../errors.js';
import type { Layout } from './layout.js';
import { isEmpty, type Cell } from './number.js';
import { looksNumeric, type Reading } from './sniff.js';

/** `other` is an empty row, a comment, a rule or a repeated header. `prose` is words that may be a title or a lost point. */
export type RowKind = 'point' | 'header' | 'prose' | 'other';

export interface RowJudge {
  /** `comment` is the mark that the row's text begins with, if any. */
  kind(cells: readonly Cell[], comment?: string): RowKind;
  /** Throws if a stray separator has pushed the row's numbers into the wrong columns. */
  checkWidth(cells: readonly Cell[]): void;
}

export function rowJudge({ headings, width }: Reading, layout: Layout, isSpaced: boolean): RowJudge {
  const own = layout.positions[0]?.fields.flatMap((field) => field.columns) ?? layout.velocities[0]?.columns ?? [];
  const used = [...layout.positions.flatMap(({ fields }) => fields), ...layout.velocities].flatMap(
    (field) => field.columns,
  );
  const last = Math.max(-1, ...used, ...(layout.epoch?.columns ?? []));
  const leads = own.length > 0 && Math.max(...own) === own.length - 1;
  return {
    kind(cells, comment) {
      const numbers = own.filter((column) => looksNumeric(cells[column])).length;
      // "#12" is a point's name if the rest of its row is a point.
      if (comment !== undefined)
        return comment === '#' && /^#\w/.test(String(cells[0])) && own.length > 0 && numbers === own.length
          ? 'point'
          : 'other';
      if (numbers > 1) return 'point';
      const filled = cells.filter((cell) => !isEmpty(cell)).map(String);
      if (!/[\p{L}\p{N}]/u.test(filled.join(''))) return 'other';
      if (
        headings.length > 0 &&
        headings.every((heading, at) => String(cells[at] ?? '').replace('\ufeff', '') === heading)
      )
        return 'header';
      if (own.length === 0 || /^\W*\d/.test(filled[0])) return 'point';
      if (isSpaced)
        return cells.length > 1 && cells.length !== width && cells.filter(looksNumeric).length < 2 ? 'prose' : 'point';
      // A lone word or a numbered name is more likely a point that lost its coordinates.
      const isSentence = /\S\s+\S/.test(filled[0]) && (cells.length < width || !/^\S+\s+\d+$/.test(filled[0]));
      return filled.length === 1 && isSentence ? 'prose' : 'point';
    },
    checkWidth(cells) {
      const isLong = cells.length > width && cells.slice(width).some((cell) => !isEmpty(cell));
      // Among blanks an empty cell leaves no trace, so a short row is sound only if it lacks nothing but trailing text.
      const isShifted = isSpaced
        ? !leads && (isLong ? looksNumeric(cells[last + 1]) : cells.length < width && cells.length <= last)
        : isLong && looksNumeric(cells[last + 1]);
      if (!isShifted) return;
      const cure = isSpaced
        ? 'Put quotes round a name with spaces, and fill every cell.'
        : 'Put quotes round any cell that holds the separator.';
      throw new TrfkitError('bad_format', `The row has ${cells.length} cells, where the table has ${width}. ${cure}`);
    },
  };
}
