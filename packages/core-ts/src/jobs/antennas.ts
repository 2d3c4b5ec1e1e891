import { TrfkitError } from '../errors.js';
import type { TextFile } from '../formats/text.js';
import { median, rounded } from '../geometry/statistics.js';
import { subtract, type Vec3 } from '../geometry/vector.js';
import { clockShiftS, isBlockIii, offsetChangeM, vehicleIn, type AntennaSet } from '../satellites/antenna-set.js';
import { isValidAt, satelliteAntennaAt, type SatelliteAntenna } from '../satellites/antenna.js';
import { formatGpsTime, gpsSecondsFromMjd } from '../satellites/gps-time.js';
import { mjdFromEpoch } from '../time/calendar.js';
import { LAST_EPOCH, parseEpoch, type EpochInput } from '../time/epoch.js';
import { counted, listed } from '../words.js';
import { hasDates, loadAntennaSet, svnNumber, vehicleName, type AntennaSetInput } from './antenna-sets.js';
import { byPrn, parseSystems, systemName } from './satellite-selection.js';

/** The options of `compareAntennas`. */
export interface AntennaOptions {
  from: AntennaSetInput;
  to: AntennaSetInput;
  /** Only the satellites in service at this date, with their PRNs. Without it, every satellite that both sets have. */
  on?: EpochInput;
  /** Says which satellites were in service. Not needed if one of the sets is an ANTEX file. */
  antex?: TextFile;
  /** Constellations, by letter or name. The default is all. */
  system?: string;
}

/** Millimetres along the IGS body axes: z points to the Earth, and x to the sunlit side. */
export interface BodyOffset {
  x: number;
  y: number;
  z: number;
}

/** One satellite's antenna in two sets. Changes are `to` minus `from`. */
export interface AntennaChange {
  /** The constellation's letter. */
  system: string;
  svn: number;
  /** Only with `on`. */
  prn: string | null;
  block: string;
  /** Whether any offset differs by 0.01 mm or more. */
  changed: boolean;
  /** At each frequency that both sets have. */
  frequencies: { frequency: string; from_mm: BodyOffset; to_mm: BodyOffset; change_mm: BodyOffset }[];
  /** Of the ionosphere-free combination. Null if a set lacks one of its two signals. */
  change_mm: BodyOffset | null;
  /** Clocks made with `from` minus clocks made with `to`. */
  clock_shift_ns: number | null;
}

/** The result of `trfkit antennas`. */
export interface AntennaComparison {
  from: string;
  to: string;
  /** In GPS time. */
  on: string | null;
  satellites: AntennaChange[];
  /** Over GPS satellites, grouped as in the notice. Null for an empty group. */
  median_clock_shift_ns: { block_iii: number | null; other: number | null };
  blocks: { block: string; satellites: number; median_clock_shift_ns: number | null }[];
  /** Satellites that a set lacks. They count in no median. */
  missing: { system: string; svn: number; prn: string | null; block: string; missing_from: ('from' | 'to')[] }[];
  notes: string[];
  warnings: string[];
}

function inMm(offsetM: Vec3): BodyOffset {
  const [x, y, z] = offsetM.map((valueM) => rounded(valueM * 1000, 3));
  return { x, y, z };
}

function changeOf(
  from: SatelliteAntenna,
  to: SatelliteAntenna,
): Omit<AntennaChange, 'system' | 'svn' | 'prn' | 'block'> {
  const frequencies = [...from.frequencies].flatMap(([frequency, { offsetM: beforeM }]) => {
    const afterM = to.frequencies.get(frequency)?.offsetM;
    if (!afterM) return [];
    return { frequency, from_mm: inMm(beforeM), to_mm: inMm(afterM), change_mm: inMm(subtract(afterM, beforeM)) };
  });
  const changeM = offsetChangeM(from, to);
  return {
    changed: frequencies.some(({ change_mm }) => Object.values(change_mm).some((mm) => Math.abs(mm) > 0.005)),
    frequencies,
    change_mm: changeM ? inMm(changeM) : null,
    clock_shift_ns: changeM ? rounded(clockShiftS(changeM) * 1e9, 6) : null,
  };
}

function medianShiftNs(satellites: readonly AntennaChange[]): number | null {
  const shiftsNs = satellites.flatMap(({ clock_shift_ns }) => clock_shift_ns ?? []);
  return shiftsNs.length > 0 ? rounded(median(shiftsNs), 6) : null;
}

