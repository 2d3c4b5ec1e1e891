// Stages between UTM and the ellipsoid's unit normal, by Krüger's series as in geometry/utm.ts.
// On the conformal sphere the point (ξ, η) is the unit vector (cos ξ, sinh η, sin ξ)/cosh η, with x on the central
// meridian. Working with that vector, and turning it by the small corrections, spares most elementary functions.
import { A, B, C, D, HEIGHT, X, Y, Z } from './block';
import { arctangents, evenSeries, oddSeries, sinesAndCosines, smallAtanh } from './elementary';
import { add, addMul, both, div, entry, mul, sub, subMul } from './lanes';
import { FALSE_NORTHING, GRID_RADIUS, GRID_SERIES, LATITUDE_SERIES, MERIDIAN_COS, MERIDIAN_SIN } from './layout';
import { INPUT, OUTPUT } from './program';

export const FALSE_EASTING_M: f64 = 500000;

/** From sin ξ, cos ξ, sinh η and cosh η in A to D, stores Σ factor·sin 2k(ξ + iη) in Y (real) and X (imaginary). */
function gridCorrections(side: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const sin = v128.load(A + at), cos = v128.load(B + at), sinh = v128.load(C + at), cosh = v128.load(D + at);
    const sin2 = mul(add(sin, sin), cos), cos2 = subMul(mul(cos, cos), sin, sin);
    const sinh2 = mul(add(sinh, sinh), cosh), cosh2 = addMul(mul(cosh, cosh), sinh, sinh);
    // Clenshaw's recurrence, whose multiplier 2·cos 2ζ is p − iq.
    const p = mul(add(cos2, cos2), cosh2), q = mul(add(sin2, sin2), sinh2);
    const re5 = entry(side, GRID_SERIES + 4);
    const re4 = addMul(entry(side, GRID_SERIES + 3), p, re5), im4 = f64x2.neg(mul(q, re5));
    const re3 = addMul(addMul(sub(entry(side, GRID_SERIES + 2), re5), p, re4), q, im4), im3 = subMul(mul(p, im4), q, re4);
    const re2 = addMul(addMul(sub(entry(side, GRID_SERIES + 1), re4), p, re3), q, im3), im2 = sub(subMul(mul(p, im3), q, re3), im4);
    const re1 = addMul(addMul(sub(entry(side, GRID_SERIES), re3), p, re2), q, im2), im1 = sub(subMul(mul(p, im2), q, re2), im3);
    const re = mul(sin2, cosh2), im = mul(cos2, sinh2);
    v128.store(Y + at, subMul(mul(re, re1), im, im1));
    v128.store(X + at, addMul(mul(re, im1), im, re1));
  }
}

// The corrections are under 0.004 rad, so these drop less than 1e-14.
@inline function smallEven(u: v128): v128 { return addMul(both(1), u, addMul(both(0.5), u, both(1.0 / 24))); }
@inline function smallOdd(x: v128, u: v128): v128 { return addMul(x, mul(x, u), both(1.0 / 6)); }

/** Turns unit vectors along their meridians by the latitude series, and about the axis by the central meridian. */
function turn(side: usize, sense: f64, bytes: usize): void {
  const cosMeridian = entry(side, MERIDIAN_COS), sinMeridian = mul(entry(side, MERIDIAN_SIN), both(sense));
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = v128.load(X + at), y = v128.load(Y + at), sin = v128.load(Z + at);
    const cosSquared = addMul(mul(x, x), y, y), half = subMul(cosSquared, sin, sin), p = add(half, half);
    const b5 = entry(side, LATITUDE_SERIES + 4), b4 = addMul(entry(side, LATITUDE_SERIES + 3), p, b5);
    const b3 = addMul(sub(entry(side, LATITUDE_SERIES + 2), b5), p, b4), b2 = addMul(sub(entry(side, LATITUDE_SERIES + 1), b4), p, b3);
    // The correction δ divided by the latitude's cosine stays finite at the poles.
    const perCos = mul(add(sin, sin), addMul(sub(entry(side, LATITUDE_SERIES), b3), p, b2));
    const u = f64x2.neg(mul(mul(perCos, perCos), cosSquared));
    const cosDelta = smallEven(u), sinPerCos = smallOdd(perCos, u);
    const shrink = subMul(cosDelta, sin, sinPerCos);
    v128.store(X + at, mul(shrink, subMul(mul(x, cosMeridian), y, sinMeridian)));
    v128.store(Y + at, mul(shrink, addMul(mul(y, cosMeridian), x, sinMeridian)));
    v128.store(Z + at, addMul(mul(sin, cosDelta), cosSquared, sinPerCos));
  }
}

