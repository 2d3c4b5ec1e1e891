// The transformation that the host has loaded.
import { add, addMul, entry, mul, pinned } from './lanes';
import { FIRST_EPOCH, LAST_EPOCH, LEAST_RADIUS_SQUARED, MAP, MOST_RADIUS_SQUARED, PROGRAM_LENGTH, RATE, SIDE_LENGTH } from './layout';

export const PROGRAM: usize = memory.data(PROGRAM_LENGTH * 8, 16);
export const INPUT: usize = PROGRAM;
export const OUTPUT: usize = PROGRAM + SIDE_LENGTH * 8;

@inline export function field(listPtr: usize, index: i32): f64 { return load<f64>(listPtr + (<usize>index << 3)); }

@inline function coefficient(index: i32, years: v128): v128 {
  return addMul(entry(PROGRAM, MAP + index), years, entry(PROGRAM, RATE + index));
}

/** The order of the sum is the same wherever a map is applied, so that every path gives the same bits. */
@inline export function applyRow(offset: v128, byX: v128, byY: v128, byZ: v128, x: v128, y: v128, z: v128): v128 {
  return add(addMul(offset, byX, x), addMul(mul(byY, y), byZ, z));
}

/** One coordinate after the map. `row` is 0, 4 or 8. */
@inline export function mapped(row: i32, years: v128, x: v128, y: v128, z: v128): v128 {
  return pinned(applyRow(coefficient(row, years), coefficient(row + 1, years), coefficient(row + 2, years), coefficient(row + 3, years), x, y, z));
}

/** False for NaN, which stands for a missing point and passes through. */
@inline export function isOutside(value: v128, least: v128, most: v128): v128 {
  return v128.or(f64x2.lt(value, least), f64x2.gt(value, most));
}

@inline export function hasBadRadius(x: v128, y: v128, z: v128): v128 {
  const squared = addMul(addMul(mul(x, x), y, y), z, z);
  return isOutside(squared, entry(PROGRAM, LEAST_RADIUS_SQUARED), entry(PROGRAM, MOST_RADIUS_SQUARED));
}

/** True for NaN. */
@inline export function isBadEpoch(epoch: v128): v128 {
  return v128.not(v128.and(f64x2.ge(epoch, entry(PROGRAM, FIRST_EPOCH)), f64x2.le(epoch, entry(PROGRAM, LAST_EPOCH))));
}
