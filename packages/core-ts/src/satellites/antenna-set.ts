// What a change of satellite antenna offsets does to the clocks that are estimated with them.
import { subtract, type Vec3 } from '../geometry/vector.js';
import { ionosphereFreeOffsetM, satelliteAntennaAt, type SatelliteAntenna } from './antenna.js';
import { SPEED_OF_LIGHT_M_S } from './constants.js';
import { indexAtOrBefore } from './track.js';

export interface AntennaSet {
  /** `G2296`, or a file's name. */
  name: string;
  /** What a product's header would call it: `G2296`, `IGS20_2417`. */
  model?: string;
  satellites: readonly SatelliteAntenna[];
}

export const isBlockIii = (block: string): boolean => /^III/.test(block);

/** A vehicle's entry in force at a time, or else the nearest: offsets belong to the vehicle, whatever PRN it sends. */
export function vehicleIn({ satellites }: AntennaSet, svn: string, timeS: number): SatelliteAntenna | undefined {
  const distanceS = ({ validFromS, validUntilS }: SatelliteAntenna): number =>
    Math.max(validFromS - timeS, timeS - validUntilS, 0);
  return satellites
    .filter((antenna) => antenna.svn === svn)
    .sort((a, b) => distanceS(a) - distanceS(b) || b.validFromS - a.validFromS)[0];
}

/** The ionosphere-free offset of `to` minus that of `from`. Undefined if either lacks one of the two signals. */
export function offsetChangeM(from: SatelliteAntenna, to: SatelliteAntenna): Vec3 | undefined {
  const [before, after] = [from, to].map((antenna) => ionosphereFreeOffsetM(antenna, from.svn[0]));
  return before && after && subtract(after, before);
}

/**
 * The clock estimated with the old offsets minus that with the new ones, which is the notice's sign.
 * A range is modelled as the distance to the centre of mass − z − c·clock, so the clock falls by as much as z grows.
 */
export function clockShiftS(changeM: Vec3): number {
  return changeM[2] / SPEED_OF_LIGHT_M_S;
}

export interface Prediction {
  /** The vehicle that sent the PRN. Undefined if no entry says which. */
  vehicle?: SatelliteAntenna;
  /** Undefined without two sets, or if one lacks the vehicle. */
  shiftS?: number;
  /** The names of the sets that lack it. */
  missingFrom: string[];
}

/** Looks up a PRN's vehicle in `assignments` and its shift between two sets. Quick enough to call for every record. */
export function clockPredictor(
  assignments: readonly SatelliteAntenna[],
  sets: readonly AntennaSet[],
): (prn: string, timeS: number) => Prediction {
  // An answer can change only where some entry begins or has just ended.
  const entries = [assignments, ...sets.map((set) => set.satellites)].flat();
  const changesS = Float64Array.from(entries.flatMap((entry) => [entry.validFromS, entry.validUntilS + 5e-7])).sort();
  const latest = new Map<string, { period: number; prediction: Prediction }>();

  function predict(prn: string, timeS: number): Prediction {
    const vehicle = satelliteAntennaAt(assignments, prn, timeS);
    if (!vehicle?.svn) return { missingFrom: [] };
    const [from, to] = sets.map((set) => vehicleIn(set, vehicle.svn, timeS));
    const changeM = from && to && offsetChangeM(from, to);
    const lacking = sets.filter((_, at) => {
      const antenna = at === 0 ? from : to;
      return !antenna || !ionosphereFreeOffsetM(antenna, prn[0]);
    });
    return { vehicle, shiftS: changeM && clockShiftS(changeM), missingFrom: lacking.map((set) => set.name) };
  }

  return (prn, timeS) => {
    const period = indexAtOrBefore(changesS, timeS);
    let known = latest.get(prn);
    if (known?.period !== period) latest.set(prn, (known = { period, prediction: predict(prn, timeS) }));
    return known.prediction;
  };
}
