// Textbook formulas, written apart from the source, and what the transform tests share.
import fc from 'fast-check';
import { expect } from 'vitest';
import { transformData } from '../../src/index.ts';

export const ENGINES = ['wasm', 'ts'];
export const WDC5 = [1112158.5681, -4842855.6117, 3985496.9874];
export const BRUSSELS = [4027893.675, 307045.9069, 4919475.1721];
export const GRS80 = [6378137, 298.257222101];
export const WGS84 = [6378137, 298.257223563];
export const PZ90 = [6378136, 298.257839303];

const RAD = Math.PI / 180;

export function geocentric([lonDeg, latDeg, heightM], [a, inverseFlattening] = GRS80) {
  const e2 = (2 - 1 / inverseFlattening) / inverseFlattening;
  const normal = a / Math.sqrt(1 - e2 * Math.sin(latDeg * RAD) ** 2);
  const fromAxis = (normal + heightM) * Math.cos(latDeg * RAD);
  const z = (normal * (1 - e2) + heightM) * Math.sin(latDeg * RAD);
  return [fromAxis * Math.cos(lonDeg * RAD), fromAxis * Math.sin(lonDeg * RAD), z];
}

/** The east, north and up parts of a vector at a place. */
export function local([x, y, z], [lonDeg, latDeg]) {
  const [lon, lat] = [lonDeg * RAD, latDeg * RAD];
  const outward = x * Math.cos(lon) + y * Math.sin(lon);
  const east = y * Math.cos(lon) - x * Math.sin(lon);
  return [east, z * Math.cos(lat) - outward * Math.sin(lat), outward * Math.cos(lat) + z * Math.sin(lat)];
}

export const minus = (a, b) => [0, 1, 2].map((axis) => a[axis] - b[axis]);
export const gapMm = (a, b) => 1000 * Math.hypot(...minus(a, b));

export const between = (min, max) => fc.integer({ min: 0, max: 2 ** 30 }).map((n) => min + ((max - min) * n) / 2 ** 30);

/** `[lon, lat, h]` anywhere, with the poles, the antimeridian and orbits well represented. */
export const anywhere = fc.tuple(
  fc.oneof(between(-180, 180), between(179.9, 180), between(-180, -179.9)),
  fc.oneof(between(-90, 90), between(-90, 90), between(89, 90), between(-90, -89)),
  fc.oneof(between(-400, 9000), between(-400, 9000), between(0, 3.6e7)),
);

export function expectRefusal(action, code, message) {
  expect(action).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
}

export const expectRejection = (promise, code, message) =>
  expect(promise).rejects.toMatchObject({ code, message: expect.stringMatching(message) });

/** `transformData` with its output as text. */
export async function transformText(input, options) {
  const result = await transformData(input, options);
  return { ...result, text: new TextDecoder('utf-8', { ignoreBOM: true }).decode(result.output) };
}

/** The numbers of a simple CSV's rows, by heading. */
export function csvRows(text) {
  const [header, ...lines] = text.trim().split('\n');
  const value = (cell) => (cell === '' || Number.isNaN(Number(cell)) ? cell : Number(cell));
  return lines.map((line) =>
    Object.fromEntries(line.split(',').map((cell, at) => [header.split(',')[at], value(cell)])),
  );
}
