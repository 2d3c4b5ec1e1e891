// GPS positions from the legacy navigation message, by IS-GPS-200, Table 20-IV.
import type { Vec3 } from '../geometry/vector.js';
import { EARTH_ROTATION_RAD_S } from './constants.js';
import { SECONDS_PER_WEEK } from './gps-time.js';

/** The value that the message is fitted with. WGS 84's later, better one would put a satellite 2 m off along its track. */
export const GPS_GM_M3_S2 = 3.986005e14;

/** One set of broadcast elements. Angles are in radians, and symbols are those of IS-GPS-200. */
export interface Ephemeris {
  prn: string;
  /** toe, in GPS seconds since 6 January 1980. */
  referenceS: number;
  /** The length of the fit interval, which is centred on toe. */
  fitIntervalS: number;
  healthy: boolean;
  semiMajorM: number;
  eccentricity: number;
  meanAnomalyRad: number;
  meanMotionChangeRadS: number;
  perigeeRad: number;
  inclinationRad: number;
  inclinationRateRadS: number;
  /** Ω0: the node's longitude at the start of the week. */
  nodeRad: number;
  nodeRateRadS: number;
  cucRad: number;
  cusRad: number;
  crcM: number;
  crsM: number;
  cicRad: number;
  cisRad: number;
}

/** Newton's method on Kepler's equation. From this start, five rounds reach a double's precision for e up to 0.5. */
function eccentricAnomalyRad(meanRad: number, eccentricity: number): number {
  let anomaly = meanRad + eccentricity * Math.sin(meanRad);
  for (let round = 0; round < 5; round++) {
    anomaly -= (anomaly - eccentricity * Math.sin(anomaly) - meanRad) / (1 - eccentricity * Math.cos(anomaly));
  }
  return anomaly;
}

/** The Earth-fixed position of the antenna's phase centre at a GPS time. */
export function broadcastPositionM(ephemeris: Ephemeris, timeS: number): Vec3 {
  const { referenceS, semiMajorM, eccentricity } = ephemeris;
  const elapsedS = timeS - referenceS;
  const meanMotion = Math.sqrt(GPS_GM_M3_S2 / semiMajorM ** 3) + ephemeris.meanMotionChangeRadS;
  const anomaly = eccentricAnomalyRad(ephemeris.meanAnomalyRad + meanMotion * elapsedS, eccentricity);
  const trueAnomaly = Math.atan2(
    Math.sqrt(1 - eccentricity ** 2) * Math.sin(anomaly),
    Math.cos(anomaly) - eccentricity,
  );
  const argument = trueAnomaly + ephemeris.perigeeRad;
  const [sin2, cos2] = [Math.sin(2 * argument), Math.cos(2 * argument)];

  const latitude = argument + ephemeris.cusRad * sin2 + ephemeris.cucRad * cos2;
  const radiusM = semiMajorM * (1 - eccentricity * Math.cos(anomaly)) + ephemeris.crsM * sin2 + ephemeris.crcM * cos2;
  const inclination =
    ephemeris.inclinationRad +
    ephemeris.inclinationRateRadS * elapsedS +
    ephemeris.cisRad * sin2 +
    ephemeris.cicRad * cos2;
  const node =
    ephemeris.nodeRad +
    (ephemeris.nodeRateRadS - EARTH_ROTATION_RAD_S) * elapsedS -
    EARTH_ROTATION_RAD_S * (referenceS % SECONDS_PER_WEEK);

  const [x, y] = [radiusM * Math.cos(latitude), radiusM * Math.sin(latitude)];
  const flattenedY = y * Math.cos(inclination);
  return [
    x * Math.cos(node) - flattenedY * Math.sin(node),
    x * Math.sin(node) + flattenedY * Math.cos(node),
    y * Math.sin(inclination),
  ];
}

/** Of one satellite's healthy records whose fit interval holds the time, the nearest; of two as near, the later. */
export function ephemerisAt(records: readonly Ephemeris[], timeS: number): Ephemeris | undefined {
  let best: Ephemeris | undefined;
  let bestAgeS = Infinity;
  for (const record of records) {
    const ageS = Math.abs(timeS - record.referenceS);
    if (!record.healthy || ageS > record.fitIntervalS / 2 || ageS > bestAgeS) continue;
    if (best && ageS === bestAgeS && record.referenceS < best.referenceS) continue;
    [best, bestAgeS] = [record, ageS];
  }
  return best;
}
