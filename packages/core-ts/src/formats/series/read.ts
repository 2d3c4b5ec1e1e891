import { TrfkitError } from '../../errors.js';
import type { Series, SeriesRows } from '../../estimate/series.js';
import { stationKey } from '../../estimate/station.js';
import { isCsrsSummary } from '../csrs-sum.js';
import { refuseOtherKinds } from '../other-kinds.js';
import { isSinex } from '../sinex/blocks.js';
import { isSsc } from '../ssc.js';
import type { TableOptions } from '../table/sniff.js';
import type { TextFile } from '../text.js';
import { stationFromFileName } from './names.js';
import { findLayout, readNativeRows } from './native.js';
import { groupParts, joinParts } from './pool.js';
import { isRtklib, readCsrsRows, readRtklibRows, readSinexRows } from './solutions.js';
import { SeriesTable, sniffTable } from './table.js';

/** What settles a doubt about how a table of series is written. */
export type SeriesOptions = TableOptions;

/** A file's stations, known before their rows have to be parsed. */
export interface SeriesIndex {
  /** Their keys, in the order of first appearance. */
  stations: string[];
  /** Whether its series are whole, and are never joined to those of another file. */
  alone?: boolean;
  /** Gives at least the wanted stations' rows, and by default all. */
  read(wanted?: ReadonlySet<string>): SeriesRows[];
}

/** Whether a file is in a producer's own series format. Its start is enough to tell. */
export function isNativeSeries(file: TextFile, { columns }: SeriesOptions = {}): boolean {
  return columns === undefined && findLayout(file.text) !== undefined;
}

const isDaily = (file: TextFile): boolean => isSinex(file) || isCsrsSummary(file.text) || isRtklib(file);

export function indexSeries(file: TextFile, options: SeriesOptions = {}): SeriesIndex {
  const start = options.columns === undefined ? findLayout(file.text) : undefined;
  if (start || isDaily(file)) {
    const parts = start
      ? readNativeRows(file, start)
      : isSinex(file)
        ? readSinexRows(file)
        : isRtklib(file)
          ? readRtklibRows(file)
          : readCsrsRows(file);
    return {
      stations: [...new Set(parts.map(({ station }) => stationKey(station)))],
      alone: start !== undefined,
      read: () => parts,
    };
  }
  refuseOtherKinds(file);
  if (isSsc(file)) {
    const reason = 'This SSC table is a frame, not a series. `trfkit stations` lists it, and --reference takes it.';
    throw new TrfkitError('bad_format', reason, { file: file.name });
  }
  const { head, layout } = sniffTable(file, options);
  if (head.preset) {
    throw new TrfkitError(
      'bad_format',
      "CSRS-PPP's .pos holds every epoch of a session. Give its .sum, which has the result.",
      { file: file.name },
    );
  }
  return new SeriesTable(file, head, layout);
}

/** The key of a table's station, if the file is named for it and its start shows no other. */
export function soleStation(start: TextFile, options: SeriesOptions): string | undefined {
  if (isDaily(start)) return undefined;
  try {
    const [key, ...others] = indexSeries(start, options).stations.filter(Boolean);
    const stem = stationKey(stationFromFileName(start.name));
    return others.length === 0 && (stem === key || stem.split(/[-_ ]/)[0] === key) ? key : undefined;
  } catch (error) {
    if (error instanceof TrfkitError) return undefined;
    throw error;
  }
}

export const noRows = (file: string): TrfkitError =>
  new TrfkitError('insufficient_data', 'It has no rows of positions. Give a file that has.', { file });

export function readSeriesParts(file: TextFile, options?: SeriesOptions): SeriesRows[] {
  const parts = indexSeries(file, options).read();
  if (parts.length === 0) throw noRows(file.name);
  return parts;
}

/**
 * Reads the series of every station in some files, whose formats are told by their content. Tables and daily results
 * (SINEX, CSRS-PPP's .sum, RTKLIB's static .pos) are joined by station. A producer's own file is a series by itself.
 */
export function readSeries(files: TextFile | readonly TextFile[], options?: SeriesOptions): Series[] {
  return groupParts([files].flat().flatMap((file) => readSeriesParts(file, options))).map(joinParts);
}
