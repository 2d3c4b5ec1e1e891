// The GPS legacy messages of RINEX navigation files, versions 2 to 4 (Gurtner and Estey; Romero).
import { TrfkitError } from '../errors.js';
import type { Ephemeris } from '../satellites/broadcast.js';
import { SECONDS_PER_WEEK } from '../satellites/gps-time.js';
import { counted } from '../words.js';
import {
  badLine,
  isAtEnd,
  labelledHeader,
  lineAt,
  lineEnd,
  NumberScanner,
  prnOf,
  truncated,
  wrongFormat,
} from './gnss-text.js';
import type { TextFile } from './text.js';

/** The GPS records of a navigation file. */
export interface RinexNavigation {
  version: number;
  /** By PRN, in the file's order, healthy or not. */
  ephemerides: Map<string, Ephemeris[]>;
  warnings: string[];
}

const FIELD_WIDTH = 19;
const ORBIT_LINES = 7;
/** The shortest fit interval. Files write 0 for "unknown", and some put the message's flag of 0 or 1 in its place. */
const LEAST_FIT_HOURS = 4;
const MOST_FIT_HOURS = 146;

export function isRinexNavigation(text: string): boolean {
  return /^\s*\d(\.\d*)?\s+[NGHEL].*RINEX VERSION \/ TYPE/.test(text.slice(0, 200));
}

/** The four fields of a line. A blank one is 0, as in Fortran. */
function readFields(file: TextFile, start: number, indent: number): number[] {
  const scanner = new NumberScanner(file.text);
  const end = lineEnd(file.text, start);
  return [0, 1, 2, 3].map((field) => {
    scanner.at = start + indent + field * FIELD_WIDTH;
    const limit = scanner.at + FIELD_WIDTH;
    if (file.text.slice(scanner.at, Math.min(limit, end)).trim() === '') return 0;
    const value = scanner.next(Math.min(limit, end));
    // Numbers end at their field's last column, so one that does not is cut or shifted.
    if (Number.isNaN(value) || scanner.at !== limit) throw badLine(file, start, 'a line of broadcast orbit values');
    return value;
  });
}

/** `starts` are the offsets of a record's eight lines. Undefined if the elements describe no orbit. */
function readRecord(file: TextFile, starts: number[], indent: number): Ephemeris | undefined {
  const prn = prnOf(file.text.slice(starts[0], starts[0] + indent - 1).padStart(3));
  const scanner = new NumberScanner(file.text);
  scanner.at = starts[0] + indent - 1;
  const clockTimeS = scanner.nextTime(Math.min(starts[0] + indent + FIELD_WIDTH, lineEnd(file.text, starts[0])));
  if (!prn || Number.isNaN(clockTimeS)) throw badLine(file, starts[0], "a satellite's number and a date");
  const [
    [, crsM, meanMotionChangeRadS, meanAnomalyRad],
    [cucRad, eccentricity, cusRad, rootSemiMajor],
    [secondOfWeek, cicRad, nodeRad, cisRad],
    [inclinationRad, crcM, perigeeRad, nodeRateRadS],
    [inclinationRateRadS],
    [, health],
    [, fitHours],
  ] = starts.slice(1).map((start) => readFields(file, start, indent));
  // The message's own ranges (IS-GPS-200, Table 20-III).
  const isOrbit = rootSemiMajor >= 2530 && rootSemiMajor <= 8192 && eccentricity >= 0 && eccentricity <= 0.5;
  if (!isOrbit || secondOfWeek < 0 || secondOfWeek > SECONDS_PER_WEEK) return undefined;
  return {
    prn,
    // The week field is variously that of toe, of transmission, or modulo 1024. The record's own date is never in doubt.
    referenceS: secondOfWeek + SECONDS_PER_WEEK * Math.round((clockTimeS - secondOfWeek) / SECONDS_PER_WEEK),
    fitIntervalS: 3600 * (fitHours > LEAST_FIT_HOURS && fitHours <= MOST_FIT_HOURS ? fitHours : LEAST_FIT_HOURS),
    healthy: health === 0,
    semiMajorM: rootSemiMajor ** 2,
    ...{ eccentricity, meanAnomalyRad, meanMotionChangeRadS, perigeeRad, inclinationRad, inclinationRateRadS },
    ...{ nodeRad, nodeRateRadS, cucRad, cusRad, crcM, crsM, cicRad, cisRad },
  };
}

/** Groups the lines into records: one that is not indented starts a record. */
function recordLines(text: string, bodyStart: number, indent: number): number[][] {
  const records: number[][] = [];
  for (let start = bodyStart; start < text.length; start = lineEnd(text, start) + 1) {
    const line = lineAt(text, start);
    if (isAtEnd(line, 0)) continue;
    if (records.length === 0 || line.slice(0, indent - 1).trim() !== '') records.push([start]);
    else records[records.length - 1].push(start);
  }
  return records;
}

/** Reads the GPS ephemerides of a RINEX navigation file, versions 2 to 4. Other constellations are skipped. */
export function readRinexNavigation(file: TextFile): RinexNavigation {
  const { name, text } = file;
  if (!isRinexNavigation(text)) throw wrongFormat(file, 'a RINEX navigation file');
  const { lines, bodyStart } = labelledHeader(file);
  const version = parseFloat(lines[0]);
  const indent = version < 3 ? 3 : 4;
  // Version 2 has a file type for each constellation.
  const records = /^\s*\S+\s+N/.test(lines[0]) ? recordLines(text, bodyStart, indent) : [];
  const ephemerides = new Map<string, Ephemeris[]>();
  let impossible = 0;
  records.forEach((starts, at) => {
    const isLast = at === records.length - 1;
    const isGps = version < 3 || text[starts[0]] === 'G';
    // Version 4 announces each record, and has newer GPS messages in other layouts.
    if (!isGps || (version >= 4 && !(at > 0 && /^> EPH G.. LNAV/.test(lineAt(text, records[at - 1][0]))))) {
      if (isLast && starts.length < 4 && /^[A-Z]\d/.test(lineAt(text, starts[0])))
        throw truncated(file, 'in the middle of a record');
      if (!/^[A-Z>]/.test(text[starts[0]])) throw badLine(file, starts[0], 'the start of a navigation record');
      return;
    }
    if (isLast && starts.length <= ORBIT_LINES) throw truncated(file, 'in the middle of a record');
    if (starts.length !== ORBIT_LINES + 1) throw badLine(file, starts[0], 'a GPS record of eight lines');
    const ephemeris = readRecord(file, starts, indent);
    if (!ephemeris) impossible++;
    else if (!ephemerides.get(ephemeris.prn)?.push(ephemeris)) ephemerides.set(ephemeris.prn, [ephemeris]);
  });
  if (ephemerides.size === 0) {
    const reason =
      'This navigation file has no usable GPS record, and only GPS broadcast orbits are computed. Give a GPS or a mixed file.';
    throw new TrfkitError('insufficient_data', reason, { file: name });
  }
  const warnings =
    impossible > 0 ? [`${name} has ${counted(impossible, 'record')} with impossible elements, left out.`] : [];
  return { version, ephemerides, warnings };
}
