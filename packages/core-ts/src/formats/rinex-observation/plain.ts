// The body of an uncompressed file. A value takes 16 columns: F14.3, a loss-of-lock indicator and a signal strength.
import { quoted } from '../../words.js';
import type { Collector } from './collector.js';
import type { Cursor } from './cursor.js';
import { isEvent, readEpochLine, readEvent, SLIP_RECORDS } from './epoch.js';
import { digitOf, MINUS, prnAt, SPACE, ZERO } from './fields.js';
import type { ObservationHeader } from './header.js';

const FIELD_WIDTH = 16;
const VALUE_WIDTH = 14;
const POINT = 46;
/** RINEX 2 wraps its lists of values and of satellites. */
const FIELDS_PER_LINE = 5;
const SATELLITES_PER_LINE = 12;
const SATELLITE_LIST_AT = 32;

/** Reads the field that begins at `start` of the text into a column of the collector. */
function readField(cursor: Cursor, start: number, collector: Collector, column: number): void {
  const { text } = cursor;
  const end = Math.min(start + VALUE_WIDTH, cursor.end);
  let at = start;
  while (at < end && text.charCodeAt(at) === SPACE) at++;
  collector.values[column] = 0;
  if (at >= end) return;
  const negative = text.charCodeAt(at) === MINUS;
  let digits = 0;
  let divisor = 0;
  for (at += negative ? 1 : 0; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else break;
  }
  // Some writers give fewer decimals, which at the very end of a file cannot be told from a cut.
  const ended = at === start + VALUE_WIDTH || (at < text.length && text.slice(at, end).trim() === '');
  if (!ended || divisor === 0) {
    // A converter fills the field with stars when a value does not fit.
    if (text[at] === '*') return;
    throw cursor.damaged(`${quoted(text.slice(start, end).trim())} is not a number in its columns.`);
  }
  collector.values[column] = (negative ? -digits : digits) / divisor;
  collector.indicators[column] = end < cursor.end ? digitOf(text.charCodeAt(end)) : 0;
}

function readVersion3Records(cursor: Cursor, count: number, collector: Collector | undefined): void {
  for (let i = 0; i < count; i++) {
    cursor.advance();
    const prn = prnAt(cursor.text, cursor.start, cursor);
    if (prn === 0 || !collector) continue;
    for (let signal = 0; signal < collector.choices.length; signal++) {
      const columns = collector.choices[signal];
      for (let k = 0; k < columns.length; k++) {
        readField(cursor, cursor.start + 3 + columns[k] * FIELD_WIDTH, collector, columns[k]);
        if (collector.gives(signal, columns[k])) break;
      }
    }
    collector.add(prn);
  }
}

function readVersion2Records(cursor: Cursor, count: number, typeCount: number, collector: Collector | undefined): void {
  const prns: number[] = [];
  for (let i = 0; i < count; i++) {
    if (i > 0 && i % SATELLITES_PER_LINE === 0) cursor.advance();
    prns.push(prnAt(cursor.text, cursor.start + SATELLITE_LIST_AT + 3 * (i % SATELLITES_PER_LINE), cursor));
  }
  for (let i = 0; i < count; i++) {
    const wanted = prns[i] > 0 ? collector : undefined;
    wanted?.values.fill(0);
    for (let first = 0, k = 0; first < typeCount; first += FIELDS_PER_LINE) {
      // An editor may have trimmed the file's last lines, if they were blank.
      if (first === 0 || i < count - 1) cursor.advance();
      else if (!cursor.next()) break;
      for (; wanted && wanted.columns[k] < first + FIELDS_PER_LINE; k++) {
        readField(cursor, cursor.start + (wanted.columns[k] - first) * FIELD_WIDTH, wanted, wanted.columns[k]);
      }
    }
    wanted?.add(prns[i]);
  }
}

export function readPlainBody(cursor: Cursor, header: ObservationHeader, collector: Collector): void {
  while (cursor.next()) {
    const line = cursor.line();
    // MS-DOS ends a file with control-Z.
    if (line.trim() === '' || line === '\x1a') continue;
    const epoch = readEpochLine(line, header, cursor);
    if (isEvent(epoch)) {
      readEvent(epoch, header, cursor, collector.count > 0);
      collector.useTypes(header);
      continue;
    }
    const wanted = epoch.flag === SLIP_RECORDS ? undefined : collector;
    wanted?.startEpoch(epoch);
    if (header.version < 3) readVersion2Records(cursor, epoch.count, header.types.length, wanted);
    else readVersion3Records(cursor, epoch.count, wanted);
  }
}
