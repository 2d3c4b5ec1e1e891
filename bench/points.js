// The points that the transform suites share: spread over the contiguous United States, with epochs from 2015 to 2026.
import { createTransformer, explain } from '../dist/index.js';

export const ROUTE = { from: 'ITRF2020', to: 'NAD83(2011)' };
/** The route as a PROJ pipeline, and its one step alone. */
export const PIPELINE = explain(ROUTE).proj;
export const HELMERT_STEP = PIPELINE.replace('+proj=pipeline ', '');

export function makePoints(count, { westDeg = -124, widthDeg = 57 } = {}) {
  let seed = 2296;
  const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  const [geodetic, epochs] = [new Float64Array(3 * count), new Float64Array(count)];
  for (let at = 0; at < count; at++) {
    geodetic[3 * at] = westDeg + widthDeg * random();
    geodetic[3 * at + 1] = 25 + 24 * random();
    geodetic[3 * at + 2] = 3000 * random();
    epochs[at] = 2015 + 11 * random();
  }
  const as = (outputCoords) =>
    createTransformer({ from: ROUTE.from, to: ROUTE.from, inputCoords: 'geodetic', outputCoords }).transformArray(
      geodetic,
    );
  return { geodetic, epochs, as };
}
