import type { SymmetricMatrix } from '../geometry/symmetric.js';
import type { Mat3, Vec3 } from '../geometry/vector.js';
import type { PostseismicTerm } from './postseismic.js';

/** One solution for a station. A station that has jumped has several, each valid for its own span of time. */
export interface Station {
  name: string;
  /** Geocentric, or on the axes of a site grid. */
  positionM: Vec3;
  /** The decimal year of `positionM`. */
  epoch?: number;
  velocityMYr?: Vec3;
  covarianceM2?: Mat3;
  /** In (m/yr)². */
  velocityCovariance?: Mat3;
  /** The IERS number of the monument. */
  domes?: string;
  /** The solution number of a SINEX or SSC file. */
  solution?: string;
  /** Decimal years. An end that is left out is open. */
  validFrom?: number;
  validTo?: number;
  /** Added to the linear motion when the station is carried to an epoch. */
  postseismic?: PostseismicTerm[];
  /** The rows of x, y, z, and then of any velocity, in the set's `covariance`. */
  rows?: number[];
}

/** The content of a station file. */
export interface StationSet {
  /** How messages name the set. */
  name: string;
  stations: Station[];
  /** The frame, as the file names it. */
  frame?: string;
  /** The covariance of all parameters, in metres and years. */
  covariance?: SymmetricMatrix;
  /** What the reader had to leave out or assume. */
  notes?: string[];
}

/** Letter case and outer spaces do not tell stations apart. */
export function stationKey(name: string): string {
  return name.normalize('NFC').trim().toUpperCase();
}

/** `ALGO` for the IGS long name `ALGO00CAN`. Any other name gives its key. */
export function stationCode(name: string): string {
  const key = stationKey(name);
  return /^[A-Z0-9]{4}\d\d[A-Z]{3}$/.test(key) ? key.slice(0, 4) : key;
}

/** `ALGO` is `ALGO00CAN`, but `ALGO00CAN` is not `ALGO01CAN`. */
export function isSameStation(a: string, b: string): boolean {
  return stationCode(a) === stationKey(b) || stationKey(a) === stationCode(b) || stationKey(a) === stationKey(b);
}

export function groupedBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export interface NameMatch {
  /** Indices into the two lists, in the order of the first. */
  pairs: [number, number][];
  onlyA: string[];
  onlyB: string[];
  /** Left unmatched because a short name could mean several long ones. */
  ambiguous: string[];
}

/** Pairs two lists of distinct names: equal names first, then a four-character code with its one long name. */
export function matchNames(a: readonly string[], b: readonly string[]): NameMatch {
  const match: NameMatch = { pairs: [], onlyA: [], onlyB: [], ambiguous: [] };
  const entries = [a, b].flatMap((names, side) => names.map((name, at) => ({ name, side, at })));
  for (const group of groupedBy(entries, ({ name }) => stationCode(name)).values()) {
    const rest = [];
    for (const same of groupedBy(group, ({ name }) => stationKey(name)).values()) {
      if (same.length === 2 && same[0].side !== same[1].side) match.pairs.push([same[0].at, same[1].at]);
      else rest.push(...same);
    }
    const [inA, inB] = [rest.filter(({ side }) => side === 0), rest.filter(({ side }) => side === 1)];
    if (!inA.some((one) => inB.some((other) => isSameStation(one.name, other.name)))) {
      for (const { name, side } of rest) (side === 0 ? match.onlyA : match.onlyB).push(name);
    } else if (rest.length === 2) match.pairs.push([inA[0].at, inB[0].at]);
    else for (const { name } of rest) match.ambiguous.push(name);
  }
  match.pairs.sort((one, other) => one[0] - other[0]);
  return match;
}
