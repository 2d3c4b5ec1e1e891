// The transformation that the host has loaded.
import { add, addMul, entry } from './lanes';
import { FIRST_EPOCH, LAST_EPOCH, LEAST_RADIUS_SQUARED, MOST_RADIUS_SQUARED, PROGRAM_LENGTH, RATE, SHIFT, SIDE_LENGTH } from './layout';

export const PROGRAM: usize = memory.data(PROGRAM_LENGTH * 8, 16);
export const INPUT: usize = PROGRAM;
export const OUTPUT: usize = PROGRAM + SIDE_LENGTH * 8;

@inline export function field(listPtr: usize, index: i32): f64 { return load<f64>(listPtr + (<usize>index << 3)); }

@inline function coefficient(index: i32, years: v128): v128 {
  return addMul(entry(PROGRAM, SHIFT + index), years, entry(PROGRAM, RATE + index));
}

/** One coordinate after the map. `row` is 0, 4 or 8. */
@inline export function mapped(own: v128, row: i32, years: v128, x: v128, y: v128, z: v128): v128 {
  const first = addMul(coefficient(row, years), coefficient(row + 1, years), x);
  return add(own, addMul(addMul(first, coefficient(row + 2, years), y), coefficient(row + 3, years), z));
}

/** False for NaN, which stands for a missing point and passes through. */
@inline export function isOutside(value: v128, least: v128, most: v128): v128 {
  return v128.or(f64x2.lt(value, least), f64x2.gt(value, most));
}

@inline export function hasBadRadius(x: v128, y: v128, z: v128): v128 {
  const squared = addMul(addMul(f64x2.mul(x, x), y, y), z, z);
  return isOutside(squared, entry(PROGRAM, LEAST_RADIUS_SQUARED), entry(PROGRAM, MOST_RADIUS_SQUARED));
}

/** True for NaN. */
@inline export function isBadEpoch(epoch: v128): v128 {
  return v128.not(v128.and(f64x2.ge(epoch, entry(PROGRAM, FIRST_EPOCH)), f64x2.le(epoch, entry(PROGRAM, LAST_EPOCH))));
}
