// A Kalman filter for white noise plus six first-order Gauss-Markov processes. engine/noise.ts gives the contract.
// Addresses count doubles, not bytes.

const GAIN_BYTES: usize = 64;
const ROW_BYTES: usize = 48;
const MATRIX_BYTES: usize = 6 * ROW_BYTES;
/** Where a gain record keeps the inverse of the innovation's sigma, and the byte address of its decay record. */
const INVERSE_SIGMA: usize = 48;
const DECAY: usize = 56;

/** A symmetric 6 × 6 matrix, then two vectors. */
const MATRIX = memory.data(288, 16);
const VECTOR = memory.data(48, 16);
const OTHER = memory.data(48, 16);

@inline function at(address: i32): usize { return (<usize>address) << 3; }
@inline function plus(a: v128, b: v128): v128 { return f64x2.add(a, b); }
@inline function minus(a: v128, b: v128): v128 { return f64x2.sub(a, b); }
@inline function times(a: v128, b: v128): v128 { return f64x2.mul(a, b); }
@inline function both(address: usize): v128 { return v128.load64_splat(address); }
@inline function total(a: v128): f64 { return f64x2.extract_lane(a, 0) + f64x2.extract_lane(a, 1); }
@inline function pair(a: usize, b: usize): v128 { return v128.load64_lane(b, v128.load64_zero(a), 1); }

@inline function storePair(a: usize, b: usize, value: v128): void {
  v128.store64_lane(a, value, 0);
  v128.store64_lane(b, value, 1);
}

/** Adds to two entries of the matrix, carries them to the next observation, and returns them. */
@inline function advance(entry: usize, decay: usize, increase: v128): v128 {
  const value = times(plus(v128.load(MATRIX + entry), increase), v128.load(decay + entry, ROW_BYTES));
  v128.store(MATRIX + entry, value);
  return value;
}

/** Updates two columns of the matrix with the gain in VECTOR, and returns their sums. */
@inline function advanceColumns(column: usize, decay: usize, h: v128): v128 {
  const a = advance(column, decay, times(both(VECTOR), h));
  const b = advance(column + ROW_BYTES, decay, times(both(VECTOR + 8), h));
  const c = advance(column + 2 * ROW_BYTES, decay, times(both(VECTOR + 16), h));
  const d = advance(column + 3 * ROW_BYTES, decay, times(both(VECTOR + 24), h));
  const e = advance(column + 4 * ROW_BYTES, decay, times(both(VECTOR + 32), h));
  const f = advance(column + 5 * ROW_BYTES, decay, times(both(VECTOR + 40), h));
  return plus(plus(plus(a, b), plus(c, d)), plus(e, f));
}

export function factor(count: i32, links: i32, weights: i32, scales: i32, variances: i32, gains: i32): f64 {
  // The matrix is what the observations so far explain of the states' covariance; h is the rest, summed by rows.
  memory.fill(MATRIX, 0, MATRIX_BYTES);
  const q0 = v128.load(at(variances));
  const q1 = v128.load(at(variances), 16);
  const q2 = v128.load(at(variances), 32);
  const unit = load<f64>(at(variances), 48);
  const white = load<f64>(at(variances), 56);
  let h0 = q0, h1 = q1, h2 = q2;
  let logDeterminant = 0.0;
  let product = 1.0;
  let gain = at(gains);
  for (let i = 0; i < count; i++, gain += GAIN_BYTES) {
    const decay = at(<i32>load<f64>(at(links + i)));
    const variance = total(plus(plus(h0, h1), h2)) + (unit * load<f64>(at(weights + i)) + white);
    const inverse = 1 / variance;
    const g0 = times(h0, f64x2.splat(inverse));
    const g1 = times(h1, f64x2.splat(inverse));
    const g2 = times(h2, f64x2.splat(inverse));
    v128.store(VECTOR, g0);
    v128.store(VECTOR, g1, 16);
    v128.store(VECTOR, g2, 32);
    v128.store(gain, times(g0, v128.load(decay)));
    v128.store(gain, times(g1, v128.load(decay, 16)), 16);
    v128.store(gain, times(g2, v128.load(decay, 32)), 32);
    store<f64>(gain, Math.sqrt(inverse) * load<f64>(at(scales + i)), INVERSE_SIGMA);
    store<usize>(gain, decay, DECAY);
    h0 = minus(q0, advanceColumns(0, decay, h0));
    h1 = minus(q1, advanceColumns(16, decay, h1));
    h2 = minus(q2, advanceColumns(32, decay, h2));
    if (inverse > 0) product *= variance;
    if (product > 1e200 || product < 1e-200) {
      logDeterminant += Math.log(product);
      product = 1;
    }
  }
  return logDeterminant + Math.log(product);
}

