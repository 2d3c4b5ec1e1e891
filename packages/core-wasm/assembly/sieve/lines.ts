export const NEWLINE: u8 = 10;
export const SPACE: u8 = 32;

/** Where the bytes that have not yet been looked at begin, once a sieve returns. */
export let restPtr: usize = 0;

/** The first newline from `at` on, or an address from `end` on. It reads up to 15 bytes past `end`. */
export function findNewline(at: usize, end: usize): usize {
  for (; at < end; at += 16) {
    const found = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(NEWLINE)));
    if (found != 0) return at + ctz(found);
  }
  return at;
}

export function isDigit(byte: u8): bool {
  return (((byte as i32) - 48) as u32) < 10;
}

export function isOtherSystem(letter: u8, system: u8): bool {
  return letter != system && (((letter as i32) - 65) as u32) < 26;
}

/** Moves what is left of a last line down to `to`, and returns the new end. */
export function keepRest(to: usize, start: usize, end: usize): usize {
  memory.copy(to, start, end - start);
  restPtr = to;
  return to + (end - start);
}
