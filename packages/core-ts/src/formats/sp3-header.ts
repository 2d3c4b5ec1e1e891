// The header of SP3 a to d (Spofford and Remondi 1994; Hilla 2010, 2016).
import { badLine, firstLineStart, lineAt, lineEnd, NumberScanner, truncated, wrongFormat } from './gnss-text.js';
import type { TextFile } from './text.js';

/** What an SP3 file says of itself. */
export interface Sp3Header {
  /** `a` to `d`. The first files, which have no letter, count as `a`. */
  version: string;
  /** The frame as written, such as `IGS20`, `ITR91` or `WGS84`. */
  frameLabel: string;
  agency: string;
  /** As written. The times that are read are always GPS time. */
  timeSystem: string;
  /** The first epoch as written, in seconds since 6 January 1980. */
  startS: number;
  epochCount: number;
  satelliteCount: number;
  /** Without their `/*`. */
  comments: string[];
  /** The antenna model named in an IGS `PCV:` comment, such as `IGS20_2233`. */
  antennaModel?: string;
}

/** Columns 47 to 51 of the first line. */
export const FRAME_COLUMNS = [46, 51] as const;

export function isSp3(text: string): boolean {
  return /^\s*#[a-dA-D ][PV ] ?\d{4}[ \d]{3}[ \d]{3}[ \d]{3}/.test(text.slice(0, 200));
}

/** `bodyStart` is the offset of the first epoch line. */
export function readSp3Header(file: TextFile): { header: Sp3Header; bodyStart: number } {
  const { text } = file;
  if (!isSp3(text)) throw wrongFormat(file, 'an SP3 orbit file');
  const start = firstLineStart(text);
  const first = lineAt(text, start);
  const bodyStart = text.indexOf('\n*', start) + 1;
  if (bodyStart === 0) throw truncated(file, 'before its first epoch');
  const lines = text.slice(lineEnd(text, start) + 1, bodyStart).split('\n');
  const epochCount = Number(/^ *\d+ *$/.exec(first.slice(32, 39))?.[0]);
  if (Number.isNaN(epochCount))
    throw badLine(file, start, 'an SP3 header with the number of epochs in columns 33 to 39');

  const scanner = new NumberScanner(text);
  scanner.at = bodyStart + 1;
  const startS = scanner.nextTime(lineEnd(text, bodyStart));
  if (Number.isNaN(startS)) throw badLine(file, bodyStart, "an epoch's date and time");

  // Laser-ranging centres write their comments as %/*.
  const comments = lines.flatMap((line) => /^%?\/\*(.*)/.exec(line)?.[1].trim() ?? []);
  const timeSystem = lines
    .find((line) => line.startsWith('%c'))
    ?.slice(9, 12)
    .trim()
    .toUpperCase();
  const header = {
    version: first[1].trim().toLowerCase() || 'a',
    frameLabel: first.slice(...FRAME_COLUMNS).trim(),
    agency: first.slice(56, 60).trim(),
    timeSystem: !timeSystem || timeSystem === 'CCC' ? 'GPS' : timeSystem,
    startS,
    epochCount,
    satelliteCount: Number(lines.find((line) => line.startsWith('+ '))?.slice(1, 6)) || 0,
    comments,
    antennaModel: /PCV:(\w+)/.exec(comments.join('\n'))?.[1],
  };
  return { header, bodyStart };
}
