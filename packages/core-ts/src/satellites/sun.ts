import { RAD_PER_DEG, type Vec3 } from '../geometry/vector.js';
import { SECONDS_PER_DAY } from '../time/calendar.js';
import { gpsSecondsFromDate, leapSeconds } from './gps-time.js';

const ASTRONOMICAL_UNIT_M = 149_597_870_700;
const TT_MINUS_GPS_S = 51.184;
const J2000_S = gpsSecondsFromDate(2000, 1, 1, SECONDS_PER_DAY / 2);

/** Julian centuries of Terrestrial Time since J2000.0. */
function julianCenturies(timeS: number): number {
  return (timeS + TT_MINUS_GPS_S - J2000_S) / SECONDS_PER_DAY / 36_525;
}

/** Greenwich mean sidereal time (Meeus 1998, Eq. 12.4), not reduced to one turn. UTC stands in for UT1: 0.004° at most. */
export function siderealAngleRad(timeS: number): number {
  const days = (timeS - leapSeconds(timeS) - J2000_S) / SECONDS_PER_DAY;
  return (280.46061837 + 360.98564736629 * days + 0.000387933 * (days / 36_525) ** 2) * RAD_PER_DEG;
}

/** Earth-fixed position of a body, from its place on the mean ecliptic of date. Nutation, under 0.005°, is left out. */
export function earthFixedFromEcliptic(timeS: number, lonRad: number, latRad: number, distanceM: number): Vec3 {
  const obliquity = (23.439291 - 0.0130042 * julianCenturies(timeS)) * RAD_PER_DEG;
  const x = distanceM * Math.cos(latRad) * Math.cos(lonRad);
  const inPlane = distanceM * Math.cos(latRad) * Math.sin(lonRad);
  const above = distanceM * Math.sin(latRad);
  const y = inPlane * Math.cos(obliquity) - above * Math.sin(obliquity);
  const z = inPlane * Math.sin(obliquity) + above * Math.cos(obliquity);
  const angle = siderealAngleRad(timeS);
  return [x * Math.cos(angle) + y * Math.sin(angle), y * Math.cos(angle) - x * Math.sin(angle), z];
}

/** The Sun's geometric Earth-fixed position, good to about 0.01° (Meeus 1998, chapter 25). */
export function sunPositionM(timeS: number): Vec3 {
  const t = julianCenturies(timeS);
  const anomaly = (357.52911 + 35_999.05029 * t) * RAD_PER_DEG;
  const centreDeg =
    (1.914602 - 0.004817 * t) * Math.sin(anomaly) +
    (0.019993 - 0.000101 * t) * Math.sin(2 * anomaly) +
    0.000289 * Math.sin(3 * anomaly);
  const eccentricity = 0.016708634 - 0.000042037 * t;
  const distanceAu =
    (1.000001018 * (1 - eccentricity ** 2)) / (1 + eccentricity * Math.cos(anomaly + centreDeg * RAD_PER_DEG));
  const lonDeg = 280.46646 + 36_000.76983 * t + centreDeg;
  return earthFixedFromEcliptic(timeS, lonDeg * RAD_PER_DEG, 0, distanceAu * ASTRONOMICAL_UNIT_M);
}
