// Angles in degrees, minutes and seconds, read together with their style so that they can be written back in it.
import { TrfkitError } from '../../errors.js';
import { quoted } from '../../words.js';
import { MINUS_SIGNS, normalised } from './number.js';

export type Axis = 'lat' | 'lon';

export interface WrittenAngle {
  valueDeg: number;
  /** Writes another angle alike. `decimals` is what a decimal degree would get. */
  write(valueDeg: number, decimals: number): string;
}

const LETTERS = { lat: 'NS', lon: 'EW' };
const NUMBER = '(\\d{1,3}(?:[.,]\\d+)?)';
const MARKS = `[ :°º˚o^*'′’‘´\`"″”“度分秒]`;
const ANGLE = new RegExp(
  `^(?:([NSEW])( ?))?([${MINUS_SIGNS}+]?) ?${NUMBER}(?:((?:${MARKS}|deg|[d-]){1,5})${NUMBER}(?:((?:${MARKS}|[m-]){1,3})${NUMBER})?)?((?:${MARKS}|deg|[dm]){0,4}|s ?)([NSEW]?)$`,
  'i',
);
const COMPACT = {
  lat: /^(\d\d)(\d\d)(\d\d)?((?:[.,]\d+)? ?[NS])$/,
  lon: /^(\d{3})(\d\d)(\d\d)?((?:[.,]\d+)? ?[EW])$/,
};
/** Minutes and seconds need fewer decimals than degrees for the same length on the ground. */
const SPARED_DECIMALS = [0, 2, 4];
/** 360° in units of 1e-9″ is the most that a double counts exactly. */
const MOST_DECIMALS = 9;

const badAngle = (cell: string, why: string): TrfkitError =>
  new TrfkitError('bad_coordinate', `The angle ${quoted(cell)} ${why}`);

/** +1 or -1, from a hemisphere's letter or name. */
export function hemisphereSign(letter: string, axis: Axis, cell = letter): number {
  const at = LETTERS[axis].indexOf(letter[0]?.toUpperCase() ?? '?');
  if (at >= 0) return 1 - 2 * at;
  const name = axis === 'lat' ? 'latitude' : 'longitude';
  throw badAngle(
    cell,
    `stands where a ${name} should, which is ${[...LETTERS[axis]].join(' or ')}. Check the order of the columns.`,
  );
}

export function hemisphereLetter(valueDeg: number, axis: Axis, like: string): string {
  if (hemisphereSign(like, axis) < 0 === valueDeg < 0) return like;
  const letter = LETTERS[axis][Number(valueDeg < 0)];
  return like === like.toLowerCase() ? letter.toLowerCase() : letter;
}

export function joinSexagesimal(parts: readonly number[], cell: string): number {
  if (parts.slice(1).some((part) => part > 60) || parts.slice(0, -1).some((part) => !Number.isInteger(part))) {
    throw badAngle(
      cell,
      'is not degrees, minutes and seconds: minutes and seconds run to 60, and only the last part has decimals.',
    );
  }
  return parts.reduce((sum, part, at) => sum + part / 60 ** at, 0);
}

/** Two or three parts as text, the last with decimals. Rounding comes first, so 59.9999999″ carries into the minutes. */
export function splitSexagesimal(sizeDeg: number, count: number, degreeDecimals: number): string[] {
  const decimals = Math.min(Math.max(degreeDecimals - SPARED_DECIMALS[count - 1], 0), MOST_DECIMALS);
  const unit = 10 ** decimals;
  const units = Math.round(sizeDeg * 60 ** (count - 1) * unit);
  const whole = Math.floor(units / unit);
  const parts = (count === 3 ? [whole / 3600, (whole / 60) % 60, whole % 60] : [whole / 60, whole % 60]).map((part) =>
    String(Math.floor(part)),
  );
  if (decimals > 0) parts[count - 1] += `.${String(units % unit).padStart(decimals, '0')}`;
  return parts;
}

/** Pads the whole part with zeros, as far as the old text shows that it was. */
export function paddedLike(part: string, old: string, isDegrees: boolean): string {
  const oldWhole = /\d*/.exec(old)?.[0] ?? '';
  const width = isDegrees && !oldWhole.startsWith('0') ? 0 : oldWhole.length;
  return part.replace(/^\d+/, (whole) => whole.padStart(width, '0'));
}

