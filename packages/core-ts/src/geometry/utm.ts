// Universal Transverse Mercator by Krüger's series, to the fifth power of the third flattening n.
// Coefficients: Karney (2011), "Transverse Mercator with an accuracy of a few nanometers", Eqs. 14, 35 and 36, and the
// usual series of the conformal latitude. Good to 0.0001 mm inside a zone, and 0.001 mm out to UTM_REACH_M.
import type { Ellipsoid } from './ellipsoid.js';
import { RAD_PER_DEG, type Vec3 } from './vector.js';

export interface UtmZone {
  zone: number;
  south: boolean;
}

export const UTM_FALSE_EASTING_M = 500_000;
/** How far from the central meridian points are accepted. The series loses accuracy fast beyond it. */
export const UTM_REACH_M = 3_500_000;

export interface UtmSeries {
  centralMeridianDeg: number;
  falseNorthingM: number;
  /** The rectifying radius times the scale on the central meridian. */
  radiusM: number;
  /** Each list holds the factors of sin 2x, sin 4x … sin 10x in a correction to x. */
  toConformal: number[];
  fromConformal: number[];
  toGrid: number[];
  fromGrid: number[];
}

// prettier-ignore
const POWERS_OF_N = {
  toConformal: [[-2, 2 / 3, 4 / 3, -82 / 45, 32 / 45], [5 / 3, -16 / 15, -13 / 9, 904 / 315], [-26 / 15, 34 / 21, 8 / 5], [1237 / 630, -12 / 5], [-734 / 315]],
  fromConformal: [[2, -2 / 3, -2, 116 / 45, 26 / 45], [7 / 3, -8 / 5, -227 / 45, 2704 / 315], [56 / 15, -136 / 35, -1262 / 105], [4279 / 630, -332 / 35], [4174 / 315]],
  alpha: [[1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288], [13 / 48, -3 / 5, 557 / 1440, 281 / 630], [61 / 240, -103 / 140, 15061 / 26880], [49561 / 161280, -179 / 168], [34729 / 80640]],
  beta: [[1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512], [1 / 48, 1 / 15, -437 / 1440, 46 / 105], [17 / 480, -37 / 840, -209 / 4480], [4397 / 161280, -11 / 504], [4583 / 161280]],
};

export function utmSeries({ zone, south }: UtmZone, { semiMajorM, inverseFlattening }: Ellipsoid): UtmSeries {
  const n = 1 / (2 * inverseFlattening - 1);
  const evaluate = (rows: number[][]): number[] =>
    rows.map((row, k) => n ** (k + 1) * row.reduceRight((sum, factor) => sum * n + factor));
  return {
    centralMeridianDeg: 6 * zone - 183,
    falseNorthingM: south ? 10_000_000 : 0,
    radiusM: ((0.9996 * semiMajorM) / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64),
    toConformal: evaluate(POWERS_OF_N.toConformal),
    fromConformal: evaluate(POWERS_OF_N.fromConformal),
    toGrid: evaluate(POWERS_OF_N.alpha),
    fromGrid: evaluate(POWERS_OF_N.beta).map((factor) => -factor),
  };
}

/** The plain 6° zone of a point, without the exceptions for Norway and Svalbard. */
export function utmZoneOf(lonDeg: number, latDeg: number): UtmZone {
  return { zone: ((((Math.floor(lonDeg / 6) + 30) % 60) + 60) % 60) + 1, south: latDeg < 0 };
}

/** ζ + Σ factor·sin 2kζ for the complex ζ = re + i·im, by Clenshaw's recurrence. */
function corrected(factors: number[], re: number, im: number): [number, number] {
  const [sin, cos, sinh, cosh] = [Math.sin(2 * re), Math.cos(2 * re), Math.sinh(2 * im), Math.cosh(2 * im)];
  const [stepRe, stepIm] = [2 * cos * cosh, -2 * sin * sinh];
  let [bRe, bIm, lastRe, lastIm] = [0, 0, 0, 0];
  for (let k = factors.length - 1; k >= 0; k--) {
    const nextRe = stepRe * bRe - stepIm * bIm - lastRe + factors[k];
    const nextIm = stepRe * bIm + stepIm * bRe - lastIm;
    lastRe = bRe;
    lastIm = bIm;
    bRe = nextRe;
    bIm = nextIm;
  }
  return [re + sin * cosh * bRe - cos * sinh * bIm, im + sin * cosh * bIm + cos * sinh * bRe];
}

export function utmFromGeodetic([lonDeg, latDeg, heightM]: Vec3, series: UtmSeries): Vec3 {
  const [conformal] = corrected(series.toConformal, latDeg * RAD_PER_DEG, 0);
  const lon = (lonDeg - series.centralMeridianDeg) * RAD_PER_DEG;
  const xi = Math.atan2(Math.sin(conformal), Math.cos(conformal) * Math.cos(lon));
  const [north, east] = corrected(series.toGrid, xi, Math.atanh(Math.cos(conformal) * Math.sin(lon)));
  return [UTM_FALSE_EASTING_M + series.radiusM * east, series.falseNorthingM + series.radiusM * north, heightM];
}

export function geodeticFromUtm([eastingM, northingM, heightM]: Vec3, series: UtmSeries): Vec3 {
  const north = (northingM - series.falseNorthingM) / series.radiusM;
  const [xi, eta] = corrected(series.fromGrid, north, (eastingM - UTM_FALSE_EASTING_M) / series.radiusM);
  const [sinh, cos] = [Math.sinh(eta), Math.cos(xi)];
  const [lat] = corrected(series.fromConformal, Math.atan2(Math.sin(xi), Math.sqrt(sinh * sinh + cos * cos)), 0);
  return [series.centralMeridianDeg + Math.atan2(sinh, cos) / RAD_PER_DEG, lat / RAD_PER_DEG, heightM];
}