export function normalFromUtm(bytes: usize): void {
  memory.copy(HEIGHT, Z, bytes);
  const perRadius = div(both(1), entry(INPUT, GRID_RADIUS));
  for (let at: usize = 0; at < bytes; at += 16) {
    const eta = mul(sub(v128.load(X + at), both(FALSE_EASTING_M)), perRadius), u = mul(eta, eta);
    v128.store(C + at, oddSeries(eta, u));
    v128.store(D + at, evenSeries(u));
    v128.store(Y + at, mul(sub(v128.load(Y + at), entry(INPUT, FALSE_NORTHING)), perRadius));
  }
  sinesAndCosines(Y, Math.PI / 2, A, B, bytes);
  gridCorrections(INPUT, bytes);
  for (let at: usize = 0; at < bytes; at += 16) {
    const sin = v128.load(A + at), cos = v128.load(B + at), sinh = v128.load(C + at), cosh = v128.load(D + at);
    const dXi = v128.load(Y + at), u = f64x2.neg(mul(dXi, dXi)), dEta = v128.load(X + at), v = mul(dEta, dEta);
    const sinD = smallOdd(dXi, u), cosD = smallEven(u), sinhD = smallOdd(dEta, v), coshD = smallEven(v);
    const inverse = div(both(1), addMul(mul(cosh, coshD), sinh, sinhD));
    v128.store(X + at, mul(subMul(mul(cos, cosD), sin, sinD), inverse));
    v128.store(Y + at, mul(addMul(mul(sinh, coshD), cosh, sinhD), inverse));
    v128.store(Z + at, mul(addMul(mul(sin, cosD), cos, sinD), inverse));
  }
  turn(INPUT, 1, bytes);
}

export function utmFromNormal(bytes: usize): void {
  turn(OUTPUT, -1, bytes);
  for (let at: usize = 0; at < bytes; at += 16) {
    const x = v128.load(X + at), z = v128.load(Z + at);
    const cosh = div(both(1), f64x2.sqrt(addMul(mul(x, x), z, z)));
    v128.store(A + at, mul(z, cosh));
    v128.store(B + at, mul(x, cosh));
    v128.store(C + at, mul(v128.load(Y + at), cosh));
    v128.store(D + at, cosh);
  }
  gridCorrections(OUTPUT, bytes);
  arctangents(A, B, 1, A, bytes);
  const radius = entry(OUTPUT, GRID_RADIUS);
  for (let at: usize = 0; at < bytes; at += 16) {
    const halfEta = smallAtanh(div(v128.load(C + at), add(v128.load(D + at), both(1))));
    // Far from the zone the series diverge, and must not wander back into range.
    const astray = v128.and(f64x2.gt(v128.load(D + at), both(1.2)), both(Infinity));
    v128.store(X + at, add(addMul(both(FALSE_EASTING_M), radius, add(add(halfEta, halfEta), v128.load(X + at))), astray));
    v128.store(Y + at, addMul(entry(OUTPUT, FALSE_NORTHING), radius, add(v128.load(A + at), v128.load(Y + at))));
  }
  memory.copy(Z, HEIGHT, bytes);
}
