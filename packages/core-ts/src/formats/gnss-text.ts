// What SP3, ANTEX and the RINEX clock and navigation files have in common: Fortran numbers, dates and labelled lines.
// Readers work with offsets into the text, and count lines only when they have a fault to report.
import { TrfkitError, type ErrorCode } from '../errors.js';
import { gpsSecondsFromDate, secondsToGpsTime } from '../satellites/gps-time.js';
import { daysInMonth, fullYear } from '../time/calendar.js';
import { quoted } from '../words.js';
import type { TextFile } from './text.js';

export interface SystemFilter {
  /** The constellations to keep, as letters: `G`, or `GE`. Others are skipped unread. The default is all. */
  systems?: string;
}

const [TAB, SPACE, PLUS, MINUS, POINT, ZERO] = [...'\t +-.0'].map((character) => character.charCodeAt(0));
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Reads numbers out of a text without making strings. They may touch, if the second has a sign. */
export class NumberScanner {
  /** Where the next read starts. */
  at = 0;
  /** Where the last number began, and its digits after the point. */
  start = 0;
  decimals = 0;

  constructor(private readonly text: string) {}

  /** The next number before `end`, with an exponent in E or D, correctly rounded; or NaN. */
  next(end: number): number {
    const { text } = this;
    let at = this.at;
    let code = text.charCodeAt(at);
    while (at < end && (code === SPACE || code === TAB)) code = text.charCodeAt(++at);
    const start = at;
    const negative = code === MINUS;
    if (negative || code === PLUS) at++;
    let digits = 0;
    let mantissa = 0;
    let point = -1;
    for (; at < end; at++) {
      code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        mantissa = mantissa * 10 + (code - ZERO);
        digits++;
      } else if (code === POINT && point < 0) point = digits;
      else break;
    }
    const decimals = point < 0 ? 0 : digits - point;
    let power = -decimals;
    // E, e, D or d.
    if (at < end && (code | 0x21) === 0x65) {
      code = text.charCodeAt(++at);
      const sign = code === MINUS ? -1 : 1;
      if (code === MINUS || code === PLUS) at++;
      const first = at;
      let exponent = 0;
      while (at < end && (code = text.charCodeAt(at)) >= ZERO && code <= ZERO + 9) {
        exponent = exponent * 10 + (code - ZERO);
        at++;
      }
      if (at === first || exponent > 99) digits = 0;
      power += sign * exponent;
    }
    this.at = at;
    this.start = start;
    this.decimals = decimals;
    if (digits === 0 || digits > 40) return NaN;
    if (at < end && code !== SPACE && code !== TAB && code !== MINUS && code !== PLUS) return NaN;
    // One operation on two exact doubles rounds correctly.
    if (digits > 15 || power < -22 || power > 22) return Number(text.slice(start, at).replace(/d/i, 'e'));
    const size = power < 0 ? mantissa / POWERS_OF_TEN[-power] : mantissa * POWERS_OF_TEN[power];
    return negative ? -size : size;
  }

  /** Six numbers from the year to the second, as seconds since 6 January 1980; or NaN if they are no date. */
  nextTime(end: number): number {
    const [written, month, day, hour, minute, second] = [0, 0, 0, 0, 0, 0].map(() => this.next(end));
    const year = fullYear(written);
    const within = (value: number, least: number, most: number): boolean =>
      Number.isInteger(value) && value >= least && value <= most;
    const isDate =
      written >= 0 && within(year, 1900, 2100) && within(month, 1, 12) && within(day, 1, daysInMonth(year, month));
    // Some producers round 59.9999999 up to 60, or write midnight as hour 24.
    const isTime = within(hour, 0, 24) && within(minute, 0, 60) && second >= 0 && second < 61;
    return isDate && isTime ? gpsSecondsFromDate(year, month, day, 3600 * hour + 60 * minute + second) : NaN;
  }
}

/** The offset of the line's newline, or of the text's end. */
export function lineEnd(text: string, start: number): number {
  const end = text.indexOf('\n', start);
  return end < 0 ? text.length : end;
}

