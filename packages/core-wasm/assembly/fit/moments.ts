// The sums that a Helmert fit needs, for two points at a time: one in each lane. Counts must be even.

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

/** Takes shift + M·u from the targets, so that their difference from the sources is the residual. */
export function removeMap(sourcePtr: usize, targetPtr: usize, count: usize, mapPtr: usize): void {
  const ox = constant(mapPtr, 0), oy = constant(mapPtr, 1), oz = constant(mapPtr, 2);
  const sx = constant(mapPtr, 3), sy = constant(mapPtr, 4), sz = constant(mapPtr, 5);
  const m0 = constant(mapPtr, 6), m1 = constant(mapPtr, 7), m2 = constant(mapPtr, 8);
  const m3 = constant(mapPtr, 9), m4 = constant(mapPtr, 10), m5 = constant(mapPtr, 11);
  const m6 = constant(mapPtr, 12), m7 = constant(mapPtr, 13), m8 = constant(mapPtr, 14);
  for (const end = sourcePtr + count * 24; sourcePtr < end; sourcePtr += 48, targetPtr += 48) {
    const a = v128.load(sourcePtr), b = v128.load(sourcePtr, 16), c = v128.load(sourcePtr, 32);
    const x = f64x2.sub(f64x2.shuffle(a, b, 0, 3), ox);
    const y = f64x2.sub(f64x2.shuffle(a, c, 1, 2), oy);
    const z = f64x2.sub(f64x2.shuffle(b, c, 0, 3), oz);
    const dx = plusProduct(plusProduct(plusProduct(sx, m0, x), m1, y), m2, z);
    const dy = plusProduct(plusProduct(plusProduct(sy, m3, x), m4, y), m5, z);
    const dz = plusProduct(plusProduct(plusProduct(sz, m6, x), m7, y), m8, z);
    v128.store(targetPtr, f64x2.sub(v128.load(targetPtr), f64x2.shuffle(dx, dy, 0, 2)));
    v128.store(targetPtr, f64x2.sub(v128.load(targetPtr, 16), f64x2.shuffle(dz, dx, 0, 3)), 16);
    v128.store(targetPtr, f64x2.sub(v128.load(targetPtr, 32), f64x2.shuffle(dy, dz, 1, 3)), 32);
  }
}

/** Replaces each pair of sources by u = (x, y, z) and of targets by v, a coordinate a vector, and adds the moments of u. */
function addSourceMoments(sourcePtr: usize, targetPtr: usize, end: usize, mapPtr: usize, sumsPtr: usize): void {
  const zero = f64x2.splat(0);
  let sx = zero, sy = zero, sz = zero, xx = zero, xy = zero, xz = zero, yy = zero, yz = zero, zz = zero;
  for (; sourcePtr < end; sourcePtr += 48, targetPtr += 48) {
    const a = v128.load(sourcePtr), b = v128.load(sourcePtr, 16), c = v128.load(sourcePtr, 32);
    const da = f64x2.sub(v128.load(targetPtr), a), db = f64x2.sub(v128.load(targetPtr, 16), b);
    v128.store(targetPtr, f64x2.shuffle(da, db, 0, 3));
    const dc = f64x2.sub(v128.load(targetPtr, 32), c);
    v128.store(targetPtr, f64x2.shuffle(da, dc, 1, 2), 16);
    v128.store(targetPtr, f64x2.shuffle(db, dc, 0, 3), 32);
    const x = f64x2.sub(f64x2.shuffle(a, b, 0, 3), constant(mapPtr, 0));
    v128.store(sourcePtr, x);
    const y = f64x2.sub(f64x2.shuffle(a, c, 1, 2), constant(mapPtr, 1));
    v128.store(sourcePtr, y, 16);
    const z = f64x2.sub(f64x2.shuffle(b, c, 0, 3), constant(mapPtr, 2));
    v128.store(sourcePtr, z, 32);
    sx = f64x2.add(sx, x); sy = f64x2.add(sy, y); sz = f64x2.add(sz, z);
    xx = plusProduct(xx, x, x); xy = plusProduct(xy, x, y); xz = plusProduct(xz, x, z);
    yy = plusProduct(yy, y, y); yz = plusProduct(yz, y, z); zz = plusProduct(zz, z, z);
  }
  addTo(sumsPtr, 0, sx); addTo(sumsPtr, 1, sy); addTo(sumsPtr, 2, sz);
  addTo(sumsPtr, 3, xx); addTo(sumsPtr, 4, xy); addTo(sumsPtr, 5, xz);
  addTo(sumsPtr, 6, yy); addTo(sumsPtr, 7, yz); addTo(sumsPtr, 8, zz);
}

/** Adds the moments that involve one coordinate of v. */
function addShiftMoments(uPtr: usize, vPtr: usize, end: usize, axis: usize, sumsPtr: usize): void {
  const zero = f64x2.splat(0);
  let sv = zero, vx = zero, vy = zero, vz = zero, vv = zero;
  for (vPtr += 16 * axis; uPtr < end; uPtr += 48, vPtr += 48) {
    const v = v128.load(vPtr);
    sv = f64x2.add(sv, v);
    vx = plusProduct(vx, v, v128.load(uPtr));
    vy = plusProduct(vy, v, v128.load(uPtr, 16));
    vz = plusProduct(vz, v, v128.load(uPtr, 32));
    vv = plusProduct(vv, v, v);
  }
  addTo(sumsPtr, 9 + axis, sv);
  addTo(sumsPtr, 12 + 3 * axis, vx); addTo(sumsPtr, 13 + 3 * axis, vy); addTo(sumsPtr, 14 + 3 * axis, vz);
  addTo(sumsPtr, 21, vv);
}

/** A block of both sides stays in the first-level cache. */
const BLOCK_BYTES: usize = 256 * 48;

/**
 * Adds the moments of u = source − origin and v = target − source, and overwrites both inputs. engine/fit.ts gives the
 * layouts. The 22 sums do not fit the processor's registers, so a block takes four passes.
 */
export function addMoments(sourcePtr: usize, targetPtr: usize, count: usize, mapPtr: usize, sumsPtr: usize): void {
  for (const last = sourcePtr + count * 24; sourcePtr < last; sourcePtr += BLOCK_BYTES, targetPtr += BLOCK_BYTES) {
    const end = min(sourcePtr + BLOCK_BYTES, last);
    addSourceMoments(sourcePtr, targetPtr, end, mapPtr, sumsPtr);
    for (let axis: usize = 0; axis < 3; axis++) addShiftMoments(sourcePtr, targetPtr, end, axis, sumsPtr);
  }
}
