import { TrfkitError } from '../errors.js';
import { readClockProduct, type ClockProduct } from '../formats/clock-product.js';
import type { TextFile } from '../formats/text.js';
import { median, percentiles, rms, rounded } from '../geometry/statistics.js';
import { isBlockIii } from '../satellites/antenna-set.js';
import { clockDifferences, withoutCommonOffset, type ClockDifferences } from '../satellites/clock-differences.js';
import { formatGpsTime } from '../satellites/gps-time.js';
import { spanOf } from '../satellites/track.js';
import { listed } from '../words.js';
import {
  coveredSystems,
  loadClockAntennas,
  modelMismatch,
  svnNumber,
  unpredicted,
  type ClockAntennaOptions,
} from './antenna-sets.js';
import {
  byPrn,
  parsePrns,
  parseSystems,
  requireOverlap,
  systemName,
  thinOverlap,
  unsharedNotes,
  type SatelliteSelection,
} from './satellite-selection.js';

/** The options of `compareClocks`. */
export interface ClockOptions extends ClockAntennaOptions, SatelliteSelection {
  /** Removes the offset that the satellites of a constellation share at each epoch. */
  removeCommon?: boolean;
}

/** One satellite's clock in A minus that in B. A PRN that changes vehicle has a row for each. */
export interface SatelliteClockDifference {
  prn: string;
  /** Null without an ANTEX file that assigns the PRN. */
  svn: number | null;
  block: string | null;
  /** The number of epochs. */
  points: number;
  p5_ns: number;
  p25_ns: number;
  median_ns: number;
  p75_ns: number;
  p95_ns: number;
  rms_ns: number;
  /** About the satellite's own mean. */
  std_ns: number;
  /** From the change of antenna offsets. Null without two sets that have the satellite. */
  predicted_ns: number | null;
}

/** The GPS satellites of Block III, or of the other blocks. */
export interface ClockGroup {
  satellites: number;
  /** Of all the group's differences. */
  median_ns: number;
  /** The median of its satellites' predicted shifts. */
  predicted_ns: number | null;
}

/** What a clock file says of itself. */
export interface ClockFileSummary {
  name: string;
  format: 'sp3' | 'rinex_clock';
  agency: string;
  antenna_model: string | null;
}

/** The result of `trfkit clocks`. */
export interface ClockComparison {
  a: ClockFileSummary;
  b: ClockFileSummary;
  from: string | null;
  to: string | null;
  /** The first and last epoch compared, in GPS time. */
  start: string;
  end: string;
  common_removed: boolean;
  points: number;
  /** Of all differences. */
  median_ns: number;
  /** Null for a group with no satellite, as both are without an ANTEX file. */
  groups: { block_iii: ClockGroup | null; other: ClockGroup | null };
  satellites: SatelliteClockDifference[];
  notes: string[];
  warnings: string[];
}

const ns = (value: number): number => rounded(value, 6);

function allDifferencesNs(runs: readonly ClockDifferences[]): Float64Array {
  const all = new Float64Array(runs.reduce((count, run) => count + run.timesS.length, 0));
  let at = 0;
  for (const { differencesNs } of runs) {
    all.set(differencesNs, at);
    at += differencesNs.length;
  }
  return all;
}

function satelliteRow({
  prn,
  prediction: { vehicle, shiftS },
  differencesNs,
}: ClockDifferences): SatelliteClockDifference {
  const { p5, p25, median: middle, p75, p95 } = percentiles(differencesNs);
  const meanNs = differencesNs.reduce((sum, value) => sum + value, 0) / differencesNs.length;
  return {
    prn,
    svn: vehicle ? svnNumber(vehicle.svn) : null,
    block: vehicle?.block ?? null,
    points: differencesNs.length,
    p5_ns: ns(p5),
    p25_ns: ns(p25),
    median_ns: ns(middle),
    p75_ns: ns(p75),
    p95_ns: ns(p95),
    rms_ns: ns(rms(differencesNs)),
    std_ns: ns(rms(differencesNs.map((value) => value - meanNs))),
    predicted_ns: shiftS === undefined ? null : ns(shiftS * 1e9),
  };
}

