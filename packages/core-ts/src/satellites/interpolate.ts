import type { Vec3 } from '../geometry/vector.js';
import { EARTH_ROTATION_RAD_S } from './constants.js';
import { followsOn, indexAtOrBefore, SAME_EPOCH_S, type ClockTrack, type OrbitTrack, type Track } from './track.js';

/** Earth-fixed, as is the velocity. */
export interface OrbitState {
  positionM: Vec3;
  velocityMS: Vec3;
}

export interface InterpolationOptions {
  /** How far past either end of an unbroken run of samples a value is still given. The default is not at all. */
  marginS?: number;
}

/** The state at `timeS + offsetS`. Keeping a signal's travel time in `offsetS` keeps its precision. */
export type OrbitAt = (timeS: number, offsetS?: number) => OrbitState | undefined;

export const ORBIT_NODES = 10;

/** The sample that a time belongs with: the one before it, or across a gap the nearer one if within the margin; or -1. */
function anchorOf(track: Track, timeS: number, marginS: number): number {
  const { timesS } = track;
  const before = indexAtOrBefore(timesS, timeS);
  if (followsOn(track, before + 1)) return before;
  const sinceS = before < 0 ? Infinity : timeS - timesS[before];
  const untilS = before + 1 < timesS.length ? timesS[before + 1] - timeS : Infinity;
  if (!(Math.min(sinceS, untilS) <= marginS + SAME_EPOCH_S)) return -1;
  return sinceS <= untilS ? before : before + 1;
}

/** The first of the samples most nearly centred on the interval after `anchor`, or -1 if its run is too short. */
function windowStart(track: Track, anchor: number): number {
  let first = anchor;
  let last = anchor;
  while (last - first + 1 < ORBIT_NODES) {
    const canGoBack = followsOn(track, first);
    if (followsOn(track, last + 1) && (last - anchor <= anchor - first || !canGoBack)) last++;
    else if (canGoBack) first--;
    else return -1;
  }
  return first;
}

/**
 * Interpolates one orbit with a polynomial through ten samples. They are first turned into a frame that does not
 * rotate, where the orbit is smoother. It never bridges a missing sample or a flagged manoeuvre.
 * The polynomial is kept between calls, so going through a satellite's epochs in order is fastest.
 */
export function orbitInterpolator(track: OrbitTrack, { marginS = 0 }: InterpolationOptions = {}): OrbitAt {
  const { timesS, positionsM } = track;
  const nodesS = new Float64Array(ORBIT_NODES);
  // Newton's divided differences, x y z for each order.
  const terms = new Float64Array(3 * ORBIT_NODES);
  let fittedAnchor = -1;
  let usable = false;

  function fit(anchor: number): boolean {
    const first = windowStart(track, anchor);
    if (first < 0) return false;
    for (let k = 0; k < ORBIT_NODES; k++) {
      nodesS[k] = timesS[first + k] - timesS[anchor];
      const sin = Math.sin(EARTH_ROTATION_RAD_S * nodesS[k]);
      const cos = Math.cos(EARTH_ROTATION_RAD_S * nodesS[k]);
      const at = 3 * (first + k);
      terms[3 * k] = cos * positionsM[at] - sin * positionsM[at + 1];
      terms[3 * k + 1] = sin * positionsM[at] + cos * positionsM[at + 1];
      terms[3 * k + 2] = positionsM[at + 2];
    }
    for (let order = 1; order < ORBIT_NODES; order++) {
      for (let k = ORBIT_NODES - 1; k >= order; k--) {
        const spanS = nodesS[k] - nodesS[k - order];
        for (let at = 3 * k; at < 3 * k + 3; at++) terms[at] = (terms[at] - terms[at - 3]) / spanS;
      }
    }
    return true;
  }

  return (timeS, offsetS = 0) => {
    const anchor = anchorOf(track, timeS + offsetS, marginS);
    if (anchor < 0) return undefined;
    if (anchor !== fittedAnchor) {
      usable = fit(anchor);
      fittedAnchor = anchor;
    }
    if (!usable) return undefined;
    const elapsedS = timeS - timesS[anchor] + offsetS;
    let x = 0;
    let y = 0;
    let z = 0;
    let vx = 0;
    let vy = 0;
    let vz = 0;
    for (let k = ORBIT_NODES - 1; k >= 0; k--) {
      const fromNodeS = elapsedS - nodesS[k];
      vx = vx * fromNodeS + x;
      vy = vy * fromNodeS + y;
      vz = vz * fromNodeS + z;
      x = x * fromNodeS + terms[3 * k];
      y = y * fromNodeS + terms[3 * k + 1];
      z = z * fromNodeS + terms[3 * k + 2];
    }
    const sin = Math.sin(EARTH_ROTATION_RAD_S * elapsedS);
    const cos = Math.cos(EARTH_ROTATION_RAD_S * elapsedS);
    const fixedX = cos * x + sin * y;
    const fixedY = cos * y - sin * x;
    return {
      positionM: [fixedX, fixedY, z],
      velocityMS: [
        cos * vx + sin * vy + EARTH_ROTATION_RAD_S * fixedY,
        cos * vy - sin * vx - EARTH_ROTATION_RAD_S * fixedX,
        vz,
      ],
    };
  };
}

export interface ClockReading {
  offsetS: number;
  /**
   * How long a random walk must run to be as uncertain as this value: 0 at a sample, a quarter of the step midway
   * between two, and the time since the last one past the end. Times the clock's noise in s²/s, it is the variance.
   */
  walkS: number;
}

/** A clock by a straight line between two samples. It never bridges a missing sample or a flagged jump. */
export function clockAt(track: ClockTrack, timeS: number, marginS = 0): ClockReading | undefined {
  const { timesS, offsetsS } = track;
  const anchor = anchorOf(track, timeS, marginS);
  if (anchor < 0) return undefined;
  const elapsedS = timeS - timesS[anchor];
  if (Math.abs(elapsedS) <= SAME_EPOCH_S) return { offsetS: offsetsS[anchor], walkS: 0 };
  const other = followsOn(track, anchor + 1) ? anchor + 1 : followsOn(track, anchor) ? anchor - 1 : -1;
  if (other < 0) return undefined;
  const fraction = elapsedS / (timesS[other] - timesS[anchor]);
  return {
    offsetS: offsetsS[anchor] + fraction * (offsetsS[other] - offsetsS[anchor]),
    walkS: Math.abs(elapsedS) * (1 - Math.max(fraction, 0)),
  };
}