/** 34°57'00.79"S, S 34 57.013, -34:57:00.79, 34.95°S and the like. Undefined for text that is none of them. */
export function readAngle(cell: string, axis: Axis, tableMark: string): WrittenAngle | undefined {
  if (cell.length > 64) return undefined;
  const text = normalised(cell);
  if (/^O ?\d|\d\W*O$|\d\W+o$/.test(text)) {
    throw badAngle(cell, 'has an O, which is west in Spanish or French and east in German or Dutch. Write W or E.');
  }
  // NGS datasheets put the hemisphere in brackets.
  if (/\([NSEW]\)$/.test(text)) {
    return restyled(readSeparated(text.replace(/[()]/g, ''), axis, tableMark), (plain) => plain.replace(/.$/, '($&)'));
  }
  // NMEA's DDMM.mmmN and aviation's DDMMSS.ssN, which their number of digits tells apart.
  const width = axis === 'lat' ? 2 : 3;
  const [, degrees, minutes, seconds, rest] = COMPACT[axis].exec(text) ?? [];
  if (degrees === undefined) return readSeparated(text, axis, tableMark);
  const angle = readSeparated([degrees, minutes, seconds].filter(Boolean).join(':') + rest, axis, tableMark);
  return restyled(angle, (plain) => plain.replace(/^\d+/, (whole) => whole.padStart(width, '0')).replaceAll(':', ''));
}

function restyled(angle: WrittenAngle | undefined, restyle: (text: string) => string): WrittenAngle | undefined {
  return angle && { ...angle, write: (valueDeg, decimals) => restyle(angle.write(valueDeg, decimals)) };
}

function readSeparated(cell: string, axis: Axis, tableMark: string): WrittenAngle | undefined {
  const match = ANGLE.exec(cell);
  if (!match) return undefined;
  const [, leading = '', gap = '', sign, degrees, degreeMark = '', minutes, minuteMark = '', seconds] = match;
  let [ending, trailing] = match.slice(9);
  // A last s is seconds only after a minutes' m; otherwise it is south.
  if (/^s/i.test(ending) && !/m/i.test(minuteMark)) [ending, trailing] = ['', ending.trim() + trailing];
  else if (!ending && trailing === 's' && /m/.test(minuteMark)) [ending, trailing] = [trailing, ''];
  const letter = leading + trailing;
  const isMinus = sign !== '' && sign !== '+';
  if (letter.length > 1 || (letter && isMinus))
    throw badAngle(cell, 'has two signs. Give a minus or a hemisphere, not both.');
  const olds = [degrees, minutes, seconds].filter((part) => part !== undefined);
  const sizeDeg = joinSexagesimal(
    olds.map((part) => Number(part.replace(',', '.'))),
    cell,
  );
  const decimalMark = /[.,]/.exec(olds.join(''))?.[0] ?? tableMark;
  return {
    valueDeg: (letter ? hemisphereSign(letter, axis, cell) : isMinus ? -1 : 1) * sizeDeg,
    write(valueDeg, decimals) {
      const size = Math.abs(valueDeg);
      const parts = olds.length > 1 ? splitSexagesimal(size, olds.length, decimals) : [size.toFixed(decimals)];
      const marks = ['', degreeMark, minuteMark];
      const body =
        parts.map((part, at) => marks[at] + paddedLike(part, olds[at], at === 0).replace('.', decimalMark)).join('') +
        ending;
      if (!letter) return (valueDeg < 0 ? (isMinus ? sign : '-') : isMinus ? '' : sign) + body;
      return leading
        ? hemisphereLetter(valueDeg, axis, letter) + gap + body
        : body + hemisphereLetter(valueDeg, axis, letter);
    },
  };
}

/** DD.MMSSsss. The digits are cut as text, since 0.57 in binary is a little less than 57 minutes. */
export function unpackAngle(packed: number, cell: string): number {
  const [degrees, digits] = Math.abs(packed).toFixed(12).split('.');
  const parts = [degrees, digits.slice(0, 2), `${digits.slice(2, 4)}.${digits.slice(4)}`].map(Number);
  if (parts[1] >= 60 || parts[2] >= 60)
    throw badAngle(
      cell,
      'is not DD.MMSS, whose minutes and seconds stay under 60. Leave out --angles packed for decimal degrees.',
    );
  return Math.sign(packed) * joinSexagesimal(parts, cell);
}

export function packAngle(valueDeg: number, decimals: number): number {
  const [degrees, minutes, seconds] = splitSexagesimal(Math.abs(valueDeg), 3, decimals);
  return (
    Math.sign(valueDeg) *
    Number(`${degrees}.${minutes.padStart(2, '0')}${paddedLike(seconds, '00', false).replace('.', '')}`)
  );
}
