import { printable } from '../words.js';

/** One line of CSV, without its line end. A user's text that a spreadsheet would run as a formula gets an apostrophe. */
export function csvLine(cells: readonly (string | number)[]): string {
  return cells.map((cell) => csvCell(String(cell))).join(',');
}

function csvCell(cell: string): string {
  const text = printable(/^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell);
  return /[",]|^[#% ]| $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
