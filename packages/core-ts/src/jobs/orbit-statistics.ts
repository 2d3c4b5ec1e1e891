import { percentiles, rms, rounded, type Percentiles } from '../geometry/statistics.js';
import { distanceM, orbitComponentsM, type OrbitPair } from '../satellites/orbit-differences.js';

/** One component of A minus B, in millimetres. */
export interface OrbitComponent extends Percentiles {
  mean: number;
  rms: number;
}

/** The differences of some set of positions, before any transformation. */
export interface OrbitStatistics {
  points: number;
  rms_3d_mm: number;
  max_3d_mm: number;
  /** The three components are null only if no position has a velocity or a neighbour to give its orbital plane. */
  radial_mm: OrbitComponent | null;
  along_track_mm: OrbitComponent | null;
  cross_track_mm: OrbitComponent | null;
}

const mm = (valueM: number): number => rounded(valueM * 1000, 3);

function componentOf(valuesM: number[]): OrbitComponent | null {
  if (valuesM.length === 0) return null;
  const { p5, p25, median, p75, p95 } = percentiles(valuesM);
  const meanM = valuesM.reduce((sum, value) => sum + value, 0) / valuesM.length;
  return {
    mean: mm(meanM),
    rms: mm(rms(valuesM)),
    p5: mm(p5),
    p25: mm(p25),
    median: mm(median),
    p75: mm(p75),
    p95: mm(p95),
  };
}

export const rms3dMm = (pairs: readonly OrbitPair[]): number => mm(rms(pairs.map(distanceM)));

export function max3dMm(pairs: readonly OrbitPair[]): number {
  return mm(pairs.reduce((mostM, pair) => Math.max(mostM, distanceM(pair)), 0));
}

export function orbitStatistics(pairs: readonly OrbitPair[]): OrbitStatistics {
  const componentsM = pairs.map(orbitComponentsM).filter((components) => components !== undefined);
  const [radial, along, across] = [0, 1, 2].map((axis) =>
    componentOf(componentsM.map((components) => components[axis])),
  );
  return {
    points: pairs.length,
    rms_3d_mm: rms3dMm(pairs),
    max_3d_mm: max3dMm(pairs),
    radial_mm: radial,
    along_track_mm: along,
    cross_track_mm: across,
  };
}

/** In the order in which the keys first appear. */
export function grouped<K>(pairs: readonly OrbitPair[], keyOf: (pair: OrbitPair) => K): [K, OrbitPair[]][] {
  const groups = new Map<K, OrbitPair[]>();
  for (const pair of pairs) {
    const key = keyOf(pair);
    if (!groups.get(key)?.push(pair)) groups.set(key, [pair]);
  }
  return [...groups];
}
