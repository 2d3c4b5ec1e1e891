// RINEX clock files, versions 2.00 to 3.04 (Ray and Gurtner; Senior and Coleman). Version 3.04 widens the name field
// and producers stray from the columns, so the fields of a record are read as they come.
import { Column, orderSamples, spanOf, type Clocks } from '../satellites/track.js';
import { counted } from '../words.js';
import {
  badLine,
  firstLineStart,
  gpsTimeConverter,
  labelled,
  labelledHeader,
  lineAt,
  lineEnd,
  NumberScanner,
  prnOf,
  truncated,
  wrongFormat,
  type SystemFilter,
} from './gnss-text.js';
import type { TextFile } from './text.js';

/** What a RINEX clock file says of itself. */
export interface RinexClockHeader {
  version: number;
  agency: string;
  /** As written. The times that are read are always GPS time. */
  timeSystem: string;
  /** The frame of the station coordinates, such as `IGb14`. */
  frameLabel?: string;
  /** The antenna model applied to GPS, such as `igs20_2239.atx`. */
  antennaModel?: string;
  comments: string[];
}

/** The satellite clocks of a RINEX clock file, in seconds. */
export interface RinexClock extends RinexClockHeader {
  clocks: Clocks;
  warnings: string[];
}

/** The offset stands in the text from `place.start` to `place.at`. */
export type ClockVisitor = (prn: string, timeS: number, offsetS: number, place: { start: number; at: number }) => void;

const [LETTER_A, LETTER_R, LETTER_S] = [...'ARS'].map((character) => character.charCodeAt(0));
/** Other kinds of record, the second line of a long record, and blank lines. */
const OTHER_LINE = /^(CR |DR |MS |\s*[-+]?\d*\.\d|[\s\p{Cc}]*$)/u;
const ENDS_WITH_VALUE = /[ED][-+]\d\d[\s\p{Cc}]*$/iu;
/** Real clocks are within 0.063 s, the most that any navigation message carries. A value that lost its exponent is at least 0.1. */
const USUAL_OFFSET_S = 0.1;

export function isRinexClock(text: string): boolean {
  return /^\s*\d(\.\d*)?\s+C.*RINEX VERSION \/ TYPE/.test(text.slice(0, 200));
}

function readHeader(file: TextFile): { header: RinexClockHeader; bodyStart: number } {
  if (!isRinexClock(file.text)) throw wrongFormat(file, 'a RINEX clock file');
  const { lines, bodyStart } = labelledHeader(file);
  const models = labelled(lines, 'SYS / PCVS APPLIED');
  const header = {
    version: parseFloat(lineAt(file.text, firstLineStart(file.text))),
    agency: labelled(lines, 'ANALYSIS CENTER')[0]?.slice(0, 3).trim() ?? '',
    timeSystem: labelled(lines, 'TIME SYSTEM ID')[0]?.trim().toUpperCase() || 'GPS',
    frameLabel: labelled(lines, '# OF SOLN STA / TRF')[0]?.trim().split(/\s+/)[1],
    antennaModel: (models.find((line) => line.startsWith('G')) ?? models[0])?.slice(19).trim() || undefined,
    comments: labelled(lines, 'COMMENT').map((line) => line.trim()),
  };
  return { header, bodyStart };
}

/** The format has no closing line, but a last line without its newline must hold all the values that it announces. */
function checkEnding(file: TextFile): void {
  const last = file.text.slice(file.text.lastIndexOf('\n') + 1);
  if (last.includes('END OF HEADER') || /^[\s\p{Cc}]*$/u.test(last)) return;
  const fields = last.trim().split(/\s+/);
  const announced = /^[A-Z]/.test(last) ? Math.min(Number(fields[8]), 2) : 1;
  if (ENDS_WITH_VALUE.test(last) && (last.match(/\d[ED][-+]\d\d/gi)?.length ?? 0) >= announced) return;
  throw truncated(file, 'in the middle of a clock record');
}

/** Where a constellation's next record starts. Looking for its letter passes over the rest without a stop at each line. */
function nextRecordOf(text: string, system: string, from: number): number {
  let at = text.indexOf(system, from);
  while (at >= 0 && !text.startsWith('\nAS ', at - 4)) at = text.indexOf(system, at + 1);
  return at < 0 ? text.length : at - 3;
}

