// Two station sets side by side: matched by name, and each pair brought to one epoch.
import { TrfkitError } from '../errors.js';
import { DAYS_PER_YEAR } from '../time/calendar.js';
import { formatEpoch } from '../time/epoch.js';
import { counted, listed } from '../words.js';
import { extrapolationNotes, solutionsByStation, stationAt, type CarriedStation } from './station-epoch.js';
import { matchNames, type Station, type StationSet } from './station.js';

/** A station that took no part, and why. */
export interface LeftOut {
  station: string;
  /** `only_in_first` and `only_in_second` go by the order of the two files. */
  reason: 'only_in_first' | 'only_in_second' | 'ambiguous_name' | 'no_velocity' | 'no_common_day';
}

export interface StationPair {
  name: string;
  a: CarriedStation;
  b: CarriedStation;
  /** Where the two met. A side without a velocity cannot move, so this may differ from the common epoch. */
  epoch?: number;
}

export interface Pairing {
  pairs: StationPair[];
  epoch?: number;
  leftOut: LeftOut[];
  notes: string[];
  warnings: string[];
}

/** In five days the fastest plates move a millimetre. */
const SAME_EPOCH_YR = 5 / DAYS_PER_YEAR;

export const areApart = (a = NaN, b = NaN): boolean => Math.abs(a - b) > SAME_EPOCH_YR;
const namesOf = (pairs: readonly StationPair[]): string =>
  listed(
    pairs.map(({ name }) => name),
    'and',
    8,
  );

/** Matches two lists of names, and says what is left over. Throws if nothing matches. */
export function matchStations(
  files: [string, string],
  a: readonly string[],
  b: readonly string[],
): { pairs: [number, number][]; leftOut: LeftOut[]; notes: string[] } {
  const { pairs, onlyA, onlyB, ambiguous } = matchNames(a, b);
  if (pairs.length === 0) {
    const [inA, inB] = [listed(a, 'and', 4), listed(b, 'and', 4)];
    const reason = `The two files have no station in common: ${files[0]} has ${inA}, and ${files[1]} has ${inB}. Give each station the same name in both.`;
    throw new TrfkitError('no_overlap', reason);
  }
  const kinds = [
    [onlyA, 'only_in_first', `only in ${files[0]}`],
    [onlyB, 'only_in_second', `only in ${files[1]}`],
    [ambiguous, 'ambiguous_name', 'whose short name could mean several long ones'],
  ] as const;
  return {
    pairs,
    leftOut: kinds.flatMap(([names, reason]) => names.map((station) => ({ station, reason }))),
    notes: kinds.flatMap(([names, , why]) =>
      names.length > 0 ? [`Left out ${counted(names.length, 'station')} ${why}: ${listed(names, 'and', 12)}.`] : [],
    ),
  };
}

/** The epoch of a side that cannot move, if there is one. */
function fixedEpoch(a: Station, b: Station): number | undefined {
  return (b.velocityMYr ? undefined : b.epoch) ?? (a.velocityMYr ? undefined : a.epoch);
}

/** An epoch that is really in the file, which a mean of two would not be. */
function middleEpoch(epochs: readonly (number | undefined)[]): number | undefined {
  const sorted = Float64Array.from(epochs.filter((epoch) => epoch !== undefined)).sort();
  return sorted.length > 0 ? sorted[sorted.length >> 1] : undefined;
}