function groupOf(runs: readonly ClockDifferences[], blockIii: boolean): ClockGroup | null {
  const members = runs.filter(
    ({ prn, prediction: { vehicle } }) => prn[0] === 'G' && vehicle && isBlockIii(vehicle.block) === blockIii,
  );
  if (members.length === 0) return null;
  const shiftsS = members.flatMap(({ prediction }) => prediction.shiftS ?? []);
  return {
    satellites: members.length,
    median_ns: ns(median(allDifferencesNs(members))),
    predicted_ns: shiftsS.length > 0 ? ns(median(shiftsS) * 1e9) : null,
  };
}

function summaryOf({ name }: TextFile, { format, agency, antennaModel }: ClockProduct): ClockFileSummary {
  return { name, format, agency, antenna_model: antennaModel ?? null };
}

/** Differences two clock products, SP3 or RINEX clock, at the epochs that they share: A minus B. */
export function compareClocks(a: TextFile, b: TextFile, options: ClockOptions = {}): ClockComparison {
  const systems = parseSystems(options.system);
  const excluded = parsePrns(options.exclude);
  const antennas = loadClockAntennas(options, false);
  const products = [a, b].map((file) => readClockProduct(file, { systems }));
  const [coverageA, coverageB] = products.map(({ clocks }, at) => {
    for (const prn of excluded) clocks.delete(prn);
    return { name: [a, b][at].name, prns: [...clocks.keys()], spanS: spanOf(clocks) };
  });
  requireOverlap(coverageA, coverageB, 'clocks', systems);

  const raw = clockDifferences(products[0].clocks, products[1].clocks, antennas.predict);
  if (raw.length === 0) {
    const reason = `${a.name} and ${b.name} overlap in time but have no epoch in common, and clocks are too rough to interpolate. Give products on the same grid of epochs and in the same time system.`;
    throw new TrfkitError('no_overlap', reason);
  }
  const runs = (options.removeCommon ? withoutCommonOffset(raw) : raw).sort((x, y) => byPrn(x.prn, y.prn));
  if (runs.length === 0) {
    throw new TrfkitError(
      'insufficient_data',
      'No epoch has two satellites of one constellation, so there is no common offset to remove. Leave out --remove-common.',
    );
  }

  const notes = unsharedNotes(coverageA, coverageB);
  const startS = Math.min(...runs.map(({ timesS }) => timesS[0]));
  const endS = Math.max(...runs.map(({ timesS }) => timesS[timesS.length - 1]));
  const warnings = [
    ...products.flatMap((product) => product.warnings),
    ...thinOverlap(coverageA, coverageB, startS, endS),
  ];
  const lost = coverageA.prns.filter((prn) => coverageB.prns.includes(prn) && !runs.some((run) => run.prn === prn));
  if (lost.length > 0) notes.push(`There is no epoch at which to compare ${listed(lost.sort(byPrn))}.`);
  const [from, to] = antennas.sets;
  if (from && to) {
    const covered = coveredSystems(antennas.sets);
    const uncovered = [...new Set(runs.map(({ prn }) => prn[0]))].filter((system) => !covered.includes(system));
    if (uncovered.length > 0)
      notes.push(`The antenna sets do not cover ${listed(uncovered.map(systemName))}, so no shift is predicted there.`);
    const expected = runs.filter(({ prn }) => covered.includes(prn[0]));
    warnings.push(
      ...unpredicted(
        expected.map((run) => [run.prn, run.prediction]),
        antennas,
      ).map((cause) => `${cause} No shift is predicted there.`),
      ...modelMismatch(a.name, products[0].antennaModel, from, '--from'),
      ...modelMismatch(b.name, products[1].antennaModel, to, '--to'),
    );
    if (options.removeCommon) {
      notes.push(
        'The common offset is the median of observed minus predicted, so only the differences between satellites test the prediction.',
      );
    }
  }

  const all = allDifferencesNs(runs);
  return {
    a: summaryOf(a, products[0]),
    b: summaryOf(b, products[1]),
    from: from?.name ?? null,
    to: to?.name ?? null,
    start: formatGpsTime(startS),
    end: formatGpsTime(endS),
    common_removed: options.removeCommon ?? false,
    points: all.length,
    median_ns: ns(median(all)),
    groups: { block_iii: groupOf(runs, true), other: groupOf(runs, false) },
    satellites: runs.map(satelliteRow),
    notes,
    warnings,
  };
}
