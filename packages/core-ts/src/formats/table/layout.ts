// Gathers a table's columns into positions, velocities, uncertainties and an epoch, or names the doubt.
import { TrfkitError } from '../../errors.js';
import { lookUpFamily, lookUpFrame } from '../../frames/registry.js';
import { median } from '../../geometry/statistics.js';
import { norm, type Vec3 } from '../../geometry/vector.js';
import { listed } from '../../words.js';
import { findEpochField, type EpochField } from './epoch-field.js';
import { angleField, numberField, type Column, type Field } from './fields.js';
import { isMissing, type Notation } from './number.js';
import { notationOf, roughValue, type Reading, type TableOptions } from './sniff.js';
import { findVectors, type Vectors } from './vectors.js';

/** `grid` is a map projection's, and `enu` is offsets from a place that the table does not give. */
export type PositionKind = 'xyz' | 'geodetic' | 'grid' | 'enu';

/** Geodetic fields are longitude, latitude, height. Flat points have no third. */
export interface Position {
  kind: PositionKind;
  fields: Field[];
}

export interface Layout extends Vectors {
  width: number;
  notation: Notation;
  /** Every way in which the table gives the point, the most exact first. */
  positions: Position[];
  epoch?: EpochField;
  station?: number;
  frame?: number;
  zone?: number;
  /** The frame in the first row of the frame column. */
  declaredFrame?: string;
  notes: string[];
}

export interface LayoutOptions extends TableOptions {
  /** What the user says the coordinates are. `local` is Cartesian of any size. */
  kind?: 'xyz' | 'geodetic' | 'grid' | 'local';
  /** The unit of a grid, in metres. */
  gridUnitM?: number;
}

/** A `--columns` list that spells out the present reading, with some columns given other roles. */
export function columnsList({ columns }: Reading, changes: ReadonlyMap<Column, string> = new Map()): string {
  const names: string[] = [];
  const spelled: Record<string, string> = { e: 'easting', n: 'northing', logged: 'date', clock: 'time' };
  for (const column of columns) {
    const { role, qualifier } = column;
    const rivals = columns.filter((other) => other.role === role && !other.qualifier);
    const isFirst = rivals.sort((a, b) => a.rank - b.rank)[0] === column;
    names[column.index] =
      changes.get(column) ??
      (isFirst && !qualifier && !/^(orthometric|[cr]..)$/.test(role) ? (spelled[role] ?? role) : '_');
  }
  return Array.from(names, (name) => name ?? '_')
    .join(',')
    .replace(/(,_)+$/, '');
}

class Columns {
  constructor(private readonly reading: Reading) {}

  /** The plain columns of a role, or those with a qualifier, best first. */
  all = (role: string, qualifier?: string): Column[] =>
    this.reading.columns
      .filter((column) => column.role === role && column.qualifier === qualifier)
      .sort((a, b) => a.rank - b.rank);

  /** Refuses two that are equally good. A column without a value in the sample yields to one with. */
  one = (role: string, qualifier?: string): Column | undefined => {
    const all = this.all(role, qualifier);
    const filled = all.filter((column) => this.isFilled(column));
    const [first, second] = filled.length > 0 ? filled : all;
    if (!second || second.rank > first.rank) return first;
    const choose = (kept: Column, dropped: Column): string =>
      `--columns ${columnsList(
        this.reading,
        new Map([
          [kept, role],
          [dropped, '_'],
        ]),
      )} for ${kept.name}`;
    const what = role === 'h' ? 'the height above the ellipsoid' : `the column ${role}`;
    throw new TrfkitError(
      'ambiguous_input',
      `Both ${first.name} and ${second.name} could be ${what}. Add ${choose(first, second)}, or ${choose(second, first)}.`,
    );
  };

  isFilled({ index }: Column): boolean {
    const { sample } = this.reading;
    return sample.length === 0 || sample.some((cells) => !isMissing(cells[index]));
  }

  /** The qualifiers under which both roles are there. Undefined stands for the plain columns. */
  qualifiersOf(first: string, second: string): (string | undefined)[] {
    const qualifiers = this.reading.columns.filter(({ role }) => role === first).map(({ qualifier }) => qualifier);
    return [...new Set(qualifiers)].filter((qualifier) => this.all(second, qualifier).length > 0);
  }

