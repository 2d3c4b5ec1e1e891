// Lines of fields parted by white space, read in place: splitting them into strings would take longer than the fit.
import { TrfkitError } from '../../errors.js';
import { quoted } from '../../words.js';

const MAX_FIELDS = 32;
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const [LINE_FEED, SPACE, PLUS, MINUS, POINT, ZERO] = [10, 32, 43, 45, 46, 48];

export class Fields {
  /** The current line, from 1. */
  line = 0;
  /** How many fields it has. */
  count = 0;
  private position = 0;
  private readonly bounds = new Int32Array(2 * MAX_FIELDS);

  constructor(private readonly source: string) {}

  /** Moves to the next line that is neither empty nor a comment. False at the end. */
  next(): boolean {
    const { source, bounds } = this;
    const { length } = source;
    while (this.position < length) {
      let at = this.position;
      let count = 0;
      while (at < length) {
        const code = source.charCodeAt(at);
        if (code === LINE_FEED) break;
        const start = at++;
        if (code <= SPACE) continue;
        while (at < length && source.charCodeAt(at) > SPACE) at++;
        if (count === MAX_FIELDS) continue;
        bounds[2 * count] = start;
        bounds[2 * count++ + 1] = at;
      }
      this.position = at + 1;
      this.line++;
      this.count = count;
      if (count > 0 && !'#*%'.includes(source[bounds[0]])) return true;
    }
    return false;
  }

  text(field: number): string {
    return this.source.slice(this.bounds[2 * field], this.bounds[2 * field + 1]);
  }

  /** NaN only where the file says so. */
  number(field: number): number {
    const { source } = this;
    const end = this.bounds[2 * field + 1];
    let at = this.bounds[2 * field];
    const first = source.charCodeAt(at);
    if (first === MINUS || first === PLUS) at++;
    let digits = 0;
    let whole = 0;
    let point = -1;
    for (; at < end; at++) {
      const digit = source.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) {
        whole = whole * 10 + digit;
        digits++;
      } else if (digit === POINT - ZERO && point < 0) point = digits;
      else break;
    }
    // Up to 15 digits, the integer and the power of ten are exact, so their quotient is correctly rounded.
    if (at < end || digits === 0 || digits > 15) return this.unusualNumber(field);
    return (first === MINUS ? -whole : whole) / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
  }

  private unusualNumber(field: number): number {
    const text = this.text(field);
    const value = /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
    if (Number.isFinite(value) || /^[-+]?nan$/i.test(text)) return value;
    throw new TrfkitError(
      'bad_format',
      `Field ${field + 1}, ${quoted(text)}, is not a number. Mend or remove the row.`,
    );
  }
}
