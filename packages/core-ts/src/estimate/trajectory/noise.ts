// The noise's spectral index and white share, by restricted maximum likelihood.
//
// Each value of the likelihood costs a whole fit, so the search spends few: the gradient comes from two differences,
// and the curvature from Whittle's approximation, which costs nothing, corrected as the search goes (BFGS).
import { spectrumAt, variancesOf, type NoiseShape } from './power-law.js';
import type { Regression } from './regression.js';
import type { Term } from './terms.js';
import type { Workspace } from './workspace.js';

/** Flicker noise with the white share that daily GNSS positions usually have. */
export const USUAL_NOISE: NoiseShape = { index: -1, logRatio: 0.3 };
export const WHITE_NOISE: NoiseShape = { index: 0, logRatio: Infinity };

/** With fewer observations than these, the index, and then the white share too, stay at their usual values. */
export const LEAST_FOR_INDEX = 100;
const LEAST_FOR_RATIO = 30;

/** The index and the logarithm of the ratio. */
type Point = [number, number];
/** The entries 00, 01 and 11 of a symmetric matrix. */
type Curvature = [number, number, number];

const LOWEST: Point = [-1.999, -6];
const HIGHEST: Point = [-0.2, 9];
const LONGEST_MOVE: Point = [0.6, 2.5];
const DIFFERENCE = 0.002;
const MAX_ITERATIONS = 25;
const BANDS = 24;
/** The search ends within about this much of the least deviance. A parameter that is one sigma off costs 1. */
const TOLERANCE = 0.01;

const shapeAt = ([index, logRatio]: Point): NoiseShape => ({ index, logRatio });
const nudged = (point: Point, axis: number): Point => point.with(axis, point[axis] + DIFFERENCE) as Point;

/** The expected second derivatives of the deviance: the covariance over frequency of the log spectrum's derivatives. */
function expectedCurvature({ count, poles, intervalDays }: Workspace, point: Point): Curvature {
  const models = [point, nudged(point, 0), nudged(point, 1)].map((each) => variancesOf(shapeAt(each), poles));
  const widening = (count / 3) ** (1 / BANDS);
  let [weights, sumA, sumB, aa, ab, bb] = [0, 0, 0, 0, 0, 0];
  for (let band = 0; band < BANDS; band++) {
    const omega = Math.PI / widening ** (band + 0.5);
    const weight = count * (widening - 1) * widening ** -(band + 1);
    const power = spectrumAt(omega, models[0], poles, intervalDays);
    const a = (spectrumAt(omega, models[1], poles, intervalDays) / power - 1) / DIFFERENCE;
    const b = (spectrumAt(omega, models[2], poles, intervalDays) / power - 1) / DIFFERENCE;
    weights += weight;
    sumA += weight * a;
    sumB += weight * b;
    aa += weight * a * a;
    ab += weight * a * b;
    bb += weight * b * b;
  }
  // The small additions keep the matrix invertible where one kind of noise swamps the other.
  return [aa - (sumA * sumA) / weights + 0.01, ab - (sumA * sumB) / weights, bb - (sumB * sumB) / weights + 0.001];
}

function corrected([aa, ab, bb]: Curvature, move: Point, change: Point): Curvature {
  const expected = [aa * move[0] + ab * move[1], ab * move[0] + bb * move[1]];
  const modelled = expected[0] * move[0] + expected[1] * move[1];
  const seen = change[0] * move[0] + change[1] * move[1];
  if (!(seen > 0.1 * modelled)) return [aa, ab, bb];
  const entry = (i: number, j: number): number =>
    (change[i] * change[j]) / seen - (expected[i] * expected[j]) / modelled;
  return [aa + entry(0, 0), ab + entry(0, 1), bb + entry(1, 1)];
}

/** The least of the quadratic model within the bounds: inside the box, or else on one of its sides. */
function bestMove(
  point: Point,
  slope: Point,
  [aa, ab, bb]: Curvature,
  fixedIndex: boolean,
): { move: Point; gain: number } {
  const [low, high] = [LOWEST, HIGHEST].map((bound) =>
    bound.map((value, axis) => {
      const reach = axis === 0 && fixedIndex ? 0 : LONGEST_MOVE[axis];
      return Math.max(-reach, Math.min(value - point[axis], reach));
    }),
  );
  const clamped = (value: number, axis: number): number => Math.max(low[axis], Math.min(value, high[axis]));
  const withIndex = (a: number): Point => [a, clamped(-(slope[1] + ab * a) / bb, 1)];
  const withRatio = (b: number): Point => [clamped(-(slope[0] + ab * b) / aa, 0), b];
  const free = clamped((ab * slope[1] - bb * slope[0]) / (aa * bb - ab * ab), 0);
  return [...[free, low[0], high[0]].map(withIndex), ...[low[1], high[1]].map(withRatio)]
    .map((move) => {
      const [a, b] = move;
      return { move, gain: -(slope[0] * a + slope[1] * b + (aa * a * a + 2 * ab * a * b + bb * b * b) / 2) };
    })
    .reduce((best, next) => (next.gain > best.gain ? next : best));
}

/** Leaves the regression at the likeliest noise. */
export function estimateNoise(regression: Regression, terms: readonly Term[]): void {
  const { space, shape } = regression;
  if (space.count < LEAST_FOR_RATIO) return;
  const fixedIndex = space.count < LEAST_FOR_INDEX;
  const devianceAt = (trial: Point): number => {
    regression.setShape(shapeAt(trial));
    return regression.restrictedDeviance(terms);
  };

  let point: Point = [shape.index, shape.logRatio];
  let deviance = regression.restrictedDeviance(terms);
  let last: { move: Point; slope: Point } | undefined;
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    let curvature = expectedCurvature(space, point);
    // A forward difference is the slope half a difference further on.
    const slopeAlong = (axis: number): number =>
      (devianceAt(nudged(point, axis)) - deviance) / DIFFERENCE - (curvature[2 * axis] * DIFFERENCE) / 2;
    const slope: Point = [fixedIndex ? 0 : slopeAlong(0), slopeAlong(1)];
    if (last && Math.abs(last.move[0]) < 0.15 && Math.abs(last.move[1]) < 0.5) {
      curvature = corrected(curvature, last.move, [slope[0] - last.slope[0], slope[1] - last.slope[1]]);
    }
    const best = bestMove(point, slope, curvature, fixedIndex);
    let { move } = best;
    const before = deviance;
    for (let halvings = 0; ; halvings++) {
      const trial: Point = [point[0] + move[0], point[1] + move[1]];
      const trialDeviance = devianceAt(trial);
      if (trialDeviance <= deviance) {
        [point, deviance] = [trial, trialDeviance];
        break;
      }
      if (halvings === 4 || best.gain < TOLERANCE) return regression.setShape(shapeAt(point));
      move = [move[0] / 2, move[1] / 2];
    }
    // What is left to gain goes with the square of the quadratic model's relative error. Along a flat ridge, though,
    // a long move gains little, and yet the next may gain more.
    const error = Math.abs((before - deviance) / best.gain - 1) + Math.abs(move[0]) / 2 + Math.abs(move[1]) / 10;
    if (!(best.gain * Math.min(error, 1) ** 2 > TOLERANCE)) return;
    last = { move, slope };
  }
}
