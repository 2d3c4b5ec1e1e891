// Geocentric in and out. The operations are in the kernel's order, so the results are equal to the last bit.
// The loops name their numbers one by one, which keeps them in registers.
import { flattenMap, flattenShift } from '../../geometry/affine.js';
import { FIRST_EPOCH, isPossibleEpoch, LAST_EPOCH } from '../../time/epoch.js';
import { LEAST_RADIUS_M, MOST_RADIUS_M, type PointProgram, type PointRunner } from '../points.js';

/** Each matrix is twelve numbers, as `flattenShift` gives them. */
interface Terms {
  atReference: Float64Array;
  rates: Float64Array;
  atEpoch: Float64Array;
  /** The least and most radius squared, the first and last epoch, and the reference epoch. */
  bounds: Float64Array;
}

type Loop<Epochs> = (
  terms: Terms,
  points: Float64Array,
  out: Float64Array,
  epochs: Epochs,
  start: number,
  end: number,
) => number;

/**
 * The loops mask their indices with this, which shows V8 that none can overflow: a tenth faster. They spell it out,
 * since bundling turns a constant into a variable.
 */
const LAST_INDEX = 0xfffffff;

/** Whether the matrix is exactly a scale plus a small rotation. An inverse, or two rotations in a row, is not quite. */
const hasHelmertForm = (m: Float64Array): boolean =>
  m[1] === m[6] && m[1] === m[11] && m[2] === -m[5] && m[3] === -m[9] && m[7] === -m[10];

export function geocentricRunner({ map, local }: Pick<PointProgram, 'map' | 'local'>): PointRunner {
  const terms = {
    atReference: flattenMap(map.shift),
    rates: flattenShift(map.perYear),
    atEpoch: new Float64Array(12),
    bounds: Float64Array.of(
      local ? 0 : LEAST_RADIUS_M ** 2,
      MOST_RADIUS_M ** 2,
      FIRST_EPOCH,
      LAST_EPOCH,
      map.referenceEpoch,
    ),
  };
  const atEpochs = hasHelmertForm(terms.atReference) && hasHelmertForm(terms.rates) ? helmertAtEpochs : affineAtEpochs;
  const run: PointRunner = (points, out, epochs, start, end) => {
    if (end <= LAST_INDEX)
      return typeof epochs === 'number'
        ? atOneEpoch(terms, points, out, epochs, start, end)
        : atEpochs(terms, points, out, epochs, start, end);
    const count = Math.min(end - start, LAST_INDEX);
    const laterEpochs = typeof epochs === 'number' ? epochs : epochs.subarray(start);
    const done = run(points.subarray(3 * start), out.subarray(3 * start), laterEpochs, 0, count);
    return done < LAST_INDEX ? start + done : run(points, out, epochs, start + done, end);
  };
  return run;
}

/** Takes two points a round, since V8 looks up the arrays' places and lengths again in each. */
const atOneEpoch: Loop<number> = ({ atReference, rates, atEpoch: m, bounds }, points, out, epoch, start, end) => {
  if (!isPossibleEpoch(epoch)) return start;
  for (let i = 0; i < 12; i++) m[i] = atReference[i] + (epoch - bounds[4]) * rates[i];
  // prettier-ignore
  const tx = m[0], xx = m[1], xy = m[2], xz = m[3], ty = m[4], yx = m[5], yy = m[6], yz = m[7], tz = m[8], zx = m[9], zy = m[10], zz = m[11],
    leastSquared = bounds[0], mostSquared = bounds[1];
  let at = 3 * (start & 0xfffffff);
  for (const stop = 3 * (end & 0xfffffff); at < stop; at += 3) {
    // prettier-ignore
    let x = points[at], y = points[at + 1], z = points[at + 2], squared = x * x + y * y + z * z;
    if (squared < leastSquared || squared > mostSquared) break;
    out[at] = tx + xx * x + (xy * y + xz * z);
    out[at + 1] = ty + yx * x + (yy * y + yz * z);
    out[at + 2] = tz + zx * x + (zy * y + zz * z);

    if ((at += 3) === stop) break;
    x = points[at];
    y = points[at + 1];
    z = points[at + 2];
    squared = x * x + y * y + z * z;
    if (squared < leastSquared || squared > mostSquared) break;
    out[at] = tx + xx * x + (xy * y + xz * z);
    out[at + 1] = ty + yx * x + (yy * y + yz * z);
    out[at + 2] = tz + zx * x + (zy * y + zz * z);
  }
  return at / 3;
};

