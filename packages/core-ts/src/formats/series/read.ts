import { TrfkitError } from '../../errors.js';
import { buildSeries, type Series, type SeriesRows } from '../../estimate/series.js';
import { groupedBy, stationKey } from '../../estimate/station.js';
import { isSinex } from '../sinex/blocks.js';
import type { TextFile } from '../text.js';
import { findLayout, readNativeRows } from './native.js';
import { readSinexRows } from './solutions.js';

/** Whether a file is in a producer's own series format, which nothing else can be mistaken for. */
export function isNativeSeries(file: TextFile): boolean {
  return findLayout(file.text) !== undefined;
}

/** Reads the series of every station in some files. */
export function readSeries(files: TextFile | readonly TextFile[], _options: object = {}): Series[] {
  const own: SeriesRows[] = [];
  const pooled: SeriesRows[] = [];
  for (const file of [files].flat()) {
    const start = findLayout(file.text);
    if (start) own.push(...readNativeRows(file, start));
    else if (isSinex(file)) pooled.push(...readSinexRows(file));
    else throw new TrfkitError('bad_format', 'This is not a series.', { file: file.name });
  }
  const groups = groupedBy(pooled, ({ station }) => stationKey(station)).values();
  const joined = Array.from(groups, (parts) => ({ ...parts[0], values: parts.flatMap(({ values }) => values) }));
  return [...own, ...joined].map(buildSeries);
}
