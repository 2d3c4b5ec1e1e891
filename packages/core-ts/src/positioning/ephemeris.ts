// The precise products, by satellite number, as a signal's sender needs them.
import type { PhaseCentre } from '../satellites/antenna.js';
import { SPEED_OF_LIGHT_M_S } from '../satellites/constants.js';
import { clockAt, orbitInterpolator, type OrbitState } from '../satellites/interpolate.js';
import type { Clocks, Orbits } from '../satellites/track.js';
import type { YawBehaviour } from './models/eclipse.js';
import { relativisticClockS, transmissionOffsetS } from './models/signal-path.js';
import { PRN_LIMIT, satelliteName } from './signals.js';

export interface Products {
  orbits: Orbits;
  clocks: Clocks;
}

export interface SatelliteModel {
  centre: PhaseCentre;
  yaw: YawBehaviour;
}

/** A satellite at the moment that it sent a signal. */
export interface Sender {
  state: OrbitState;
  /** With the relativistic term. */
  clockM: number;
  /** How far the clock is from its samples: see `ClockReading`. */
  walkS: number;
}

/** Nothing is extrapolated, but a signal received at a product's first epoch left just before it. */
const MARGIN_S = 1;
/** A signal tagged at a clock's sample left this near it. */
const AT_SAMPLE_S = 0.2;

export type SenderAt = (prn: number, timeS: number, codeM: number) => Sender | undefined;

/** Times count from `originS`, in GPS seconds, which keeps their precision. */
export function senders({ orbits, clocks }: Products, originS: number): SenderAt {
  const satellites = Array.from({ length: PRN_LIMIT }, (_, prn) => {
    const [orbit, clock] = [orbits.get(satelliteName(prn)), clocks.get(satelliteName(prn))];
    return orbit && clock && { orbitAt: orbitInterpolator(orbit, { marginS: MARGIN_S }), clock };
  });
  return (prn, timeS, codeM) => {
    const satellite = satellites[prn];
    const reading = satellite && clockAt(satellite.clock, originS + timeS + transmissionOffsetS(codeM, 0), MARGIN_S);
    const state = reading && satellite.orbitAt(originS, timeS + transmissionOffsetS(codeM, reading.offsetS));
    if (!state) return undefined;
    const clockM = (reading.offsetS + relativisticClockS(state)) * SPEED_OF_LIGHT_M_S;
    return { state, clockM, walkS: reading.walkS < AT_SAMPLE_S ? 0 : reading.walkS };
  };
}