export function whiten(count: i32, gains: i32, fromA: i32, fromB: i32, toA: i32, toB: i32): void {
  let x0 = f64x2.splat(0), x1 = x0, x2 = x0, x3 = x0, x4 = x0, x5 = x0;
  let gain = at(gains);
  for (let i = 0; i < count; i++, gain += GAIN_BYTES) {
    const decay = load<usize>(gain, DECAY);
    const value = pair(at(fromA + i), at(fromB + i));
    const innovation = minus(minus(value, plus(x0, x1)), plus(plus(x2, x3), plus(x4, x5)));
    storePair(at(toA + i), at(toB + i), times(innovation, v128.load64_splat(gain, INVERSE_SIGMA)));
    x0 = plus(times(x0, v128.load64_splat(decay)), times(innovation, v128.load64_splat(gain)));
    x1 = plus(times(x1, v128.load64_splat(decay, 8)), times(innovation, v128.load64_splat(gain, 8)));
    x2 = plus(times(x2, v128.load64_splat(decay, 16)), times(innovation, v128.load64_splat(gain, 16)));
    x3 = plus(times(x3, v128.load64_splat(decay, 24)), times(innovation, v128.load64_splat(gain, 24)));
    x4 = plus(times(x4, v128.load64_splat(decay, 32)), times(innovation, v128.load64_splat(gain, 32)));
    x5 = plus(times(x5, v128.load64_splat(decay, 40)), times(innovation, v128.load64_splat(gain, 40)));
  }
}

export function stepProducts(count: i32, gains: i32, from: i32, to: i32): void {
  let x0 = f64x2.splat(0), x1 = x0, x2 = x0;
  let sum = 0.0;
  for (let i = count - 1; i >= 0; i--) {
    const gain = at(gains) + <usize>i * GAIN_BYTES;
    const decay = load<usize>(gain, DECAY);
    const carried = plus(plus(times(x0, v128.load(gain)), times(x1, v128.load(gain, 16))), times(x2, v128.load(gain, 32)));
    const value = load<f64>(at(from + i)) * load<f64>(gain, INVERSE_SIGMA) + total(carried);
    sum += value;
    store<f64>(at(to + i), sum);
    x0 = minus(times(x0, v128.load(decay)), f64x2.splat(value));
    x1 = minus(times(x1, v128.load(decay, 16)), f64x2.splat(value));
    x2 = minus(times(x2, v128.load(decay, 32)), f64x2.splat(value));
  }
}

/** Two entries of the matrix times a gain. */
@inline function columnsTimes(column: usize, gain: usize): v128 {
  let sum = f64x2.splat(0);
  for (let row: usize = 0; row < 6; row++) {
    sum = plus(sum, times(v128.load(MATRIX + column + row * ROW_BYTES), both(gain + 8 * row)));
  }
  return sum;
}

export function stepInformation(count: i32, gains: i32, to: i32): void {
  // From state x, a unit step's whitened square from here on is x'Mx − 2m'x + information. M is MATRIX and m is OTHER.
  memory.fill(MATRIX, 0, MATRIX_BYTES);
  memory.fill(OTHER, 0, ROW_BYTES);
  let information = 0.0;
  for (let i = count - 1; i >= 0; i--) {
    const gain = at(gains) + <usize>i * GAIN_BYTES;
    const decay = load<usize>(gain, DECAY);
    let curvatures = f64x2.splat(0), slopes = curvatures;
    for (let column: usize = 0; column < ROW_BYTES; column += 16) {
      const product = columnsTimes(column, gain);
      curvatures = plus(curvatures, times(product, v128.load(gain + column)));
      slopes = plus(slopes, times(v128.load(OTHER + column), v128.load(gain + column)));
      v128.store(VECTOR + column, times(product, v128.load(decay + column)));
    }
    const inverseSigma = load<f64>(gain, INVERSE_SIGMA);
    const curvature = inverseSigma * inverseSigma + total(curvatures);
    const slope = total(slopes);
    information += curvature - 2 * slope;
    store<f64>(at(to + i), information);
    for (let column: usize = 0; column < ROW_BYTES; column += 16) {
      const rest = minus(f64x2.splat(curvature), v128.load(VECTOR + column));
      const kept = times(v128.load(OTHER + column), v128.load(decay + column));
      v128.store(OTHER + column, plus(kept, minus(rest, f64x2.splat(slope))));
      for (let row: usize = 0; row < 6; row++) {
        const entry = column + row * ROW_BYTES;
        const carried = times(v128.load(MATRIX + entry), v128.load(decay + entry, ROW_BYTES));
        v128.store(MATRIX + entry, plus(carried, minus(rest, both(VECTOR + 8 * row))));
      }
    }
  }
}

export function dot(count: i32, first: i32, second: i32): f64 {
  let s0 = f64x2.splat(0), s1 = s0, s2 = s0, s3 = s0;
  for (let a = at(first), b = at(second), end = at(first + count); a < end; a += 64, b += 64) {
    s0 = plus(s0, times(v128.load(a), v128.load(b)));
    s1 = plus(s1, times(v128.load(a, 16), v128.load(b, 16)));
    s2 = plus(s2, times(v128.load(a, 32), v128.load(b, 32)));
    s3 = plus(s3, times(v128.load(a, 48), v128.load(b, 48)));
  }
  return total(plus(plus(s0, s1), plus(s2, s3)));
}

export function addMultiple(count: i32, to: i32, from: i32, multiple: f64): void {
  const scale = f64x2.splat(multiple);
  for (let a = at(to), b = at(from), end = at(to + count); a < end; a += 32, b += 32) {
    v128.store(a, plus(v128.load(a), times(v128.load(b), scale)));
    v128.store(a, plus(v128.load(a, 16), times(v128.load(b, 16), scale)), 16);
  }
}

export function addSquares(count: i32, to: i32, from: i32, multiple: f64): void {
  const scale = f64x2.splat(multiple);
  for (let a = at(to), b = at(from), end = at(to + count); a < end; a += 16, b += 16) {
    v128.store(a, plus(v128.load(a), times(times(v128.load(b), v128.load(b)), scale)));
  }
}
