// Station files of every kind, told apart by content.
import { TrfkitError } from '../errors.js';
import { areGeocentric } from '../estimate/local-axes.js';
import { groupedBy, stationKey, type Station, type StationSet } from '../estimate/station.js';
import { geodeticFromGeocentric } from '../geometry/ellipsoid.js';
import { counted, listed, quoted } from '../words.js';
import { isCsrsSummary } from './csrs-sum.js';
import { refuseOtherKinds } from './other-kinds.js';
import { stationFromDailyName } from './series/names.js';
import { isNativeSeries } from './series/read.js';
import { isSinex } from './sinex/blocks.js';
import { readSinex } from './sinex/read.js';
import { isSsc, readSsc } from './ssc.js';
import { readPoints, type PointRecord } from './table/read-points.js';
import { readTable, type TableRow } from './table/read-table.js';
import type { TableOptions } from './table/sniff.js';
import { encodingNotes, type TextFile } from './text.js';

const rowName = (at: number): string => `row ${at + 1}`;

/** An empty height is read as 0, which among real heights would pass for a blunder of as many metres. */
function heightNotes(file: string, stations: readonly Station[]): string[] {
  const names = stations
    .filter(({ positionM }) => Math.abs(geodeticFromGeocentric(positionM)[2]) < 1e-7)
    .map(({ name }) => name);
  if (names.length === 0 || names.length === stations.length) return [];
  return [`${file}: The height is empty or 0 for ${listed(names, 'and', 8)}, and is taken as 0 above the ellipsoid.`];
}

function tableSet(file: string, points: readonly PointRecord[], notes: string[]): StationSet {
  if (points.length === 0)
    throw new TrfkitError('insufficient_data', 'The table has no stations. Add a row for each.', { file });
  const isNamed = points.some(({ station }) => station !== undefined);
  const seen = new Map<string, { line: number; station: Station }>();
  points.forEach(
    ({ line, station: name = '', positionM = [0, 0, 0], epoch, velocityMYr, covarianceM2, velocityCovariance }, at) => {
      if (isNamed && name === '')
        throw new TrfkitError('bad_format', 'This row has no station name. Add one, or remove the row.', {
          file,
          line,
        });
      const station = {
        name: isNamed ? name : rowName(at),
        positionM,
        epoch,
        velocityMYr,
        covarianceM2,
        velocityCovariance,
      };
      const earlier = seen.get(stationKey(station.name));
      if (!earlier) seen.set(stationKey(station.name), { line, station });
      // A row that is only repeated leaves no doubt.
      else if (JSON.stringify({ ...earlier.station, name }) !== JSON.stringify(station)) {
        const reason = `Station ${quoted(name)} has other values on line ${earlier.line}. Keep one row for each station; \`trfkit realize\` makes one from a series.`;
        throw new TrfkitError('bad_format', reason, { file, line });
      }
    },
  );
  const frames = [...new Set(points.flatMap(({ frame }) => frame ?? []))];
  if (frames.length > 1) {
    throw new TrfkitError(
      'bad_format',
      `The rows are in several frames: ${listed(frames.map(quoted), 'and', 4)}. Bring them into one with \`trfkit transform\`.`,
      { file },
    );
  }
  const stations = [...seen.values()].map(({ station }) => station);
  if (!areGeocentric(stations.map(({ positionM }) => positionM))) {
    notes.push(`The coordinates of ${file} are not geocentric, so they are taken as a Cartesian site grid, in metres.`);
  } else notes.push(...heightNotes(file, stations));
  return { name: file, stations, frame: frames[0], notes };
}

/** A producer's own series format, or a table in which a station has several dates. */
export function isSeries(file: TextFile, { columns, dateOrder, angles }: TableOptions = {}): boolean {
  if (isSinex(file) || isSsc(file) || isCsrsSummary(file.text)) return false;
  if (isNativeSeries(file)) return true;
  refuseOtherKinds(file);
  // By the text of the cells, since a series may have rows without a position.
  const { layout, rows } = readTable(file, { columns, dateOrder, angles, kind: 'local' });
  const dateOf = ({ cells }: TableRow): string | undefined => layout.epoch?.columns.map((at) => cells[at]).join();
  const stations = groupedBy(rows, ({ cells }) => stationKey(cells[layout.station ?? -1] ?? ''));
  return [...stations.values()].some((own) => own.some((row) => dateOf(row) !== dateOf(own[0])));
}

/** Reads a table, a SINEX file or an ITRF SSC table: every solution of every station, at the file's own epochs. */
export function readStations(file: TextFile, { columns, dateOrder, angles }: TableOptions = {}): StationSet {
  if (isSinex(file)) return readSinex(file);
  if (isSsc(file)) return readSsc(file);
  if (isNativeSeries(file)) {
    const reason = 'This is a time series, not a station file. `trfkit realize` makes one from it.';
    throw new TrfkitError('bad_format', reason, { file: file.name });
  }
  refuseOtherKinds(file);
  const { points, notes } = readPoints(file, { columns, dateOrder, angles, local: true });
  if (isCsrsSummary(file.text)) points[0].station ??= stationFromDailyName(file.name);
  return tableSet(
    file.name,
    points,
    [...encodingNotes(file), ...notes].map((note) => `${file.name}: ${note}`),
  );
}

/** Tables without names are paired row by row, which is sound only if no row is missing. */
export function checkRowsCorrespond(a: StationSet, b: StationSet): void {
  if (a.stations[0].name !== rowName(0) || b.stations[0].name !== rowName(0) || a.stations.length === b.stations.length)
    return;
  const lengths = `${a.name} has ${counted(a.stations.length, 'row')} and ${b.name} has ${b.stations.length}`;
  throw new TrfkitError(
    'no_overlap',
    `Neither table names its stations, and ${lengths}, so they cannot be paired. Add a station column to both.`,
  );
}
