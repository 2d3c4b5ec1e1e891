// The solid Earth's tide: IERS Conventions (2010), section 7.1.1. The permanent part is included, so that positions
// are conventional tide-free, as those of the ITRF are.
import { enuBasis } from '../../geometry/ellipsoid.js';
import { add, apply, norm, RAD_PER_DEG, scale, transpose, unit, type Vec3 } from '../../geometry/vector.js';
import { argumentOf, tidalArguments } from './tidal-arguments.js';

const EARTH_RADIUS_M = 6_378_136.6;
const MOON_EARTH_MASSES = 0.0123000371;
const SUN_EARTH_MASSES = 332_946.0482;

/** Multiples of Doodson's arguments, then the radial and the transverse amplitudes in and out of phase, in mm. */
type Correction = [number[], number, number, number, number];

/** Table 7.3a. */
const DIURNAL: Correction[] = [
  [[1, -2, 0, 1, 0, 0], -0.08, 0, -0.01, 0.01],
  [[1, -1, 0, 0, -1, 0], -0.1, 0, 0, 0],
  [[1, -1, 0, 0, 0, 0], -0.51, 0, -0.02, 0.03],
  [[1, 0, 0, 1, 0, 0], 0.06, 0, 0, 0],
  [[1, 1, -3, 0, 0, 1], -0.06, 0, 0, 0],
  [[1, 1, -2, 0, 0, 0], -1.23, -0.07, 0.06, 0.01],
  [[1, 1, 0, 0, -1, 0], -0.22, 0.01, 0.01, 0],
  [[1, 1, 0, 0, 0, 0], 12, -0.78, -0.67, -0.03],
  [[1, 1, 0, 0, 1, 0], 1.73, -0.12, -0.1, 0],
  [[1, 1, 1, 0, 0, -1], -0.5, -0.01, 0.03, 0],
  [[1, 1, 2, 0, 0, 0], -0.11, 0.01, 0.01, 0],
];
/** Table 7.3b. */
const LONG_PERIOD: Correction[] = [
  [[0, 0, 0, 0, 1], 0.47, 0.16, 0.23, 0.07],
  [[0, 0, 2, 0, 0], -0.2, -0.11, -0.12, -0.05],
  [[0, 1, 0, -1, 0], -0.11, -0.09, -0.08, -0.04],
  [[0, 2, 0, 0, 0], -0.13, -0.15, -0.11, -0.07],
  [[0, 2, 0, 0, 1], -0.05, -0.06, -0.05, -0.03],
];

/** Step 1, for a body whose position is given east, north and up of the Earth's centre, at geocentric latitude `lat`. */
function bodyTideEnuM(bodyEnuM: Vec3, earthMasses: number, lat: number): Vec3 {
  const [sin, cos, sin2, cos2] = [Math.sin(lat), Math.cos(lat), Math.sin(2 * lat), Math.cos(2 * lat)];
  const parallax = EARTH_RADIUS_M / norm(bodyEnuM);
  const [east, north, up] = unit(bodyEnuM);

  // Equations 7.2, 7.5 and 7.6: degrees 2 and 3, in phase.
  const zonal = 1.5 * sin * sin - 0.5;
  const radial = (0.6078 - 0.0006 * zonal) * (1.5 * up * up - 0.5) + parallax * 0.292 * (2.5 * up * up - 1.5) * up;
  const transverse = 3 * (0.0847 + 0.0002 * zonal) * up + parallax * 0.015 * (7.5 * up * up - 1.5);

  // With Φ the body's latitude and H its hour angle: sin 2Φ times sin H and cos H, and cos²Φ times sin 2H and cos 2H.
  const [polar, meridional] = [north * cos + up * sin, up * cos - north * sin];
  const [diurnalSin, diurnalCos] = [-2 * polar * east, 2 * polar * meridional];
  const [semiSin, semiCos] = [-2 * east * meridional, meridional * meridional - east * east];

  // Equations 7.8 and 7.9, for the Shida number l⁽¹⁾, then 7.10 and 7.11, for the lag that the mantle causes.
  const [l1Diurnal, l1Semi, hLagDiurnal, hLagSemi, lLag] = [0.0012, 0.0024, -0.0025, -0.0022, -0.0007];
  const smallEast =
    1.5 * sin * (l1Diurnal * cos2 * diurnalSin - l1Semi * sin * cos * semiSin) -
    1.5 * lLag * (sin * diurnalCos + cos * semiCos);
  const smallNorth =
    -1.5 * sin * (l1Diurnal * sin * diurnalCos + l1Semi * cos * semiCos) +
    lLag * (0.75 * sin2 * semiSin - 1.5 * cos2 * diurnalSin);
  const smallUp = -0.75 * (hLagDiurnal * sin2 * diurnalSin + hLagSemi * cos * cos * semiSin);

  const sizeM = earthMasses * EARTH_RADIUS_M * parallax ** 3;
  return scale([transverse * east + smallEast, transverse * north + smallNorth, radial + smallUp], sizeM);
}

/** Step 2, equations 7.12 and 7.13: the Love numbers depend on frequency, most of all near the core's resonance. */
function resonanceEnuM(lon: number, lat: number, mjd: number): Vec3 {
  const angles = tidalArguments(mjd);
  let [east, north, up] = [0, 0, 0];
  for (const [multiples, radialIn, radialOut, transverseIn, transverseOut] of DIURNAL) {
    const angle = argumentOf(multiples, angles) + lon;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    east += (transverseIn * cos - transverseOut * sin) * Math.sin(lat);
    north += (transverseIn * sin + transverseOut * cos) * Math.cos(2 * lat);
    up += (radialIn * sin + radialOut * cos) * Math.sin(2 * lat);
  }
  for (const [multiples, radialIn, radialOut, transverseIn, transverseOut] of LONG_PERIOD) {
    const angle = argumentOf(multiples, angles);
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    north += (transverseIn * cos + transverseOut * sin) * Math.sin(2 * lat);
    up += (radialIn * cos + radialOut * sin) * (1.5 * Math.sin(lat) ** 2 - 0.5);
  }
  return scale([east, north, up], 1e-3);
}

/** A site's geocentric displacement, given the Earth-fixed positions of the Sun and the Moon. */
export function solidTideM(siteM: Vec3, sunM: Vec3, moonM: Vec3, mjd: number): Vec3 {
  const lon = Math.atan2(siteM[1], siteM[0]);
  const lat = Math.asin(siteM[2] / norm(siteM));
  const basis = enuBasis(lon / RAD_PER_DEG, lat / RAD_PER_DEG);
  const bySun = bodyTideEnuM(apply(basis, sunM), SUN_EARTH_MASSES, lat);
  const byMoon = bodyTideEnuM(apply(basis, moonM), MOON_EARTH_MASSES, lat);
  return apply(transpose(basis), add(add(bySun, byMoon), resonanceEnuM(lon, lat, mjd)));
}
