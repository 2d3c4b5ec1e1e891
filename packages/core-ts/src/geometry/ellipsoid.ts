import { RAD_PER_DEG, type Mat3, type Vec3 } from './vector.js';

export interface Ellipsoid {
  semiMajorM: number;
  inverseFlattening: number;
}

export const GRS80: Ellipsoid = { semiMajorM: 6_378_137, inverseFlattening: 298.257222101 };

export function eccentricitySquared({ inverseFlattening }: Ellipsoid): number {
  const flattening = 1 / inverseFlattening;
  return flattening * (2 - flattening);
}

/** `[lon, lat, h]` in degrees and metres to geocentric metres. */
export function geocentricFromGeodetic([lonDeg, latDeg, heightM]: Vec3, ellipsoid: Ellipsoid = GRS80): Vec3 {
  const e2 = eccentricitySquared(ellipsoid);
  const sinLat = Math.sin(latDeg * RAD_PER_DEG);
  const normalM = ellipsoid.semiMajorM / Math.sqrt(1 - e2 * sinLat * sinLat);
  const fromAxisM = (normalM + heightM) * Math.cos(latDeg * RAD_PER_DEG);
  const lon = lonDeg * RAD_PER_DEG;
  return [fromAxisM * Math.cos(lon), fromAxisM * Math.sin(lon), (normalM * (1 - e2) + heightM) * sinLat];
}

/**
 * Geocentric metres to `[lon, lat, h]`, by two rounds of Bowring's (1976) iteration on the reduced latitude.
 * Good to 10 nm from 1000 km below the surface to beyond geostationary height, the poles included.
 */
export function geodeticFromGeocentric([x, y, z]: Vec3, ellipsoid: Ellipsoid = GRS80): Vec3 {
  const a = ellipsoid.semiMajorM;
  const e2 = eccentricitySquared(ellipsoid);
  const axisRatio = Math.sqrt(1 - e2);
  const p = Math.sqrt(x * x + y * y);
  // (c, s) is the latitude's cosine and sine times some length, which spares every trigonometric call.
  let c = p * (1 - e2);
  let s = z;
  for (let round = 0; round < 2; round++) {
    const reduced = s * axisRatio;
    const inverse = 1 / Math.sqrt(c * c + reduced * reduced);
    const cosU = c * inverse;
    const sinU = reduced * inverse;
    c = p - e2 * a * cosU * cosU * cosU;
    s = z + ((e2 * a) / axisRatio) * sinU * sinU * sinU;
  }
  const length = Math.sqrt(c * c + s * s);
  const heightM = (p * c + z * s - a * Math.sqrt(length * length - e2 * s * s)) / length;
  return [Math.atan2(y, x) / RAD_PER_DEG, Math.atan2(s, c) / RAD_PER_DEG, heightM];
}

/** The rows are the east, north and up unit vectors: it turns a geocentric vector into a local one. */
export function enuBasis(lonDeg: number, latDeg: number): Mat3 {
  const [sinLon, cosLon] = [Math.sin(lonDeg * RAD_PER_DEG), Math.cos(lonDeg * RAD_PER_DEG)];
  const [sinLat, cosLat] = [Math.sin(latDeg * RAD_PER_DEG), Math.cos(latDeg * RAD_PER_DEG)];
  return [
    [-sinLon, cosLon, 0],
    [-sinLat * cosLon, -sinLat * sinLon, cosLat],
    [cosLat * cosLon, cosLat * sinLon, sinLat],
  ];
}

export function enuBasisAt(positionM: Vec3): Mat3 {
  const [lonDeg, latDeg] = geodeticFromGeocentric(positionM);
  return enuBasis(lonDeg, latDeg);
}

/** The same meridian, written within half a turn of another longitude. */
export const lonNear = (lonDeg: number, nearDeg: number): number => lonDeg + 360 * Math.round((nearDeg - lonDeg) / 360);
