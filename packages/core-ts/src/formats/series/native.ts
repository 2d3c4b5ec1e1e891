// Recognises a producer's own series format, and reads it.
import { atPlace, TrfkitError, withPlace } from '../../errors.js';
import { ROW_LENGTH, type SeriesRows } from '../../estimate/series.js';
import { counted } from '../../words.js';
import type { TextFile } from '../text.js';
import { Fields } from './fields.js';
import type { Layout } from './layout.js';
import { stationFromFileName } from './names.js';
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

/** Reads on while the rows are of one station, from the current line. False at the end of the file. */
function readRun(fields: Fields, layout: Layout, values: number[]): boolean {
  const station = fields.text(0);
  do {
    if (layout.named && fields.text(0) !== station) return true;
    if (fields.count < layout.fields) throw tooFewFields(fields.count, layout);
    layout.read(fields, values);
    const mjd = values[values.length - ROW_LENGTH];
    if (!(mjd >= FIRST_MJD && mjd < LAST_MJD)) {
      throw new TrfkitError('bad_epoch', 'The date is outside the years 1900 to 2100. Mend or remove the row.');
    }
  } while (fields.next());
  return false;
}

function tooFewFields(count: number, { name }: Layout): TrfkitError {
  const reason = `The row has ${counted(count, 'field')}, too few for ${name}. The file may have been cut short: fetch it again, or remove the row.`;
  return new TrfkitError('truncated_file', reason);
}

export function readNativeRows(file: TextFile, { layout, heading, line }: NativeStart): SeriesRows[] {
  const described = atPlace({ file: file.name }, () => layout.describe?.(heading));
  const stations = new Map<string, number[]>();
  const fields = new Fields(file.text);
  try {
    for (let more = fields.next(); more;) {
      // A heading comes again where files have been joined.
      if (fields.line < line || (layout.named && fields.count > 1 && /^(YYMMMDD|Date)$/.test(fields.text(1)))) {
        more = fields.next();
        continue;
      }
      const station = layout.named ? fields.text(0) : (described?.station ?? stationFromFileName(file.name));
      const values = stations.get(station) ?? [];
      stations.set(station, values);
      more = readRun(fields, layout, values);
    }
  } catch (error) {
    throw withPlace(error, { file: file.name, line: fields.line });
  }
  return Array.from(stations, ([station, values]) => {
    const unitM = atPlace({ file: file.name }, () => layout.unitM?.(heading, values)) ?? 1;
    if (unitM !== 1) scaleLengths(values, unitM);
    return { ...described, station, source: file.name, axes: layout.axes, values, alone: true };
  });
}

function scaleLengths(values: number[], unitM: number): void {
  for (let at = 0; at < values.length; at += ROW_LENGTH) {
    for (let length = at + 1; length <= at + 6; length++) values[length] *= unitM;
  }
}
