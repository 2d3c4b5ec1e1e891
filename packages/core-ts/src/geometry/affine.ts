// Any chain of Helmert transformations as one map, X′ = X + T(t) + M(t)·X, with T and M linear in time.
import { helmertAt, MAS, MEAN_RADIUS_MM, PPB, rotationMatrix, type Helmert, type HelmertSet } from './helmert.js';
import { add, addMatrices, apply, diagonal, invert, matrixOf, multiply, norm, scale, scaleMatrix } from './vector.js';
import type { Mat3, Vec3 } from './vector.js';

/** The displacement T + M·X, or its rate. */
export interface Shift {
  translationM: Vec3;
  matrix: Mat3;
}

export interface AffineMap {
  shift: Shift;
  perYear: Shift;
  referenceEpoch: number;
}

const UNIT = diagonal([1, 1, 1]);
const NO_SHIFT: Shift = { translationM: [0, 0, 0], matrix: diagonal([0, 0, 0]) };
export const IDENTITY: AffineMap = { shift: NO_SHIFT, perYear: NO_SHIFT, referenceEpoch: 2010 };

const plus = (a: Shift, b: Shift): Shift => ({
  translationM: add(a.translationM, b.translationM),
  matrix: addMatrices(a.matrix, b.matrix),
});
const times = (m: Mat3, a: Shift): Shift => ({ translationM: apply(m, a.translationM), matrix: multiply(m, a.matrix) });
const scaled = (a: Shift, factor: number): Shift => times(scaleMatrix(UNIT, factor), a);

export function affineFromHelmert(set: HelmertSet, referenceEpoch = set.referenceEpoch ?? 2010): AffineMap {
  const at = (epoch: number): Shift => {
    const { translationMm, scalePpb, rotationMas } = helmertAt(set, epoch);
    const rotation = rotationMatrix(rotationMas, set.convention, set.exact);
    // (1 + s)·R − I, arranged so that the small terms never meet the 1.
    const matrix = matrixOf((i, j) => rotation[i][j] - UNIT[i][j] + scalePpb * PPB * rotation[i][j]);
    return { translationM: scale(translationMm, 1e-3), matrix };
  };
  const perYear = scaled(plus(at(referenceEpoch + 1), scaled(at(referenceEpoch - 1), -1)), 0.5);
  return { shift: at(referenceEpoch), perYear, referenceEpoch };
}

/** `first`, then `second`. Both must have one reference epoch. */
export function composeAffine(first: AffineMap, second: AffineMap): AffineMap {
  const [a, b] = [first, second];
  const crossRate = plus(times(b.perYear.matrix, a.shift), times(b.shift.matrix, a.perYear));
  return {
    shift: plus(plus(a.shift, b.shift), times(b.shift.matrix, a.shift)),
    perYear: plus(plus(a.perYear, b.perYear), crossRate),
    referenceEpoch: a.referenceEpoch,
  };
}

/** The true inverse, not the negated parameters, so rotations of any size round-trip. */
export function invertAffine({ shift, perYear, referenceEpoch }: AffineMap): AffineMap {
  const minusInverse = scaleMatrix(invert(addMatrices(UNIT, shift.matrix)), -1);
  const back = times(minusInverse, shift);
  return { shift: back, perYear: times(minusInverse, plus(perYear, times(perYear.matrix, back))), referenceEpoch };
}

export function shiftAt({ shift, perYear, referenceEpoch }: AffineMap, epoch = referenceEpoch): Shift {
  return plus(shift, scaled(perYear, epoch - referenceEpoch));
}

export const displacement = ({ translationM, matrix }: Shift, positionM: Vec3): Vec3 =>
  add(translationM, apply(matrix, positionM));

/** ∂X′/∂X, which turns velocities and covariances. */
export const jacobianAt = (map: AffineMap, epoch?: number): Mat3 => addMatrices(UNIT, shiftAt(map, epoch).matrix);

/** The seven parameters nearest to a small shift, in the position vector convention. */
export function helmertOfShift({ translationM, matrix: m }: Shift): Helmert {
  return {
    translationMm: scale(translationM, 1e3),
    scalePpb: (m[0][0] + m[1][1] + m[2][2]) / 3 / PPB,
    rotationMas: scale([m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]], 0.5 / MAS),
  };
}

/** An upper bound on the displacement at the Earth's surface, even with no cancellation between its terms. */
export function shiftBoundM({ translationM, matrix }: Shift): number {
  return norm(translationM) + (Math.hypot(...matrix.flat()) * MEAN_RADIUS_MM) / 1000;
}

/** Rates that cancel along a route leave rounding noise, far below this 0.0001 mm a century. */
export const changesWithTime = (map: AffineMap): boolean => shiftBoundM(map.perYear) > 1e-9;

/** Twelve numbers, a row at a time: the translation, then the row of the matrix. */
export function flattenShift({ translationM, matrix }: Shift): Float64Array {
  return Float64Array.from(matrix.flatMap((row, axis) => [translationM[axis], ...row]));
}

/** The same with the unit matrix added, which spares a sum. Its rounding costs up to 2 nm at the Earth's surface. */
export const flattenMap = ({ translationM, matrix }: Shift): Float64Array =>
  flattenShift({ translationM, matrix: addMatrices(UNIT, matrix) });
