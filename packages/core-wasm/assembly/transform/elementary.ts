// Elementary functions on two doubles, each good to about 1e-15, which is 6 nm on the Earth.
import { add, addMul, both, div, entry, mul, sub } from './lanes';

/** 1/3!, 1/5! … 1/15! and 1/2!, 1/4! … 1/14!. Up to π/4 the first term dropped is 1e-15. */
const ODD: usize = memory.data<f64>([1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362880, 1.0 / 39916800, 1.0 / 6227020800.0, 1.0 / 1307674368000.0]);
const EVEN: usize = memory.data<f64>([0.5, 1.0 / 24, 1.0 / 720, 1.0 / 40320, 1.0 / 3628800, 1.0 / 479001600, 1.0 / 87178291200.0]);
/** atan(t)/t as a polynomial in t², interpolated at Chebyshev nodes for |t| ≤ tan(π/8). */
const ATAN: usize = memory.data<f64>([
  0.999999999999999, -0.3333333333322129, 0.19999999978367689, -0.14285712660062908, 0.11111048801310983,
  -0.09089529009171479, 0.07673525420602918, -0.06505921605870474, 0.05024559956890233, -0.02531371323243911,
]);
/** The Taylor series of atanh(t)/t in t². */
const ATANH: usize = memory.data<f64>([1, 1.0 / 3, 1.0 / 5, 1.0 / 7, 1.0 / 9, 1.0 / 11, 1.0 / 13, 1.0 / 15, 1.0 / 17, 1.0 / 19]);

// Estrin's scheme: a shorter chain of dependent steps than Horner's.
@inline function linear(ptr: usize, at: i32, u: v128): v128 { return addMul(entry(ptr, at), entry(ptr, at + 1), u); }
@inline function cubic(ptr: usize, at: i32, u: v128, u2: v128): v128 { return addMul(linear(ptr, at, u), linear(ptr, at + 2, u), u2); }

@inline function degree6(ptr: usize, u: v128): v128 {
  const u2 = mul(u, u);
  return addMul(cubic(ptr, 0, u, u2), addMul(linear(ptr, 4, u), entry(ptr, 6), u2), mul(u2, u2));
}

@inline function degree9(ptr: usize, u: v128): v128 {
  const u2 = mul(u, u), u4 = mul(u2, u2);
  return addMul(cubic(ptr, 0, u, u2), addMul(cubic(ptr, 4, u, u2), linear(ptr, 8, u), u4), u4);
}

/** sinh x for u = x², and sin x for u = −x². |x| ≤ π/4. */
@inline export function oddSeries(x: v128, u: v128): v128 { return addMul(x, mul(x, u), degree6(ODD, u)); }
/** cosh x for u = x², and cos x for u = −x². */
@inline export function evenSeries(u: v128): v128 { return addMul(both(1), u, degree6(EVEN, u)); }

/** For |t| ≤ 0.28. */
@inline export function smallAtanh(t: v128): v128 { return mul(t, degree9(ATANH, mul(t, t))); }

/** Stores the sines and cosines of a column of angles, whose unit is `quarterTurn` to a right angle. */
export function sinesAndCosines(anglePtr: usize, quarterTurn: f64, sinPtr: usize, cosPtr: usize, bytes: usize): void {
  const quarter = both(quarterTurn), perQuarter = both(1 / quarterTurn), toRadians = both(Math.PI / 2 / quarterTurn);
  // Adding 1.5·2^52 rounds to a whole number and leaves it in the low bits.
  const rounder = both(6755399441055744.0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const angle = v128.load(anglePtr + at);
    const bits = addMul(rounder, angle, perQuarter);
    const x = mul(sub(angle, mul(sub(bits, rounder), quarter)), toRadians);
    const u = f64x2.neg(mul(x, x));
    const sin = oddSeries(x, u), cos = evenSeries(u);
    const swap = i64x2.neg(i64x2.shr_u(i64x2.shl(bits, 63), 63));
    const sinSign = i64x2.shl(i64x2.shr_u(bits, 1), 63);
    v128.store(sinPtr + at, v128.xor(v128.bitselect(cos, sin, swap), sinSign));
    v128.store(cosPtr + at, v128.xor(v128.bitselect(sin, cos, swap), v128.xor(sinSign, i64x2.shl(bits, 63))));
  }
}

/** Stores atan2(y, x) times `unit` for two columns. */
export function arctangents(yPtr: usize, xPtr: usize, unit: f64, outPtr: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const y = v128.load(yPtr + at), x = v128.load(xPtr + at);
    const absY = f64x2.abs(y), absX = f64x2.abs(x);
    const steep = f64x2.gt(absY, absX);
    const small = v128.bitselect(absX, absY, steep), large = v128.bitselect(absY, absX, steep);
    // Past π/8, measure from the diagonal. The tiny addend makes atan2(0, 0) zero.
    const diagonal = f64x2.gt(small, mul(large, both(0.41421356237309503)));
    const t = div(sub(small, v128.and(large, diagonal)), add(add(large, v128.and(small, diagonal)), both(1e-300)));
    let angle = addMul(v128.and(both(Math.PI / 4), diagonal), t, degree9(ATAN, mul(t, t)));
    angle = v128.bitselect(sub(both(Math.PI / 2), angle), angle, steep);
    angle = v128.bitselect(sub(both(Math.PI), angle), angle, f64x2.lt(x, both(0)));
    v128.store(outPtr + at, mul(v128.xor(angle, v128.and(y, both(-0.0))), both(unit)));
  }
}
