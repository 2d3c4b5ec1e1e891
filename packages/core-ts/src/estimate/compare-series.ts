// Differences by station and day: of two sets of series, or of one and a station file carried to each day.
import { TrfkitError } from '../errors.js';
import { enuBasisAt } from '../geometry/ellipsoid.js';
import { add, apply, norm, subtract, transpose, type Vec3 } from '../geometry/vector.js';
import { epochFromMjd, isoDateFromMjd } from '../time/calendar.js';
import { counted, listed, quoted } from '../words.js';
import { medianPosition, summarise, type Comparison, type Differences, type FrameChange } from './compare.js';
import { dayOf, type Series } from './series.js';
import { solutionsByStation, stationAt } from './station-epoch.js';
import { areApart, matchStations } from './station-pairs.js';
import { groupedBy, isSameStation, stationKey, type StationSet } from './station.js';

export interface SeriesSet {
  name: string;
  series: Series[];
  frame?: string;
}

/** One station, from either kind of input. */
interface Track {
  station: string;
  /** In order. A station file has a position for every day, and so no list. */
  days?: number[];
  /** Whether `on` gives geocentric positions, or only east, north and up from some unknown point. */
  isAbsolute: boolean;
  /** The epoch of a position that has no velocity. */
  fixedEpoch?: number;
  on(day: number): Vec3 | undefined;
}

const middayOf = (day: number): number => epochFromMjd(day + 0.5);

function seriesTrack(parts: readonly Series[]): Track {
  const [{ station, source }] = parts;
  const isAbsolute = parts.every(({ originM }) => originM);
  if (!isAbsolute && parts.length > 1) {
    const reason = `Several files hold displacements of ${quoted(station)}, each from a point of its own, so they cannot be joined. Give one.`;
    throw new TrfkitError('ambiguous_input', reason, { file: source });
  }
  const positions = new Map<number, Vec3>();
  for (const { mjd, enuM, originM } of parts) {
    const toGeocentric = originM && transpose(enuBasisAt(originM));
    mjd.forEach((time, at) => {
      const local = [0, 1, 2].map((axis) => enuM[axis % enuM.length][at]) as Vec3;
      positions.set(dayOf(time), toGeocentric ? add(originM, apply(toGeocentric, local)) : local);
    });
  }
  return { station, days: [...positions.keys()].sort((a, b) => a - b), isAbsolute, on: (day) => positions.get(day) };
}

/** One component can be set only against one. Returns the note that such a comparison needs. */
function componentNotes(sets: readonly (SeriesSet | StationSet)[]): string[] {
  const single = sets.flatMap((set) => ('series' in set ? set.series : [])).find(({ enuM }) => enuM.length === 1);
  if (!single) return [];
  if (sets.every((set) => 'series' in set && set.series.every(({ enuM }) => enuM.length === 1)))
    return ['The series have one component. Its differences stand under each of e, n and u.'];
  const reason =
    'This series has one component, and the other side has three. Put east, north and up in a table with the columns station, date, e, n and u.';
  throw new TrfkitError('bad_format', reason, { file: single.source });
}

function tracksOf(set: SeriesSet | StationSet): Track[] {
  if ('series' in set)
    return [...groupedBy(set.series, ({ station }) => stationKey(station)).values()].map(seriesTrack);
  return solutionsByStation(set).map((solutions) => ({
    station: solutions[0].name,
    isAbsolute: true,
    fixedEpoch: solutions[0].velocityMYr && solutions[0].epoch !== undefined ? undefined : (solutions[0].epoch ?? 0),
    on: (day) => stationAt(solutions, middayOf(day)).positionM,
  }));
}

/** Undefined if the two have no day in common. */
function differencesOf(a: Track, b: Track, changeFrame: FrameChange | undefined): Differences | undefined {
  const days = (a.days ?? b.days ?? []).filter((day) => a.on(day) && b.on(day));
  if (days.length === 0) return undefined;
  if (changeFrame && !(a.isAbsolute && b.isAbsolute)) {
    const reason = `A series of ${quoted(a.station)} holds only displacements, which cannot change frame. Leave out --from and --to.`;
    throw new TrfkitError('bad_option', reason);
  }
  const [inA, inB] = [a, b].map((track) => days.map((day) => track.on(day) as Vec3));
  const moved = changeFrame ? inA.map((positionM, at) => changeFrame(positionM, middayOf(days[at]))) : inA;
  const referenceM = b.isAbsolute ? medianPosition(inB) : a.isAbsolute ? medianPosition(inA) : undefined;
  const basis = referenceM && enuBasisAt(referenceM);
  const local = (track: Track, positionM: Vec3): Vec3 =>
    track.isAbsolute && basis ? apply(basis, subtract(positionM, referenceM)) : positionM;
  const enuM = days.map((_, at) => subtract(local(a, moved[at]), local(b, inB[at])));
  const offsetM = a.isAbsolute === b.isAbsolute ? undefined : medianPosition(enuM);
  return {
    station: a.station,
    days,
    referenceM,
    enuM: offsetM ? enuM.map((vector) => subtract(vector, offsetM)) : enuM,
  };
}

