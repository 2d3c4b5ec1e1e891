// One point as people type or paste it: geocentric, in degrees of any style, or in UTM.
import { TrfkitError } from '../errors.js';
import type { Vec3 } from '../geometry/vector.js';
import { parseEpoch } from '../time/epoch.js';
import { quoted } from '../words.js';
import { readAngle } from './table/angle.js';
import { evidentMark, normalised, readNumber } from './table/number.js';

export interface WrittenPoint {
  coords: 'xyz' | 'geodetic' | `utm:${string}`;
  /** In the order of `coords`: a geodetic point is `[lon, lat, h]`. */
  point: Vec3;
  epoch?: number;
  /** What had to be assumed. */
  notes: string[];
}

const LONGEST_POINT = 300;
const FORMS = 'Write x y z in metres, 48.137N 11.576E 520, 48°08\'14"N 11°34\'32"E 520, or 32N 691650 5334754 520.';
const LABEL = /\b(lat(?:itude)?|lo?ng?(?:itude)?|h|hgt|height|alt(?:itude)?|[xyz]|easting|northing|epoch)\b"?\s*[:=]?/i;
/** By their first letters, in the order in which unlabelled values are read. */
const LABEL_ORDER = ['x', 'y', 'z', 'la', 'l', 'ea', 'n', 'h', 'a', 'ep'];
const ZONE = /^(?:utm[: ]*)?(?:zone )?(\d{1,2}) ?(north|south|[c-hj-np-x])[ ,;]+(?=(?:E[ :=]*)?\d{5})/i;
const ISO_6709 = /^([-+]\d\d(?:\.\d+)?)([-+]\d{3}(?:\.\d+)?)([-+]\d+(?:\.\d+)?)?\/?$/;
/** Nothing on a map grid or in degrees is this large. */
const LEAST_GEOCENTRIC_M = 1e6;

const refuse = (reason: string): TrfkitError => new TrfkitError('bad_coordinate', reason);

function metres(word: string | undefined): number | undefined {
  if (word === undefined || /(ft|[mck]m|\/\w+)$/.test(word)) return undefined;
  return readNumber(word, { decimalMark: evidentMark(word) ?? (word.includes(',') ? ',' : '.'), groups: true })?.value;
}

/** Completes two coordinates with the height and the epoch that may follow them. */
function withRest(
  coords: WrittenPoint['coords'],
  first: number,
  second: number,
  rest: string[],
): WrittenPoint | undefined {
  const third = metres(rest[0]);
  const [epoch, ...surplus] = third === undefined ? rest : rest.slice(1);
  if (surplus.length > 0 || (epoch !== undefined && !/^((19|20)\d\d|mjd:|gps:)/i.test(epoch))) return undefined;
  const notes = third === undefined ? ['The point has no height, and is taken at height 0.'] : [];
  return {
    coords,
    point: [first, second, third ?? 0],
    epoch: epoch === undefined ? undefined : parseEpoch(epoch),
    notes,
  };
}

function fromAngles(words: string[], isOrderKnown: boolean): WrittenPoint | undefined {
  const parts = (text: string): number => text.match(/\d+([.,]\d+)?/g)?.length ?? 0;
  const letter = (text: string): string => /^[NSEW]|[NEW]$|(?<!m[\d., ]+)S$/i.exec(text)?.[0].toUpperCase() ?? '';
  let fault: unknown;
  for (let middle = 1; middle < words.length; middle++) {
    for (let end = middle + 1; end <= words.length; end++) {
      const pair = [words.slice(0, middle).join(' '), words.slice(middle, end).join(' ')];
      // Bare numbers can be cut in many ways, so the two angles must then be written alike.
      if (!letter(pair[0]) !== !letter(pair[1]) || (!letter(pair[0]) && parts(pair[0]) !== parts(pair[1]))) continue;
      if (/^[NSEW]/i.test(pair[1]) && parts(pair[1]) < parts(pair[0]) && /^\d\d?([.,]|$)/.test(words[end] ?? '')) {
        if (!/[.,]/.test(pair[1])) continue;
      }
      const [lat, lon] = /[EW]/.test(letter(pair[0])) ? pair.toReversed() : pair;
      try {
        const [latDeg, lonDeg] = [readAngle(lat, 'lat', '.')?.valueDeg, readAngle(lon, 'lon', '.')?.valueDeg];
        const found =
          latDeg !== undefined && lonDeg !== undefined && withRest('geodetic', lonDeg, latDeg, words.slice(end));
        if (!found) continue;
        if (!letter(lat) && !isOrderKnown)
          found.notes.unshift('Read as latitude, then longitude. N, S, E or W settles the order.');
        return found;
      } catch (error) {
        if (end >= words.length - 1) fault ??= error;
      }
    }
  }
  if (fault) throw fault;
  return undefined;
}