function epochWarnings(sets: [StationSet, StationSet], { pairs, epoch }: Pairing, asked: number | undefined): string[] {
  const warnings: string[] = [];
  const apart = pairs.filter(({ a, b }) => areApart(a.epoch, b.epoch));
  if (apart.length > 0) {
    const [from, to] = [apart[0].a.epoch ?? NaN, apart[0].b.epoch ?? NaN];
    const days = Math.round(Math.abs(to - from) * DAYS_PER_YEAR);
    warnings.push(
      `THE EPOCHS DIFFER by ${counted(days, 'day')} (${formatEpoch(from)} and ${formatEpoch(to)}) and neither file has velocities. ` +
        `The result includes the stations' own motion, up to about ${Math.ceil(70 * Math.abs(to - from))} mm, and is not the difference between the frames. ` +
        'Add velocities to one file, or use solutions of one epoch.',
    );
  }
  const held = pairs.filter((pair) => areApart(pair.epoch, epoch) && !areApart(pair.a.epoch, pair.b.epoch));
  if (held.length > 0 && epoch !== undefined) {
    warnings.push(
      `For want of velocities, ${counted(held.length, 'station')} had to be compared at ${held.length === 1 ? 'its' : 'their'} own epoch (${held[0].name}: ${formatEpoch(held[0].epoch ?? NaN)}). ` +
        `The result holds at ${formatEpoch(epoch)} only if the two frames do not drift apart.`,
    );
  }
  (['a', 'b'] as const).forEach((side, at) => {
    const undated = pairs.filter((pair) => pair[side].epoch === undefined && pair.epoch !== undefined);
    if (undated.length === 0 || (asked !== undefined && !undated.some((pair) => areApart(pair.epoch, asked)))) return;
    const which = undated.length < pairs.length ? ` for ${namesOf(undated)}` : '';
    warnings.push(
      `${sets[at].name} gives no epoch${which}, so ${formatEpoch(undated[0].epoch ?? NaN)} was assumed. If that is wrong, add an epoch column.`,
    );
  });
  return warnings;
}

/**
 * Without `epoch`, the stations meet at the epoch of the set that has no velocities, or else at that of `b`.
 * `needsVelocities` leaves out every pair that lacks one.
 */
export function pairStations(
  a: StationSet,
  b: StationSet,
  asked: number | undefined,
  needsVelocities = false,
): Pairing {
  const [inA, inB] = [solutionsByStation(a), solutionsByStation(b)];
  const [namesA, namesB] = [inA, inB].map((stations) => stations.map(([{ name }]) => name));
  const { pairs: indices, leftOut, notes } = matchStations([a.name, b.name], namesA, namesB);
  const matched = indices.map(([i, j]) => {
    const [lastA, lastB] = [inA[i], inB[j]].map((solutions) => solutions[solutions.length - 1]);
    const fixed = fixedEpoch(lastA, lastB);
    return { i, j, fixed, natural: fixed ?? lastB.epoch ?? lastA.epoch };
  });
  const epoch = asked ?? middleEpoch(matched.map(({ natural }) => natural));
  const all = matched.map(({ i, j, fixed }): StationPair => {
    const met = fixed ?? epoch;
    return { name: namesA[i], a: stationAt(inA[i], met), b: stationAt(inB[j], met), epoch: met };
  });

  const isUnfit = ({ a, b }: StationPair): boolean =>
    needsVelocities ? !a.station.velocityMYr || !b.station.velocityMYr : areApart(a.epoch, b.epoch);
  // A few stations that cannot be carried would spoil the rest. If most cannot, the user is warned instead.
  const unfit = all.filter(isUnfit);
  const pairs = needsVelocities || unfit.length < all.length / 2 ? all.filter((pair) => !isUnfit(pair)) : all;
  if (pairs.length === 0) {
    const lacking = unfit[0].a.station.velocityMYr ? b : a;
    const reason = `14 parameters need velocities in both files, and ${lacking.name} has none for these stations. Add vx, vy and vz, or use --params 7.`;
    throw new TrfkitError('missing_velocity', reason);
  }
  if (pairs.length < all.length) {
    for (const { name } of unfit) leftOut.push({ station: name, reason: 'no_velocity' });
    notes.push(`Left out ${counted(unfit.length, 'station')} for want of a velocity: ${namesOf(unfit)}.`);
  }
  notes.unshift(...(a.notes ?? []), ...(b.notes ?? []));
  notes.push(
    ...extrapolationNotes(
      a.name,
      pairs.map((pair) => pair.a),
    ),
    ...extrapolationNotes(
      b.name,
      pairs.map((pair) => pair.b),
    ),
  );

  const pairing = { pairs, epoch, leftOut, notes, warnings: [] };
  const warnings = epochWarnings([a, b], pairing, asked);
  const twoMonuments = pairs.filter(
    ({ a, b }) => a.station.domes && b.station.domes && a.station.domes !== b.station.domes,
  );
  if (twoMonuments.length > 0) {
    warnings.push(
      `The two files give different DOMES numbers to ${namesOf(twoMonuments)}, which may mean different monuments. Check their differences.`,
    );
  }
  return { ...pairing, warnings };
}
