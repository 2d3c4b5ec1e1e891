// Takes from each observation all that the models can tell. What is left is the receiver's clock, an ambiguity, the
// wet delay and the error of the position.
import { enuBasisAt, geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { dot, norm, RAD_PER_DEG, scale, type Vec3 } from '../geometry/vector.js';
import type { PhaseCentre } from '../satellites/antenna.js';
import { nominalAttitude } from '../satellites/attitude.js';
import { SPEED_OF_LIGHT_M_S } from '../satellites/constants.js';
import { gpsSecondsFromMjd } from '../satellites/gps-time.js';
import type { SatelliteModel, SenderAt } from './ephemeris.js';
import { receiverAntennaM, satelliteAntennaM } from './models/antennas.js';
import { isManoeuvring } from './models/eclipse.js';
import { gravitationalDelayM, lineOfSightM } from './models/signal-path.js';
import { globalMapping, standardPressureHpa, zenithHydrostaticDelayM } from './models/troposphere.js';
import { windUpCycles } from './models/wind-up.js';
import type { Observations } from './observations.js';
import { shortMedian } from './short-median.js';
import { ionosphereFree, NARROW_LANE_M, PRN_LIMIT } from './signals.js';
import { siteMotion, type Moment, type Tides } from './site-motion.js';

export interface Models extends Tides {
  /** By satellite number. One that has none is left out. */
  satellites: (SatelliteModel | undefined)[];
  receiver: PhaseCentre;
  elevationMaskDeg: number;
}

/** What became of a record. */
export const USED = 0;
export const REJECTED = 1;
export const BELOW_MASK = 2;
export const NO_PRODUCTS = 3;
export const NO_ANTENNA = 4;
export const MANOEUVRING = 5;

/** Each array has an entry a record of the observations, but for `codeClockM`, which has one an epoch. */
export interface Reduced {
  fate: Uint8Array;
  /** Ionosphere-free, observed less computed. */
  phaseM: Float64Array;
  /** The unit vector to the satellite. */
  east: Float64Array;
  north: Float64Array;
  up: Float64Array;
  wetMapping: Float64Array;
  rangeRateMS: Float64Array;
  clockWalkS: Float64Array;
  /** Whether any clock was taken between its samples. */
  interpolated: boolean;
  /** The receiver's clock by the code. */
  codeClockM: Float64Array;
  /** The delay that has been taken off, at the zenith. */
  zenithDelayM: number;
}

/** A start for the wet delay, so that less of it is left to look like a drift of low satellites. */
const FIRST_WET_DELAY_M = 0.1;

export function reduceObservations(
  observations: Observations,
  starts: Int32Array,
  positionM: Vec3,
  senderAt: SenderAt,
  models: Models,
): Reduced {
  const { dayMjd, timeS, prn, code1M, phase1M, phase2M } = observations;
  const geodetic = geodeticFromGeocentric(positionM);
  const enu = enuBasisAt(positionM);
  const radiusM = norm(positionM);
  const mapping = globalMapping(geodetic, dayMjd + 0.5);
  const hydrostaticM = zenithHydrostaticDelayM(standardPressureHpa(geodetic[2]), geodetic);
  const lowestUp = Math.sin(models.elevationMaskDeg * RAD_PER_DEG);
  const momentAt = siteMotion(positionM, [gpsSecondsFromMjd(dayMjd), timeS[0], timeS[timeS.length - 1]], models);
  const column = (): Float64Array => new Float64Array(prn.length);
  const reduced: Reduced = {
    fate: new Uint8Array(prn.length),
    phaseM: column(),
    east: column(),
    north: column(),
    up: column(),
    wetMapping: column(),
    rangeRateMS: column(),
    clockWalkS: column(),
    interpolated: false,
    codeClockM: new Float64Array(starts.length - 1),
    zenithDelayM: hydrostaticM + FIRST_WET_DELAY_M,
  };
  const windUp = new Float64Array(PRN_LIMIT);
  const codeM = column();

  function reduceRecord(i: number, { antennaM, sunM }: Moment): number {
    const sender = senderAt(prn[i], timeS[i], code1M[i]);
    if (!sender) return NO_PRODUCTS;
    const { state } = sender;
    const sightM = lineOfSightM(state.positionM, antennaM);
    const rangeM = norm(sightM);
    const towards = scale(sightM, 1 / rangeM);
    const east = (reduced.east[i] = dot(enu[0], towards));
    const north = (reduced.north[i] = dot(enu[1], towards));
    const up = (reduced.up[i] = dot(enu[2], towards));
    if (!(up > lowestUp)) return BELOW_MASK;
    const satellite = models.satellites[prn[i]];
    if (!satellite) return NO_ANTENNA;
    if (isManoeuvring(state, sunM, satellite.yaw)) return MANOEUVRING;

    const body = nominalAttitude(state.positionM, sunM);
    const wet = (reduced.wetMapping[i] = mapping.wet(up));
    const computedM =
      rangeM -
      sender.clockM +
      gravitationalDelayM(norm(state.positionM), radiusM, rangeM) +
      satelliteAntennaM(satellite.centre, body, towards) +
      receiverAntennaM(models.receiver, east, north, up) +
      hydrostaticM * mapping.hydrostatic(up) +
      FIRST_WET_DELAY_M * wet;
    windUp[prn[i]] = windUpCycles(towards, body, enu, windUp[prn[i]]);
    reduced.phaseM[i] = ionosphereFree(phase1M[i], phase2M[i]) - computedM - windUp[prn[i]] * NARROW_LANE_M;
    reduced.rangeRateMS[i] = dot(state.velocityMS, towards);
    reduced.clockWalkS[i] = sender.walkS;
    reduced.interpolated ||= sender.walkS > 0;
    codeM[i] = code1M[i] - computedM;
    return USED;
  }

  const scratch = new Float64Array(PRN_LIMIT);
  function reduceEpoch(epoch: number): void {
    const moment = momentAt(timeS[starts[epoch]]);
    let count = 0;
    for (let i = starts[epoch]; i < starts[epoch + 1]; i++) {
      reduced.fate[i] = reduceRecord(i, moment);
      if (reduced.fate[i] === USED) scratch[count++] = codeM[i];
    }
    if (count === 0) return;
    const clockM = (reduced.codeClockM[epoch] = shortMedian(scratch, count));
    // A wrong code has put its satellite at a wrong time, by as much as it differs from the others.
    for (let i = starts[epoch]; i < starts[epoch + 1]; i++) {
      reduced.phaseM[i] -= (reduced.rangeRateMS[i] * (codeM[i] - clockM)) / SPEED_OF_LIGHT_M_S;
    }
  }

  for (let epoch = 0; epoch + 1 < starts.length; epoch++) reduceEpoch(epoch);
  return reduced;
}
