import { TrfkitError } from '../errors.js';
import { RAD_PER_DEG } from '../geometry/vector.js';
import { quoted } from '../words.js';
import type { Projection } from './coords.js';

type Point = { x: number; y: number };

/** The part of proj4js's projection object that does the mathematics, in radians and metres. */
interface BareProjection {
  projName?: string;
  a: number;
  rf?: number;
  to_meter?: number;
  from_greenwich?: number;
  forward(point: Point): Point | null;
  inverse(point: Point): Point | null;
}

/** Six metres on the ground. proj4js answers with garbage, not an error, far outside a projection's domain. */
const MOST_ROUND_TRIP_RAD = 1e-6;

/** Without a datum shift. proj4js would let a datum's name override an ellipsoid that is spelled out. */
function bareProjString(definition: string): string {
  const text = definition.trim().replace(/(^|\s+)\+?/g, ' +');
  const shiftless = text.replace(/ \+(nadgrids|towgs84)=\S+/g, '');
  return (/\+(ellps|a|R)=/.test(shiftless) ? shiftless.replace(/ \+datum=\S+/, '') : shiftless).trim();
}

/**
 * The map projection of a PROJ string or WKT, through proj4js. Any datum shift in the definition is ignored:
 * the frames of the transformer decide that.
 */
export async function loadProjection(definition: string): Promise<Projection> {
  const { default: proj4 } = await import('proj4');
  const refuse = (why: string): TrfkitError =>
    new TrfkitError('bad_option', `The projection ${quoted(definition)} ${why}`);
  const isWkt = /^\s*\w+\s*[[(]/.test(definition);
  const text = bareProjString(isWkt ? (await import('./wkt.js')).projStringFromWkt(definition, refuse) : definition);
  let bare: BareProjection;
  try {
    bare = new proj4.Proj(text) as unknown as BareProjection;
  } catch {
    throw refuse(
      'cannot be read. Give a PROJ string such as "+proj=tmerc +lon_0=9 +ellps=GRS80", or the WKT of a projected system.',
    );
  }
  if (/^(longlat|identity|geocent)/i.test(bare.projName ?? ''))
    throw refuse('is not a map projection. Use geodetic or xyz.');
  // proj4js takes an ellipsoid or unit that it does not know for WGS 84 or the metre.
  const [, ellipsoid = 'WGS84'] = /\+(?:ellps|datum)=(\S+)/.exec(text) ?? [];
  if (!/^wgs84$/i.test(ellipsoid) && bare.rf === 298.257223563)
    throw refuse(`has the unknown ellipsoid or datum ${quoted(ellipsoid)}. Give +ellps=GRS80, or +a and +rf.`);
  if (/\+units=(?!m\b)/.test(text) && !bare.to_meter)
    throw refuse('has an unknown unit. Give its size with +to_meter.');
  if (/\+axis=(?!enu)/.test(text)) throw refuse('turns its axes. Remove +axis, and give eastings and northings.');
  const metresPerUnit = bare.to_meter || 1;
  const meridianRad = bare.from_greenwich || 0;
  const attempt = (direction: 'forward' | 'inverse', x: number, y: number): Point => {
    try {
      return bare[direction]({ x, y }) ?? { x: NaN, y: NaN };
    } catch {
      return { x: NaN, y: NaN };
    }
  };
  return {
    semiMajorM: bare.a,
    metresPerUnit,
    forward(lonDeg, latDeg) {
      const latRad = latDeg * RAD_PER_DEG;
      const { x, y } = attempt('forward', lonDeg * RAD_PER_DEG - meridianRad, latRad);
      const returns = Math.abs(attempt('inverse', x, y).y - latRad) < MOST_ROUND_TRIP_RAD;
      return returns ? [x / metresPerUnit, y / metresPerUnit] : [NaN, NaN];
    },
    inverse(easting, northing) {
      const [eastM, northM] = [easting * metresPerUnit, northing * metresPerUnit];
      const first = attempt('inverse', eastM, northM);
      // Several inverses stop iterating at 0.1 mm or worse. One correction by the forward formula mends that.
      const back = attempt('forward', first.x, first.y);
      if (!(Math.hypot(back.x - eastM, back.y - northM) < 10)) return [NaN, NaN];
      const { x, y } = attempt('inverse', 2 * eastM - back.x, 2 * northM - back.y);
      return [(x + meridianRad) / RAD_PER_DEG, y / RAD_PER_DEG];
    },
  };
}