  /** The minutes, seconds or hemisphere of an angle: named for it, or unnamed and right after it. */
  partOf(angle: Column, role: string): Column | undefined {
    const next =
      this.reading.columns.find((other) => /^(lat|lon|[hz])$/.test(other.role) && other.index > angle.index)?.index ??
      angle.index + 4;
    return this.all(role).find(({ of, index }) =>
      of ? of === angle.role : index > angle.index && index < Math.min(next, angle.index + 4),
    );
  }
}

const PAIRS = [
  ['x', 'y'],
  ['lon', 'lat'],
  ['e', 'n'],
] as const;

/** The qualifier of the columns to use: none, if the table has plain coordinates. */
function chooseQualifier(columns: Columns, notes: string[]): string | undefined {
  const found = PAIRS.flatMap(([first, second]) =>
    columns
      .qualifiersOf(first, second)
      .map((qualifier) => ({ qualifier, names: [first, second].map((role) => columns.all(role, qualifier)[0].name) })),
  );
  const qualifiers = [...new Set(found.map(({ qualifier }) => qualifier))];
  if (qualifiers.length > 1 && !qualifiers.includes(undefined)) {
    const names = listed(
      found.map(({ names }) => names.join(' with ')),
      'or',
    );
    throw new TrfkitError(
      'ambiguous_input',
      `The point could be in ${names}. Name its columns by position, as in --columns station,_,_,lat,lon,h.`,
    );
  }
  const chosen = qualifiers.includes(undefined) ? undefined : qualifiers[0];
  const others = found.filter(({ qualifier }) => qualifier !== chosen).flatMap(({ names }) => names);
  if (others.length > 0)
    notes.push(`${listed(others)} are not taken as the point's coordinates, and are left as they are.`);
  return chosen;
}

/** What columns called x and y hold, by the size of their numbers. */
function sizeOfXy({ sample }: Reading, x: Column, y: Column, z?: Column): 'earth' | 'degrees' | 'grid' {
  const triples = sample.map(
    (cells) => [x, y, z].map((column) => (column ? roughValue(cells[column.index]) * (column.factor ?? 1) : 0)) as Vec3,
  );
  const points = triples.filter((point) => norm(point) > 0);
  if (
    z &&
    (points.length === 0 ||
      points.some((point) => norm(point) > 6e6 && (Math.abs(point[2]) > 9000 || Math.abs(norm(point) - 6.378e6) < 1e4)))
  )
    return 'earth';
  if (points.every(([first, second]) => Math.abs(first) <= 360 && Math.abs(second) <= 360)) return 'degrees';
  // Kilometres, or an orbit over the equator, are left for the checks on each point.
  const isFlat =
    points.every((point) => Math.abs(point[2]) < 9000) &&
    median(points.map(norm)) > 50_000 &&
    median(points.map(norm)) < 1.1e7;
  return isFlat || !z ? 'grid' : 'earth';
}

