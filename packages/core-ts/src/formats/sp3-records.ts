// One pass over the records of an SP3 file, for the reader and for the rewriter.
import { counted } from '../words.js';
import {
  badLine,
  faultAt,
  gpsTimeConverter,
  lineAt,
  lineEnd,
  NumberScanner,
  prnOf,
  truncated,
  type SystemFilter,
} from './gnss-text.js';
import { readSp3Header, type Sp3Header } from './sp3-header.js';
import type { TextFile } from './text.js';

/** A position or velocity line. The scan reuses one object for all. */
export interface Sp3Record {
  isVelocity: boolean;
  prn: string;
  timeS: number;
  /** x, y, z and the clock in the file's units: km and µs, or dm/s and 0.0001 µs/s. NaN where marked as missing. */
  values: Float64Array;
  /** Value i fills the text from `bounds[i]` to `bounds[i + 1]`, and has `decimals[i]` decimals. */
  bounds: Int32Array;
  decimals: Int32Array;
  /** The offset of the line's end. */
  end: number;
}

const FIELD_WIDTH = 14;
/** The format asks for the six whole nines, and leaves the decimals free. */
const MISSING = 999_999;
const LEAST_RADIUS_KM = 6300;
/** Correlation records, comments, blank lines, and an EOF that lost its end. */
const OTHER_LINE = /^(E[PV]|\/\*|EO?$|[\s\p{Cc}]*$)/u;

/** Reads the four values in the standard's columns, or else as they come: some producers widen them for more decimals. */
function readValues(text: string, scanner: NumberScanner, record: Sp3Record, inColumns: boolean): boolean {
  const { values, bounds, decimals, end } = record;
  scanner.at = bounds[0];
  for (let i = 0; i < 4; i++) {
    const limit = inColumns ? Math.min(bounds[i] + FIELD_WIDTH, end) : end;
    values[i] = scanner.next(limit);
    bounds[i + 1] = scanner.at;
    decimals[i] = scanner.decimals;
    const isBlank = scanner.start === limit;
    if (i === 3 && isBlank) return true;
    if (Number.isNaN(values[i]) || (inColumns && scanner.at !== bounds[i] + FIELD_WIDTH)) return false;
  }
  // A digit after the last column belongs to a wider clock.
  return !inColumns || bounds[4] === end || text.charCodeAt(bounds[4]) <= 32;
}

function readRecord(text: string, scanner: NumberScanner, record: Sp3Record): boolean {
  const { values, decimals } = record;
  if (!readValues(text, scanner, record, true) && !readValues(text, scanner, record, false)) return false;
  if (Math.abs(values[3]) >= MISSING) values[3] = NaN;
  // A line that was cut inside a number has fewer decimals there than the standard's six, and than its first value.
  const fewest = Math.min(decimals[0], 6);
  if (decimals[2] < fewest || (decimals[3] < fewest && !Number.isNaN(values[3]))) return false;
  const largest = Math.max(Math.abs(values[0]), Math.abs(values[1]), Math.abs(values[2]));
  if (largest === 0 || largest >= MISSING) {
    values.fill(NaN, 0, 3);
    return true;
  }
  return record.isVelocity || values[0] ** 2 + values[1] ** 2 + values[2] ** 2 > LEAST_RADIUS_KM ** 2;
}

/** Calls `visit` for each position and velocity line, and checks that the file is whole. */
export function scanSp3(
  file: TextFile,
  { systems }: SystemFilter,
  visit: (record: Sp3Record) => void,
): { header: Sp3Header; warnings: string[] } {
  const { text } = file;
  const { header, bodyStart } = readSp3Header(file);
  const toGpsTime = gpsTimeConverter(file, header.timeSystem);
  const scanner = new NumberScanner(text);
  const prns = new Map<string, string | undefined>();
  const [values, bounds, decimals] = [new Float64Array(4), new Int32Array(5), new Int32Array(4)];
  const record: Sp3Record = { isVelocity: false, prn: '', timeS: NaN, values, bounds, decimals, end: 0 };
  let [epochs, records, recordsBefore] = [0, 0, header.satelliteCount];
  let hasEof = false;

  for (let start = bodyStart, end; start < text.length && !hasEof; start = end + 1) {
    end = lineEnd(text, start);
    const kind = text[start];
    if (kind === 'P' || kind === 'V') {
      records++;
      const system = text[start + 1];
      // The last line is always read, since that is where a cut shows.
      const skipped = systems !== undefined && !systems.includes(system === ' ' ? 'G' : system);
      if (skipped && end < text.length) continue;
      const id = text.slice(start + 1, start + 4);
      const prn = prns.get(id) ?? prns.set(id, prnOf(id)).get(id);
      record.isVelocity = kind === 'V';
      record.end = end;
      bounds[0] = start + 4;
      if (!prn || !readRecord(text, scanner, record)) {
        throw badLine(
          file,
          start,
          kind === 'P' ? "a satellite's position in km and its clock" : "a satellite's velocity",
        );
      }
      record.prn = prn;
      if (!skipped) visit(record);
    } else if (kind === '*') {
      scanner.at = start + 1;
      record.timeS = toGpsTime(scanner.nextTime(end));
      if (Number.isNaN(record.timeS)) throw badLine(file, start, "an epoch's date and time");
      if (epochs++ > 0) recordsBefore = records;
      records = 0;
    } else if (text.startsWith('EOF', start)) {
      hasEof = true;
      const next = text.indexOf('\n#', start);
      if (next >= 0 && text.includes('\n*', next)) {
        throw faultAt(file, next + 1, 'A second SP3 file starts here, after the EOF line. Give one file at a time.');
      }
    } else if (!OTHER_LINE.test(lineAt(text, start))) {
      throw badLine(file, start, 'an SP3 record (*, P, V, EP, EV or EOF)');
    }
  }

  const promised = counted(header.epochCount, 'epoch');
  if (!hasEof && epochs < header.epochCount)
    throw truncated(file, `in epoch ${epochs} of the ${promised} that its header promises`);
  if (!hasEof && records < recordsBefore) throw truncated(file, 'in the middle of its last epoch');
  const cause = epochs < header.epochCount ? ' It may have been truncated.' : '';
  const warnings =
    epochs === header.epochCount
      ? []
      : [`${file.name} has ${counted(epochs, 'epoch')}, but its header says ${promised}.${cause}`];
  return { header, warnings };
}
