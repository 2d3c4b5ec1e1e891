// Rotations of any size.
import { MAS, rotationMatrix } from '../../geometry/helmert.js';
import { apply, multiply, scale, transpose, type Mat3, type Vec3 } from '../../geometry/vector.js';

export const trace = (m: Mat3): number => m[0][0] + m[1][1] + m[2][2];

/** The matrix that takes v to a × v. */
export const crossMatrix = ([x, y, z]: Vec3): Mat3 => [
  [0, -z, y],
  [z, 0, -x],
  [-y, x, 0],
];

/** Σ b × a, given Σ a·bᵀ. */
export const crossOf = (m: Mat3): Vec3 => [m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]];

/** Rx·Ry·Rz. */
export function rotationOf(anglesRad: Vec3): Mat3 {
  return rotationMatrix(scale(anglesRad, 1 / MAS), 'position_vector', true);
}

/** Undoes `rotationOf`. The last two angles are taken after removing the first, so they hold even at ry = ±90°. */
export function anglesOf(rotation: Mat3): Vec3 {
  const x = Math.atan2(-rotation[1][2], rotation[2][2]);
  const rest = multiply(rotationOf([-x, 0, 0]), rotation);
  return [x, Math.atan2(rest[0][2], rest[2][2]), Math.atan2(rest[1][0], rest[1][1])];
}

/** Takes a small further rotation, as a vector, to the change that it makes in the three angles. */
export function angleChanges([x, y]: Vec3): Mat3 {
  // The cosine of a double is never exactly zero, so at ry = ±90° the sigmas of rx and rz come out huge but finite.
  const rows: Mat3 = [
    [1, 0, -Math.tan(y)],
    [0, 1, 0],
    [0, 0, 1 / Math.cos(y)],
  ];
  return rows.map((row) => apply(rotationOf([x, 0, 0]), row)) as Mat3;
}

/** The eigenvalues of a small symmetric matrix, largest first, with their vectors, by Jacobi's rotations. */
export function eigenpairs(matrix: readonly (readonly number[])[]): { value: number; vector: number[] }[] {
  const a = matrix.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j): number => (i === j ? 1 : 0)));
  // Convergence is quadratic: a 4 × 4 matrix needs about five sweeps.
  for (let sweep = 0; sweep < 12; sweep++) {
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) {
        if (Math.abs(a[p][q]) <= 1e-18 * (Math.abs(a[p][p]) + Math.abs(a[q][q]))) continue;
        const angle = Math.atan((2 * a[p][q]) / (a[q][q] - a[p][p])) / 2;
        const [c, s] = [Math.cos(angle), Math.sin(angle)];
        for (const row of a) [row[p], row[q]] = [c * row[p] - s * row[q], s * row[p] + c * row[q]];
        for (const m of [a, vectors]) {
          for (let k = 0; k < a.length; k++)
            [m[p][k], m[q][k]] = [c * m[p][k] - s * m[q][k], s * m[p][k] + c * m[q][k]];
        }
        a[p][q] = a[q][p] = 0;
      }
    }
  }
  return vectors.map((vector, at) => ({ value: a[at][at], vector })).sort((one, other) => other.value - one.value);
}

/**
 * The rotation that best takes centred points u to centred points w, given Σ w·uᵀ. This is Horn's (1987) closed
 * form with a unit quaternion, which never gives a reflection.
 */
export function bestRotation(products: Mat3): Mat3 {
  const [sum, turn, mirrored] = [trace(products), crossOf(products), transpose(products)];
  const lower = products.map((row, i) => [
    turn[i],
    ...row.map((value, j) => value + mirrored[i][j] - (i === j ? sum : 0)),
  ]);
  const [w, x, y, z] = eigenpairs([[sum, ...turn], ...lower])[0].vector;
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)],
    [2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)],
    [2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)],
  ];
}
