import { enuBasisAt } from '../geometry/ellipsoid.js';
import { diagonal, norm, type Mat3, type Vec3 } from '../geometry/vector.js';

/** On the ground or above it. A grid's northing can be as large as the Earth's radius, but then its height is not. */
export function isGeocentric(positionM: Vec3): boolean {
  const radiusM = norm(positionM);
  return radiusM > 6.34e6 && (radiusM < 6.39e6 || Math.abs(positionM[2]) > 1e4);
}

export function areGeocentric(positionsM: readonly Vec3[]): boolean {
  return positionsM.filter(isGeocentric).length > positionsM.length / 2;
}

/** The rows are east, north and up. On a site grid they are its own x, y and z. */
export function localAxes(positionM: Vec3, geocentric: boolean): Mat3 {
  return geocentric && norm(positionM) > 1e6 ? enuBasisAt(positionM) : diagonal([1, 1, 1]);
}
