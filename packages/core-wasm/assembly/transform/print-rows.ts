// Writes scanned rows again, with new numbers in the cells that change and every other byte as it was.
import * as layout from './layout';
import { powerOfTen } from './read-number';
import { LAYOUT, setting, SPACE } from './scan-rows';

const ASCII_ZEROS: u64 = 0x3030303030303030;
/** The four decimal digits of each number below 10000, as byte values 0 to 9 in reading order. */
let digitTablePtr: usize = 0;

/** Fills 40000 bytes of the host's memory with the table that printing needs. */
export function buildDigitTable(ptr: usize): void {
  digitTablePtr = ptr;
  for (let n: u32 = 0; n < 10000; n++) store<u32>(ptr + n * 4, n / 1000 | (((n / 100) % 10) << 8) | (((n / 10) % 10) << 16) | (n % 10 << 24));
}

@inline function eightDigits(table: usize, value: u32): u64 {
  const high = value / 10000;
  return <u64>load<u32>(table + (high << 2)) | (<u64>load<u32>(table + ((value - high * 10000) << 2)) << 32);
}

/** Writes the last `count` of eight digits. May write past them. */
@inline function put(out: usize, digits: u64, count: i32): usize {
  store<u64>(out, (digits >> <u64>((8 - count) << 3)) | ASCII_ZEROS);
  return out + count;
}

/** Writes eight digits without their leading zeros, but at least one. */
@inline function putTrimmed(out: usize, digits: u64): usize {
  return put(out, digits, 8 - (<i32>ctz(digits | (<u64>1 << 56)) >> 3));
}

/** For magnitudes below 1e15 and up to 15 decimals. Rounds as `fixed` in formats/table/number.ts does. */
@inline function printNumber(out: usize, value: f64, decimals: i32, mark: i32, table: usize): usize {
  const size = abs(value), unit = powerOfTen(decimals);
  let whole = floor(size), fraction = floor((size - whole) * unit + 0.5);
  if (fraction == unit) {
    whole += 1;
    fraction = 0;
  }
  store<u8>(out, 45);
  out += <usize>(<i32>(value < 0) & <i32>(whole + fraction != 0));
  // Below 2^52, adding 2^52 leaves the integer in the low bits, with no conversion that could trap.
  const wholeBits = reinterpret<u64>(whole + 4503599627370496.0) & 0xfffffffffffff;
  const fractionBits = reinterpret<u64>(fraction + 4503599627370496.0) & 0xfffffffffffff;
  if (wholeBits < 100000000) out = putTrimmed(out, eightDigits(table, <u32>wholeBits));
  else out = put(putTrimmed(out, eightDigits(table, <u32>(wholeBits / 100000000))), eightDigits(table, <u32>(wholeBits % 100000000)), 8);
  if (decimals == 0) return out;
  store<u8>(out++, mark);
  if (decimals <= 4) return put(out, <u64>load<u32>(table + (<u32>fractionBits << 2)) << 32, decimals);
  if (decimals <= 8) return put(out, eightDigits(table, <u32>fractionBits), decimals);
  const high = <u32>(<i64>fractionBits / 100000000);
  return put(put(out, eightDigits(table, high), decimals - 8), eightDigits(table, <u32>fractionBits - high * 100000000), 8);
}

/** May write up to 15 bytes too many, which later writes cover. */
@inline function copy(out: usize, start: usize, end: usize): usize {
  const length = end - start;
  v128.store(out, v128.load(start));
  for (let at: usize = 16; at < length; at += 16) v128.store(out + at, v128.load(start + at));
  return out + length;
}

/** Keeps a cell's right edge where the blanks before it allow, as `alignedCell` in formats/table/record.ts does. */
function align(cellPtr: usize, out: usize, gapStart: usize, start: usize, end: usize): usize {
  let blanks = 0;
  while (start - blanks > gapStart && <u32>load<u8>(start - blanks - 1) == SPACE) blanks++;
  const length = <i32>(out - cellPtr), moved = max(<i32>(end - start) - length, 1 - blanks);
  memory.copy(cellPtr + moved, cellPtr, length);
  if (moved > 0) memory.fill(cellPtr, <u8>SPACE, moved);
  return out + moved;
}

/** Prints `count` rows that begin at `start`, and returns the end of what it wrote. */
export function printRows(start: usize, rowPtr: usize, pointPtr: usize, count: i32, out: usize): usize {
  const edits = setting(layout.EDIT_COUNT), mark = setting(layout.DECIMAL_MARK), table = digitTablePtr;
  const spaced = <u32>setting(layout.SEPARATOR) == SPACE;
  for (; count > 0; count--, rowPtr += layout.ROW_LENGTH * 4, pointPtr += 24) {
    for (let edit = 0; edit < edits; edit++) {
      const place = rowPtr + (<usize>setting(layout.EDIT_FIELD + edit) << 3), source = setting(layout.EDIT_VALUE + edit);
      const cellStart = <usize>load<u32>(place), cellEnd = <usize>load<u32>(place, 4);
      const cellPtr = copy(out, start, cellStart);
      if (source < 3) out = printNumber(cellPtr, load<f64>(pointPtr + (<usize>source << 3)), setting(layout.EDIT_DECIMALS + edit), mark, table);
      else out = copy(cellPtr, LAYOUT + layout.EPOCH_TEXT * 4, LAYOUT + layout.EPOCH_TEXT * 4 + setting(layout.EPOCH_TEXT_LENGTH));
      if (spaced && <u32>load<u16>(cellStart - 2) == (SPACE | (SPACE << 8)) && cellStart >= start + 2) out = align(cellPtr, out, start, cellStart, cellEnd);
      start = cellEnd;
    }
    const rowEnd = <usize>load<u32>(rowPtr, layout.ROW_END * 4);
    out = copy(out, start, rowEnd);
    start = rowEnd;
  }
  return out;
}
