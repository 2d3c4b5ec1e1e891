// A first position, good to a few metres, from the code alone. The header's position is never used.
import { median } from '../geometry/statistics.js';
import { add, apply, dot, invert, matrixOf, norm, scale, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { Sender, SenderAt } from './ephemeris.js';
import { lineOfSightM } from './models/signal-path.js';
import type { Observations } from './observations.js';
import { ionosphereFree } from './signals.js';

const EPOCHS = 16;
const MOST_ROUNDS = 30;
const EARTH_RADIUS_M = 6_371_000;
const ZENITH_DELAY_M = 2.4;

interface Range {
  sender: Sender;
  codeM: number;
}

export interface CodePosition {
  positionM: Vec3;
  /** The median size of the residuals. */
  misfitM: number;
}

/** One step of Gauss and Newton, with a clock an epoch, and Cauchy's weights so that wild codes do not count. */
function improved(epochs: Range[][], positionM: Vec3): CodePosition {
  const up = unit(positionM);
  const rows = epochs.map((ranges) => {
    const sights = ranges.map(({ sender, codeM }) => {
      const sightM = lineOfSightM(sender.state.positionM, positionM);
      const towards = unit(sightM);
      const troposphereM = ZENITH_DELAY_M / Math.max(dot(towards, up), 0.1);
      return { towards, residualM: codeM + sender.clockM - norm(sightM) - troposphereM };
    });
    const clockM = median(sights.map(({ residualM }) => residualM));
    for (const sight of sights) sight.residualM -= clockM;
    return sights;
  });
  const misfitM = median(rows.flat().map(({ residualM }) => Math.abs(residualM)));
  const normal = matrixOf(() => 0);
  const right: Vec3 = [0, 0, 0];
  for (const sights of rows) {
    const weights = sights.map(({ residualM }) => 1 / (1 + (residualM / (4 * misfitM + 1)) ** 2));
    const sum = sights.reduce((total: Vec3, { towards }, k) => add(total, scale(towards, weights[k])), [0, 0, 0]);
    const mean = scale(sum, 1 / weights.reduce((total, weight) => total + weight));
    sights.forEach(({ towards, residualM }, k) => {
      for (let i = 0; i < 3; i++) {
        const slope = weights[k] * (mean[i] - towards[i]);
        right[i] += slope * residualM;
        for (let j = 0; j < 3; j++) normal[i][j] += slope * (mean[j] - towards[j]);
      }
    });
  }
  return { positionM: add(positionM, apply(invert(normal), right)), misfitM };
}

/** Undefined if no epoch has four satellites with products. */
export function codePosition(
  observations: Observations,
  starts: Int32Array,
  senderAt: SenderAt,
): CodePosition | undefined {
  const { timeS, prn, code1M, code2M } = observations;
  const epochs: Range[][] = [];
  const stride = Math.ceil(starts.length / EPOCHS);
  for (let epoch = 0; epoch + 1 < starts.length; epoch++) {
    const ranges: Range[] = [];
    for (let i = starts[epoch]; i < starts[epoch + 1]; i++) {
      const sender = senderAt(prn[i], timeS[i], code1M[i]);
      if (sender) ranges.push({ sender, codeM: ionosphereFree(code1M[i], code2M[i]) });
    }
    if (ranges.length < 4) continue;
    epochs.push(ranges);
    epoch += stride - 1;
  }
  if (epochs.length === 0) return undefined;

  // The satellites in view lie around the zenith.
  const overheadM = epochs.flat().reduce((sum: Vec3, { sender }) => add(sum, sender.state.positionM), [0, 0, 0]);
  let fit = { positionM: scale(unit(overheadM), EARTH_RADIUS_M), misfitM: Infinity };
  for (let round = 0, stepM = Infinity; round < MOST_ROUNDS && stepM > 1; round++) {
    const next = improved(epochs, fit.positionM);
    stepM = norm(subtract(next.positionM, fit.positionM));
    fit = next;
  }
  return fit;
}
