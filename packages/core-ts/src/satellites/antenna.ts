import { add, scale, type Vec3 } from '../geometry/vector.js';
import { GPS_L1_HZ, GPS_L2_HZ } from './constants.js';

/** An antenna at one frequency. */
export interface PhaseCentre {
  /** A satellite's x, y and z from its centre of mass; a receiver antenna's north, east and up from its reference point. */
  offsetM: Vec3;
  /** Absent from a set that has only offsets. */
  pattern?: PhasePattern;
}

/** Variations of the phase centre, to be added to the geometric range. */
export interface PhasePattern {
  /** The grid of zenith angles, or of nadir angles for a satellite. */
  firstAngleDeg: number;
  angleStepDeg: number;
  /** The mean over all azimuths, at each angle. */
  meanM: Float64Array;
  /** 0 if the pattern does not depend on azimuth. */
  azimuthStepDeg: number;
  /** A row like `meanM` for each azimuth from 0° to 360°. */
  byAzimuthM: Float64Array[];
}

export interface Antenna {
  /** The model that the entry belongs to, such as `IGS20_2417`. */
  model?: string;
  /** GPS seconds, both included; infinite where the entry gives no date. */
  validFromS: number;
  validUntilS: number;
  /** By ANTEX code, such as `G01` for GPS L1. */
  readonly frequencies: ReadonlyMap<string, PhaseCentre>;
}

/** One satellite while it sends one PRN. */
export interface SatelliteAntenna extends Antenna {
  /** Such as `G01`. The notice's tables have none. */
  prn?: string;
  /** The vehicle, such as `G063`. Old files leave it empty. */
  svn: string;
  /** Such as `IIF` or `GALILEO-2`. */
  block: string;
}

export interface ReceiverAntenna extends Antenna {
  /** The IGS name without its radome, such as `TRM59800.00`. */
  type: string;
  /** `NONE` where the file leaves it blank. */
  radome: string;
  /** Empty for the mean of a type. */
  serial: string;
}

/** The entry of the satellite that sent a PRN at a time. Where two meet or overlap, the later one. */
export function satelliteAntennaAt(
  antennas: readonly SatelliteAntenna[],
  prn: string,
  timeS: number,
): SatelliteAntenna | undefined {
  let found: SatelliteAntenna | undefined;
  for (const antenna of antennas) {
    if (antenna.prn !== prn || !isValidAt(antenna, timeS)) continue;
    if (!found || antenna.validFromS >= found.validFromS) found = antenna;
  }
  return found;
}

export function isValidAt({ validFromS, validUntilS }: Antenna, timeS: number): boolean {
  return validFromS <= timeS && timeS <= validUntilS;
}

/** The variation at a zenith or nadir angle, linear in both angles. Beyond the grid it keeps the edge's value. */
export function phaseVariationM({ pattern }: PhaseCentre, angleDeg: number, azimuthDeg?: number): number {
  if (!pattern) return 0;
  const { firstAngleDeg, angleStepDeg, meanM, azimuthStepDeg, byAzimuthM } = pattern;
  const column = Math.min(Math.max((angleDeg - firstAngleDeg) / angleStepDeg, 0), meanM.length - 1);
  if (azimuthDeg === undefined || azimuthStepDeg === 0) return between(meanM, column);
  const row = (azimuthDeg - 360 * Math.floor(azimuthDeg / 360)) / azimuthStepDeg;
  const below = Math.min(Math.floor(row), byAzimuthM.length - 2);
  const belowM = between(byAzimuthM[below], column);
  return belowM + (row - below) * (between(byAzimuthM[below + 1], column) - belowM);
}

function between(values: Float64Array, at: number): number {
  const below = Math.floor(at);
  return values[below] + (at - below) * (values[Math.ceil(at)] - values[below]);
}

/** The two signals that each constellation's IGS clock products refer to, as ANTEX codes and frequencies. */
const CLOCK_SIGNALS: Record<string, [string, number, string, number] | undefined> = {
  G: ['G01', GPS_L1_HZ, 'G02', GPS_L2_HZ],
  // Every GLONASS channel has the ratio 9 to 7.
  R: ['R01', 1602e6, 'R02', 1246e6],
  E: ['E01', GPS_L1_HZ, 'E05', 1176.45e6],
  C: ['C02', 1561.098e6, 'C06', 1268.52e6],
  J: ['J01', GPS_L1_HZ, 'J02', GPS_L2_HZ],
};

/** The offset of the ionosphere-free combination: L1 and L2 for GPS. Undefined if the entry lacks either signal. */
export function ionosphereFreeOffsetM(antenna: Antenna, system = 'G'): Vec3 | undefined {
  const signals = CLOCK_SIGNALS[system];
  if (!signals) return undefined;
  const [firstCode, firstHz, secondCode, secondHz] = signals;
  const [first, second] = [antenna.frequencies.get(firstCode), antenna.frequencies.get(secondCode)];
  if (!first || !second) return undefined;
  const weight = secondHz ** 2 / (firstHz ** 2 - secondHz ** 2);
  return add(scale(first.offsetM, 1 + weight), scale(second.offsetM, -weight));
}
