// ANTEX 1.3 and 1.4 (Rothacher and Schmid 2010).
import type { Antenna, PhaseCentre, ReceiverAntenna, SatelliteAntenna } from '../satellites/antenna.js';
import {
  badLine,
  faultAt,
  isAtEnd,
  labelled,
  labelledHeader,
  lineAt,
  lineEnd,
  NumberScanner,
  prnOf,
  truncated,
  wrongFormat,
} from './gnss-text.js';
import type { TextFile } from './text.js';

/** The antennas of an ANTEX file, in metres. */
export interface Antex {
  version: number;
  /** The model that most satellites (or else most antennas) belong to, such as `IGS20_2417`. */
  model?: string;
  /** The variations are relative to a reference antenna, as they were before 2006, and not absolute. */
  relative: boolean;
  satellites: SatelliteAntenna[];
  receivers: ReceiverAntenna[];
}

/** Where one antenna's lines lie in the file. */
interface Entry {
  file: TextFile;
  start: number;
  text: string;
}

function isAntex(text: string): boolean {
  return /^\s*\d\.\d.*ANTEX VERSION \/ SYST/.test(text.slice(0, 200));
}

/** The offset in the file of the entry's first line with a label, looking from `from` on; or -1. */
function findLine({ start, text }: Entry, label: string, from = start): number {
  for (let at = text.indexOf(label, from - start); at >= 0; at = text.indexOf(label, lineEnd(text, at))) {
    // A comment may quote a label.
    if (lineAt(text, at).trimEnd().endsWith(label)) return start + text.lastIndexOf('\n', at) + 1;
  }
  return -1;
}

function requireLine(entry: Entry, label: string): number {
  const start = findLine(entry, label);
  if (start < 0)
    throw faultAt(entry.file, entry.start, `This antenna has no line ${label}. Mend it, or get the file again.`);
  return start;
}

function numbersAt(file: TextFile, start: number, count: number, expected: string, skip = 0): number[] {
  const scanner = new NumberScanner(file.text);
  const end = lineEnd(file.text, start);
  scanner.at = start + skip;
  const numbers: number[] = [];
  while (numbers.length < count) {
    const value = scanner.next(end);
    if (Number.isNaN(value)) throw badLine(file, start, expected);
    numbers.push(value);
  }
  return numbers;
}

function readGrid(entry: Entry): {
  firstAngleDeg: number;
  angleStepDeg: number;
  azimuthStepDeg: number;
  angles: number;
} {
  const { file } = entry;
  const [azimuthLine, angleLine] = [requireLine(entry, 'DAZI'), requireLine(entry, 'ZEN1 / ZEN2 / DZEN')];
  const [azimuthStepDeg] = numbersAt(file, azimuthLine, 1, 'an azimuth step');
  const [firstAngleDeg, lastAngleDeg, angleStepDeg] = numbersAt(file, angleLine, 3, 'three angles');
  const angles = Math.round((lastAngleDeg - firstAngleDeg) / angleStepDeg) + 1;
  if (!(angleStepDeg > 0 && angles >= 1))
    throw badLine(file, angleLine, 'a first angle, a last angle and a positive step');
  if (azimuthStepDeg < 0 || azimuthStepDeg > 360) throw badLine(file, azimuthLine, 'an azimuth step from 0 to 360');
  return { firstAngleDeg, angleStepDeg, azimuthStepDeg, angles };
}

function readFrequencies(entry: Entry): Map<string, PhaseCentre> {
  const { file } = entry;
  const { angles, ...grid } = readGrid(entry);
  const expected = `a row of ${angles} phase centre variations`;
  const frequencies = new Map<string, PhaseCentre>();
  // The blocks of rms values have labels of their own, and so are passed over.
  for (let at = findLine(entry, 'START OF FREQUENCY'); at >= 0; at = findLine(entry, 'START OF FREQUENCY', at)) {
    const code = prnOf(file.text.slice(at + 3, at + 6));
    if (!code) throw badLine(file, at, 'a frequency such as G01');
    const toNextLine = (): void => {
      do at = lineEnd(file.text, at) + 1;
      while (at < file.text.length && /^\s*$|COMMENT\s*$/.test(lineAt(file.text, at)));
    };
    toNextLine();
    const [x, y, z] = numbersAt(file, at, 3, 'three offsets in mm');
    const nextRowM = (): Float64Array => {
      toNextLine();
      // Each row starts with NOAZI or its azimuth, in eight columns.
      return new Float64Array(numbersAt(file, at, angles, expected, 8)).map((mm) => mm / 1000);
    };
    const meanM = nextRowM();
    const byAzimuthM: Float64Array[] = [];
    while (grid.azimuthStepDeg > 0 && byAzimuthM.length <= Math.round(360 / grid.azimuthStepDeg))
      byAzimuthM.push(nextRowM());
    frequencies.set(code, { offsetM: [x / 1000, y / 1000, z / 1000], pattern: { ...grid, meanM, byAzimuthM } });
  }
  return frequencies;
}

