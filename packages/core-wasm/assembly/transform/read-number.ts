// Plain decimal numbers and ISO dates from bytes. Anything else gives NaN, and the host's general reader takes the row.
// Both readers round alike: see formats/table/number.ts.

export const POWERS_OF_TEN: usize = memory.data<f64>([1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15]);
const DAYS_BEFORE_MONTH: usize = memory.data<u16>([0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]);
/** Sixteen bytes read from offset n are a mask of the last n lanes. */
const LAST_LANES: usize = memory.data<u64>([0, 0, 0xffffffffffffffff, 0xffffffffffffffff], 16);
const VECTORS: usize = memory.data<u32>([
  0x30303030, 0x30303030, 0x30303030, 0x30303030, // '0'
  0x09090909, 0x09090909, 0x09090909, 0x09090909, // the largest digit
  0x0a010a01, 0x0a010a01, 0x0a010a01, 0x0a010a01, // as 16-bit lanes: 10·256 + 1
  0x00010064, 0x00010064, 0x00010064, 0x00010064, // 100, 1
  0x00012710, 0x00012710, 0x00012710, 0x00012710, // 10000, 1
], 16);
const ZERO: u32 = 48, MINUS: u32 = 45, COLON: u32 = 58;

@inline export function powerOfTen(exponent: i32): f64 { return load<f64>(POWERS_OF_TEN + (<usize>exponent << 3)); }

/** Sixteen digit values, most significant first, as one number. Each step joins neighbours. */
@inline function joinDigits(digits: v128): f64 {
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load(VECTORS, 32)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, v128.load(VECTORS, 48));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), v128.load(VECTORS, 64));
  return <f64>(<i64>i32x4.extract_lane(eights, 0) * 100000000 + <i64>i32x4.extract_lane(eights, 1));
}

@inline function lastLanes(count: usize): v128 { return v128.load(LAST_LANES + count); }
@inline function digitsBefore(end: usize): v128 { return i8x16.sub(v128.load(end - 16), v128.load(VECTORS)); }
@inline function hasNonDigit(digits: v128): bool { return v128.any_true(i8x16.sub_sat_u(digits, v128.load(VECTORS, 16))); }

/** Up to 15 digits, or NaN. */
@inline function wholeNumber(start: usize, end: usize): f64 {
  const digits = v128.and(digitsBefore(end), lastLanes(end - start));
  return hasNonDigit(digits) ? NaN : joinDigits(digits);
}

/** More than 15 digits do not fit a double, so the whole part and 15 decimals are read apart. */
function longNumber(start: usize, end: usize, mark: v128): f64 {
  const point = start + <usize>ctz(i8x16.bitmask(i8x16.eq(v128.load(start), mark)));
  if (point == start || point - start > 15 || point >= end || end - point > 31) return NaN;
  const last = min(end, point + 16);
  const fraction = wholeNumber(point + 1, last) / powerOfTen(<i32>(last - point - 1));
  return wholeNumber(start, point) + fraction + 0 * wholeNumber(last, end);
}

@inline export function readNumber(start: usize, end: usize, mark: v128): f64 {
  const negative = <u32>load<u8>(start) == MINUS;
  start += <usize>negative;
  const length = end - start;
  let value: f64 = NaN;
  if (length - 1 < 16) {
    const marks = i8x16.bitmask(v128.and(i8x16.eq(v128.load(end - 16), mark), lastLanes(length)));
    if (marks != 0) {
      const decimals = <usize>clz(marks) - 16;
      // The digits before the mark come from a second load, one byte earlier, which closes the gap.
      const joined = v128.bitselect(digitsBefore(end), digitsBefore(end - 1), lastLanes(decimals));
      const digits = v128.and(joined, lastLanes(length - 1));
      if (!hasNonDigit(digits) && length > 1) value = joinDigits(digits) / powerOfTen(<i32>decimals);
    } else if (length < 16) value = wholeNumber(start, end);
  } else if (end > start) value = longNumber(start, end, mark);
  return reinterpret<f64>(reinterpret<u64>(value) | (<u64>negative << 63));
}

/** Two digits, or a number far above 99. */
@inline function twoDigits(ptr: usize): u32 {
  const tens = <u32>load<u8>(ptr) - ZERO, ones = <u32>load<u8>(ptr, 1) - ZERO;
  return select<u32>(tens * 10 + ones, 100000, max(tens, ones) <= 9);
}

/** `hh:mm:ss`, with an optional fraction and `Z`. */
function readClockSeconds(start: usize, end: usize): f64 {
  end -= <usize>(load<u8>(end - 1) == 90);
  if (end < start + 8 || <u32>load<u8>(start, 2) != COLON || <u32>load<u8>(start, 5) != COLON) return NaN;
  const hour = twoDigits(start), minute = twoDigits(start + 3);
  let second = <f64>twoDigits(start + 6);
  if (hour > 23 || minute > 59 || second > 59) return NaN;
  if (end > start + 8) {
    if (load<u8>(start, 8) != 46 || end == start + 9 || end > start + 20) return NaN;
    second = readNumber(start + 6, end, i8x16.splat(46));
  }
  return <f64>(hour * 3600 + minute * 60) + second;
}

/** `YYYY-MM-DD` with an optional clock, as a decimal year. The arithmetic is that of time/calendar.ts. */
function readDate(start: usize, end: usize): f64 {
  const year = twoDigits(start) * 100 + twoDigits(start + 2), month = twoDigits(start + 5), day = twoDigits(start + 8);
  if (year - 1901 > 198 || month - 1 > 11 || <u32>load<u8>(start, 7) != MINUS) return NaN;
  const leap = <u32>((year & 3) == 0);
  const before = <u32>load<u16>(DAYS_BEFORE_MONTH + month * 2) + (leap & <u32>(month > 2));
  const through = <u32>load<u16>(DAYS_BEFORE_MONTH + month * 2, 2) + (leap & <u32>(month > 1));
  if (day - 1 >= through - before) return NaN;
  let seconds: f64 = 0;
  if (end > start + 10) {
    const joint = load<u8>(start, 10);
    seconds = joint == 84 || joint == 32 ? readClockSeconds(start + 11, end) : NaN;
  }
  return <f64>year + (<f64>(before + day - 1) + seconds / 86400) / <f64>(365 + leap);
}

@inline export function readEpoch(start: usize, end: usize, mark: v128): f64 {
  return end >= start + 10 && <u32>load<u8>(start, 4) == MINUS ? readDate(start, end) : readNumber(start, end, mark);
}
