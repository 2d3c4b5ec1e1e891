import type { EngineChoice } from '../engine/select.js';
import { TrfkitError } from '../errors.js';
import { fitHelmert, type HelmertFit } from '../estimate/fit-helmert.js';
import type { TextFile } from '../formats/text.js';
import { median, rounded } from '../geometry/statistics.js';
import { epochFromGpsSeconds, formatGpsTime } from '../satellites/gps-time.js';
import { ORBIT_NODES } from '../satellites/interpolate.js';
import { distanceM, type OrbitPair } from '../satellites/orbit-differences.js';
import { counted, listed } from '../words.js';
import { loadAntennaSet } from './antenna-sets.js';
import {
  pairProducts,
  readOrbitProduct,
  usualStepS,
  type OrbitFileSummary,
  type OrbitProduct,
} from './orbit-products.js';
import { grouped, max3dMm, orbitStatistics, rms3dMm, type OrbitStatistics } from './orbit-statistics.js';
import {
  byPrn,
  parsePrns,
  parseSystems,
  requireOverlap,
  thinOverlap,
  unsharedNotes,
  type SatelliteSelection,
} from './satellite-selection.js';

/** The options of `compareOrbits`. */
export interface OrbitOptions extends SatelliteSelection {
  /** Refers broadcast orbits to the centre of mass, with these antenna offsets and nominal attitude. */
  antex?: TextFile;
  /** Compares at every epoch of the denser product, and not only at the epochs that both have. */
  interpolate?: boolean;
  engine?: EngineChoice;
}

/** The result of `trfkit orbits`. Differences are A minus B, before any transformation. */
export interface OrbitComparison extends OrbitStatistics {
  a: OrbitFileSummary;
  b: OrbitFileSummary;
  /** The first and last epoch compared, in GPS time. */
  start: string;
  end: string;
  /** Which product was interpolated, if one was. */
  interpolated: 'a' | 'b' | null;
  /** From A to B, as from `fit`. Null if the positions are too few to fix it. */
  helmert: HelmertFit | null;
  satellites: ({ prn: string } & OrbitStatistics)[];
  /** For each hour that has points, from its start. */
  hours: { time: string; points: number; rms_3d_mm: number }[];
  /** Broadcast positions so far off that their record must be faulty. They count in no other figure. */
  rejected: { prn: string; points: number; max_3d_mm: number }[];
  notes: string[];
  warnings: string[];
}

/** A healthy broadcast orbit is good to a few metres. */
const FAULTY_BROADCAST_M = 100;
/** How many times the median difference makes a satellite or a point stand out. */
const OUTLIER_RATIO = 20;
/** Ten-point interpolation of a GNSS orbit is good to millimetres up to this step. */
const LONGEST_SAFE_STEP_S = 900;

/** Merged navigation files hold the odd record under another satellite's PRN, which would swamp every figure. */
function screenBroadcast(pairs: OrbitPair[]): { kept: OrbitPair[]; faulty: OrbitPair[] } {
  const limitM = Math.max(FAULTY_BROADCAST_M, OUTLIER_RATIO * median(pairs.map(distanceM)));
  const isSound = (pair: OrbitPair): boolean => distanceM(pair) <= limitM;
  return { kept: pairs.filter(isSound), faulty: pairs.filter((pair) => !isSound(pair)) };
}

function helmertOf(pairs: readonly OrbitPair[], epoch: number, engine?: EngineChoice): HelmertFit | null {
  const [source, target] = [new Float64Array(3 * pairs.length), new Float64Array(3 * pairs.length)];
  pairs.forEach(({ aM, bM }, at) => {
    source.set(aM, 3 * at);
    target.set(bM, 3 * at);
  });
  try {
    return fitHelmert(source, target, { params: 7, epoch, engine });
  } catch (error) {
    if (error instanceof TrfkitError && ['rank_deficient', 'insufficient_data'].includes(error.code)) return null;
    throw error;
  }
}

function nothingToCompare(a: OrbitProduct, b: OrbitProduct, antex?: TextFile): TrfkitError {
  if (antex && (a.unassigned?.size || b.unassigned?.size)) {
    const reason =
      'There is no antenna offset for any of the broadcast satellites at their date. Give an ANTEX file that covers it.';
    return new TrfkitError('missing_model', reason, { file: antex.name });
  }
  const cause =
    (a.formula ?? b.formula)
      ? 'no healthy broadcast record is within its fit interval at an epoch of the other file'
      : `they have no epoch in common that can be used, and interpolation needs ${ORBIT_NODES} epochs in a row`;
  return new TrfkitError('no_overlap', `${a.name} and ${b.name} overlap in time, but ${cause}.`);
}

function antennaRemarks(products: OrbitProduct[], antex?: TextFile): { notes: string[]; warnings: string[] } {
  const broadcast = products.filter(({ formula }) => formula).length;
  const unassigned = [...new Set(products.flatMap((product) => [...(product.unassigned ?? [])]))].sort(byPrn);
  const warnings: string[] = [];
  if (broadcast === 1 && !antex) {
    warnings.push(
      'Broadcast orbits refer to the antenna and precise ones to the centre of mass, so the radial differences and the scale include offsets of up to 2 m. Add --antex igs20.atx.',
    );
  }
  if (antex && unassigned.length > 0) {
    warnings.push(
      `${antex.name} has no antenna offset for ${listed(unassigned)} at this date. Those positions are left out.`,
    );
  }
  return {
    notes: antex && broadcast === 0 ? ['--antex has no effect: SP3 orbits already refer to the centre of mass.'] : [],
    warnings,
  };
}