function caveats(compared: readonly { a: Track; b: Track; days: number[] }[]): string[] {
  const kinds: [(pair: (typeof compared)[number]) => boolean, (names: string) => string][] = [
    [
      ({ a, b }) => a.isAbsolute !== b.isAbsolute,
      (names) =>
        `One side holds only displacements for ${names}, so the median difference was removed: the scatter is real, but an offset cannot show.`,
    ],
    [
      ({ a, b }) => !a.isAbsolute && !b.isAbsolute,
      (names) =>
        `Both sides hold only displacements for ${names}. The medians mean something only if the two count from the same point.`,
    ],
    [
      ({ a, b, days }) =>
        [days[0], days[days.length - 1]].some((day) => areApart(a.fixedEpoch ?? b.fixedEpoch, middayOf(day))),
      (names) =>
        `The station file lacks a velocity or an epoch for ${names}, so the differences include the station's own motion.`,
    ],
  ];
  return kinds.flatMap(([applies, message]) => {
    const names = compared.filter(applies).map(({ a }) => a.station);
    return names.length > 0 ? [message(listed(names, 'and', 8))] : [];
  });
}

const spanOf = ({ days = [] }: Track): string =>
  days.length > 0 ? `${isoDateFromMjd(days[0])} to ${isoDateFromMjd(days[days.length - 1])}` : 'no days';

function areFarApart(a: Track, b: Track): boolean {
  const [here, there] = [a, b].map((track) => track.isAbsolute && track.on((track.days ?? a.days ?? b.days ?? [])[0]));
  return Boolean(here && there && norm(subtract(here, there)) > 100);
}

export function compareSeriesSets(
  a: SeriesSet | StationSet,
  b: SeriesSet | StationSet,
  changeFrame?: FrameChange,
): Comparison {
  const onComponents = componentNotes([a, b]);
  const [inA, inB] = [tracksOf(a), tracksOf(b)];
  const [namesA, namesB] = [inA, inB].map((tracks) => tracks.map(({ station }) => station));
  // Some formats do not name their station, so two lone series may be a pair whatever they are called.
  const areLone = inA.length === 1 && inB.length === 1 && !areFarApart(inA[0], inB[0]);
  const { pairs, leftOut, notes } = matchStations([a.name, b.name], namesA, areLone ? namesA : namesB);
  const warnings: string[] = [];
  if (areLone && !isSameStation(namesA[0], namesB[0])) {
    const taken = `Took ${namesA[0]} and ${namesB[0]} to be one station`;
    if (inA[0].isAbsolute && inB[0].isAbsolute) notes.push(`${taken}.`);
    else warnings.push(`${taken}. Without both positions, that cannot be checked.`);
  }
  const all = pairs.map(([i, j]) => ({ a: inA[i], b: inB[j], found: differencesOf(inA[i], inB[j], changeFrame) }));
  const compared = all.flatMap(({ a, b, found }) => (found ? [{ a, b, found, days: found.days ?? [] }] : []));
  if (compared.length === 0) {
    const reason = `The two have no day in common: for ${all[0].a.station}, ${a.name} has ${spanOf(all[0].a)}, and ${b.name} has ${spanOf(all[0].b)}. Give series that overlap.`;
    throw new TrfkitError('no_overlap', reason);
  }
  const apart = all.filter(({ found }) => !found).map(({ a }) => a.station);
  for (const station of apart) leftOut.push({ station, reason: 'no_common_day' });
  if (apart.length > 0)
    notes.push(`Left out ${counted(apart.length, 'station')} with no day in common: ${listed(apart, 'and', 12)}.`);

  const remarks = (kind: 'notes' | 'warnings'): string[] =>
    [a, b].flatMap((set) =>
      'series' in set
        ? set.series.flatMap((one) => (one[kind] ?? []).map((text) => `${set.name}, ${one.station}: ${text}`))
        : kind === 'notes'
          ? (set.notes ?? [])
          : [],
    );
  return summarise(
    compared.map(({ found }) => found),
    {
      a: a.name,
      b: b.name,
      kind: 'series',
      epoch: null,
      left_out: leftOut,
      notes: [...remarks('notes'), ...onComponents, ...notes],
      warnings: [...remarks('warnings'), ...warnings, ...caveats(compared)],
    },
  );
}