export const lineAt = (text: string, start: number): string => text.slice(start, lineEnd(text, start));

/** Where the first line that is not blank starts. */
export function firstLineStart(text: string): number {
  return text.lastIndexOf('\n', Math.max(text.search(/\S/), 0)) + 1;
}

/** Whether only blanks, or the end-of-file mark of DOS, follow an offset. */
export function isAtEnd(text: string, offset: number): boolean {
  let at = offset;
  while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
  return at >= text.length;
}

/** An error on the line that holds an offset. */
export function faultAt(
  { name, text }: TextFile,
  offset: number,
  reason: string,
  code: ErrorCode = 'bad_format',
): TrfkitError {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return new TrfkitError(code, reason, { file: name, line });
}

/** `where` completes "it ends …". */
export function truncated(file: TextFile, where: string): TrfkitError {
  const reason = `The file is truncated: it ends ${where}. Download or copy it again.`;
  return faultAt(file, file.text.trimEnd().length, reason, 'truncated_file');
}

/** The line at `start` is not the `expected` thing. On the last line, that means that the file was cut. */
export function badLine(file: TextFile, start: number, expected: string): TrfkitError {
  if (isAtEnd(file.text, lineEnd(file.text, start))) return truncated(file, `in the middle of ${expected}`);
  const found = quoted(lineAt(file.text, start).trimEnd());
  return faultAt(file, start, `Expected ${expected}, but found ${found}. Mend the line, or get the file again.`);
}

function whatItIs(text: string): string {
  // Unix compress begins with 1F 9D, and the archives kept these products that way until 2020.
  if (text.startsWith('\x1f')) return 'it is packed with Unix compress (.Z). Unpack it with gzip -d';
  if (isAtEnd(text, 0)) return 'it is empty';
  const first = lineAt(text, firstLineStart(text)).slice(0, 200);
  if (first.includes('\u00a0'))
    return 'it has no-break spaces, as text copied from a web page does. Download the file itself';
  return `it begins with ${quoted(first.trim().replace(/\s+/g, ' '))}`;
}

/** The file is not in the format that was asked for. */
export function wrongFormat({ name, text }: TextFile, expected: string): TrfkitError {
  return new TrfkitError('bad_format', `This is not ${expected}: ${whatItIs(text)}.`, { file: name });
}

/** The lines of a RINEX or ANTEX header, and the offset of what follows it. */
export function labelledHeader(file: TextFile): { lines: string[]; bodyStart: number } {
  const end = file.text.indexOf('END OF HEADER');
  if (end < 0) throw truncated(file, 'before END OF HEADER');
  return { lines: file.text.slice(firstLineStart(file.text), end).split('\n'), bodyStart: lineEnd(file.text, end) + 1 };
}

/** What stands before the label, on each line that has it. Labels start in column 61, or 66 from RINEX clock 3.04 on. */
export function labelled(lines: readonly string[], label: string): string[] {
  return lines.flatMap((line) => (line.trimEnd().endsWith(label) ? [line.slice(0, line.lastIndexOf(label))] : []));
}

/** `G01` from `G01`, `G 1` or, as older files write GPS, `  1`. Undefined for anything else. */
export function prnOf(field: string): string | undefined {
  const match = /^([A-Z ])([ \d]\d)$/.exec(field);
  return match ? (match[1] === ' ' ? 'G' : match[1]) + match[2].replace(' ', '0') : undefined;
}

/** Turns a file's time tags into GPS time. */
export function gpsTimeConverter(file: TextFile, timeSystem: string): (readingS: number) => number {
  if (secondsToGpsTime(timeSystem, 0) === undefined) {
    const reason = `The time system ${quoted(timeSystem)} is not one of GPS, GLO, GAL, QZS, BDT, IRN, TAI and UTC. Correct the header.`;
    throw new TrfkitError('bad_format', reason, { file: file.name });
  }
  return (readingS) => readingS + (secondsToGpsTime(timeSystem, readingS) ?? 0);
}
