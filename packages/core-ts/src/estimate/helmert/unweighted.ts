// Equal weights: one pass over the points gives their moments, and all else is arithmetic on 3 × 3 matrices.
import type { FitEngine } from '../../engine/fit.js';
import { TrfkitError } from '../../errors.js';
import { fill, symmetricMatrix } from '../../geometry/symmetric.js';
import {
  add,
  addMatrices,
  apply,
  diagonal,
  dot,
  matrixOf,
  multiply,
  norm,
  propagate,
  scale,
  scaleMatrix,
  transpose,
  tripleAt,
  type Mat3,
} from '../../geometry/vector.js';
import { counted } from '../../words.js';
import {
  attempt,
  fewestPoints,
  FREE_UNKNOWNS,
  IDENTITY,
  LARGEST_SMALL_ANGLE_RAD,
  linearPart,
  offsetOf,
  refine,
  somePairs,
  spreadIndices,
  stepBase,
  UNIT_SIGMA_M,
  type Pairs,
  type ParameterCount,
  type Products,
  type Refined,
  type Similarity,
  type Solution,
} from './model.js';
import { bestRotation, crossOf, eigenpairs, trace } from './rotation.js';

export interface ModelOptions {
  params: Exclude<ParameterCount, 14>;
  /** Left out, the data decide. */
  exact?: boolean;
  engine: FitEngine;
}

/** Sums over u, the source about its centroid, and v, the residual from `map`. Both have a mean of zero. */
interface Moments {
  count: number;
  map: Similarity;
  uu: Mat3;
  vu: Mat3;
  vv: number;
  /** Σ|v|² before its mean was removed, which sets the rounding error of all that is derived from it. */
  rawVv: number;
}

export interface UnweightedSolution extends Solution {
  /** The root-mean-square distance of the source points from their centroid. */
  radiusM: number;
}

const SAMPLE_POINTS = 256;
/** Sums over residuals of this size give the rms to 0.0002 mm. */
const SMALL_SHIFT_M = 2;
/** Squares of anything smaller, summed over any array, stay finite. */
const LARGEST_COORDINATE_M = 1e12;

const innerProduct = (a: Mat3, b: Mat3): number => dot(a[0], b[0]) + dot(a[1], b[1]) + dot(a[2], b[2]);
const radiusOf = ({ uu, count }: Moments): number => Math.sqrt(trace(uu) / count);
const squaresOf = ({ products }: Refined): number => products.values[products.values.length - 1];

export function checkCoordinates(pairs: Pairs): void {
  for (const side of ['source', 'target'] as const) {
    const at = pairs[side].findIndex((value) => !(Math.abs(value) < LARGEST_COORDINATE_M));
    if (at < 0) continue;
    const reason = `Point ${Math.floor(at / 3)} of the ${side}, counting from 0, has the coordinate ${pairs[side][at]}. Remove the point from both sides.`;
    throw new TrfkitError('bad_coordinate', reason);
  }
}

export function checkCount(count: number, params: ParameterCount): void {
  if (count >= fewestPoints(params)) return;
  const cure = count === 0 ? 'Add some' : `Add more, or fit fewer parameters with --params ${count + 2}`;
  const reason = `Too few stations: ${params} parameters need at least ${fewestPoints(params)}, and there ${count === 1 ? 'is' : 'are'} ${count}. ${cure}.`;
  throw new TrfkitError('insufficient_data', reason);
}

function momentsAt(map: Similarity, pairs: Pairs, engine: FitEngine): Moments {
  const sums = new Float64Array(22);
  const count = pairs.source.length / 3;
  engine.addMoments(
    pairs.source,
    pairs.target,
    Float64Array.of(...map.originM, ...map.shiftM, ...map.offset.flat()),
    sums,
  );
  // A bad coordinate shows in the sums, which spares good points a pass of their own.
  if (!(sums[3] + sums[6] + sums[8] + sums[21] < LARGEST_COORDINATE_M ** 2)) checkCoordinates(pairs);
  const [u, v] = [scale(tripleAt(sums, 0), 1 / count), scale(tripleAt(sums, 3), 1 / count)];
  return {
    count,
    map: { ...map, originM: add(map.originM, u), shiftM: add(add(map.shiftM, v), apply(map.offset, u)) },
    uu: matrixOf((i, j) => sums[3 + i + j + (i * j > 0 ? 1 : 0)] - count * u[i] * u[j]),
    vu: matrixOf((i, j) => sums[12 + 3 * i + j] - count * v[i] * u[j]),
    vv: sums[21] - count * dot(v, v),
    rawVv: sums[21],
  };
}

/** The normal equations at another map with the same origin and shift. Shift, scale and rotation are independent. */
function productsAt({ count, map: taken, uu, vu, vv }: Moments, map: Similarity, params: ParameterCount): Products {
  const change = addMatrices(taken.offset, scaleMatrix(map.offset, -1));
  const movedVu = addMatrices(vu, multiply(change, uu));
  const squares = Math.max(0, vv + innerProduct(change, addMatrices(vu, movedVu)));
  const base = stepBase(map);
  const [arms, pulls] = [propagate(base, uu), multiply(movedVu, transpose(base))];
  const rightSide = [0, 0, 0, trace(pulls), ...crossOf(pulls), squares];
  const unknowns = [...FREE_UNKNOWNS[params], 7];
  return fill(symmetricMatrix(params + 1), (row, column) => {
    const [i, j] = [unknowns[row], unknowns[column]];
    const onDiagonal = i === j ? (i < 3 ? count : trace(arms)) : 0;
    return (i === 7 ? rightSide[j] : onDiagonal - (j > 3 ? arms[i - 4][j - 4] : 0)) / UNIT_SIGMA_M ** 2;
  });
}

