export type Vec3 = [number, number, number];
/** Three rows. */
export type Mat3 = [Vec3, Vec3, Vec3];

export const RAD_PER_DEG = Math.PI / 180;

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const norm = (a: Vec3): number => Math.sqrt(dot(a, a));
export const unit = (a: Vec3): Vec3 => scale(a, 1 / norm(a));

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function matrixOf(entry: (row: number, column: number) => number): Mat3 {
  const row = (at: number): Vec3 => [entry(at, 0), entry(at, 1), entry(at, 2)];
  return [row(0), row(1), row(2)];
}

export const diagonal = (values: Vec3): Mat3 => matrixOf((i, j) => (i === j ? values[i] : 0));
export const transpose = (m: Mat3): Mat3 => matrixOf((i, j) => m[j][i]);
export const apply = (m: Mat3, v: Vec3): Vec3 => [dot(m[0], v), dot(m[1], v), dot(m[2], v)];
export const addMatrices = (a: Mat3, b: Mat3): Mat3 => matrixOf((i, j) => a[i][j] + b[i][j]);
export const scaleMatrix = (m: Mat3, factor: number): Mat3 => matrixOf((i, j) => m[i][j] * factor);

export function multiply(a: Mat3, b: Mat3): Mat3 {
  return matrixOf((i, j) => a[i][0] * b[0][j] + a[i][1] * b[1][j] + a[i][2] * b[2][j]);
}

export function invert(m: Mat3): Mat3 {
  const cofactors: Mat3 = [cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])];
  return scaleMatrix(transpose(cofactors), 1 / dot(m[0], cofactors[0]));
}

/** The covariance of `m · x`, given that of `x`. */
export function propagate(m: Mat3, covariance: Mat3): Mat3 {
  return multiply(multiply(m, covariance), transpose(m));
}

/** Entry `index` of a flat array of triples. */
export const tripleAt = (values: ArrayLike<number>, index: number): Vec3 => [
  values[3 * index],
  values[3 * index + 1],
  values[3 * index + 2],
];

export const hasNaN = (a: ArrayLike<number>): boolean => Number.isNaN(a[0] + a[1] + a[2]);
