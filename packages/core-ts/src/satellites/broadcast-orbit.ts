// Broadcast orbits in the form in which they are compared with precise ones.
import { subtract } from '../geometry/vector.js';
import { SECONDS_PER_DAY } from '../time/calendar.js';
import { ionosphereFreeOffsetM, satelliteAntennaAt, type SatelliteAntenna } from './antenna.js';
import { fromAxes, nominalAttitude } from './attitude.js';
import { broadcastPositionM, ephemerisAt, type Ephemeris } from './broadcast.js';
import type { PositionAt } from './orbit-differences.js';
import { sunPositionM } from './sun.js';

const GRID_STEP_S = 900;

const dayOf = (timeS: number): number => Math.floor(timeS / SECONDS_PER_DAY);

/** The records whose fit interval touches each day, so that a long file costs no more a position than a short one. */
function byDay(records: readonly Ephemeris[]): Map<number, Ephemeris[]> {
  const days = new Map<number, Ephemeris[]>();
  for (const record of records) {
    const { referenceS, fitIntervalS } = record;
    for (let day = dayOf(referenceS - fitIntervalS / 2); day <= dayOf(referenceS + fitIntervalS / 2); day++) {
      if (!days.get(day)?.push(record)) days.set(day, [record]);
    }
  }
  return days;
}

/**
 * One satellite's broadcast position. With antennas it is moved to the centre of mass under nominal attitude, and
 * where they lack the satellite there is no position and `onMissing` is called.
 */
export function broadcastOrbit(
  records: readonly Ephemeris[],
  antennas?: readonly SatelliteAntenna[],
  onMissing?: () => void,
): PositionAt {
  const days = byDay(records);
  return (timeS) => {
    const record = ephemerisAt(days.get(dayOf(timeS)) ?? [], timeS);
    if (!record) return undefined;
    const positionM = broadcastPositionM(record, timeS);
    const velocityMS = subtract(broadcastPositionM(record, timeS + 1), positionM);
    if (!antennas) return { positionM, velocityMS };
    const antenna = satelliteAntennaAt(antennas, record.prn, timeS);
    const offsetM = antenna && ionosphereFreeOffsetM(antenna);
    if (!offsetM) {
      onMissing?.();
      return undefined;
    }
    return {
      positionM: subtract(positionM, fromAxes(nominalAttitude(positionM, sunPositionM(timeS)), offsetM)),
      velocityMS,
    };
  };
}

/** Every quarter of an hour inside the fit interval of some record. */
export function coveredTimesS(records: readonly Ephemeris[]): Float64Array {
  const grid = new Set<number>();
  for (const { referenceS, fitIntervalS } of records) {
    const firstS = GRID_STEP_S * Math.ceil((referenceS - fitIntervalS / 2) / GRID_STEP_S);
    for (let timeS = firstS; timeS <= referenceS + fitIntervalS / 2; timeS += GRID_STEP_S) grid.add(timeS);
  }
  return Float64Array.from(grid).sort();
}
