// The header of a RINEX 2, 3 or 4 observation file: lines with a label in columns 61 to 80.
import type { Vec3 } from '../../geometry/vector.js';
import type { Site } from '../../positioning/observations.js';
import { GPS } from '../../positioning/signals.js';
import { fullYear, mjdFromDate } from '../../time/calendar.js';
import { quoted } from '../../words.js';
import type { Cursor } from './cursor.js';

export interface ObservationHeader extends Site {
  version: number;
  /** Whether the file is Hatanaka-compressed. */
  compact: boolean;
  /** The observation types of GPS, in the file's order. */
  types: string[];
  /** What values were multiplied by, for each type, or under `*` for all. */
  scales: Map<string, number>;
  timeSystem: string;
  startMjd?: number;
  approximatePositionM?: Vec3;
  /** The system and factor that a continuation line belongs to. */
  continued: { system: string; scale: number };
}

const OTHER_KINDS: Record<string, string> = {
  N: 'navigation file, which is not needed',
  G: 'navigation file, which is not needed',
  C: 'clock file, which belongs after --products',
  M: 'meteorological file',
};

/** Accented letters may have been counted as bytes, so these labels are also found a little off their column. */
const STRAYING_LABEL = /(RINEX VERSION \/ TYPE|MARKER NAME|ANT # \/ TYPE|END OF HEADER) *$/;

export function labelOf(line: string): string {
  return STRAYING_LABEL.exec(line.slice(0, 200))?.[1] ?? line.slice(60).trim().toUpperCase();
}

const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);

function threeNumbers(line: string): Vec3 {
  const spaced = words(line.slice(0, 60)).map(Number);
  if (spaced.length === 3 && spaced.every(Number.isFinite)) return spaced as Vec3;
  return [0, 14, 28].map((at) => Number(line.slice(at, at + 14))) as Vec3;
}

/** IGS codes are written in either case and, since RINEX 3, with a country: `tlse` and `TLSE00FRA` are both TLSE. */
function stationName(marker: string): string {
  return /^\w{4}(00[a-z]{3})?$/i.test(marker) ? marker.slice(0, 4).toUpperCase() : marker;
}

function stationFromFileName(path: string): string {
  const name = path.replace(/^.*[\\/]/, '');
  return stationName(/^\w{4}(?=\d{3}\w(\d\d)?\.\d\d[od]|00[a-z]{3}_)/i.exec(name)?.[0] ?? name.replace(/\..*/, ''));
}

/** Takes in the cursor's line, from the header or from an event among the observations. */
export function readHeaderLine(header: ObservationHeader, cursor: Cursor): void {
  const line = cursor.line();
  const { continued } = header;
  switch (labelOf(line)) {
    case 'MARKER NAME':
      header.station = stationName(line.replace(/MARKER NAME.*/i, '').trim()) || header.station;
      break;
    case 'ANT # / TYPE':
      header.antennaSerial = line.slice(0, 20).trim();
      header.antenna = words(line.slice(20, 40)).join(' ').toUpperCase();
      break;
    case 'ANTENNA: DELTA H/E/N': {
      const [up, east, north] = threeNumbers(line);
      if (!(Math.hypot(up, east, north) < 1000))
        throw cursor.error('The antenna height is not three numbers. Mend it.');
      header.eccentricityEnuM = [east, north, up];
      break;
    }
    case 'APPROX POSITION XYZ':
      header.approximatePositionM = threeNumbers(line);
      break;
    case '# / TYPES OF OBSERV':
      header.types = [...(line.slice(0, 6).trim() ? [] : header.types), ...words(line.slice(6, 60))];
      break;
    case 'SYS / # / OBS TYPES':
      if (line[0] !== ' ') continued.system = line[0];
      if (continued.system !== GPS.system) break;
      header.types = [...(line[0] === ' ' ? header.types : []), ...words(line.slice(6, 60))];
      break;
    case 'SYS / SCALE FACTOR': {
      if (line[0] !== ' ') Object.assign(continued, { system: line[0], scale: Number(line.slice(1, 6)) || 1 });
      const types = words(line.slice(10, 60));
      if (continued.system !== GPS.system) break;
      for (const type of types.length > 0 ? types : ['*']) header.scales.set(type, continued.scale);
      break;
    }
    case 'TIME OF FIRST OBS': {
      const [year, month, day, hour, minute, second] = words(line.slice(0, 43)).map(Number);
      const mjd = mjdFromDate(fullYear(year), month, day, hour * 3600 + minute * 60 + second);
      header.startMjd = Number.isFinite(mjd) ? mjd : undefined;
      header.timeSystem = line.slice(48, 51).trim() || 'GPS';
    }
  }
}

function notObservations(text: string): string {
  if (text.trim() === '') return 'The file is empty. Give a RINEX observation file.';
  if (/^\p{Cc}/u.test(text) || text.startsWith('PK\x03') || text.startsWith('BZh')) {
    return 'This file is packed, or binary. Unpack it (gzip -d unpacks .Z files), or convert it to RINEX.';
  }
  if (/^#[a-d ][PV ]\d{4}/.test(text)) return 'This is an SP3 orbit file, which belongs after --products.';
  return 'This is not a RINEX observation file: it does not begin with RINEX VERSION / TYPE.';
}

/** Leaves the cursor on END OF HEADER. */
export function readHeader(cursor: Cursor, fileName: string): ObservationHeader {
  while (cursor.next() && cursor.line().trim() === '');
  const compact = labelOf(cursor.line()).startsWith('CRINEX VERS');
  if (compact && cursor.next()) cursor.next();
  const first = cursor.line();
  if (labelOf(first) !== 'RINEX VERSION / TYPE') throw cursor.error(notObservations(cursor.text));
  const kind = first.slice(9).trimStart()[0].toUpperCase();
  if (kind !== 'O') {
    throw cursor.error(
      `This is a RINEX ${OTHER_KINDS[kind] ?? 'file of another kind'}. Give an observation file here.`,
    );
  }
  const version = Number(first.slice(0, 9));
  if (!(version >= 2 && version < 5)) {
    throw cursor.error(`RINEX version ${quoted(first.slice(0, 9).trim())} is not read. Convert it to 2, 3 or 4.`);
  }
  const header: ObservationHeader = {
    version,
    compact,
    station: stationFromFileName(fileName),
    antenna: '',
    antennaSerial: '',
    eccentricityEnuM: [0, 0, 0],
    types: [],
    scales: new Map(),
    timeSystem: 'GPS',
    continued: { system: '', scale: 1 },
  };
  while (cursor.next()) {
    if (labelOf(cursor.line()) === 'END OF HEADER') return header;
    readHeaderLine(header, cursor);
  }
  throw cursor.error('The file ends before END OF HEADER, so it is truncated. Download it again.', 'truncated_file');
}
