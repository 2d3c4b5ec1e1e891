// The two kinds of orbit product that `orbits` takes, and how their positions are paired.
import { wrongFormat } from '../formats/gnss-text.js';
import { isRinexNavigation, readRinexNavigation } from '../formats/rinex-navigation.js';
import { sp3Frame } from '../formats/sp3-frame.js';
import { isSp3, readSp3 } from '../formats/sp3.js';
import type { TextFile } from '../formats/text.js';
import { periodAt, wgs84Periods } from '../frames/wgs84.js';
import { median } from '../geometry/statistics.js';
import type { AntennaSet } from '../satellites/antenna-set.js';
import { broadcastOrbit, coveredTimesS } from '../satellites/broadcast-orbit.js';
import { epochFromGpsSeconds } from '../satellites/gps-time.js';
import { orbitInterpolator } from '../satellites/interpolate.js';
import {
  pairsAtSamples,
  pairsAtSharedEpochs,
  sampledAt,
  type OrbitPair,
  type PositionAt,
} from '../satellites/orbit-differences.js';
import { spanOf, type Orbits } from '../satellites/track.js';
import { listed } from '../words.js';
import { byPrn, type Coverage } from './satellite-selection.js';

/** What an orbit file says of itself. */
export interface OrbitFileSummary {
  name: string;
  format: 'sp3' | 'broadcast';
  agency: string | null;
  /** The realization, or null if the file names none that is known. */
  frame: string | null;
  /** Whether the frame comes from the header's label, from a comment, or from the date. */
  frame_source: 'label' | 'comment' | 'date' | null;
}

export interface OrbitProduct extends Coverage {
  summary: OrbitFileSummary;
  /** A broadcast orbit is sampled every quarter of an hour, at its antenna. */
  orbits: Orbits;
  /** Only a broadcast orbit has one: its position at any time, with no interpolation. */
  formula?: Map<string, PositionAt>;
  /** Filled as `formula` is called: the satellites that had no antenna offset at some time. */
  unassigned?: Set<string>;
  notes: string[];
  warnings: string[];
}

export interface ProductOptions {
  systems?: string;
  excluded: ReadonlySet<string>;
  antennas?: AntennaSet;
}

function preciseProduct(file: TextFile, { systems, excluded }: ProductOptions): OrbitProduct {
  const { name } = file;
  const sp3 = readSp3(file, { systems });
  const orbits = new Map([...sp3.orbits].filter(([prn]) => !excluded.has(prn)));
  const spanS = spanOf(orbits);
  const found = spanS && sp3Frame(sp3, epochFromGpsSeconds(spanS[0]));
  const notes =
    found?.source === 'date' ? [`${name} names no realization of WGS 84; by its date, it is ${found.frame.name}.`] : [];
  if (sp3.timeSystem !== 'GPS') notes.push(`The ${sp3.timeSystem} time of ${name} was turned into GPS time.`);
  const summary: OrbitFileSummary = {
    name,
    format: 'sp3',
    agency: sp3.agency || null,
    frame: found?.frame.name ?? null,
    frame_source: found?.source ?? null,
  };
  return { name, prns: [...orbits.keys()], spanS, summary, orbits, notes, warnings: sp3.warnings };
}

function broadcastProduct(file: TextFile, { systems = 'G', excluded, antennas }: ProductOptions): OrbitProduct {
  const { name } = file;
  const { ephemerides, warnings } = readRinexNavigation(file);
  const orbits: Orbits = new Map();
  const formula = new Map<string, PositionAt>();
  const prns = [...ephemerides.keys()].filter((prn) => systems.includes('G') && !excluded.has(prn));
  const [unhealthy, unassigned] = [new Set<string>(), new Set<string>()];
  for (const [prn, records] of ephemerides) {
    if (!prns.includes(prn)) continue;
    if (records.some(({ healthy }) => !healthy)) unhealthy.add(prn);
    // The span and the satellites are those of the file, whatever the antennas lack.
    const track = sampledAt(coveredTimesS(records), broadcastOrbit(records));
    if (track.timesS.length === 0) continue;
    const positionAt = broadcastOrbit(records, antennas?.satellites, () => unassigned.add(prn));
    orbits.set(prn, track);
    formula.set(prn, positionAt);
  }
  const notes =
    unhealthy.size > 0
      ? [`${name} marks ${listed([...unhealthy].sort(byPrn))} as unhealthy; those records are not used.`]
      : [];
  const spanS = spanOf(orbits);
  const periods = wgs84Periods('broadcast');
  const epoch = spanS ? epochFromGpsSeconds((spanS[0] + spanS[1]) / 2) : NaN;
  const period = epoch >= periods[0].startEpoch ? periodAt(periods, epoch) : undefined;
  const summary: OrbitFileSummary = {
    name,
    format: 'broadcast',
    agency: null,
    frame: period?.frame.name ?? null,
    frame_source: period ? 'date' : null,
  };
  return { name, prns, spanS, summary, orbits, formula, unassigned, notes, warnings };
}

export function readOrbitProduct(file: TextFile, options: ProductOptions): OrbitProduct {
  if (isSp3(file.text)) return preciseProduct(file, options);
  if (isRinexNavigation(file.text)) return broadcastProduct(file, options);
  throw wrongFormat(file, 'an SP3 or a RINEX navigation file');
}

export const usualStepS = ({ orbits }: OrbitProduct): number => median([...orbits.values()].map(({ stepS }) => stepS));

/** Pairs the products' positions, and says which product was interpolated, if one was. */
export function pairProducts(
  a: OrbitProduct,
  b: OrbitProduct,
  interpolate: boolean,
): { pairs: OrbitPair[]; interpolated: 'a' | 'b' | null } {
  const shared = [...a.orbits].flatMap(([prn, trackA]) => {
    const trackB = b.orbits.get(prn);
    return trackB ? [{ prn, a: trackA, b: trackB }] : [];
  });
  shared.sort((x, y) => byPrn(x.prn, y.prn));
  if (a.formula ?? b.formula) {
    const pairs = shared.flatMap(({ prn, a: trackA, b: trackB }) => {
      const [atA, atB] = [a.formula?.get(prn), b.formula?.get(prn)];
      if (!atB) return atA ? pairsAtSamples(prn, trackB, 'b', atA) : [];
      return pairsAtSamples(prn, atA ? sampledAt(trackA.timesS, atA) : trackA, 'a', atB);
    });
    return { pairs, interpolated: null };
  }
  if (!interpolate) {
    const pairs = shared.flatMap((tracks) => pairsAtSharedEpochs(tracks.prn, tracks.a, tracks.b));
    if (pairs.length > 0) return { pairs, interpolated: null };
  }
  // On request the point is to use every epoch of the denser product; otherwise, to interpolate as well as can be.
  const [stepA, stepB] = [usualStepS(a) || Infinity, usualStepS(b) || Infinity];
  const choices = (interpolate ? stepA > stepB : stepA < stepB) ? (['a', 'b'] as const) : (['b', 'a'] as const);
  // A product may be too short to interpolate, and then the other must be.
  for (const interpolated of choices) {
    const sampled = interpolated === 'a' ? 'b' : 'a';
    const pairs = shared.flatMap((tracks) =>
      pairsAtSamples(tracks.prn, tracks[sampled], sampled, orbitInterpolator(tracks[interpolated])),
    );
    if (pairs.length > 0) return { pairs, interpolated };
  }
  return { pairs: [], interpolated: null };
}
