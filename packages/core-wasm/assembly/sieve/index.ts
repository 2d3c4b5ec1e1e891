// Shortens the lines of a RINEX file that are about other constellations, in place.

const NEWLINE: u8 = 10;
const SPACE = 32;
const LETTER_A = 65;
const LETTER_R = 82;
const LETTER_S = 83;

/** The first newline from `at` on, or an address from `end` on. It reads up to 15 bytes past `end`. */
function findNewline(at: usize, end: usize): usize {
  for (; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(NEWLINE)));
    if (found != 0) return at + ctz(found);
  }
  return at;
}

function isOtherSystem(letter: i32, system: i32): bool {
  return letter != system && letter != SPACE && ((letter - LETTER_A) as u32) < 26;
}

/** Where the bytes that `sieve` has not yet looked at begin, once it returns. */
export let restPtr: usize = 0;

/**
 * Works on the whole lines from `start` to `end`, moves what is left of a last one down after them, and returns the new
 * end. An observation keeps its satellite's name; a clock record becomes an empty one of a receiver.
 */
export function sieve(start: usize, end: usize, system: i32, clocks: bool): usize {
  let to = start;
  for (let stop = findNewline(start, end); stop < end; stop = findNewline(start, end)) {
    const first = load<u8>(start) as i32;
    const second = load<u8>(start, 1) as i32;
    const long = stop - start > 4;
    if (long && clocks && first == LETTER_A && (second == LETTER_R || (second == LETTER_S && isOtherSystem(load<u8>(start, 3), system)))) {
      store<u16>(to, LETTER_A | (LETTER_R << 8));
      to += 2;
    } else if (long && !clocks && isOtherSystem(first, system) && ((second - 48) as u32) < 10 && load<u8>(start, 3) <= 45) {
      store<u32>(to, load<u32>(start));
      to += 3;
    } else {
      memory.copy(to, start, stop - start);
      to += stop - start;
    }
    store<u8>(to++, NEWLINE);
    start = stop + 1;
  }
  memory.copy(to, start, end - start);
  restPtr = to;
  return to + (end - start);
}