const affineAtEpochs: Loop<Float64Array> = ({ atReference: m, rates: r, bounds }, points, out, epochs, start, end) => {
  // prettier-ignore
  const tx = m[0], xx = m[1], xy = m[2], xz = m[3], ty = m[4], yx = m[5], yy = m[6], yz = m[7], tz = m[8], zx = m[9], zy = m[10], zz = m[11],
    dtx = r[0], dxx = r[1], dxy = r[2], dxz = r[3], dty = r[4], dyx = r[5], dyy = r[6], dyz = r[7], dtz = r[8], dzx = r[9], dzy = r[10], dzz = r[11],
    leastSquared = bounds[0], mostSquared = bounds[1], firstEpoch = bounds[2], lastEpoch = bounds[3], referenceEpoch = bounds[4];
  let i = start & 0xfffffff;
  for (const stop = end & 0xfffffff; i < stop; i++) {
    // prettier-ignore
    const at = 3 * i, x = points[at], y = points[at + 1], z = points[at + 2], squared = x * x + y * y + z * z, epoch = epochs[i];
    if (squared < leastSquared || squared > mostSquared || !(epoch >= firstEpoch && epoch <= lastEpoch)) break;
    const t = epoch - referenceEpoch;
    out[at] = tx + t * dtx + (xx + t * dxx) * x + ((xy + t * dxy) * y + (xz + t * dxz) * z);
    out[at + 1] = ty + t * dty + (yx + t * dyx) * x + ((yy + t * dyy) * y + (yz + t * dyz) * z);
    out[at + 2] = tz + t * dtz + (zx + t * dzx) * x + ((zy + t * dzy) * y + (zz + t * dzz) * z);
  }
  return i;
};

/** `affineAtEpochs` with seven numbers to bring to each epoch instead of twelve, which is a third faster. */
const helmertAtEpochs: Loop<Float64Array> = ({ atReference: m, rates: r, bounds }, points, out, epochs, start, end) => {
  // prettier-ignore
  const tx = m[0], ty = m[4], tz = m[8], scale = m[1], rx = m[10], ry = m[3], rz = m[5],
    dtx = r[0], dty = r[4], dtz = r[8], dScale = r[1], drx = r[10], dry = r[3], drz = r[5],
    leastSquared = bounds[0], mostSquared = bounds[1], firstEpoch = bounds[2], lastEpoch = bounds[3], referenceEpoch = bounds[4];
  let i = start & 0xfffffff;
  for (const stop = end & 0xfffffff; i < stop; i++) {
    // prettier-ignore
    const at = 3 * i, x = points[at], y = points[at + 1], z = points[at + 2], squared = x * x + y * y + z * z, epoch = epochs[i];
    if (squared < leastSquared || squared > mostSquared || !(epoch >= firstEpoch && epoch <= lastEpoch)) break;
    // prettier-ignore
    const t = epoch - referenceEpoch, k = scale + t * dScale, aboutX = rx + t * drx, aboutY = ry + t * dry, aboutZ = rz + t * drz;
    out[at] = tx + t * dtx + k * x + (aboutY * z - aboutZ * y);
    out[at + 1] = ty + t * dty + aboutZ * x + (k * y - aboutX * z);
    out[at + 2] = tz + t * dtz - aboutY * x + (aboutX * y + k * z);
  }
  return i;
};
