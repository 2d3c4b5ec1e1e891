// The transformation as the solver holds it: about the network's own centre, where its parameters hardly correlate.
// That keeps a small network as accurate as a global one. Everything is in metres, radians and years.
import { TrfkitError } from '../../errors.js';
import { elementAt, fill, inverse, symmetricMatrix, times, type SymmetricMatrix } from '../../geometry/symmetric.js';
import {
  add,
  addMatrices,
  apply,
  diagonal,
  multiply,
  scaleMatrix,
  subtract,
  tripleAt,
  type Mat3,
  type Vec3,
} from '../../geometry/vector.js';
import { crossMatrix, rotationOf } from './rotation.js';

/** 3: translation. 4: and scale. 6: translation and rotation. 7: all three. 14: and their rates. */
export type ParameterCount = 3 | 4 | 6 | 7 | 14;

/** The unknowns that each model frees, out of shift (0 to 2), scale (3), rotation (4 to 6) and their rates. */
export const FREE_UNKNOWNS: Record<ParameterCount, number[]> = {
  3: [0, 1, 2],
  4: [0, 1, 2, 3],
  6: [0, 1, 2, 4, 5, 6],
  7: [0, 1, 2, 3, 4, 5, 6],
  14: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13],
};

/** 206″. Published parameters, which are all in the small-angle form, stay well below it. */
export const LARGEST_SMALL_ANGLE_RAD = 1e-3;

export const fewestPoints = (params: ParameterCount): number => Math.min(params - 2, 3);

/** target = source + shift + offset·(source − origin). */
export interface Similarity {
  originM: Vec3;
  shiftM: Vec3;
  /** (1 + s)·R − I. */
  offset: Mat3;
  /** R is a true rotation, and not the small-angle form. */
  exact: boolean;
  /** Of the seven unknowns. */
  rates?: number[];
}

/** Points as x y z x y z …, in two frames. */
export interface Pairs {
  source: Float64Array;
  target: Float64Array;
}

export const IDENTITY = diagonal([1, 1, 1]);

export const linearPart = ({ offset }: Similarity): Mat3 => addMatrices(IDENTITY, offset);
export const offsetOf = (linear: Mat3): Mat3 => addMatrices(linear, diagonal([-1, -1, -1]));

export function somePairs({ source, target }: Pairs, indices: readonly number[]): Pairs {
  const some = (points: Float64Array): Float64Array => {
    const chosen = new Float64Array(3 * indices.length);
    for (let at = 0; at < chosen.length; at++) chosen[at] = points[3 * indices[Math.floor(at / 3)] + (at % 3)];
    return chosen;
  };
  return { source: some(source), target: some(target) };
}

/** Up to `most` indices, evenly spread. */
export function spreadIndices(count: number, most: number): number[] {
  const length = Math.min(count, most);
  return Array.from({ length }, (_, at) => Math.floor((at * count) / length));
}

/** Target minus transformed source. */
export function residualAt({ originM, shiftM, offset }: Similarity, { source, target }: Pairs, at: number): Vec3 {
  const from = tripleAt(source, at);
  return subtract(subtract(tripleAt(target, at), from), add(shiftM, apply(offset, subtract(from, originM))));
}

/** The matrix that a step in scale or rotation acts after. The small-angle form is linear in its unknowns. */
export const stepBase = (map: Similarity): Mat3 => (map.exact ? linearPart(map) : IDENTITY);

/** How a point at `arm` from the origin moves with each of the seven unknowns: a row for each of x, y and z. */
export function designRows([x, y, z]: Vec3): number[][] {
  return [
    [1, 0, 0, x, 0, z, -y],
    [0, 1, 0, y, -z, 0, x],
    [0, 0, 1, z, y, -x, 0],
  ];
}

function stepped(map: Similarity, step: readonly number[]): Similarity {
  const [scaleStep, turn] = [step[3], step.slice(4, 7) as Vec3];
  const offset = map.exact
    ? offsetOf(multiply(scaleMatrix(rotationOf(turn), 1 + scaleStep), linearPart(map)))
    : addMatrices(map.offset, addMatrices(scaleMatrix(IDENTITY, scaleStep), crossMatrix(turn)));
  const rates = map.rates?.map((rate, at) => rate + step[7 + at]);
  return { ...map, shiftM: add(map.shiftM, step.slice(0, 3) as Vec3), offset, rates };
}

/** The normal equations of the free unknowns, with the residuals as further columns. */
export type Products = SymmetricMatrix;

export function solveNormals(products: Products, size: number): { cofactors: SymmetricMatrix; step: number[] } {
  const cofactors = inverse(fill(symmetricMatrix(size), (i, j) => elementAt(products, i, j)));
  if (!cofactors) {
    const cure = 'Add stations away from the others, or fit fewer parameters with --params.';
    throw new TrfkitError('rank_deficient', `These stations cannot tell the parameters apart. ${cure}`);
  }
  const rightSide = Array.from({ length: size }, (_, at) => elementAt(products, size, at));
  return { cofactors, step: times(cofactors, rightSide) };
}

export interface Refined {
  map: Similarity;
  cofactors: SymmetricMatrix;
  /** At `map`. */
  products: Products;
}

/** Ten times the rounding of a coordinate of the Earth's size. */
const SETTLED_M = 1e-8;

/** Gauss-Newton steps, until one moves no point within `radiusM` of the origin. */
export function refine(
  start: Similarity,
  params: ParameterCount,
  radiusM: number,
  productsAt: (map: Similarity) => Products,
): Refined {
  const free = FREE_UNKNOWNS[params];
  let [map, products] = [start, productsAt(start)];
  for (let round = 1; ; round++) {
    const { cofactors, step } = solveNormals(products, params);
    const full = FREE_UNKNOWNS[14].map((unknown) => step[free.indexOf(unknown)] ?? 0);
    map = stepped(map, full);
    products = productsAt(map);
    const settled = full.every((value, at) => Math.abs(value) * (at % 7 < 3 ? 1 : radiusM) < SETTLED_M);
    if (settled || round === 30) return { map, cofactors, products };
  }
}

/** What a solver hands on. */
export interface Solution {
  map: Similarity;
  /** Of the free unknowns, for a variance factor of one. */
  cofactors: SymmetricMatrix;
  /** NaN when nothing is left over to estimate it from. */
  varianceFactor: number;
  /** Of the velocities, where nothing ties them to the positions. */
  rateVarianceFactor?: number;
  /** The mean square of the residuals' coordinates, unweighted. */
  meanSquareM2: number;
}

/** The sigma of a coordinate, or of a velocity a year, when all weigh the same. */
export const UNIT_SIGMA_M = 0.001;

export function indicesWithout(count: number, unwanted: readonly number[]): number[] {
  const skipped = new Set(unwanted);
  return Array.from({ length: count }, (_, at) => at).filter((at) => !skipped.has(at));
}

/** Undefined where the points are at fault. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof TrfkitError) return undefined;
    throw error;
  }
}
