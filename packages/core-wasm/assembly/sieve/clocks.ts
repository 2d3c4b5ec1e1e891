// Takes the plain records out of a clock file: those that repeat the date of the record before and have an ordinary
// value. Each epoch's first record, and anything unusual, stays text for the general reader, which knows about dates.
import { findNewline, isDigit, isOtherSystem, keepRest, NEWLINE, SPACE } from './lines';

/** "AR" and "AS", as they load. */
const RECEIVER: u16 = 0x5241;
const SATELLITE: u16 = 0x5341;
const MINUS: u8 = 45;
const POINT: u8 = 46;
/** After "AS G01". */
const DATE_AT: usize = 6;
const DATE_FIELDS = 6;

/** The date of the last record that stayed text, with a blank at either end. Its length is 0 if there is none to go by. */
let datePtr: usize = 0;
let dateLength: usize = 0;

/** Where the pairs end, once `sieveClocks` returns. */
export let pairsEnd: usize = 0;

export function startClocks(): void {
  dateLength = 0;
}

function afterBlanks(at: usize): usize {
  while (load<u8>(at) == SPACE) at++;
  return at;
}

function measureDate(start: usize): usize {
  let at = start;
  for (let field = 0; field < DATE_FIELDS; field++) {
    if (load<u8>(at) != SPACE) return 0;
    at = afterBlanks(at);
    while (isDigit(load<u8>(at)) || load<u8>(at) == POINT) at++;
  }
  return load<u8>(at) == SPACE ? at + 1 - start : 0;
}

/** A count of values and then one such as -0.123456789012E-04, correctly rounded; or NaN for any other form. */
function plainOffset(at: usize): f64 {
  at = afterBlanks(at);
  if ((((load<u8>(at) as i32) - 49) as u32) >= 6 || load<u8>(at, 1) != SPACE) return NaN;
  at = afterBlanks(at + 1);
  const negative = load<u8>(at) == MINUS;
  if (negative) at++;
  let mantissa: i64 = 0;
  let digits = 0;
  let point = -1;
  for (let byte = load<u8>(at); isDigit(byte) || (byte == POINT && point < 0); byte = load<u8>(++at)) {
    if (byte == POINT) point = digits;
    else {
      mantissa = mantissa * 10 + (byte - 48);
      digits++;
    }
  }
  // E, e, D or d.
  const hasExponent = (load<u8>(at) | 0x21) == 0x65 && load<u8>(at, 1) == MINUS && isDigit(load<u8>(at, 2)) && isDigit(load<u8>(at, 3));
  const next = load<u8>(at, 4);
  if (!hasExponent || (next != SPACE && next != NEWLINE && next != 13) || point < 0 || digits == 0 || digits > 15) return NaN;
  const power = digits - point + 10 * ((load<u8>(at, 2) as i32) - 48) + ((load<u8>(at, 3) as i32) - 48);
  // Up to here both the mantissa and the power of ten are exact.
  if (power > 22) return NaN;
  let divisor: f64 = 1;
  for (let k = 0; k < power; k++) divisor *= 10;
  return (negative ? -(mantissa as f64) : (mantissa as f64)) / divisor;
}

function repeatsDate(start: usize, stop: usize): bool {
  return dateLength > 0 && start + DATE_AT + dateLength < stop && memory.compare(start + DATE_AT, datePtr, dateLength) == 0;
}

/**
 * Works on the whole lines from `start` to `end`, and returns the new end. Receivers and other constellations are
 * dropped. Each record of `system` adds two doubles at `pairs`: its satellite's number and its offset, or NaN for the
 * offset if it stays text. They take at most four times the bytes of the lines.
 */
export function sieveClocks(start: usize, end: usize, system: u8, pairs: usize): usize {
  let to = start;
  for (let stop = findNewline(start, end); stop < end; start = stop + 1, stop = findNewline(start, end)) {
    const kind = stop - start > 3 ? load<u16>(start) : 0;
    if (kind == RECEIVER || (kind == SATELLITE && isOtherSystem(load<u8>(start, 3), system))) continue;
    const isWanted = kind == SATELLITE && load<u8>(start, 3) == system;
    if (isWanted) {
      const tens = load<u8>(start, 4);
      const units = load<u8>(start, 5);
      const offset = isDigit(tens) && isDigit(units) && repeatsDate(start, stop) ? plainOffset(start + DATE_AT + dateLength) : NaN;
      store<f64>(pairs, (10 * ((tens as i32) - 48) + ((units as i32) - 48)) as f64);
      store<f64>(pairs, offset, 8);
      pairs += 16;
      if (!isNaN(offset)) continue;
    }
    memory.copy(to, start, stop + 1 - start);
    if (isWanted) {
      datePtr = to + DATE_AT;
      dateLength = stop - start > DATE_AT ? measureDate(datePtr) : 0;
    }
    to += stop + 1 - start;
  }
  pairsEnd = pairs;
  return keepRest(to, start, end);
}
