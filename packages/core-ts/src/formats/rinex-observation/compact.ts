// The body of a Compact RINEX 1 or 3 file (Hatanaka 2008), read without expanding it to text.
// An epoch is its line with all satellites, a line for the receiver clock, and a line a satellite. Text is given as
// changes to the text before. A number is a whole count of thousandths: `N&value` starts an arc, and each later field
// is a difference, of an order that rises to N.
import { PRN_LIMIT } from '../../positioning/signals.js';
import { quoted } from '../../words.js';
import { isAtEnd } from '../gnss-text.js';
import type { Collector } from './collector.js';
import type { Cursor } from './cursor.js';
import { isEvent, readEpochLine, readEvent, SLIP_RECORDS } from './epoch.js';
import { digitOf, MINUS, prnAt, SPACE, ZERO } from './fields.js';
import type { ObservationHeader } from './header.js';

const AMPERSAND = 38;
/** An order has one digit. */
const ORDERS = 10;
const LONGEST_EPOCH_LINE = 41 + 3 * 999;

/** A space keeps the old character, and an ampersand stands for a space. */
function changed(old: string, changes: string): string {
  let text = '';
  let kept = 0;
  const padded = old.padEnd(changes.length);
  for (let at = 0; at < changes.length; at++) {
    if (changes.charCodeAt(at) === SPACE) continue;
    text += padded.slice(kept, at) + (changes[at] === '&' ? ' ' : changes[at]);
    kept = at + 1;
  }
  return text + padded.slice(kept);
}

/** What must be remembered of one satellite, for each column that is wanted. */
class Arcs {
  lastEpoch = -Infinity;
  private readonly differences: Float64Array;
  private readonly highestOrder: Uint8Array;
  /** The order of the last difference, or -1 outside an arc. */
  private readonly order: Int8Array;
  private readonly indicators: Uint8Array;

  constructor(private readonly collector: Collector) {
    const { length } = collector.columns;
    this.differences = new Float64Array(length * ORDERS);
    this.highestOrder = new Uint8Array(length);
    this.order = new Int8Array(length);
    this.indicators = new Uint8Array(length);
  }

  reset(): void {
    this.order.fill(-1);
    this.indicators.fill(0);
  }

  /** The value that the field from `start` to `end` gives the `k`th wanted column. */
  private value(cursor: Cursor, start: number, end: number, k: number): number {
    const { text } = cursor;
    const starts = end - start > 2 && text.charCodeAt(start + 1) === AMPERSAND;
    let at = starts ? start + 2 : start;
    const negative = text.charCodeAt(at) === MINUS;
    let number = 0;
    for (at += negative ? 1 : 0; at < end; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) throw cursor.damaged(`${quoted(text.slice(start, end))} is not a whole number.`);
      number = number * 10 + digit;
    }
    if (starts) this.highestOrder[k] = digitOf(text.charCodeAt(start));
    else if (this.order[k] < 0) throw cursor.damaged('A difference comes before the value that it is taken from.');
    const order = starts ? 0 : Math.min(this.order[k] + 1, this.highestOrder[k]);
    const { differences } = this;
    this.order[k] = order;
    differences[k * ORDERS + order] = negative ? -number : number;
    for (let i = k * ORDERS + order; i > k * ORDERS; i--) differences[i - 1] += differences[i];
    return differences[k * ORDERS] / 1000;
  }

  /** Fills the collector from the cursor's line. Version 1 forgets the flags of a missing value. */
  read(cursor: Cursor, forgetsFlags: boolean): void {
    const { text, end } = cursor;
    const { columns, values, indicators } = this.collector;
    let at = cursor.start;
    for (let column = 0, k = 0; column < values.length; column++, at++) {
      const start = at;
      while (at < end && text.charCodeAt(at) !== SPACE) at++;
      if (k === columns.length || column !== columns[k]) continue;
      if (at === start) this.order[k] = -1;
      values[column] = at === start ? 0 : this.value(cursor, start, at, k);
      k++;
    }
    for (let k = 0; k < columns.length; k++) {
      const code = at + 2 * columns[k] < end ? text.charCodeAt(at + 2 * columns[k]) : SPACE;
      if (code !== SPACE) this.indicators[k] = digitOf(code);
      if (forgetsFlags && this.order[k] < 0) this.indicators[k] = 0;
      indicators[columns[k]] = this.indicators[k];
    }
  }
}

export function readCompactBody(cursor: Cursor, header: ObservationHeader, collector: Collector): void {
  const old = header.version < 3;
  const [freshMark, listAt] = old ? ['&', 32] : ['>', 41];
  let satellites = new Array<Arcs | undefined>(PRN_LIMIT);
  let line = '';
  for (let number = 0; cursor.next(); number++) {
    const changes = cursor.line().slice(0, LONGEST_EPOCH_LINE);
    // Version 3 keeps lines that begin with an ampersand for future use.
    if (isAtEnd(cursor.text, cursor.start)) return;
    if (changes === '' || (!old && changes[0] === '&')) {
      number--;
      continue;
    }
    const fresh = changes[0] === freshMark;
    line = changed(fresh ? '' : line, changes);
    const epoch = readEpochLine(line, header, cursor);
    if (fresh) satellites = new Array<Arcs | undefined>(PRN_LIMIT);
    if (epoch.flag === SLIP_RECORDS) {
      for (let i = 0; i < epoch.count; i++) cursor.advance();
    } else if (isEvent(epoch)) {
      readEvent(epoch, header, cursor, collector.count > 0);
      collector.useTypes(header);
      satellites = new Array<Arcs | undefined>(PRN_LIMIT);
    } else {
      collector.startEpoch(epoch);
      // The receiver's own estimate of its clock is not needed.
      cursor.advance();
      for (let i = 0; i < epoch.count; i++) {
        const prn = prnAt(line, listAt + 3 * i, cursor);
        cursor.advance();
        if (prn === 0) continue;
        const arcs = (satellites[prn] ??= new Arcs(collector));
        if (arcs.lastEpoch !== number - 1) arcs.reset();
        arcs.lastEpoch = number;
        arcs.read(cursor, old);
        collector.add(prn);
      }
    }
  }
}