function findPositions(
  reading: Reading,
  columns: Columns,
  notation: Notation,
  options: LayoutOptions,
  notes: string[],
): Position[] {
  const qualifier = chooseQualifier(columns, notes);
  const pair = (first: string, second: string): Column[] | undefined => {
    if (!columns.qualifiersOf(first, second).includes(qualifier)) return undefined;
    return [first, second].flatMap((role) => columns.one(role, qualifier) ?? []);
  };
  const pairs = PAIRS.map(([first, second]) => pair(first, second));
  const filled = pairs.map((found) => (found?.every((column) => columns.isFilled(column)) ? found : undefined));
  const [xy, ...named] = filled.some(Boolean) ? filled : pairs;
  let [lonLat, grid] = named;
  const z = columns.one('z', qualifier) ?? columns.one('z');
  const number = (column: Column): Field => numberField(column, notation);
  const positions: Position[] = [];

  const { kind } = options;
  const size = xy && (kind === 'xyz' || kind === 'local' ? (z ? 'earth' : 'grid') : sizeOfXy(reading, xy[0], xy[1], z));
  const isRenamed = xy && ((kind === 'geodetic' && !lonLat) || (kind === 'grid' && !grid));
  const isGeocentric = xy && z && size === 'earth' && !isRenamed;
  if (isGeocentric) positions.push({ kind: 'xyz', fields: [...xy, z].map(number) });
  else if (xy && kind === 'geodetic' && !lonLat)
    lonLat = [
      { ...xy[0], role: 'lon' },
      { ...xy[1], role: 'lat' },
    ];
  else if (xy && size === 'degrees' && !lonLat && !isRenamed) {
    const list = (first: string, second: string): string =>
      columnsList(reading, new Map([[xy[0], first], [xy[1], second], ...(z ? [[z, 'h'] as const] : [])]));
    const cure = `If so, say which is which: --columns ${list('lon', 'lat')} if ${xy[0].name} is the longitude, or --columns ${list('lat', 'lon')}.`;
    throw new TrfkitError(
      'ambiguous_input',
      `${xy[0].name} and ${xy[1].name} look like degrees: as metres they lie deep inside the Earth. ${cure}`,
    );
  } else if (xy && size !== 'degrees') grid ??= xy;
  else if (xy && isRenamed) grid = xy;
  if (!lonLat && !grid) return positions;

  const up = columns.one('u', qualifier);
  if (grid && up && kind !== 'grid' && !lonLat)
    return [...positions, { kind: 'enu', fields: [...grid, up].map(number) }];
  const height =
    columns.one('h', qualifier) ??
    columns.one('h') ??
    (isGeocentric ? undefined : z) ??
    (grid && !lonLat ? up : undefined);
  const third = height && columns.isFilled(height) ? [height] : [];
  if (lonLat) {
    const angle = (degrees: Column): Field => {
      const [minutes, seconds, hemisphere] = ['minutes', 'seconds', 'hemisphere'].map((role) =>
        columns.partOf(degrees, role),
      );
      return angleField(
        [degrees, ...(minutes ? [minutes, ...(seconds ? [seconds] : [])] : [])],
        hemisphere,
        notation,
        options.angles === 'packed',
      );
    };
    positions.push({ kind: 'geodetic', fields: [...lonLat.map(angle), ...third.map(number)] });
  }
  if (grid && !(up && lonLat)) {
    positions.push({
      kind: 'grid',
      fields: [...grid.map((column) => numberField(column, notation, options.gridUnitM)), ...third.map(number)],
    });
  }
  if (third.length === 0 && !isGeocentric) {
    const unused = reading.columns.filter(({ role }) => role === 'orthometric' || role === 'h').map(({ name }) => name);
    const left =
      unused.length > 0 ? ` ${listed(unused)} is left as it is; if it is that height, name it h in --columns.` : '';
    notes.push(`The points have no height above the ellipsoid, and are taken at height 0.${left}`);
  } else if (third[0]?.rank === 1 && /elev|alt/i.test(third[0].name)) {
    notes.push(
      `${third[0].name} is taken as the height above the ellipsoid. If it is above sea level, skip it with _ in --columns.`,
    );
  }
  return positions;
}

export function findLayout(reading: Reading, options: LayoutOptions = {}): Layout {
  const columns = new Columns(reading);
  const notation = notationOf(reading);
  const notes: string[] = [];
  const firstCell = ({ index }: Column): string =>
    String(reading.sample.map((cells) => cells[index]).find((cell) => !isMissing(cell)) ?? '');
  const frame = columns
    .all('frame')
    .find((column) => lookUpFrame(firstCell(column)) ?? lookUpFamily(firstCell(column)));
  // In German, Datum is the date.
  const dates = columns.all('frame').filter((column) => column !== frame && /\d[-./]\d/.test(firstCell(column)));
  const epochColumns = (role: string): Column[] => [
    ...columns.all(role),
    ...(role === 'epoch' ? dates.map((date) => ({ ...date, rank: 98 })) : []),
  ];
  return {
    width: reading.width,
    notation,
    positions: findPositions(reading, columns, notation, options, notes),
    epoch: findEpochField(epochColumns, reading.sample, notation, options.dateOrder),
    station: columns.all('station')[0]?.index,
    frame: frame?.index,
    zone: columns.all('zone')[0]?.index,
    declaredFrame: frame && firstCell(frame),
    ...findVectors(columns.one, notation),
    notes,
  };
}
