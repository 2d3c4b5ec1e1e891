import { RAD_PER_DEG, type Vec3 } from '../../geometry/vector.js';
import { earthFixedFromEcliptic } from '../../satellites/sun.js';
import { argumentOf, tidalArguments, utcMjd } from './tidal-arguments.js';

// The largest terms of the lunar theory ELP-2000/82. Each has its multiples of the elongation D, the Sun's anomaly M,
// the Moon's anomaly M′ and its argument of latitude F.
const LONGITUDE_DEG_AND_DISTANCE_KM: [number[], number, number][] = [
  [[0, 0, 1, 0], 6.288774, -20_905.355],
  [[2, 0, -1, 0], 1.274027, -3699.111],
  [[2, 0, 0, 0], 0.658314, -2955.968],
  [[0, 0, 2, 0], 0.213618, -569.925],
  [[0, 1, 0, 0], -0.185116, 48.888],
  [[0, 0, 0, 2], -0.114332, -3.149],
  [[2, 0, -2, 0], 0.058793, 246.158],
  [[2, -1, -1, 0], 0.057066, -152.138],
  [[2, 0, 1, 0], 0.053322, -170.733],
  [[2, -1, 0, 0], 0.045758, -204.586],
  [[0, 1, -1, 0], -0.040923, -129.62],
  [[1, 0, 0, 0], -0.03472, 108.743],
  [[0, 1, 1, 0], -0.030383, 104.755],
  [[2, 0, 0, -2], 0.015327, 10.321],
  [[0, 0, 1, 2], -0.012528, 0],
  [[0, 0, 1, -2], 0.01098, 79.661],
  [[4, 0, -1, 0], 0.010675, -34.782],
  [[0, 0, 3, 0], 0.010034, -23.21],
];
const LATITUDE_DEG: [number[], number][] = [
  [[0, 0, 0, 1], 5.128122],
  [[0, 0, 1, 1], 0.280602],
  [[0, 0, 1, -1], 0.277693],
  [[2, 0, 0, -1], 0.173237],
  [[2, 0, -1, 1], 0.055413],
  [[2, 0, -1, -1], 0.046271],
  [[2, 0, 0, 1], 0.032573],
  [[0, 0, 2, 1], 0.017198],
];
const MEAN_DISTANCE_KM = 385_000.56;

/** The Earth-fixed Moon at a GPS time, to 400 km, which gives its tide to about 0.5 mm at any moment. */
export function moonPositionM(timeS: number): Vec3 {
  const [, moon, sun, perigee, negativeNode, perihelion] = tidalArguments(utcMjd(timeS));
  const angles = [moon - sun, sun - perihelion, moon - perigee, moon + negativeNode];
  let [lon, lat, distanceKm] = [moon, 0, MEAN_DISTANCE_KM];
  for (const [multiples, degrees, kilometres] of LONGITUDE_DEG_AND_DISTANCE_KM) {
    const angle = argumentOf(multiples, angles);
    lon += degrees * RAD_PER_DEG * Math.sin(angle);
    distanceKm += kilometres * Math.cos(angle);
  }
  for (const [multiples, degrees] of LATITUDE_DEG)
    lat += degrees * RAD_PER_DEG * Math.sin(argumentOf(multiples, angles));
  return earthFixedFromEcliptic(timeS, lon, lat, distanceKm * 1000);
}
