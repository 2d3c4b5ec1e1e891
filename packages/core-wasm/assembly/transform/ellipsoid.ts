// Stages between geodetic coordinates, the unit normal with a height, and geocentric coordinates.
import { A, B, C, D, HEIGHT, X, Y, Z } from './block';
import { arctangents, sinesAndCosines } from './elementary';
import { add, addMul, both, div, entry, mul, sub, subMul } from './lanes';
import { AXIS_RATIO, E2, SEMI_MAJOR } from './layout';
import { INPUT, OUTPUT } from './program';

export function normalFromGeodetic(bytes: usize): void {
  memory.copy(HEIGHT, Z, bytes);
  sinesAndCosines(X, 90, A, B, bytes);
  sinesAndCosines(Y, 90, Z, C, bytes);
  for (let at: usize = 0; at < bytes; at += 16) {
    const cosLat = v128.load(C + at);
    v128.store(X + at, mul(cosLat, v128.load(B + at)));
    v128.store(Y + at, mul(cosLat, v128.load(A + at)));
  }
}

export function geocentricFromNormal(bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const sinLat = v128.load(Z + at), e2 = entry(INPUT, E2);
    const normal = div(entry(INPUT, SEMI_MAJOR), f64x2.sqrt(subMul(both(1), e2, mul(sinLat, sinLat))));
    const length = add(normal, v128.load(HEIGHT + at));
    v128.store(X + at, mul(length, v128.load(X + at)));
    v128.store(Y + at, mul(length, v128.load(Y + at)));
    v128.store(Z + at, mul(subMul(length, normal, e2), sinLat));
  }
}

/**
 * Two rounds of Bowring's iteration, as in geometry/ellipsoid.ts. The normal is (k·x, k·y, s) times some length:
 * carrying k in place of k·p avoids a division by p, which is zero at the poles.
 */
export function normalFromGeocentric(bytes: usize): void {
  const one = both(1), e2 = entry(OUTPUT, E2), ratio = entry(OUTPUT, AXIS_RATIO), a = entry(OUTPUT, SEMI_MAJOR);
  const inPlane = mul(e2, a), alongAxis = div(inPlane, ratio);
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = v128.load(X + at), y = v128.load(Y + at);
    v128.store(D + at, addMul(mul(x, x), y, y));
    v128.store(A + at, sub(one, e2));
    v128.store(B + at, v128.load(Z + at));
  }
  for (let round = 0; round < 2; round++) {
    for (let at: usize = 0; at < bytes; at += 16) {
      const p2 = v128.load(D + at), k = v128.load(A + at), reduced = mul(v128.load(B + at), ratio);
      const inverse = div(one, f64x2.sqrt(addMul(mul(reduced, reduced), mul(k, k), p2)));
      const cosPerP = mul(k, inverse), sin = mul(reduced, inverse);
      v128.store(A + at, subMul(one, mul(mul(inPlane, p2), cosPerP), mul(cosPerP, cosPerP)));
      v128.store(B + at, addMul(v128.load(Z + at), mul(alongAxis, sin), mul(sin, sin)));
    }
  }
  for (let at: usize = 0; at < bytes; at += 16) {
    const p2 = v128.load(D + at), k = v128.load(A + at), s = v128.load(B + at);
    const squared = addMul(mul(s, s), mul(k, k), p2), inverse = div(one, f64x2.sqrt(squared));
    const surface = mul(a, f64x2.sqrt(subMul(squared, e2, mul(s, s))));
    v128.store(HEIGHT + at, mul(sub(addMul(mul(k, p2), v128.load(Z + at), s), surface), inverse));
    v128.store(X + at, mul(v128.load(X + at), mul(k, inverse)));
    v128.store(Y + at, mul(v128.load(Y + at), mul(k, inverse)));
    v128.store(Z + at, mul(s, inverse));
  }
}

export function geodeticFromNormal(bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = v128.load(X + at), y = v128.load(Y + at);
    v128.store(A + at, f64x2.sqrt(addMul(mul(x, x), y, y)));
  }
  arctangents(Y, X, 180 / Math.PI, X, bytes);
  arctangents(Z, A, 180 / Math.PI, Y, bytes);
  memory.copy(Z, HEIGHT, bytes);
}