function outlierWarnings(satellites: OrbitComparison['satellites']): string[] {
  // Between equal products, rounding alone must not make a satellite stand out.
  const usualMm = Math.max(median(satellites.map(({ rms_3d_mm }) => rms_3d_mm)), 1);
  const prns = satellites.filter(({ rms_3d_mm }) => rms_3d_mm > OUTLIER_RATIO * usualMm).map(({ prn }) => prn);
  if (prns.length === 0) return [];
  return [
    `The differences of ${listed(prns)} are over ${OUTLIER_RATIO} times the usual, and weigh on the rms and the fit. To leave them out, add --exclude ${prns.join(',')}.`,
  ];
}

/** Compares two orbit products, SP3 or GPS broadcast, and fits the Helmert transformation from A's frame to B's. */
export function compareOrbits(fileA: TextFile, fileB: TextFile, options: OrbitOptions = {}): OrbitComparison {
  const { antex } = options;
  const systems = parseSystems(options.system);
  const settings = {
    systems,
    excluded: parsePrns(options.exclude),
    antennas: antex && loadAntennaSet(antex, '--antex'),
  };
  const [a, b] = [fileA, fileB].map((file) => readOrbitProduct(file, settings));
  requireOverlap(a, b, 'orbits', systems);
  const { pairs, interpolated } = pairProducts(a, b, options.interpolate ?? false);
  const { kept, faulty } = (a.formula ?? b.formula) ? screenBroadcast(pairs) : { kept: pairs, faulty: [] };
  if (kept.length === 0) throw nothingToCompare(a, b, antex);

  const satellites = grouped(kept, ({ prn }) => prn).map(([prn, own]) => ({ prn, ...orbitStatistics(own) }));
  const hours = grouped(kept, ({ timeS }) => 3600 * Math.floor(timeS / 3600))
    .sort(([x], [y]) => x - y)
    .map(([timeS, own]) => ({ time: formatGpsTime(timeS), points: own.length, rms_3d_mm: rms3dMm(own) }));
  const rejected = grouped(faulty, ({ prn }) => prn).map(([prn, own]) => ({
    prn,
    points: own.length,
    max_3d_mm: max3dMm(own),
  }));
  const timesS = Float64Array.from(kept, ({ timeS }) => timeS).sort();
  const [startS, endS] = [timesS[0], timesS[timesS.length - 1]];
  const helmert = helmertOf(kept, rounded(epochFromGpsSeconds((startS + endS) / 2), 6), options.engine);

  const remarks = antennaRemarks([a, b], antex);
  const notes = [...a.notes, ...b.notes, ...unsharedNotes(a, b), ...remarks.notes];
  const warnings = [...a.warnings, ...b.warnings, ...remarks.warnings, ...outlierWarnings(satellites)];
  const accountedFor = new Set([...pairs.map(({ prn }) => prn), ...(a.unassigned ?? []), ...(b.unassigned ?? [])]);
  const lost = a.prns.filter((prn) => b.prns.includes(prn) && !accountedFor.has(prn));
  if (lost.length > 0) notes.push(`There is no epoch at which to compare ${listed(lost.sort(byPrn))}.`);
  if (interpolated) {
    const [product, other] = interpolated === 'a' ? [a, b] : [b, a];
    notes.push(
      `${options.interpolate ? '' : 'The files share no epoch, so '}${product.name} was interpolated to the epochs of ${other.name}.`,
    );
    if (usualStepS(product) > LONGEST_SAFE_STEP_S) {
      warnings.push(
        `${product.name} has ${usualStepS(product)} s between epochs, so interpolation may add centimetres or more.`,
      );
    }
  }
  warnings.push(...thinOverlap(a, b, startS, endS));
  for (const { prn, points, max_3d_mm } of rejected) {
    warnings.push(
      `${prn} is up to ${(max_3d_mm / 1e6).toFixed(1)} km off at ${counted(points, 'epoch')}, left out: a broadcast record marked healthy is faulty.`,
    );
  }
  if (helmert && (a.formula ?? b.formula)) {
    notes.push(
      'Broadcast errors of a metre last for hours, so one day fixes the frame only to about a decimetre, whatever the sigmas say.',
    );
  }
  if (helmert?.warnings.length) {
    warnings.push(
      'The Helmert parameters are strongly correlated, as the positions cover little of the sky. Compare more satellites or a longer time.',
    );
  }
  if (!helmert) warnings.push('The positions are too few, or too nearly in line, to fix a Helmert transformation.');

  const span = { start: formatGpsTime(startS), end: formatGpsTime(endS) };
  return {
    a: a.summary,
    b: b.summary,
    ...span,
    interpolated,
    ...orbitStatistics(kept),
    helmert,
    satellites,
    hours,
    rejected,
    notes,
    warnings,
  };
}
