// The antenna sets that `antennas` and `clocks` take.
import { TrfkitError } from '../errors.js';
import { readAntex } from '../formats/antex.js';
import type { TextFile } from '../formats/text.js';
import { clockPredictor, type AntennaSet, type Prediction } from '../satellites/antenna-set.js';
import { NOTICE_SETS, noticeAntennas, type NoticeSet } from '../satellites/notice-antennas.js';
import { listed, quoted } from '../words.js';

/** `G2139` or `G2296` for the tables of NGA's notice, or an ANTEX file. */
export type AntennaSetInput = string | TextFile;

/** The built-in set that a name such as `g2296` or `WGS 84 (G2296)` means, if any. */
export function noticeSetNamed(name: string): NoticeSet | undefined {
  const key = name
    .toUpperCase()
    .replace(/[\s()_-]/g, '')
    .replace(/^WGS84/, '');
  return NOTICE_SETS.find((set) => set === key);
}

export function loadAntennaSet(input: AntennaSetInput | undefined, flag: string): AntennaSet {
  const choices = `Give ${listed([...NOTICE_SETS, 'an ANTEX file'], 'or')}.`;
  if (!input) throw new TrfkitError('bad_option', `Two antenna sets are needed, and ${flag} is missing. ${choices}`);
  if (typeof input === 'string') {
    const name = noticeSetNamed(input);
    if (!name)
      throw new TrfkitError('bad_option', `${flag}: there is no antenna set or file ${quoted(input)}. ${choices}`);
    return { name, model: name, satellites: noticeAntennas(name) };
  }
  const { model, satellites } = readAntex(input);
  // A set is matched by vehicle, while --antex may do with PRNs alone.
  if (satellites.some(({ svn }) => svn || flag === '--antex')) return { name: input.name, model, satellites };
  const lacks = satellites.length > 0 ? 'no SVN for its satellites' : 'no satellite antenna';
  const reason = `This ANTEX file has ${lacks}. Give one that has, such as igs20.atx.`;
  throw new TrfkitError('insufficient_data', reason, { file: input.name });
}

/** The options that tie a clock product to antenna offsets. */
export interface ClockAntennaOptions {
  /** The set that the first product was made with. */
  from?: AntennaSetInput;
  /** The set of the second product, or the one to convert to. */
  to?: AntennaSetInput;
  /** Says which vehicle sent each PRN. Not needed if one of the sets is an ANTEX file. */
  antex?: TextFile;
}

export interface ClockAntennas {
  /** `from` and `to`, or none. */
  sets: AntennaSet[];
  /** The files that say which vehicle sent each PRN. */
  assigners: AntennaSet[];
  predict: (prn: string, timeS: number) => Prediction;
}

export function loadClockAntennas({ from, to, antex }: ClockAntennaOptions, setsNeeded: boolean): ClockAntennas {
  const sets = setsNeeded || from || to ? [loadAntennaSet(from, '--from'), loadAntennaSet(to, '--to')] : [];
  const assigners = antex ? [loadAntennaSet(antex, '--antex')] : sets.filter(hasDates);
  if (sets.length > 0 && assigners.length === 0) {
    throw new TrfkitError(
      'bad_option',
      "Clock files name satellites by PRN and the notice's tables by SVN, and the two pair up differently over time. Add --antex igs20.atx, which says how.",
    );
  }
  return {
    sets,
    assigners,
    predict: clockPredictor(
      assigners.flatMap((set) => set.satellites),
      sets,
    ),
  };
}

/** An ANTEX file has PRNs and dates; the notice's tables have neither. */
export const hasDates = (set: AntennaSet): boolean => set.satellites[0].prn !== undefined;

/** 79 for `G079`. */
export const svnNumber = (svn: string): number => Number(svn.replace(/\D/g, ''));

/** `SVN 79` for GPS, and `E210` for the others. */
export function vehicleName(system: string, svn: number): string {
  return system === 'G' ? `SVN ${svn}` : system + String(svn).padStart(3, '0');
}

/** Sentences that say which satellites have no predicted shift, and why. */
export function unpredicted(predictions: Iterable<[string, Prediction]>, { assigners }: ClockAntennas): string[] {
  const causes = new Map<string, Set<string>>();
  for (const [prn, { vehicle, shiftS, missingFrom }] of predictions) {
    if (shiftS !== undefined) continue;
    const cause = vehicle
      ? `missing from ${listed([...new Set(missingFrom)])}`
      : `not assigned to a vehicle at that date in ${listed([...new Set(assigners.map((set) => set.name))], 'or')}`;
    causes.set(
      cause,
      (causes.get(cause) ?? new Set<string>()).add(
        vehicle ? `${prn} (${vehicleName(prn[0], svnNumber(vehicle.svn))})` : prn,
      ),
    );
  }
  return [...causes].map(
    ([cause, names]) => `${listed([...names].sort())} ${names.size === 1 ? 'is' : 'are'} ${cause}.`,
  );
}

/** The constellations, as letters, that every set has some satellite of. */
export function coveredSystems(sets: readonly AntennaSet[]): string {
  const [first = [], ...others] = sets.map((set) => new Set(set.satellites.map(({ svn, prn }) => (prn ?? svn)[0])));
  return [...first].filter((system) => others.every((set) => set.has(system))).join('');
}

/** G2139 took its offsets from IGS14, Block III apart, and G2296 from IGS20. */
function modelFamily(model: string | undefined): string | undefined {
  const [, igs, notice] = /ig[sbc](\d\d)|(G2139|G2296)/i.exec(model ?? '') ?? [];
  return igs ?? (notice && (notice.toUpperCase() === 'G2139' ? '14' : '20'));
}

/** A warning if a product says that it was made with another model than the set given for it. */
export function modelMismatch(file: string, declared: string | undefined, set: AntennaSet, flag: string): string[] {
  const [own, given] = [modelFamily(declared), modelFamily(set.model)];
  if (!own || !given || own === given) return [];
  return [
    `${file} says that it was made with the antenna offsets of ${declared}, but ${flag} is ${set.model}. Check the sets and their order.`,
  ];
}
