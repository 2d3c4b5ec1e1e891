import { RAD_PER_DEG } from '../../geometry/vector.js';
import { leapSeconds, mjdFromGpsSeconds } from '../../satellites/gps-time.js';

const J2000_MJD = 51_544.5;
/** Terrestrial Time less UT1, which has stayed within 10 s of this since 1994. The Moon moves 5″ in 10 s. */
const TT_AHEAD_DAYS = 67 / 86_400;

export const utcMjd = (timeS: number): number => mjdFromGpsSeconds(timeS - leapSeconds(timeS));

/**
 * Doodson's arguments in radians, at a time in UT1 or UTC: lunar time τ; the mean longitudes of the Moon s, the Sun h
 * and the Moon's perigee p; the negative longitude of its node N′; and the longitude of the perihelion.
 */
export function tidalArguments(mjd: number): number[] {
  const centuries = (mjd + TT_AHEAD_DAYS - J2000_MJD) / 36_525;
  const moon = 218.31664563 + 481_267.88119575 * centuries;
  const siderealTime = 280.46061837 + 360.98564736629 * (mjd - J2000_MJD);
  return [
    siderealTime + 180 - moon,
    moon,
    280.46645 + 36_000.7697489 * centuries,
    83.35324312 + 4069.01363525 * centuries,
    234.95544499 + 1934.13626197 * centuries,
    282.93734098 + 1.71945766667 * centuries,
  ].map((degrees) => (degrees % 360) * RAD_PER_DEG);
}

/** A tide's argument from its multiples of the first few of Doodson's. */
export function argumentOf(multiples: readonly number[], angles: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < multiples.length; i++) sum += multiples[i] * angles[i];
  return sum;
}
