// The sums that a Helmert fit needs, for two points at a time: one in each lane.

function constant(mapPtr: usize, at: usize): v128 {
  return v128.load64_splat(mapPtr + at * 8);
}

function addTo(sumsPtr: usize, at: usize, lanes: v128): void {
  const ptr = sumsPtr + at * 8;
  store<f64>(ptr, load<f64>(ptr) + (f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1)));
}

function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** Adds Σu and Σu·uᵀ. The source gives way to u, as x x y y z z, and the target to its difference from the source. */
function centre(sourcePtr: usize, targetPtr: usize, bytes: usize, mapPtr: usize, sumsPtr: usize): void {
  const ox = constant(mapPtr, 0), oy = constant(mapPtr, 1), oz = constant(mapPtr, 2);
  const zero = f64x2.splat(0);
  let sx = zero, sy = zero, sz = zero, xx = zero, xy = zero, xz = zero, yy = zero, yz = zero, zz = zero;
  for (let at: usize = 0; at < bytes; at += 48) {
    const ptr = sourcePtr + at;
    const a = v128.load(ptr), b = v128.load(ptr, 16), c = v128.load(ptr, 32);
    const to = targetPtr + at;
    v128.store(to, f64x2.sub(v128.load(to), a));
    v128.store(to, f64x2.sub(v128.load(to, 16), b), 16);
    v128.store(to, f64x2.sub(v128.load(to, 32), c), 32);
    const x = f64x2.sub(f64x2.shuffle(a, b, 0, 3), ox);
    const y = f64x2.sub(f64x2.shuffle(a, c, 1, 2), oy);
    const z = f64x2.sub(f64x2.shuffle(b, c, 0, 3), oz);
    v128.store(ptr, x);
    v128.store(ptr, y, 16);
    v128.store(ptr, z, 32);
    sx = f64x2.add(sx, x);
    sy = f64x2.add(sy, y);
    sz = f64x2.add(sz, z);
    xx = plusProduct(xx, x, x);
    xy = plusProduct(xy, x, y);
    xz = plusProduct(xz, x, z);
    yy = plusProduct(yy, y, y);
    yz = plusProduct(yz, y, z);
    zz = plusProduct(zz, z, z);
  }
  addTo(sumsPtr, 0, sx);
  addTo(sumsPtr, 1, sy);
  addTo(sumsPtr, 2, sz);
  addTo(sumsPtr, 3, xx);
  addTo(sumsPtr, 4, xy);
  addTo(sumsPtr, 5, xz);
  addTo(sumsPtr, 6, yy);
  addTo(sumsPtr, 7, yz);
  addTo(sumsPtr, 8, zz);
}

/** Σv, Σv·u and Σv² for one component of the residual. */
function addResiduals(centredPtr: usize, differencePtr: usize, bytes: usize, axis: usize, mapPtr: usize, sumsPtr: usize): void {
  const shift = constant(mapPtr, 3 + axis);
  const mx = constant(mapPtr, 6 + 3 * axis), my = constant(mapPtr, 7 + 3 * axis), mz = constant(mapPtr, 8 + 3 * axis);
  const zero = f64x2.splat(0);
  let sum = zero, vx = zero, vy = zero, vz = zero, vv = zero;
  const axisPtr = differencePtr + axis * 8;
  for (let at: usize = 0; at < bytes; at += 48) {
    const ptr = centredPtr + at;
    const x = v128.load(ptr), y = v128.load(ptr, 16), z = v128.load(ptr, 32);
    const difference = v128.load64_lane(axisPtr + at, v128.load64_zero(axisPtr + at), 1, 24);
    const v = f64x2.sub(difference, plusProduct(plusProduct(plusProduct(shift, mx, x), my, y), mz, z));
    sum = f64x2.add(sum, v);
    vx = plusProduct(vx, v, x);
    vy = plusProduct(vy, v, y);
    vz = plusProduct(vz, v, z);
    vv = plusProduct(vv, v, v);
  }
  addTo(sumsPtr, 9 + axis, sum);
  addTo(sumsPtr, 12 + 3 * axis, vx);
  addTo(sumsPtr, 13 + 3 * axis, vy);
  addTo(sumsPtr, 14 + 3 * axis, vz);
  addTo(sumsPtr, 21, vv);
}

/**
 * Adds the moments of an even number of points, and overwrites the points. engine/fit.ts gives the layouts.
 * The 22 sums and 15 constants would not fit in 16 registers, so four short loops share a chunk that stays in cache.
 */
export function addMoments(sourcePtr: usize, targetPtr: usize, count: usize, mapPtr: usize, sumsPtr: usize): void {
  centre(sourcePtr, targetPtr, count * 24, mapPtr, sumsPtr);
  for (let axis: usize = 0; axis < 3; axis++) addResiduals(sourcePtr, targetPtr, count * 24, axis, mapPtr, sumsPtr);
}
