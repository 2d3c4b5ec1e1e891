// Geocentric in and out. The operations are in the kernel's order, so the results are equal to the last bit.
import { flattenMap, flattenShift } from '../../geometry/affine.js';
import { isPossibleEpoch } from '../../time/epoch.js';
import { LEAST_RADIUS_M, MOST_RADIUS_M, type PointProgram, type PointRunner } from '../points.js';

export function geocentricRunner({ map, local }: Pick<PointProgram, 'map' | 'local'>): PointRunner {
  const atReference = flattenMap(map.shift);
  const rates = flattenShift(map.perYear);
  const atEpoch = new Float64Array(12);
  const leastSquared = local ? 0 : LEAST_RADIUS_M ** 2;

  function run(points: Float64Array, out: Float64Array, epoch: number, start: number, end: number): number {
    if (!isPossibleEpoch(epoch)) return start;
    for (let i = 0; i < 12; i++) atEpoch[i] = atReference[i] + (epoch - map.referenceEpoch) * rates[i];
    return applyMap(atEpoch, leastSquared, points, out, start, end);
  }

  return (points, out, epochs, start, end) => {
    if (typeof epochs === 'number') return run(points, out, epochs, start, end);
    for (let i = start; i < end; i++) if (run(points, out, epochs[i], i, i + 1) === i) return i;
    return end;
  };
}

function applyMap(
  m: Float64Array,
  leastSquared: number,
  points: Float64Array,
  out: Float64Array,
  start: number,
  end: number,
): number {
  // Named one by one, so that they stay in registers through the loop.
  // prettier-ignore
  const tx = m[0], xx = m[1], xy = m[2], xz = m[3], ty = m[4], yx = m[5], yy = m[6], yz = m[7], tz = m[8], zx = m[9], zy = m[10], zz = m[11];
  const mostSquared = MOST_RADIUS_M * MOST_RADIUS_M;
  for (let at = 3 * start, stop = 3 * end; at < stop; at += 3) {
    const x = points[at];
    const y = points[at + 1];
    const z = points[at + 2];
    const squared = x * x + y * y + z * z;
    if (squared < leastSquared || squared > mostSquared) return at / 3;
    out[at] = tx + xx * x + (xy * y + xz * z);
    out[at + 1] = ty + yx * x + (yy * y + yz * z);
    out[at + 2] = tz + zx * x + (zy * y + zz * z);
  }
  return end;
}