/** One entry for each vehicle: those that the dated sets have in service, or else all that either set has. */
function vehiclesOf(sets: readonly AntennaSet[], dated: readonly AntennaSet[], onS?: number): SatelliteAntenna[] {
  const assignments = dated.flatMap((set) => set.satellites);
  const entries =
    onS === undefined || dated.length === 0
      ? sets.flatMap((set) => set.satellites)
      : assignments.filter(
          (entry) => isValidAt(entry, onS) && satelliteAntennaAt(assignments, entry.prn ?? '', onS) === entry,
        );
  const vehicles = new Map(entries.filter(({ svn }) => /^[A-Z]\d+$/.test(svn)).map((entry) => [entry.svn, entry]));
  return [...vehicles.values()].sort((a, b) => byPrn(a.svn, b.svn));
}

function missingWarnings(missing: AntennaComparison['missing'], set: AntennaSet, side: 'from' | 'to'): string[] {
  const lacking = missing.filter(({ missing_from }) => missing_from.includes(side));
  const covers = (system: string): boolean => set.satellites.some(({ svn }) => svn[0] === system);
  const names = lacking.map(({ system, svn }) =>
    covers(system) ? vehicleName(system, svn) : `all of ${systemName(system)}`,
  );
  if (names.length === 0) return [];
  return [
    `${counted(names.length, 'satellite is', 'satellites are')} missing from ${set.name}, and left out: ${listed([...new Set(names)], 'and', 8)}.`,
  ];
}

/** Compares two sets of satellite antenna offsets, and predicts the shift in the clocks that are estimated with them. */
export function compareAntennas(options: AntennaOptions): AntennaComparison {
  const systems = parseSystems(options.system);
  const secondsAt = (epoch: number): number => Math.round(gpsSecondsFromMjd(mjdFromEpoch(epoch)));
  const onS = options.on === undefined ? undefined : secondsAt(parseEpoch(options.on));
  const sets = [loadAntennaSet(options.from, '--from'), loadAntennaSet(options.to, '--to')];
  const dated = options.antex ? [loadAntennaSet(options.antex, '--antex')] : sets.filter(hasDates);
  const on = onS === undefined ? null : formatGpsTime(onS);

  const satellites: AntennaChange[] = [];
  const missing: AntennaComparison['missing'] = [];
  for (const vehicle of vehiclesOf(sets, dated, onS)) {
    const system = vehicle.svn[0];
    if (systems && !systems.includes(system)) continue;
    const identity = { system, svn: svnNumber(vehicle.svn), prn: (on && vehicle.prn) ?? null, block: vehicle.block };
    const [from, to] = sets.map((set) => vehicleIn(set, vehicle.svn, onS ?? secondsAt(LAST_EPOCH)));
    if (from && to) satellites.push({ ...identity, ...changeOf(from, to) });
    else missing.push({ ...identity, missing_from: (['from', 'to'] as const).filter((_, at) => ![from, to][at]) });
  }
  if (satellites.length === 0) {
    const which = `${systems ? ` of ${listed([...systems].map(systemName), 'or')}` : ''}${on ? ` in service on ${on.slice(0, 10)}` : ''}`;
    throw new TrfkitError('no_overlap', `${sets[0].name} and ${sets[1].name} have no satellite${which} in common.`);
  }

  const notes: string[] = [];
  const nameOf = ({ system, svn }: AntennaChange): string => vehicleName(system, svn);
  const changed = satellites.filter((satellite) => satellite.changed).map(nameOf);
  if (changed.length === 0) notes.push('The two sets give every shared satellite the same offsets.');
  else if (changed.length <= satellites.length / 2) notes.push(`The offsets differ only for ${listed(changed)}.`);
  if (on && dated.length === 0) {
    notes.push(
      "The notice's tables have no dates, so all their satellites are listed. Add --antex igs20.atx to keep those in service.",
    );
  }
  if (!on && options.antex) notes.push('--antex has no effect without --on.');
  const warnings = [...missingWarnings(missing, sets[0], 'from'), ...missingWarnings(missing, sets[1], 'to')];
  const unshifted = satellites.filter(({ clock_shift_ns }) => clock_shift_ns === null).map(nameOf);
  if (unshifted.length > 0)
    warnings.push(
      `No clock shift is given for ${listed(unshifted)}: a set lacks the pair of signals that the clocks refer to.`,
    );

  const gps = satellites.filter(({ system }) => system === 'G');
  return {
    from: sets[0].name,
    to: sets[1].name,
    on,
    satellites,
    median_clock_shift_ns: {
      block_iii: medianShiftNs(gps.filter(({ block }) => isBlockIii(block))),
      other: medianShiftNs(gps.filter(({ block }) => !isBlockIii(block))),
    },
    blocks: [...new Set(satellites.map(({ block }) => block))].map((block) => {
      const members = satellites.filter((satellite) => satellite.block === block);
      return { block, satellites: members.length, median_clock_shift_ns: medianShiftNs(members) };
    }),
    missing,
    notes,
    warnings,
  };
}
