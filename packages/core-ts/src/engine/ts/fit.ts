import { cholesky, dotProduct, fill, forwardSubstitute, symmetricMatrix } from '../../geometry/symmetric.js';
import type { FitEngine } from '../fit.js';

/** Summing by chunks keeps the rounding error of a million terms near that of a thousand. */
const CHUNK_VALUES = 3 * 512;

function addCentred(source: Float64Array, start: number, end: number, map: Float64Array, sums: Float64Array): void {
  const [ox, oy, oz] = [map[0], map[1], map[2]];
  // prettier-ignore
  let sx = 0, sy = 0, sz = 0, xx = 0, xy = 0, xz = 0, yy = 0, yz = 0, zz = 0;
  for (let at = start; at < end; at += 3) {
    const x = source[at] - ox;
    const y = source[at + 1] - oy;
    const z = source[at + 2] - oz;
    sx += x;
    sy += y;
    sz += z;
    xx += x * x;
    xy += x * y;
    xz += x * z;
    yy += y * y;
    yz += y * z;
    zz += z * z;
  }
  [sx, sy, sz, xx, xy, xz, yy, yz, zz].forEach((sum, at) => (sums[at] += sum));
}

function addResiduals(
  source: Float64Array,
  target: Float64Array,
  start: number,
  end: number,
  axis: number,
  map: Float64Array,
  sums: Float64Array,
): void {
  // prettier-ignore
  const ox = map[0], oy = map[1], oz = map[2], shift = map[3 + axis];
  // prettier-ignore
  const mx = map[6 + 3 * axis], my = map[7 + 3 * axis], mz = map[8 + 3 * axis];
  // prettier-ignore
  let sum = 0, vx = 0, vy = 0, vz = 0, vv = 0;
  for (let at = start; at < end; at += 3) {
    const x = source[at] - ox;
    const y = source[at + 1] - oy;
    const z = source[at + 2] - oz;
    const v = target[at + axis] - source[at + axis] - (shift + mx * x + my * y + mz * z);
    sum += v;
    vx += v * x;
    vy += v * y;
    vz += v * z;
    vv += v * v;
  }
  sums[9 + axis] += sum;
  sums[12 + 3 * axis] += vx;
  sums[13 + 3 * axis] += vy;
  sums[14 + 3 * axis] += vz;
  sums[21] += vv;
}

export const tsFitEngine: FitEngine = {
  name: 'ts',

  addMoments(source, target, map, sums) {
    for (let start = 0; start < source.length; start += CHUNK_VALUES) {
      const end = Math.min(start + CHUNK_VALUES, source.length);
      addCentred(source, start, end, map, sums);
      for (let axis = 0; axis < 3; axis++) addResiduals(source, target, start, end, axis, map, sums);
    }
  },

  weigh(covariance) {
    const factor = cholesky(covariance);
    if (!factor) return undefined;
    return (columns) => {
      for (const column of columns) forwardSubstitute(factor, column);
      return fill(symmetricMatrix(columns.length), (i, j) =>
        dotProduct(columns[i], 0, columns[j], 0, columns[i].length),
      );
    };
  },
};