function fromWords(words: string[], zone: string | undefined, labels: string): WrittenPoint | undefined {
  const [first, second, third] = words.map(metres);
  if (first === undefined || second === undefined) return zone ? undefined : fromAngles(words, labels !== '');
  if (zone) return withRest(`utm:${zone}`, first, second, words.slice(2));
  const isLarge = Math.hypot(first, second) > 1000;
  if (third !== undefined && Math.hypot(first, second, third) > LEAST_GEOCENTRIC_M) {
    const isOnEarth = Math.abs(Math.hypot(first, second, third) - 6.378e6) < 1e4;
    if (isLarge ? Math.abs(third) > 9000 || isOnEarth : Math.abs(Math.abs(third) - 6.357e6) < 1e4)
      return withRest('xyz', first, second, words.slice(2));
  }
  if (isLarge)
    throw refuse('Give x, y and z in metres, or put the zone before a UTM point, as in 32N 691650 5334754 520.');
  if (labels.includes('x')) throw refuse('x and y look like degrees. Say which is which, as in 48.137N 11.576E.');
  return fromAngles(words, labels !== '');
}

/** Puts labelled values in the usual order, and drops the labels. */
function unlabelled(text: string): { text: string; labels: string } {
  const wkt = /^point\s*z?\s*\(\s*(\S+) (\S+?)( \S+?)? ?\)$/i.exec(text);
  if (wkt && Math.abs(Number(wkt[1])) <= 360) return { text: `${wkt[2]} ${wkt[1]}${wkt[3] ?? ''}`, labels: 'lat' };
  const iso = ISO_6709.exec(text);
  if (iso) return { text: iso.slice(1).join(' '), labels: 'lat' };
  if (/^geo:/i.test(text)) return { text: text.slice(4).replace(/[;?].*/, ''), labels: 'lat' };
  const [lead, ...rest] = text.split(LABEL);
  const values = rest.flatMap((label, at) => (at % 2 ? [] : [{ label: label.toLowerCase(), value: rest[at + 1] }]));
  const rank = ({ label }: { label: string }): number => LABEL_ORDER.findIndex((start) => label.startsWith(start));
  values.sort((a, b) => rank(a) - rank(b));
  return {
    text: [lead, ...values.map(({ value }) => value.replace(/[,;]\s*"?$/, ''))]
      .join(' ')
      .replace(/^[{"\s]+|[()[\]{}]/g, ' '),
    labels: values.flatMap(({ label }) => (/^[xl]/.test(label) ? label : [])).join(),
  };
}

function zoneOf(digits: string, letter: string): { zone: string; notes: string[] } {
  // The latitude bands before N lie south of the equator. S is also a band, but here it is always the hemisphere.
  const isSouth = /^[sc-m]/i.test(letter);
  return {
    zone: `${Number(digits)}${isSouth ? 'S' : 'N'}`,
    notes: /^s$/i.test(letter) ? ['S is taken as the southern hemisphere, not as the latitude band.'] : [],
  };
}

/** A name may stand before the coordinates, and an epoch after them. */
export function readPoint(written: string): WrittenPoint {
  if (written.length > LONGEST_POINT) throw refuse(`A point has at most ${LONGEST_POINT} characters. ${FORMS}`);
  if (written.trim() === '') throw refuse(`There is no point yet. ${FORMS}`);
  const { text: plain, labels } = unlabelled(normalised(written.trim().replaceAll('\t', ';')));
  const whole = plain.trim();
  const unnamed = whole.replace(/^(?![NSEW] ?\d{1,3}\b)\p{L}[^\s,;|]*[\s,;|]+/iu, '');
  let fault: unknown;
  for (const text of new Set([whole, unnamed].map((each) => each.replace(/(?<=\d) m\b(?! ?\d\d?(\.\d+)? ?s)/g, '')))) {
    const match = ZONE.exec(text);
    const grid = match ? zoneOf(match[1], match[2]) : undefined;
    const body = match
      ? text.slice(match[0].length).replace(/^E[ :=]*|(?<=\d) ?m?E\b|(?<=\d) ?m?N\b|\bN[ :=]*/gi, ' ')
      : text.replace(/(?<=^[\d°'"′″. ]+[NS])(?=\d)/, ' ');
    // A comma may part the decimals or the coordinates.
    for (const separator of [/\s*[;|]\s*/, /[;|\s]+|,\s+/, /[;|,\s]+/]) {
      try {
        const found = fromWords(body.trim().split(separator).filter(Boolean), grid?.zone, labels);
        if (found) return { ...found, notes: [...(grid?.notes ?? []), ...found.notes] };
      } catch (error) {
        fault ??= error;
      }
    }
  }
  throw fault ?? refuse(`${quoted(written.trim())} is not a whole point. ${FORMS}`);
}
