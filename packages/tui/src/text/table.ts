import { clamp, dim, line, padded, span, toned, widthOf, type Line, type Part, type Tone } from './line.js';

const GAP = '  ';
const WIDEST_CELL = 24;
const EIGHTHS = ' ▏▎▍▌▋▊▉';

const isNumeric = (cell: Part): boolean => typeof cell === 'string' && /^([-+±]?[\d.]+|-|)$/.test(cell);

/** The header and the rows in aligned columns: numbers to the right, text to the left. */
export function table(header: readonly string[], rows: readonly (readonly Part[])[]): Line[] {
  const columns = header.map((heading, at) => ({
    width: Math.min(
      rows.reduce((widest, cells) => Math.max(widest, widthOf(cells[at])), widthOf(heading)),
      WIDEST_CELL,
    ),
    align: at > 0 && rows.every((cells) => isNumeric(cells[at])) ? ('right' as const) : ('left' as const),
  }));
  return [header.map(dim), ...rows].map((cells) =>
    columns.flatMap(({ width, align }, at) => line(at > 0 && GAP, padded(cells[at], width, align))),
  );
}

/** The first of `height` rows to show, so that the chosen one stays near the middle. */
export const windowStart = (chosen: number, count: number, height: number): number =>
  clamp(chosen - Math.floor(height / 2), 0, Math.max(count - height, 0));

/** A row of a list, marked if it is the chosen one. The mark shows without colour too. */
export const listRow = (row: Line, isChosen: boolean, isFocused = true): Line =>
  isChosen ? line(span('› ', isFocused ? 'accent' : 'dim'), isFocused ? toned(row, 'selected') : row) : line('  ', row);

/** A title in a rule across the screen, with a remark at its right end. */
export function rule(width: number, title: Part = '', remark = ''): Line {
  const [start, end] = [widthOf(title) > 0 ? line(dim('─ '), title, ' ') : [], remark && ` ${remark} ─`];
  return line(start, dim('─'.repeat(Math.max(width - widthOf(start) - widthOf(end), 0)) + end));
}

export function bar(fraction: number, width: number, tone: Tone = 'accent'): Line {
  const eighths = Math.round(8 * clamp(fraction || 0, 0, 1) * Math.max(width, 0));
  return [span('█'.repeat(eighths >> 3) + EIGHTHS[eighths % 8].trim(), tone)];
}

interface BarTable {
  header: string[];
  count: number;
  /** Called only for the rows in view. */
  rowAt(index: number): { cells: string[]; fraction: number; isOff?: boolean };
  chosen: number;
  isFocused: boolean;
  width: number;
  height: number;
}

/** A scrolling table with a bar after each row. */
export function barTable({ header, count, rowAt, chosen, isFocused, width, height }: BarTable): Line[] {
  const first = windowStart(chosen, count, height - 1);
  const rows = Array.from({ length: clamp(height - 1, 0, count) }, (_, at) => rowAt(first + at));
  const [head, ...body] = table(
    header,
    rows.map(({ cells }) => cells),
  );
  const barWidth = Math.min(width - widthOf(head) - 4, 40);
  return [
    line('  ', head),
    ...rows.map(({ fraction, isOff }, at) =>
      line(
        listRow(isOff ? toned(body[at], 'dim') : body[at], first + at === chosen, isFocused),
        barWidth > 0 && line('  ', bar(fraction, barWidth, isOff ? 'dim' : 'accent')),
      ),
    ),
  ];
}
