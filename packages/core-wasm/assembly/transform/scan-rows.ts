// Finds and reads the coordinates of plain rows. It stops at any row that is not plain, and the host takes that one.
import { COLUMNS, DECIMAL_MARK, LAYOUT_LENGTH, ROW_END, ROW_LENGTH, SEPARATOR, WIDTH } from './layout';
import { readEpoch, readNumber } from './read-number';

export const LAYOUT: usize = memory.data(LAYOUT_LENGTH * 4, 16);
export const SPACE: u32 = 32;
const TAB: u32 = 9, LF: u32 = 10, CR: u32 = 13, QUOTE: u32 = 34;

/** Rows are cut in two passes over a window of text: first the places of all special bytes, then the cells between them. */
const WINDOW_BYTES: usize = 4096;
const MARKS: usize = memory.data((<i32>WINDOW_BYTES + 128) * 4, 16);
const MOST_COLUMNS = 256;
const CELLS: usize = memory.data(MOST_COLUMNS * 8, 16);

@inline export function setting(index: i32): i32 { return load<i32>(LAYOUT + (<usize>index << 2)); }

@inline function specials(ptr: usize, separator: v128, quote: v128, lastControl: v128): u64 {
  const bytes = v128.load(ptr);
  const found = v128.or(v128.or(i8x16.eq(bytes, separator), i8x16.eq(bytes, quote)), i8x16.le_u(bytes, lastControl));
  return <u64>i8x16.bitmask(found);
}

/** Lists the separators, quotes and control characters of a window, and ends the list with the address 0. */
function markSpecials(start: usize, end: usize): void {
  const separator = i8x16.splat(<i8>setting(SEPARATOR)), quote = i8x16.splat(<i8>QUOTE), lastControl = i8x16.splat(<i8>CR);
  let out = MARKS;
  for (let at = start; at < end; at += 64) {
    let bits = specials(at, separator, quote, lastControl) | (specials(at + 16, separator, quote, lastControl) << 16);
    bits |= (specials(at + 32, separator, quote, lastControl) << 32) | (specials(at + 48, separator, quote, lastControl) << 48);
    if (end - at < 64) bits &= (<u64>1 << <u64>(end - at)) - 1;
    const next = out + (<usize>popcnt(bits) << 2);
    // Writing eight at a time, needed or not, is cheaper than a branch that the processor cannot predict.
    do {
      store<u32>(out, at + <usize>ctz(bits), 0); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 4); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 8); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 12); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 16); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 20); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 24); bits &= bits - 1;
      store<u32>(out, at + <usize>ctz(bits), 28); bits &= bits - 1;
      out += 32;
    } while (bits != 0);
    out = next;
  }
  // The byte at address 0 is zero, which no rule accepts, so the cutters need no test for the list's end.
  store<u64>(out, 0);
}

@inline function markedByte(mark: usize): u32 { return <u32>load<u8>(load<u32>(mark)); }
@inline function isLineEnd(byte: u32): bool { return byte == LF || byte == CR; }

@inline function storeCell(column: i32, start: usize, end: usize): void {
  store<u32>(CELLS + (<usize>column << 3), start);
  store<u32>(CELLS + (<usize>column << 3), end, 4);
}

/** Fills CELLS from a row with a separator. Returns the mark of its line end, or 0 if the row is not plain. */
@inline function cutSeparated(start: usize, mark: usize, width: i32, separator: u32): usize {
  for (let column = 0; column < width; column++, mark += 4) {
    let end = <usize>load<u32>(mark), byte = <u32>load<u8>(end);
    if (byte == QUOTE) {
      if (end != start) return 0;
      do mark += 4; while (markedByte(mark) == separator);
      const closing = <usize>load<u32>(mark);
      if (<u32>load<u8>(closing) != QUOTE) return 0;
      end = <usize>load<u32>((mark += 4));
      if (end != closing + 1) return 0;
      byte = <u32>load<u8>(end);
      storeCell(column, start + 1, closing);
    } else storeCell(column, start + <usize>(<u32>load<u8>(start) == SPACE), end);
    if (byte != separator) return column == width - 1 && isLineEnd(byte) ? mark : 0;
    start = end + 1;
  }
  return 0;
}

/** The same for a row whose cells are parted by blanks. */
@inline function cutSpaced(start: usize, mark: usize, width: i32): usize {
  let column = 0;
  for (; column <= width; mark += 4) {
    const end = <usize>load<u32>(mark), byte = <u32>load<u8>(end);
    storeCell(column, start, end);
    column += <i32>(end != start);
    if (byte != SPACE && byte != TAB) return column == width && isLineEnd(byte) ? mark : 0;
    start = end + 1;
  }
  return 0;
}

/** Copies a field's place to the row's record, and reads it. A missing height is 0. */
@inline function readField(index: i32, rowPtr: usize, decimalMark: v128): f64 {
  const column = setting(COLUMNS + index);
  if (column < 0) return 0;
  const start = <usize>load<u32>(CELLS + (<usize>column << 3)), end = <usize>load<u32>(CELLS + (<usize>column << 3), 4);
  store<u32>(rowPtr + index * 8, start);
  store<u32>(rowPtr + index * 8, end, 4);
  return index == 3 ? readEpoch(start, end, decimalMark) : readNumber(start, end, decimalMark);
}

/**
 * Reads up to `most` plain rows from `start`, each with its line end before `end`, and returns how many.
 * 16 bytes before the text and 64 after it must be readable.
 */
export function scanRows(start: usize, end: usize, rowPtr: usize, pointPtr: usize, epochPtr: usize, most: i32): i32 {
  const width = setting(WIDTH), separator = <u32>setting(SEPARATOR), decimalMark = i8x16.splat(<i8>setting(DECIMAL_MARK));
  if (width >= MOST_COLUMNS) return 0;
  let count = 0;
  // A short first window keeps the cost low where few rows are plain.
  for (let window: usize = 512; count < most; window = WINDOW_BYTES) {
    const countBefore = count;
    markSpecials(start, min(start + window, end));
    for (let mark = MARKS; count < most; count++, mark += 4, rowPtr += ROW_LENGTH * 4, pointPtr += 24, epochPtr += 8) {
      mark = separator == SPACE ? cutSpaced(start, mark, width) : cutSeparated(start, mark, width, separator);
      if (mark == 0) break;
      const first = <u32>load<u8>(load<u32>(CELLS));
      // #, % and / may begin a comment, and so may a deeper indent.
      if (first == 35 || first == 37 || first == 47 || first == SPACE) return count;
      let last = <usize>load<u32>(mark);
      if (<u32>load<u16>(last) == (CR | (LF << 8)) && last + 1 < end) {
        if (<usize>load<u32>((mark += 4)) != ++last) break;
      }
      const x = readField(0, rowPtr, decimalMark), y = readField(1, rowPtr, decimalMark), z = readField(2, rowPtr, decimalMark);
      const epoch = readField(3, rowPtr, decimalMark);
      if (isNaN(x + y + z + epoch)) return count;
      store<f64>(pointPtr, x);
      store<f64>(pointPtr, y, 8);
      store<f64>(pointPtr, z, 16);
      store<f64>(epochPtr, epoch);
      store<u32>(rowPtr, (start = last + 1), ROW_END * 4);
    }
    if (count == countBefore && window == WINDOW_BYTES) break;
  }
  return count;
}
