import { apply, norm, scale, subtract, tripleAt, type Vec3 } from '../geometry/vector.js';
import { orbitAxes } from './attitude.js';
import { GPS_GM_M3_S2 } from './broadcast.js';
import { EARTH_ROTATION_RAD_S } from './constants.js';
import type { OrbitState } from './interpolate.js';
import { forSharedEpochs, orderSamples, type OrbitTrack } from './track.js';

/** One satellite's position in two products at one time. */
export interface OrbitPair {
  prn: string;
  timeS: number;
  aM: Vec3;
  bM: Vec3;
  /** Good enough to give the orbital plane. Undefined for a lone position. */
  velocityMS?: Vec3;
}

/** A product's position at any time, or undefined where it has none. */
export type PositionAt = (timeS: number) => (Pick<OrbitState, 'positionM'> & Partial<OrbitState>) | undefined;

/**
 * An Earth-fixed velocity that lies in the orbital plane and points forward: the product's own, or else the chord to
 * the nearest sample, taken in a frame that does not rotate. A chord of under half a turn does that however long it is.
 */
function forwardMS({ timesS, positionsM, velocitiesMS }: OrbitTrack, index: number): Vec3 | undefined {
  if (velocitiesMS && !Number.isNaN(velocitiesMS[3 * index])) return tripleAt(velocitiesMS, index);
  const untilS = index + 1 < timesS.length ? timesS[index + 1] - timesS[index] : Infinity;
  const sinceS = index > 0 ? timesS[index] - timesS[index - 1] : Infinity;
  const stepS = untilS <= sinceS ? untilS : -sinceS;
  const hereM = tripleAt(positionsM, index);
  if (Math.abs(stepS) * Math.sqrt(GPS_GM_M3_S2 / norm(hereM) ** 3) > 2) return undefined;
  const [x, y, z] = tripleAt(positionsM, index + Math.sign(stepS));
  const [sin, cos] = [Math.sin(EARTH_ROTATION_RAD_S * stepS), Math.cos(EARTH_ROTATION_RAD_S * stepS)];
  const chordMS = scale(subtract([cos * x - sin * y, sin * x + cos * y, z], hereM), 1 / stepS);
  return subtract(chordMS, [-EARTH_ROTATION_RAD_S * hereM[1], EARTH_ROTATION_RAD_S * hereM[0], 0]);
}

/** A track of those of the times at which there is a position. */
export function sampledAt(timesS: Float64Array, positionAt: PositionAt): OrbitTrack {
  const samples = Array.from(timesS).flatMap((timeS) => {
    const state = positionAt(timeS);
    return state ? [{ timeS, ...state }] : [];
  });
  const { columns, ...times } = orderSamples(
    samples.map(({ timeS }) => timeS),
    [samples.flatMap(({ positionM }) => positionM), samples.flatMap(({ velocityMS }) => velocityMS ?? [NaN, NaN, NaN])],
  );
  return { ...times, breaksS: [], positionsM: columns[0], velocitiesMS: columns[1] };
}

export function pairsAtSharedEpochs(prn: string, a: OrbitTrack, b: OrbitTrack): OrbitPair[] {
  const pairs: OrbitPair[] = [];
  forSharedEpochs(a.timesS, b.timesS, (i, j) => {
    const [aM, bM] = [tripleAt(a.positionsM, i), tripleAt(b.positionsM, j)];
    pairs.push({ prn, timeS: a.timesS[i], aM, bM, velocityMS: forwardMS(b, j) ?? forwardMS(a, i) });
  });
  return pairs;
}

/** Pairs each sample of a track, which is product `side`, with the other product's position at that time. */
export function pairsAtSamples(prn: string, track: OrbitTrack, side: 'a' | 'b', otherAt: PositionAt): OrbitPair[] {
  const pairs: OrbitPair[] = [];
  track.timesS.forEach((timeS, at) => {
    const other = otherAt(timeS);
    if (!other) return;
    const ownM = tripleAt(track.positionsM, at);
    const [aM, bM] = side === 'a' ? [ownM, other.positionM] : [other.positionM, ownM];
    pairs.push({ prn, timeS, aM, bM, velocityMS: forwardMS(track, at) ?? other.velocityMS });
  });
  return pairs;
}

export const distanceM = ({ aM, bM }: OrbitPair): number => norm(subtract(aM, bM));

/** A minus B as radial, along-track and cross-track. Undefined where the orbital plane is unknown. */
export function orbitComponentsM({ aM, bM, velocityMS }: OrbitPair): Vec3 | undefined {
  const components = velocityMS && apply(orbitAxes(bM, velocityMS), subtract(aM, bM));
  return components?.every(Number.isFinite) ? components : undefined;
}
