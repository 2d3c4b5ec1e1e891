// A file's columns with their roles, and each of its first rows above what becomes of it.
import { bold, changes, cut, dim, line, padded, span, widthOf, type Line, type Part } from '../text/line.js';
import { rule } from '../text/table.js';
import { shortName } from '../ui/choosers.js';
import type { Room } from '../ui/screen.js';
import type { Preview } from '../work/preview.js';

const GUTTER = 9;
const GAP = 2;
const COORDINATE = /^([xyzh]|lat|lon|easting|northing|minutes|seconds|hemisphere)$/;
/** Other columns and all headings are cut at a sixth of the screen. */
const WIDEST_COORDINATE = 24;

/** The columns that fit and hold the chosen one. Until one is chosen, those without a role give way. */
function columnsInView(widths: number[], roles: string[], chosen: number | undefined, room: number): number[] {
  const needs = (columns: number[]): number => columns.reduce((sum, at) => sum + widths[at] + GAP, -GAP);
  const columns = [...widths.keys()];
  if (chosen === undefined) {
    const spare = roles.some((role) => COORDINATE.test(role))
      ? columns.filter((at) => !COORDINATE.test(roles[at] ?? 'h'))
      : [];
    const worth = (at: number): number => (roles[at] === '_' ? 0 : roles[at] === 'station' ? 2 : 1);
    for (const at of spare.sort((a, b) => worth(a) - worth(b) || b - a))
      if (needs(columns) > room) columns.splice(columns.indexOf(at), 1);
  }
  while (columns.length > 1 && needs(columns) > room) {
    const isLeftFarther = chosen !== undefined && chosen - columns[0] >= columns[columns.length - 1] - chosen;
    columns.splice(isLeftFarther ? 0 : -1, 1);
  }
  return columns;
}

function pairs({ before, after }: Preview, count: number, draw: (cells: Part[]) => Line): Line[] {
  return before.rows.slice(0, count).flatMap((olds, row) => {
    const news = after?.rows[row]?.map((cell, at) =>
      cell === 'NaN' ? span(cell, 'error') : changes(olds[at] ?? '', cell),
    );
    return news
      ? [line(padded(dim('  before'), GUTTER), draw(olds.map(dim))), line(padded(dim('  after'), GUTTER), draw(news))]
      : [line(' '.repeat(GUTTER), draw(olds))];
  });
}

export function previewLines(preview: Preview, column: number, { width, height, isFocused }: Room): Line[] {
  const { roles, before, after, format, summary } = preview;
  const title = line(bold('Preview'), ` ${format}`);
  const route = summary?.routes.length === 1 ? summary.routes[0].map(shortName).join(' → ') : '';
  const rowsIn = (lines: number): number => Math.max(Math.floor(lines / (after ? 2 : 1)), 1);
  if (!roles) {
    const tooLarge =
      before.rows.length === 0 ? [line(dim('  The file is read whole, and is too large for a preview.'))] : [];
    return [rule(width, title), ...tooLarge, ...pairs(preview, rowsIn(height - 1), ([text]) => line(text))];
  }
  const renamed = after && after.headings.join() !== before.headings.join() ? after.headings : undefined;
  const count = rowsIn(height - 2 - Number(before.headings.length > 0) - Number(!!renamed));
  const rows = [roles, ...before.rows.slice(0, count), ...(after?.rows.slice(0, count) ?? [])];
  const headers = [before.headings, renamed ?? []];
  const widest = (some: string[][], at: number, most = Math.floor(width / 6)): number =>
    Math.min(Math.max(...some.map((cells) => widthOf(cells[at]))), most);
  const widths = Array.from({ length: Math.max(...[...rows, ...headers].map(({ length }) => length)) }, (_, at) =>
    Math.max(widest(headers, at), widest(rows, at, COORDINATE.test(roles[at] ?? 'h') ? WIDEST_COORDINATE : undefined)),
  );
  const shown = columnsInView(widths, roles, isFocused ? column : undefined, width - GUTTER);
  const draw = (cells: Part[]): Line =>
    shown.flatMap((at, place) => line(place > 0 && ' '.repeat(GAP), padded(cells[at], widths[at])));
  const roleCells = roles.map((role, at) =>
    span(role, isFocused && at === column ? 'selected' : role === '_' ? 'dim' : 'accent'),
  );
  const place = isFocused
    ? `column ${column + 1} of ${roles.length}`
    : shown.length < widths.length
      ? `${shown.length} of ${widths.length} columns`
      : '';
  return [
    rule(width, cut(line(title, route && dim(`  ${route}`)), width - place.length - 7), place),
    line(padded(isFocused ? span('› role', 'accent') : dim('  role'), GUTTER), draw(roleCells)),
    ...(before.headings.length > 0 ? [line(' '.repeat(GUTTER), draw(before.headings.map(bold)))] : []),
    ...(renamed ? [line(padded(dim('  now'), GUTTER), draw(renamed.map(bold)))] : []),
    ...pairs(preview, count, draw),
  ];
}
