// Finds series files, and shares their stations out as tasks while reading as little as it can.
import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { TrfkitError } from '../errors.js';
import type { SeriesRows } from '../estimate/series.js';
import { groupedBy, stationKey } from '../estimate/station.js';
import { HEAD_CHARACTERS } from '../formats/series/native.js';
import {
  indexSeries,
  isNativeSeries,
  noRows,
  soleStation,
  type SeriesIndex,
  type SeriesOptions,
} from '../formats/series/read.js';
import { decodeText, type TextFile } from '../formats/text.js';
import { fileError } from './file-error.js';
import { inputName, isGzip, isStdin, readBytes, textOf } from './input.js';
import { plainText } from './plain-text.js';
import { shardRange, type Shard } from './shard.js';

/** All that there is of one station, or of one producer's file: paths to read, and rows that have been read. */
export type SeriesTask = (string | SeriesRows)[];

/** What a processing service leaves beside its results, and what people keep in such folders. */
const NOT_SERIES =
  /^(\.|readme|licen[cs]e)|\.(pdf|html?|png|jpe?g|svg|md|json|zip|log|stat|trace|clk|tro)$|_events\.pos$/i;

const SMALL_BYTES = 2 ** 24;

function filesIn(folder: string, seen: Set<string>): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  const names = new Set(entries.map(({ name }) => name));
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    // CSRS-PPP's .pos and .csv repeat its .sum.
    if (NOT_SERIES.test(entry.name) || (/\.(pos|csv)$/.test(entry.name) && names.has(`${entry.name.slice(0, -4)}.sum`)))
      return [];
    const isFolder = entry.isSymbolicLink()
      ? statSync(path, { throwIfNoEntry: false })?.isDirectory()
      : entry.isDirectory();
    return isFolder ? filesIn(path, seen) : [path];
  });
}

/** The paths, with each folder replaced by the files under it in order of name. `others` are not series. */
export function listSeriesFiles(paths: readonly string[], others: readonly (string | undefined)[] = []): string[] {
  const excluded = new Set(others.flatMap((path) => (path ? [resolve(path)] : [])));
  const files = (paths.length > 0 ? paths : ['-']).flatMap((path) => {
    let found: string[];
    try {
      if (isStdin(path) || !statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
      found = filesIn(path, new Set()).filter((file) => !excluded.has(resolve(file)));
    } catch (error) {
      throw fileError(error, path, 'read');
    }
    if (found.length > 0) return found;
    throw new TrfkitError('file_error', 'The folder holds no series. Give one that does.', { file: path });
  });
  return [...new Set(files)];
}

/** The start of a regular file, up to its last whole line. Undefined for anything else, which can be read only once. */
function readHead(path: string, { encoding }: { encoding?: string }): TextFile | undefined {
  try {
    if (isStdin(path) || !statSync(path).isFile()) return undefined;
    const descriptor = openSync(path, 'r');
    let bytes = Buffer.allocUnsafe(HEAD_CHARACTERS);
    try {
      bytes = bytes.subarray(0, readSync(descriptor, bytes));
    } finally {
      closeSync(descriptor);
    }
    if (isGzip(bytes))
      bytes = gunzipSync(bytes.subarray(0, HEAD_CHARACTERS / 4), { finishFlush: constants.Z_SYNC_FLUSH });
    bytes = bytes.subarray(0, HEAD_CHARACTERS);
    const { text } = plainText(bytes, path, encoding) ?? decodeText(bytes, { encoding });
    return { name: path, text: text.slice(0, text.lastIndexOf('\n') + 1) };
  } catch {
    // Reading the whole file meets the same fault, and reports it.
    return undefined;
  }
}

/** A small plain file is read in one call, and ASCII is taken as it is. Each takes a fifth of the general way's time. */
export async function readSeriesFile(path: string, { encoding }: { encoding?: string }): Promise<TextFile> {
  let bytes: Uint8Array | undefined;
  try {
    const stats = isStdin(path) ? undefined : statSync(path);
    if (stats?.isFile() && stats.size < SMALL_BYTES) bytes = readFileSync(path);
  } catch (error) {
    throw fileError(error, path, 'read');
  }
  if (!bytes || isGzip(bytes)) bytes = await readBytes(path);
  const name = inputName(path);
  return (
    plainText(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), name, encoding) ??
    textOf(bytes, name, encoding)
  );
}

/** One task, and the files that hold its rows. */
interface Unit {
  key: string;
  firstFile: number;
  holders: (string | SeriesIndex)[];
}

export interface SeriesTasks {
  tasks: SeriesTask[];
  unread: { file: string; error: unknown }[];
}

/**
 * The tasks of a shard, in the order in which their stations first appear.
 *
 * A producer's file is a whole series, so where the first file is one, the shards share out the files, and each opens
 * only its own. A table or a daily solution may hold any station, so those are all looked at, and the stations shared out.
 */
export async function seriesTasks(
  files: readonly string[],
  options: SeriesOptions & { encoding?: string; shard?: Shard },
  onRead?: (done: number) => void,
): Promise<SeriesTasks> {
  const isNative = (path: string): boolean => {
    const head = readHead(path, options);
    return head !== undefined && isNativeSeries(head, options);
  };
  const byFile = files.length > 1 && isNative(files[0]);
  const [from, to] = shardRange(files.length, options.shard);
  if (byFile && files.slice(from, to).every(isNative))
    return { tasks: files.slice(from, to).map((path) => [path]), unread: [] };

  const units = new Map<string, Unit>();
  const unread: SeriesTasks['unread'] = [];
  for (const [firstFile, path] of files.entries()) {
    const hold = (key: string, holder: string | SeriesIndex): void => {
      const unit = units.get(key) ?? { key, firstFile, holders: [] };
      unit.holders.push(holder);
      units.set(key, unit);
    };
    const head = files.length > 1 ? readHead(path, options) : undefined;
    const sole = head && (isNativeSeries(head, options) ? `\n${firstFile}` : soleStation(head, options));
    try {
      if (sole) hold(sole, path);
      else {
        const index = indexSeries(await readSeriesFile(path, options), options);
        if (index.stations.length === 0) throw noRows(inputName(path));
        for (const station of index.stations) hold(index.alone ? `\n${firstFile} ${station}` : station, index);
      }
    } catch (error) {
      if (files.length === 1) throw error;
      if (firstFile >= from && firstFile < to) unread.push({ file: inputName(path), error });
    }
    onRead?.(firstFile + 1);
  }

  const all = [...units.values()];
  const own = byFile
    ? all.filter(({ firstFile }) => firstFile >= from && firstFile < to)
    : all.slice(...shardRange(all.length, options.shard));
  const stationOf = ({ key }: Unit): string => key.replace(/^\n\d+ /, '');
  const wanted = new Set(own.map(stationOf));
  const read = new Map<SeriesIndex, Map<string, SeriesRows[]>>();
  const rowsOf = (index: SeriesIndex, station: string): SeriesRows[] => {
    if (!read.has(index))
      read.set(
        index,
        groupedBy(index.read(wanted), (part) => stationKey(part.station)),
      );
    return read.get(index)?.get(station) ?? [];
  };
  const tasks = own.map((unit) =>
    unit.holders.flatMap((holder): SeriesTask =>
      typeof holder === 'string' ? [holder] : rowsOf(holder, stationOf(unit)),
    ),
  );
  return { tasks, unread };
}
