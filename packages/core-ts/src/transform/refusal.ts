// Says why an engine refused a point.
import { LEAST_HEIGHT_M, LEAST_RADIUS_M, MOST_RADIUS_M } from '../engine/points.js';
import { TrfkitError } from '../errors.js';
import { UTM_REACH_M } from '../geometry/utm.js';
import { norm, type Vec3 } from '../geometry/vector.js';
import type { Coords } from './coords.js';

const short = (value: number): string => String(Number(value.toPrecision(10)));

function geocentricFault(point: Vec3): string | undefined {
  const [x, y] = point.map(Math.abs);
  const radiusM = norm(point);
  const where = `${point.map(short).join(', ')} is ${short(Math.round(radiusM) / 1000)} km from the Earth's centre`;
  if (radiusM > MOST_RADIUS_M)
    return `${where}, beyond the Moon. Geocentric coordinates are in metres: check the unit.`;
  if (!(radiusM < LEAST_RADIUS_M)) return undefined;
  if (radiusM === 0) return '0, 0, 0 is the centre of the Earth. Remove the point if it stands for a missing one.';
  if (radiusM * 1000 > LEAST_RADIUS_M && radiusM < 50_000 && x + y > 450) {
    return `${where}, deep inside it. These look like kilometres: give metres, or head the columns x (km), y (km), z (km).`;
  }
  return x <= 360 && y <= 360
    ? `${where}, deep inside it. These look like degrees: name the columns, as in --columns lat,lon,h (in the library, coords: 'geodetic').`
    : `${where}, deep inside it. Check for a lost digit. If these are grid coordinates, name the projection, as in --input-coords utm:33N.`;
}

/** What makes a point impossible in itself, if anything. */
export function pointFault(point: Vec3, kind: Coords['kind']): string | undefined {
  if (kind === 'xyz') return geocentricFault(point);
  const [lonDeg, latDeg, heightM] = point;
  if (heightM < LEAST_HEIGHT_M || heightM > MOST_RADIUS_M) {
    return `The height ${short(heightM)} m is impossible. Check that the column holds heights in metres.`;
  }
  if (kind !== 'geodetic') return undefined;
  if (Math.abs(latDeg) > 90) {
    const isSwapped = Math.abs(lonDeg) <= 90 && Math.abs(latDeg) <= 360;
    return `The latitude ${short(latDeg)}° is past 90°. ${isSwapped ? 'Latitude and longitude may be swapped: check their order.' : 'Give it in degrees.'}`;
  }
  return Math.abs(lonDeg) > 360 ? `The longitude ${short(lonDeg)}° is past 360°. Give it in degrees.` : undefined;
}

export function refusal(point: Vec3, input: Coords, output: Coords): TrfkitError {
  const isUtm = input.kind === 'utm' || output.kind === 'utm';
  const limit = isUtm
    ? `over ${UTM_REACH_M / 1000} km from the middle of the UTM zone, or past the pole`
    : 'outside the projection';
  const offGrid = `${short(point[0])}, ${short(point[1])} lies ${limit}. Check the zone or projection, and the order of the coordinates.`;
  return new TrfkitError('bad_coordinate', pointFault(point, input.kind) ?? offGrid);
}
