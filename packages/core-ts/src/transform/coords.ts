// The kinds of coordinates that a point can be written in.
import type { EngineCoords } from '../engine/points.js';
import { TrfkitError } from '../errors.js';
import type { UtmZone } from '../geometry/utm.js';
import { quoted } from '../words.js';

/** A map projection alone, without a datum. `loadProjection` makes one from a PROJ string or WKT. */
export interface Projection {
  /** Degrees to the grid's unit. NaN where the projection does not reach. */
  forward(lonDeg: number, latDeg: number): [easting: number, northing: number];
  inverse(easting: number, northing: number): [lonDeg: number, latDeg: number];
  /** The semi-major axis of the ellipsoid in its definition. */
  semiMajorM: number;
  metresPerUnit: number;
}

/** `xyz` is `[x, y, z]`, `geodetic` is `[lon, lat, h]`, and a zone such as `utm:33N` or a projection is `[easting, northing, h]`. */
export type CoordsInput = 'xyz' | 'geodetic' | `utm:${string}` | Projection;

export type Coords = EngineCoords | { kind: 'projected'; projection: Projection };

export const XYZ: EngineCoords = { kind: 'xyz' };
export const GEODETIC: EngineCoords = { kind: 'geodetic' };

/** Whether the text is a PROJ string or WKT. */
export const isProjectionDefinition = (text: string): boolean => /^\s*(\+\w|proj=|[A-Z_]+\s*\[)/i.test(text);

export function parseUtmZone(text: string): UtmZone | undefined {
  const [, digits, hemisphere] = /^(\d{1,2})\s*(n|s|north|south)$/i.exec(text) ?? [];
  const zone = Number(digits);
  return zone >= 1 && zone <= 60 ? { zone, south: /^s/i.test(hemisphere) } : undefined;
}

export function parseCoords(input: string | Projection): Coords {
  if (typeof input !== 'string') return { kind: 'projected', projection: input };
  const text = input.trim().toLowerCase();
  if (text === 'xyz' || text === 'geocentric') return XYZ;
  if (text === 'geodetic') return GEODETIC;
  if (text.startsWith('utm')) {
    const zone = parseUtmZone(text.replace(/^utm[: ]?/, ''));
    if (zone) return { kind: 'utm', ...zone };
    const cure = 'Write the zone from 1 to 60 and the hemisphere, not the latitude band: utm:33N or utm:56S.';
    throw new TrfkitError('bad_option', `${quoted(input)} is not a UTM zone. ${cure}`);
  }
  const cure = isProjectionDefinition(input)
    ? 'Load it first: `coords: await loadProjection(definition)`.'
    : /^epsg/.test(text)
      ? `Give its PROJ string or WKT, which \`projinfo ${text.toUpperCase().replace(/[^\w:]/g, '')}\` prints, or a zone such as utm:33N.`
      : 'Choose xyz, geodetic, a zone such as utm:33N, or give a PROJ string or WKT.';
  throw new TrfkitError('bad_option', `${quoted(input)} is not a kind of coordinates. ${cure}`);
}