function timeAt(head: Entry, label: string): number | undefined {
  const start = findLine(head, label);
  if (start < 0) return undefined;
  const scanner = new NumberScanner(head.file.text);
  scanner.at = start;
  const timeS = scanner.nextTime(lineEnd(head.file.text, start));
  if (Number.isNaN(timeS)) throw badLine(head.file, start, 'a date and time');
  // An end at 59.9999999 s rounds to midnight in a double; keep it in its own day.
  return label === 'VALID UNTIL' && lineAt(head.file.text, start).includes('59.9999') ? timeS - 1e-6 : timeS;
}

function readEntry(entry: Entry): SatelliteAntenna | ReceiverAntenna {
  const { text } = entry.file;
  const head = { ...entry, text: entry.text.split('START OF FREQUENCY', 1)[0] };
  const name = lineAt(text, requireLine(head, 'TYPE / SERIAL NO')).replace(/TYPE \/ SERIAL NO\s*$/, '');
  const modelLine = findLine(head, 'SINEX CODE');
  let frequencies: Map<string, PhaseCentre> | undefined;
  const antenna: Antenna = {
    model: modelLine < 0 ? undefined : text.slice(modelLine, modelLine + 10).trim() || undefined,
    validFromS: timeAt(head, 'VALID FROM') ?? -Infinity,
    validUntilS: timeAt(head, 'VALID UNTIL') ?? Infinity,
    get frequencies() {
      return (frequencies ??= readFrequencies(entry));
    },
  };
  const [type, serial, svn] = [name.slice(0, 20), name.slice(20, 40).trim(), name.slice(40, 50).trim()];
  const prn = /^[GRECJIS][ \d]\d$/.test(serial) ? prnOf(serial) : undefined;
  if (prn) return Object.assign(antenna, { prn, svn, block: type.trim().replace(/^BLOCK /, '') });
  return Object.assign(antenna, { type: type.slice(0, 16).trim(), radome: type.slice(16).trim() || 'NONE', serial });
}

function commonestModel(antennas: readonly Antenna[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { model } of antennas) if (model) counts.set(model, (counts.get(model) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/**
 * Reads the satellite and receiver antennas of an ANTEX file. A job needs few of the hundreds in one, so an antenna's
 * `frequencies` are parsed on first use, and a fault in them is thrown then.
 */
export function readAntex(file: TextFile): Antex {
  const { text } = file;
  if (!isAntex(text)) throw wrongFormat(file, 'an ANTEX file');
  const version = parseFloat(text.slice(0, 200));
  if (version >= 2)
    throw faultAt(
      file,
      0,
      `This is ANTEX ${version.toFixed(1)}, which is laid out differently. Give a file of version 1.4.`,
    );
  const { lines, bodyStart } = labelledHeader(file);
  const satellites: SatelliteAntenna[] = [];
  const receivers: ReceiverAntenna[] = [];
  let after = bodyStart;
  for (let start = text.indexOf('START OF ANTENNA', after); start >= 0;) {
    const next = text.indexOf('START OF ANTENNA', start + 1);
    const body = text.slice(start, next < 0 ? text.length : next);
    const end = body.lastIndexOf('END OF ANTENNA');
    if (end < 0 && next < 0) throw truncated(file, 'in the middle of an antenna');
    if (end < 0) throw faultAt(file, start, 'This antenna has no END OF ANTENNA. Mend it, or get the file again.');
    const antenna = readEntry({ file, start, text: body });
    if ('svn' in antenna) satellites.push(antenna);
    else receivers.push(antenna);
    after = lineEnd(text, start + end);
    start = next;
  }
  if (!isAtEnd(text, after) && 'START OF ANTENNA'.startsWith(text.slice(after).trim()))
    throw truncated(file, 'at the start of an antenna');
  const relative = labelled(lines, 'PCV TYPE / REFANT')[0]?.startsWith('R') ?? false;
  return { version, model: commonestModel(satellites) ?? commonestModel(receivers), relative, satellites, receivers };
}