/** The root-mean-square distance of the source points from the line that fits them best. */
function widthOf({ uu, count }: Moments): number {
  return Math.sqrt(Math.max(0, trace(uu) - eigenpairs(uu)[0].value) / count);
}

/** `noiseM` is how far a point may stand from a line, or from the others, through error alone. */
function rankDefect(moments: Moments, params: ParameterCount, noiseM: number): TrfkitError | undefined {
  const [radiusM, stations] = [radiusOf(moments), counted(moments.count, 'station')];
  if (params > 3 && !(radiusM > 1e-4)) {
    const reason = `The ${stations} are all at one place, which fixes neither scale nor rotation. Add others, or use --params 3.`;
    return new TrfkitError('rank_deficient', reason);
  }
  if (params < 6 || widthOf(moments) > Math.max(1e-6 * radiusM, Math.min(noiseM, 1e-3 * radiusM))) return undefined;
  const reason = `The ${stations} are collinear: they lie on one line, which leaves the rotation about it undetermined. Add a station off the line, or use --params 3 or 4.`;
  return new TrfkitError('rank_deficient', reason);
}

function solveMoments(moments: Moments, { params, exact }: ModelOptions): Refined {
  const from = (offset: Mat3, isExact: boolean): Refined =>
    refine({ ...moments.map, offset, exact: isExact }, params, radiusOf(moments), (map) =>
      productsAt(moments, map, params),
    );
  const small = from(diagonal([0, 0, 0]), false);
  if (params < 6 || exact === false) return small;

  const products = addMatrices(moments.vu, multiply(linearPart(moments.map), moments.uu));
  const rotation = bestRotation(products);
  const angleSquared = 3 - trace(rotation);
  // The two forms differ by half the square of the angle, times the distance from the origin.
  const reachM = norm(moments.map.originM) + radiusOf(moments);
  if (!exact && (angleSquared / 2) * reachM < 1e-6) return small;
  const factor = params === 7 ? innerProduct(rotation, products) / trace(moments.uu) : 1;
  if (!(factor > 1e-9)) return small;
  const large = from(offsetOf(scaleMatrix(rotation, factor)), true);
  // Other software expects the small-angle form, so it stays unless it fits worse by three sigmas.
  const fitsBetter = squaresOf(small) > squaresOf(large) * (1 + 9 / (3 * moments.count - params));
  return exact || fitsBetter || angleSquared > LARGEST_SMALL_ANGLE_RAD ** 2 ? large : small;
}

/** A map that leaves small residuals, so that one pass over many points is enough. */
function startingMap(pairs: Pairs, options: ModelOptions): Similarity {
  const count = pairs.source.length / 3;
  const still: Similarity = {
    originM: tripleAt(pairs.source, 0),
    shiftM: [0, 0, 0],
    offset: offsetOf(IDENTITY),
    exact: false,
  };
  const sample = count > SAMPLE_POINTS ? somePairs(pairs, spreadIndices(count, SAMPLE_POINTS)) : undefined;
  // Between modern frames the differences are small already, and the kernel is fastest with no map to remove.
  if (!sample || sample.source.every((value, at) => Math.abs(sample.target[at] - value) < SMALL_SHIFT_M)) return still;
  // If the sample fails, all the points may do better, or will name their own fault.
  return attempt(() => solveUnweighted(sample, options).map) ?? still;
}

/** Least squares with equal weights, for rotations of any size, in constant memory. */
export function solveUnweighted(pairs: Pairs, options: ModelOptions): UnweightedSolution {
  const { params, engine } = options;
  const count = pairs.source.length / 3;
  checkCount(count, params);
  let map = startingMap(pairs, options);
  for (let pass = 1; ; pass++) {
    const moments = momentsAt(map, pairs, engine);
    const tooNarrow = rankDefect(moments, params, 0.001);
    if (tooNarrow) throw tooNarrow;
    const refined = solveMoments(moments, options);
    const squaresM2 = squaresOf(refined) * UNIT_SIGMA_M ** 2;
    map = refined.map;
    // The squares are a difference of sums. Where that has cost six digits, sum again from the better answer.
    const isGoodEnough = count > SAMPLE_POINTS && moments.rawVv < 3 * count * SMALL_SHIFT_M ** 2;
    if (pass < 3 && squaresM2 < 1e-6 * moments.rawVv && !isGoodEnough) continue;

    const meanSquareM2 = squaresM2 / (3 * count);
    const withinNoise = rankDefect(moments, params, Math.min(2 * Math.sqrt(meanSquareM2), 0.1));
    if (withinNoise) throw withinNoise;
    if (!(trace(multiply(linearPart(map), transpose(stepBase(map)))) > 1e-12)) {
      const reason =
        'The target does not have the shape of the source: the best scale is zero or less. Check that the stations correspond, and that the axes do.';
      throw new TrfkitError('rank_deficient', reason);
    }
    const varianceFactor = 3 * count > params ? squaresOf(refined) / (3 * count - params) : NaN;
    return { map, cofactors: refined.cofactors, varianceFactor, meanSquareM2, radiusM: radiusOf(moments) };
  }
}
