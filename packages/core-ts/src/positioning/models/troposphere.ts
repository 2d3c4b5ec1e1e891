// The neutral atmosphere's delay: IERS Conventions (2010), section 9.2.
import { RAD_PER_DEG, type Vec3 } from '../../geometry/vector.js';
import { DAYS_PER_YEAR } from '../../time/calendar.js';
import { HYDROSTATIC_ANNUAL, HYDROSTATIC_MEAN, WET_ANNUAL, WET_MEAN, type Harmonics } from './gmf-coefficients.js';

/** The International Standard Atmosphere. The estimated wet delay takes up the weather's departure from it. */
export function standardPressureHpa(heightM: number): number {
  return 1013.25 * (1 - 2.25577e-5 * heightM) ** 5.25588;
}

/** Saastamoinen's zenith delay as Davis et al. (1985) give it: equation 9.11. */
export function zenithHydrostaticDelayM(pressureHpa: number, [, latDeg, heightM]: Vec3): number {
  return (0.0022768 * pressureHpa) / (1 - 0.00266 * Math.cos(2 * latDeg * RAD_PER_DEG) - 2.8e-7 * heightM);
}

/** How many times the zenith delay a signal meets, by the sine of its elevation. */
export interface Mapping {
  hydrostatic(sinElevation: number): number;
  wet(sinElevation: number): number;
}

function continuedFraction(sine: number, a: number, b: number, c: number): number {
  return (1 + a / (1 + b / (1 + c))) / (sine + a / (sine + b / (sine + c)));
}

const DEGREE = 9;

function expand({ cosine, sine }: Harmonics, lon: number, lat: number): number {
  let sum = 0;
  let sectoral = 1;
  for (let m = 0; m <= DEGREE; m++) {
    // Legendre functions of order m, by their recurrence in the degree.
    let [before, legendre] = [0, sectoral];
    for (let n = m; n <= DEGREE; n++) {
      const at = (n * (n + 1)) / 2 + m;
      sum += legendre * (cosine[at] * Math.cos(m * lon) + sine[at] * Math.sin(m * lon));
      [before, legendre] = [legendre, ((2 * n + 1) * Math.sin(lat) * legendre - (n + m) * before) / (n - m + 1)];
    }
    sectoral *= (2 * m + 1) * Math.cos(lat);
  }
  return sum * 1e-5;
}

/** 28 January 1980, the depth of a northern winter. */
const SEASON_START_MJD = 44_266;

/** The Global Mapping Function (Boehm et al. 2006) at `[lon, lat, h]`, with the height term of Niell (1996). */
export function globalMapping([lonDeg, latDeg, heightM]: Vec3, mjd: number): Mapping {
  const [lon, lat] = [lonDeg * RAD_PER_DEG, latDeg * RAD_PER_DEG];
  const winter = Math.cos((2 * Math.PI * (mjd - SEASON_START_MJD)) / DAYS_PER_YEAR);
  const hydrostaticA = expand(HYDROSTATIC_MEAN, lon, lat) + winter * expand(HYDROSTATIC_ANNUAL, lon, lat);
  const wetA = expand(WET_MEAN, lon, lat) + winter * expand(WET_ANNUAL, lon, lat);
  const polar = lat < 0 ? 0.002 + 0.0035 * (1 - winter) : 0.001 + 0.0025 * (1 + winter);
  const hydrostaticC = 0.062 + polar * (1 - Math.cos(lat));
  return {
    hydrostatic: (sine) =>
      continuedFraction(sine, hydrostaticA, 0.0029, hydrostaticC) +
      ((1 / sine - continuedFraction(sine, 2.53e-5, 5.49e-3, 1.14e-3)) * heightM) / 1000,
    wet: (sine) => continuedFraction(sine, wetA, 0.00146, 0.04391),
  };
}

/** The delay that a unit gradient causes towards its own azimuth (Chen and Herring 1997): equation 9.12. */
export function gradientMapping(sinElevation: number, cosElevation: number): number {
  return cosElevation / (sinElevation * sinElevation + 0.0032 * cosElevation);
}