/** Calls `visit` for each satellite's record. */
export function scanRinexClock(file: TextFile, { systems }: SystemFilter, visit: ClockVisitor): RinexClockHeader {
  const { text } = file;
  const { header, bodyStart } = readHeader(file);
  checkEnding(file);
  const toGpsTime = gpsTimeConverter(file, header.timeSystem);
  const scanner = new NumberScanner(text);
  const wanted = new Uint8Array(128).map((_, code) => Number(systems?.includes(String.fromCharCode(code)) ?? true));
  const prns = new Map<number, string | undefined>();
  // Records come an epoch at a time, so most share the text of their date with the record before.
  let dateText = '\n';
  let timeS = NaN;

  for (let start = bodyStart, end; start < text.length; start = end + 1) {
    end = lineEnd(text, start);
    const kind = text.charCodeAt(start) === LETTER_A ? text.charCodeAt(start + 1) : 0;
    if (kind !== LETTER_S) {
      if (kind === LETTER_R || OTHER_LINE.test(text.slice(start, end))) continue;
      throw badLine(file, start, 'a clock record (AS, AR, CR, DR or MS)');
    }
    const system = text.charCodeAt(start + 3);
    if (wanted[system] === 0) {
      if (systems?.length === 1) end = nextRecordOf(text, systems, end) - 1;
      continue;
    }
    const key = (system * 65_536 + text.charCodeAt(start + 4)) * 256 + Math.min(text.charCodeAt(start + 5), 255);
    const prn = prns.get(key) ?? prns.set(key, prnOf(text.slice(start + 3, start + 6))).get(key);
    if (text.slice(start + 6, start + 6 + dateText.length) === dateText) {
      scanner.at = start + 5 + dateText.length;
    } else {
      scanner.at = start + 6;
      timeS = toGpsTime(scanner.nextTime(end));
      dateText = text.slice(start + 6, scanner.at + 1);
    }
    const count = scanner.next(end);
    const offsetS = scanner.next(end);
    const isValue = Math.abs(offsetS) < USUAL_OFFSET_S || ENDS_WITH_VALUE.test(text.slice(scanner.start, scanner.at));
    const whole = isValue && !Number.isNaN(offsetS) && count >= 1 && count <= 6;
    if (!prn || !whole || Number.isNaN(timeS)) throw badLine(file, start, "a satellite's clock record");
    visit(prn, timeS, offsetS, scanner);
  }
  return header;
}

type Samples = Record<'timesS' | 'offsetsS', Column>;

function samplesOf(satellites: Map<string, Samples>, prn: string): Samples {
  let samples = satellites.get(prn);
  if (!samples) satellites.set(prn, (samples = { timesS: new Column(), offsetsS: new Column() }));
  return samples;
}

function addSample(samples: Samples, timeS: number, offsetS: number): void {
  samples.timesS.push(timeS);
  samples.offsetsS.push(offsetS);
}

/** Reads the satellite clocks of a RINEX clock file, versions 2 to 3.04. Times become GPS seconds since 6 January 1980. */
export function readRinexClock(file: TextFile, options: SystemFilter = {}): RinexClock {
  const satellites = new Map<string, Samples>();
  const header = scanRinexClock(file, options, (prn, timeS, offsetS) =>
    addSample(samplesOf(satellites, prn), timeS, offsetS),
  );
  return gathered(file, header, satellites);
}

/** `readRinexClock` for one system, from the text and the pairs that `sieveClocks` leaves. Its errors miscount lines. */
export function readSievedClock(file: TextFile, pairs: readonly Float64Array[], system: string): RinexClock {
  const inText: [prn: string, timeS: number, offsetS: number][] = [];
  const header = scanRinexClock(
    file,
    { systems: system },
    (prn, timeS, offsetS) => void inText.push([prn, timeS, offsetS]),
  );
  const satellites = new Map<string, Samples>();
  const byNumber: Samples[] = [];
  let taken = 0;
  const takeFromText = (): void => {
    const record = inText[taken++];
    addSample(samplesOf(satellites, record[0]), record[1], record[2]);
  };
  for (const chunk of pairs) {
    for (let at = 0; at < chunk.length; at += 2) {
      if (Number.isNaN(chunk[at + 1])) takeFromText();
      else {
        const samples = (byNumber[chunk[at]] ??= samplesOf(satellites, system + String(chunk[at]).padStart(2, '0')));
        addSample(samples, inText[taken - 1][1], chunk[at + 1]);
      }
    }
  }
  // A last line without its newline has no pair.
  if (taken < inText.length) takeFromText();
  return gathered(file, header, satellites);
}

function gathered(file: TextFile, header: RinexClockHeader, satellites: Map<string, Samples>): RinexClock {
  const clocks: Clocks = new Map();
  let repeats = 0;
  for (const [prn, samples] of satellites) {
    const { timesS, stepS, columns } = orderSamples(samples.timesS.values(), [samples.offsetsS.values()]);
    clocks.set(prn, { timesS, stepS, breaksS: [], offsetsS: columns[0] });
    repeats += samples.timesS.length - timesS.length;
  }
  const warnings =
    repeats > 0 ? [`${file.name} repeats ${counted(repeats, 'clock record')}. The last of each is used.`] : [];
  return { ...header, clocks, warnings: [...warnings, ...shortLastEpoch(file, clocks)] };
}

/** A file that was cut between two lines shows it only by satellites that are missing from its last epoch. */
function shortLastEpoch({ name }: TextFile, clocks: Clocks): string[] {
  const lastS = spanOf(clocks)?.[1];
  const lost = [...clocks.values()].filter(
    ({ timesS, stepS }) => stepS > 0 && timesS[timesS.length - 1] + stepS === lastS,
  );
  if (lost.length === 0) return [];
  return [`${name} may be truncated: its last epoch lacks ${counted(lost.length, 'satellite')} of the epoch before.`];
}
