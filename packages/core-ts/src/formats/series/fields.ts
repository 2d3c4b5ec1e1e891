// Lines of fields, read in place: splitting them into strings would take longer than the fit.
import { TrfkitError } from '../../errors.js';
import { quoted } from '../../words.js';

const MAX_FIELDS = 64;
const POWERS_OF_TEN = Float64Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const COMMENT_MARKS = '#*%/';
const NO_SEPARATOR = -1;
const SPACE = 32;
const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;

export class Fields {
  /** The current line, from 1. */
  line = 0;
  /** How many fields it has. */
  count = 0;
  /** Each field's value if it is a plain decimal, and otherwise NaN. */
  readonly values = new Float64Array(MAX_FIELDS);
  private readonly bounds = new Int32Array(2 * MAX_FIELDS);
  private readonly separator: number;
  private lineStart = 0;
  private position = 0;
  private end: number;

  /** Without a separator, any run of white space is one. */
  constructor(
    private readonly source: string,
    separator?: string,
  ) {
    this.separator = separator?.charCodeAt(0) ?? NO_SEPARATOR;
    this.end = source.length;
  }

  /** Confines the reading to a stretch of whole lines. */
  moveTo({ start, end, line }: { start: number; end: number; line: number }): void {
    [this.position, this.end, this.line] = [start, end, line - 1];
  }

  /** False at the end. */
  nextLine(): boolean {
    const { source, position } = this;
    if (position >= this.end) return false;
    const end = source.indexOf('\n', position);
    const stop = end < 0 ? source.length : end;
    this.count = scanLine(source, position, stop, this.separator, this.bounds, this.values);
    this.lineStart = position;
    this.position = stop + 1;
    this.line++;
    return true;
  }

  /** Moves to the next line that is neither empty nor a comment. False at the end. */
  next(): boolean {
    while (this.nextLine()) if (this.count > 0 && !this.isComment()) return true;
    return false;
  }

  isComment(): boolean {
    return COMMENT_MARKS.includes(this.source[this.bounds[0]]);
  }

  wholeLine(): string {
    return this.source.slice(this.lineStart, this.position - 1);
  }

  text(field: number): string {
    return this.source.slice(this.bounds[2 * field], this.bounds[2 * field + 1]);
  }

  /** The line's values by field, once those from `first` to `last` have proved to be numbers. NaN where the file says so. */
  numbers(first: number, last: number): Float64Array {
    const { values } = this;
    for (let field = first; field <= last; field++) {
      if (Number.isNaN(values[field])) values[field] = unusualNumber(this.text(field), field);
    }
    return values;
  }
}

function unusualNumber(text: string, field: number): number {
  const value = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (Number.isFinite(value) || /^[-+]?nan$/i.test(text)) return value;
  throw new TrfkitError('bad_format', `Field ${field + 1}, ${quoted(text)}, is not a number. Mend or remove the row.`);
}

/** Finds the fields of a line and reads them in one pass. Returns their count. */
function scanLine(
  source: string,
  from: number,
  to: number,
  separator: number,
  bounds: Int32Array,
  values: Float64Array,
): number {
  let count = 0;
  for (let at = from; at < to && count < MAX_FIELDS; at++) {
    const first = source.charCodeAt(at);
    if (first <= SPACE && first !== separator) continue;
    bounds[2 * count] = at;
    if (first === MINUS || first === PLUS) at++;
    let whole = 0;
    let digits = 0;
    let point = -1;
    for (; at < to; at++) {
      const code = source.charCodeAt(at);
      if (separator === NO_SEPARATOR ? code <= SPACE : code === separator) break;
      if (code === POINT && point < 0) point = digits;
      else {
        whole = code >= ZERO && code <= ZERO + 9 ? whole * 10 + (code - ZERO) : NaN;
        digits++;
      }
    }
    // Up to 15 digits, the integer and the power of ten are exact, so their quotient is correctly rounded.
    const magnitude = digits > 0 && digits <= 15 ? whole / POWERS_OF_TEN[point < 0 ? 0 : digits - point] : NaN;
    values[count] = first === MINUS ? -magnitude : magnitude;
    bounds[2 * count++ + 1] = at;
  }
  return count;
}
