// Recognises a producer's own series format, and reads it.
import { atPlace, TrfkitError, withPlace } from '../../errors.js';
import { ROW_LENGTH, type SeriesRows } from '../../estimate/series.js';
import { counted } from '../../words.js';
import type { TextFile } from '../text.js';
import { Fields } from './fields.js';
import type { Layout } from './layout.js';
import { NGL_LAYOUTS } from './ngl.js';
import { PRODUCER_LAYOUTS } from './producers.js';

const LAYOUTS = [...NGL_LAYOUTS, ...PRODUCER_LAYOUTS];
/** A format shows within this many characters. The longest headings, SOPAC's, list every term of a model. */
export const HEAD_CHARACTERS = 32_768;
/** PBO's heading, the longest that is not a comment, has 37 lines. */
const MAX_HEADING_LINES = 60;
const MAX_ROW_CHARACTERS = 400;
/** 1900 and 2100. */
const [FIRST_MJD, LAST_MJD] = [15_020, 88_069];

export interface NativeStart {
  layout: Layout;
  heading: string;
  /** Of the first row of data. */
  line: number;
}

export function findLayout(text: string): NativeStart | undefined {
  let line = 0;
  let plainLines = 0;
  for (const { 0: content, index } of text.slice(0, HEAD_CHARACTERS).matchAll(/[^\n]*\n?/g)) {
    line++;
    if (/^\s*([#*%]|$)/.test(content)) continue;
    if (content.length > MAX_ROW_CHARACTERS || plainLines > MAX_HEADING_LINES) return undefined;
    const heading = text.slice(0, index);
    const layout = LAYOUTS.find((each) => (each.heading?.test(heading) ?? plainLines === 0) && each.row.test(content));
    if (layout) return { layout, heading, line };
    plainLines++;
  }
  return undefined;
}

/** The station of a file that names none: its own name up to the first dot, less what producers append to the code. */
export function stationFromFileName(name: string): string {
  const stem = /([^/\\.]+)[^/\\]*$/.exec(name)?.[1] ?? name;
  return /^(\w{4})(?:_igs$|(?:Raw|Clean|Filter|Flt)[A-Za-z]*$)/.exec(stem)?.[1].toUpperCase() ?? stem;
}

export function readNativeRows(file: TextFile, start: NativeStart): SeriesRows[] {
  const { layout, heading } = start;
  const described = atPlace({ file: file.name }, () => layout.describe?.(heading));
  const stations = new Map<string, number[]>();
  const fields = new Fields(file.text);
  let station = described?.station ?? stationFromFileName(file.name);
  let values: number[] | undefined;
  try {
    while (fields.next()) {
      if (fields.line < start.line) continue;
      // A heading comes again where files have been joined.
      if (layout.named && fields.count > 1 && /^(YYMMMDD|Date)$/.test(fields.text(1))) continue;
      if (fields.count < layout.fields) {
        const reason = `The row has ${counted(fields.count, 'field')}, too few for ${layout.name}. The file may have been cut short: fetch it again, or remove the row.`;
        throw new TrfkitError('truncated_file', reason);
      }
      if (!values || (layout.named && fields.text(0) !== station)) {
        if (layout.named) station = fields.text(0);
        stations.set(station, (values = stations.get(station) ?? []));
      }
      layout.read(fields, values);
      const mjd = values[values.length - ROW_LENGTH];
      if (!(mjd >= FIRST_MJD && mjd < LAST_MJD)) {
        throw new TrfkitError('bad_epoch', 'The date is outside the years 1900 to 2100. Mend or remove the row.');
      }
    }
  } catch (error) {
    throw withPlace(error, { file: file.name, line: fields.line });
  }
  return Array.from(stations, ([name, rows]) => {
    const unitM = atPlace({ file: file.name }, () => layout.unitM?.(heading, rows)) ?? 1;
    for (let at = 0; unitM !== 1 && at < rows.length; at += ROW_LENGTH) {
      for (let length = at + 1; length <= at + 6; length++) rows[length] *= unitM;
    }
    return { ...described, station: name, source: file.name, axes: layout.axes, values: rows };
  });
}
