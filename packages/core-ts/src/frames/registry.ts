// Finds frames by the names that people write.
import { TrfkitError } from '../errors.js';
import { parseEpoch } from '../time/epoch.js';
import { listed, quoted } from '../words.js';
import families from './data/families.json' with { type: 'json' };
import frames from './data/frames.json' with { type: 'json' };
import type { Frame } from './frame.js';

export const FRAMES = frames as readonly Frame[];

/** Bare WGS 84, which names no realization until it has a date. */
export const WGS84 = 'WGS 84';
export type FrameChoice = Frame | typeof WGS84;

const WGS84_KEYS = ['wgs84', 'wgs1984', 'epsg4326', 'epsg4978', 'epsg4979', 'epsg6326', 'crs84', 'ogccrs84'];

/** Case, spacing and punctuation carry no meaning in a frame's name. */
export const nameKey = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');

let byKey: Map<string, Frame> | undefined;

function keysOf({ name, aliases, epsg }: Frame): string[] {
  const keys = [name, ...aliases].map(nameKey);
  // ITRF and ETRF years are written with two digits or four.
  const years = keys.flatMap((key) => {
    const [, series, century, year] = /^(itrf|etrf|igs|igb)(20)?(\d\d)$/.exec(key) ?? [];
    return series ? [`${series}${century ? '' : Number(year) > 80 ? '19' : '20'}${year}`] : [];
  });
  return [...keys, ...years, ...Object.values(epsg).map((code) => `epsg${code}`)];
}

function index(): Map<string, Frame> {
  return (byKey ??= new Map(FRAMES.flatMap((frame) => keysOf(frame).map((key) => [key, frame] as const))));
}

const lookupKey = (name: string): string =>
  nameKey(name.replace(/^urn:ogc:def:crs:(\w+):[\d.]*:/i, '$1:')).replace(/^(?=\d{4,5}$)/, 'epsg');

/** Undefined for an unknown name or a family's. */
export function lookUpFrame(name: string): FrameChoice | undefined {
  const key = lookupKey(name);
  return WGS84_KEYS.includes(key) ? WGS84 : index().get(key);
}

/** The realizations behind a family's name, such as ETRS89 or NAD83. */
export function lookUpFamily(name: string): { name: string; members: Frame[] } | undefined {
  const key = lookupKey(name);
  const family = families.find(({ name, aliases, epsg }) =>
    [name, ...aliases, ...epsg.map((code) => `epsg${code}`)].some((known) => nameKey(known) === key),
  );
  return family && { name: family.name, members: FRAMES.filter((frame) => frame.name.startsWith(family.prefix)) };
}

function chooseFrame(name: string): FrameChoice {
  const found = lookUpFrame(name);
  if (found) return found;
  const family = lookUpFamily(name);
  if (family) {
    const members = listed(
      family.members.map((frame) => frame.name),
      'or',
    );
    throw new TrfkitError(
      'ambiguous_frame',
      `${family.name} is a family of frames, which differ by centimetres or more. Name one of its realizations: ${members}.`,
    );
  }
  throw new TrfkitError(
    'unknown_frame',
    `There is no frame ${quoted(name)}. ${advice(name)} \`trfkit frames\` lists them all.`,
  );
}

/** One realization. Bare WGS 84 is refused. */
export function findFrame(name: string): Frame {
  const found = chooseFrame(name);
  if (found !== WGS84) return found;
  throw new TrfkitError(
    'ambiguous_frame',
    'WGS 84 has had several realizations. Name one here, such as G2296; `trfkit frames WGS84` gives their dates.',
  );
}

/** A name with an optional epoch, as in `ITRF2020@2025.3`. */
export function parseFrameSpec(spec: string): { frame: FrameChoice; epoch?: number } {
  const at = spec.indexOf('@');
  if (at < 0) return { frame: chooseFrame(spec) };
  return { frame: chooseFrame(spec.slice(0, at)), epoch: parseEpoch(spec.slice(at + 1)) };
}

export const frameName = (frame: FrameChoice): string => (frame === WGS84 ? WGS84 : frame.name);

/** An unknown EPSG code is more often a map projection's than a slip of the finger. */
function advice(name: string): string {
  const key = lookupKey(name);
  const [, hemisphere, zone] = /^epsg32([67])(0[1-9]|[1-5]\d|60)$/.exec(key) ?? [];
  const grid = 'Name the frame alone, and the grid with --input-coords or --output-coords';
  if (zone) return `That is a UTM zone on WGS 84. ${grid} utm:${Number(zone)}${hemisphere === '6' ? 'N' : 'S'}.`;
  const nearest = `Did you mean ${listed(nearestNames(name), 'or')}?`;
  return /^epsg\d+$/.test(key) ? `${nearest} A projected system's code names no frame. ${grid}.` : nearest;
}

function nearestNames(name: string): string[] {
  const key = lookupKey(name).slice(0, 40);
  const ranked = [...index()].map(([known, frame]) => ({ frame, edits: editDistance(key, known) }));
  // Of equally near names, the later rows are the newer realizations.
  ranked.reverse().sort((a, b) => a.edits - b.edits);
  return [...new Set(ranked.map(({ frame }) => frame.name))].slice(0, 3);
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++)
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + Number(a[i] !== b[j])));
    above = row;
  }
  return above[b.length];
}
