// A station at an epoch: the solution in force then, carried by its velocity and its post-seismic model.
import { elementAt, type SymmetricMatrix } from '../geometry/symmetric.js';
import { add, scale, type Vec3 } from '../geometry/vector.js';
import { counted, listed } from '../words.js';
import { postseismicShiftM, type PostseismicModel } from './postseismic.js';
import { groupedBy, isSameStation, stationCode, stationKey, type Station, type StationSet } from './station.js';

export interface CarriedStation {
  /** The solution as its file gives it. */
  station: Station;
  positionM: Vec3;
  /** Of `positionM`. It is the station's own if there is no velocity to carry it by. */
  epoch?: number;
  /** How far the velocity carried it. */
  years: number;
}

/** The solutions of each station, earliest first. */
export function solutionsByStation({ stations }: StationSet): Station[][] {
  const groups = [...groupedBy(stations, ({ name }) => stationKey(name)).values()];
  return groups.map((group) => group.sort((a, b) => (a.validFrom ?? 0) - (b.validFrom ?? 0)));
}

/** In a gap between solutions the earlier one holds, and before them all, the first. With no epoch, the last. */
export function stationAt(solutions: readonly Station[], epoch: number | undefined): CarriedStation {
  const station = solutions.findLast(({ validFrom = 0 }) => validFrom <= (epoch ?? Infinity)) ?? solutions[0];
  const { positionM, velocityMYr, postseismic } = station;
  if (!velocityMYr || epoch === undefined || station.epoch === undefined) {
    return { station, positionM, epoch: station.epoch, years: 0 };
  }
  const years = epoch - station.epoch;
  const linearM = add(positionM, scale(velocityMYr, years));
  return {
    station,
    positionM: postseismic ? add(linearM, postseismicShiftM(postseismic, linearM, epoch)) : linearM,
    epoch,
    years,
  };
}

/** Says which stations were carried beyond the span of the solution that stood in for them. */
export function extrapolationNotes(file: string, carried: readonly CarriedStation[]): string[] {
  const names = carried
    .filter(
      ({ station: { velocityMYr, validFrom = 0, validTo = Infinity }, epoch = NaN }) =>
        velocityMYr && (epoch < validFrom || epoch > validTo),
    )
    .map(({ station }) => station.name);
  if (names.length === 0) return [];
  return [
    `${file} has no solution that spans the epoch for ${counted(names.length, 'station')}, so a neighbouring one was extrapolated: ${listed(names, 'and', 8)}.`,
  ];
}

/** Gives each station with a velocity its post-seismic terms. The code must agree, and the DOMES number if both have one. */
export function withPostseismic(set: StationSet, models: readonly PostseismicModel[]): StationSet {
  const byCode = groupedBy(models, ({ station }) => stationCode(station));
  const stations = set.stations.map((station) => {
    const { name, domes, velocityMYr, epoch } = station;
    const model = byCode
      .get(stationCode(name))
      ?.find((one) => isSameStation(one.station, name) && (!one.domes || !domes || one.domes === domes));
    return model && velocityMYr && epoch !== undefined ? { ...station, postseismic: model.terms } : station;
  });
  return { ...set, stations };
}

/** The covariance of component i of one solution with component j of another: 0 to 2 are x, y, z, and 3 to 5 their rates. */
export function covarianceBetween(
  full: SymmetricMatrix | undefined,
  a: Station,
  i: number,
  b: Station,
  j: number,
): number {
  if (full && a.rows && b.rows)
    return i < a.rows.length && j < b.rows.length ? elementAt(full, a.rows[i], b.rows[j]) : 0;
  if (a !== b || i < 3 !== j < 3) return 0;
  return (i < 3 ? a.covarianceM2 : a.velocityCovariance)?.[i % 3][j % 3] ?? 0;
}

/** The same, after each position has been carried by its velocity. */
export function carriedCovariance(
  full: SymmetricMatrix | undefined,
  a: CarriedStation,
  i: number,
  b: CarriedStation,
  j: number,
): number {
  const [yearsA, yearsB] = [i < 3 ? a.years : 0, j < 3 ? b.years : 0];
  let sum = covarianceBetween(full, a.station, i, b.station, j);
  if (yearsA !== 0) sum += yearsA * covarianceBetween(full, a.station, i + 3, b.station, j);
  if (yearsB !== 0) sum += yearsB * covarianceBetween(full, a.station, i, b.station, j + 3);
  if (yearsA * yearsB !== 0) sum += yearsA * yearsB * covarianceBetween(full, a.station, i + 3, b.station, j + 3);
  return sum;
}
