// The bulk operation of every transformation, as both engines offer it.
import type { AffineMap } from '../geometry/affine.js';
import type { Ellipsoid } from '../geometry/ellipsoid.js';
import type { UtmZone } from '../geometry/utm.js';

/** Geodetic points are `[lon, lat, h]`. */
export type EngineCoords = { kind: 'xyz' } | { kind: 'geodetic' } | ({ kind: 'utm' } & UtmZone);

export interface PointProgram {
  input: EngineCoords;
  output: EngineCoords;
  source: Ellipsoid;
  target: Ellipsoid;
  map: AffineMap;
  /** Cartesian input may be a site grid's, so no radius is too small. */
  local?: boolean;
}

/**
 * Transforms points `start` to `end` at one epoch or an epoch a point. `out` may be `points`.
 * Returns `end`, or the index of the first point that is refused: from there on, `out` is untouched.
 * A point with a NaN is missing, not wrong, and comes out as NaN.
 */
export type PointRunner = (
  points: Float64Array,
  out: Float64Array,
  epochs: Float64Array | number,
  start: number,
  end: number,
) => number;

/** Over 350 km below any surface: degrees or kilometres, by mistake. */
export const LEAST_RADIUS_M = 6_000_000;
export const LEAST_HEIGHT_M = -350_000;
/** Well beyond the Moon: millimetres, by mistake. */
export const MOST_RADIUS_M = 1e9;
