// The Nevada Geodetic Laboratory's tenv3, tenv, txyz2 and latitude-longitude-height series.
import { TrfkitError } from '../../errors.js';
import { eccentricitySquared, geocentricFromGeodetic, GRS80 } from '../../geometry/ellipsoid.js';
import { RAD_PER_DEG } from '../../geometry/vector.js';
import { fullYear, mjdFromDate } from '../../time/calendar.js';
import { quoted } from '../../words.js';
import type { Fields } from './fields.js';
import { ANY_HEADING, DECIMAL_YEAR, pushRow, rowPattern, type Layout } from './layout.js';

const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');
export const NGL_DATE = String.raw`\d\d[A-Za-z]{3}\d\d`;

/** The start of a day written as 16NOV13. */
export function mjdFromNglDate(text: string): number {
  const month = MONTHS.indexOf(text.slice(2, 5).toUpperCase()) + 1;
  const day = Number(text.slice(5));
  const mjd = mjdFromDate(fullYear(Number(text.slice(0, 2))), month, day);
  if (text.length === 7 && month > 0 && day >= 1 && day <= 31 && mjd > 0) return mjd;
  throw new TrfkitError('bad_epoch', `${quoted(text)} is not a date such as 16NOV13. Mend or remove the row.`);
}

const E2 = eccentricitySquared(GRS80);
/** The third flattening. */
const N = 1 / (2 * GRS80.inverseFlattening - 1);
const RECTIFYING_RADIUS_M = (GRS80.semiMajorM / (1 + N)) * (1 + N ** 2 / 4 + N ** 4 / 64);
/** Latitude minus rectifying latitude μ, as multiples of sin 2μ to sin 8μ (Helmert's series). Good to 1 µm. */
const FOOTPOINT = [
  1.5 * N - (27 / 32) * N ** 3,
  (21 / 16) * N ** 2 - (55 / 32) * N ** 4,
  (151 / 96) * N ** 3,
  (1097 / 512) * N ** 4,
];

/**
 * Replaces an easting, a northing and a height, which stand from `at` on, by geocentric coordinates. NGL's northing is
 * the meridian's arc from the equator, and its easting the parallel's arc from a reference meridian.
 */
function arcsToGeocentric(row: Float64Array, at: number, meridianDeg: number): void {
  const rectifying = row[at + 1] / RECTIFYING_RADIUS_M;
  const cos2 = Math.cos(2 * rectifying);
  const cos4 = 2 * cos2 * cos2 - 1;
  const series = FOOTPOINT[0] + 2 * cos2 * (FOOTPOINT[1] + 2 * cos4 * FOOTPOINT[3]) + (2 * cos4 + 1) * FOOTPOINT[2];
  const lat = rectifying + Math.sin(2 * rectifying) * series;
  const sinLat = Math.sin(lat);
  const cosLat = Math.cos(lat);
  const normalM = GRS80.semiMajorM / Math.sqrt(1 - E2 * sinLat * sinLat);
  const lon = meridianDeg * RAD_PER_DEG + row[at] / (normalM * cosLat);
  const heightM = row[at + 2];
  row[at] = (normalM + heightM) * cosLat * Math.cos(lon);
  row[at + 1] = (normalM + heightM) * cosLat * Math.sin(lon);
  row[at + 2] = (normalM * (1 - E2) + heightM) * sinLat;
}

const noon = (fields: Fields): number => mjdFromNglDate(fields.text(1)) + 0.5;

const layout = (name: string, axes: Layout['axes'], numbers: [number, number], read: Layout['read']): Layout => ({
  name: `NGL ${name}`,
  fields: 3 + numbers[0],
  row: rowPattern([String.raw`\S+`, NGL_DATE, DECIMAL_YEAR], ...numbers),
  heading: ANY_HEADING,
  axes,
  named: true,
  read,
});

export const NGL_LAYOUTS: Layout[] = [
  // The integer column stays fixed while a station moves, so the fraction alone can pass 1 m, or jump when it is reset.
  layout('tenv3', 'xyz with local sigmas', [17, 20], (fields, values) => {
    const row = fields.numbers(3, 16);
    for (let axis = 0; axis < 3; axis++) row[7 + axis] = row[7 + 2 * axis] + row[8 + 2 * axis];
    arcsToGeocentric(row, 7, row[6]);
    pushRow(row, values, row[3] + 0.5, 7, 14);
  }),
  layout('tenv', 'xyz with local sigmas', [14, 14], (fields, values) => {
    const row = fields.numbers(3, 13);
    arcsToGeocentric(row, 7, row[6]);
    pushRow(row, values, row[3] + 0.5, 7, 11);
  }),
  layout('tenv', 'enu', [13, 13], (fields, values) => {
    const row = fields.numbers(3, 12);
    pushRow(row, values, row[3] + 0.5, 6, 10);
  }),
  layout('txyz2', 'xyz', [9, 10], (fields, values) => {
    const row = fields.numbers(3, 11);
    // The correlations come as xy, yz, xz.
    values.push(noon(fields), row[3], row[4], row[5], row[6], row[7], row[8], row[9], row[11], row[10]);
  }),
  layout('latitude-longitude-height', 'xyz with local sigmas', [6, 7], (fields, values) => {
    const [latDeg, lonDeg, heightM, sigmaLatDeg, sigmaLonDeg, sigmaUpM] = fields.numbers(3, 8).subarray(3);
    const degreeM = GRS80.semiMajorM * RAD_PER_DEG;
    values.push(noon(fields), ...geocentricFromGeodetic([lonDeg, latDeg, heightM]));
    values.push(sigmaLonDeg * degreeM * Math.cos(latDeg * RAD_PER_DEG), sigmaLatDeg * degreeM, sigmaUpM, 0, 0, 0);
  }),
];
