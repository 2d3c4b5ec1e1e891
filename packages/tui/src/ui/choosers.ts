// What the lists offer: frames, plates, fixed choices and files.
import { readdirSync, statSync, type Stats } from 'node:fs';
import { homedir } from 'node:os';
import { PLATES } from '@trfkit/core-ts/frames/plates';
import { lookUpFrame, WGS84 } from '@trfkit/core-ts/frames/registry';
import { frames, type FrameDetails } from '@trfkit/core-ts/jobs/frames';
import { search } from '../text/fuzzy.js';
import type { Choice, Chooser } from './form.js';

/** Only so many entries of a folder are looked at for their size. */
const MOST_FILES = 500;

export function oneOf(choices: readonly (Choice | string)[]): Chooser {
  const all = choices.map((choice) => (typeof choice === 'string' ? { value: choice } : choice));
  return {
    choices: (query) =>
      search(
        all,
        query,
        ({ value, label }) => [label ?? value],
        ({ detail = '' }) => detail,
      ),
  };
}

/** By name, alias, EPSG code or area. Of equal matches the newer realization comes first. */
export function searchFrames(query: string): FrameDetails[] {
  const all = frames().frames;
  const exact = lookUpFrame(query);
  const found = search(
    query.trim() ? all.toReversed() : all,
    query,
    ({ name, aliases }) => [name, ...aliases],
    ({ area, family, epsg }) => `${area.name} ${family} ${Object.values(epsg).map((code) => `EPSG${code}`)}`,
  );
  const isExact = ({ name }: FrameDetails): boolean => typeof exact === 'object' && exact.name === name;
  return [...all.filter(isExact), ...found.filter((frame) => !isExact(frame))];
}

export const FRAME: Chooser = {
  choices(query) {
    const bare = { value: WGS84, detail: 'the realization in force at the epoch' };
    const found = searchFrames(query).map(({ name, epsg, area }) => ({
      value: name,
      detail: `${`EPSG:${epsg.geocentric}`.padEnd(12)}${area.name}`,
    }));
    const hasBare =
      lookUpFrame(query) === WGS84 || (/^w?g?s?8?$/i.test(query.replaceAll(' ', '')) && !/^[gs8]/i.test(query));
    return hasBare ? [bare, ...found] : found;
  },
};

/** `G2296` for `WGS 84 (G2296)`, which needs no quotes in a command. */
export const shortName = (frame: string): string => frame.replace(/^WGS 84 \((.*)\)$/, '$1').replace(WGS84, 'WGS84');

export const PLATE = oneOf(PLATES.map(({ code, name }) => ({ value: code, detail: name })));

/** A typed path as the system and the CLI take it: `~` is the home folder, and a leading `-` is no option. */
export function pathOf(typed: string): string {
  // A file that is dropped on a terminal arrives in quotes.
  const path = typed.replace(/^'(.*)'$/, '$1').replace(/^~(?=\/)/, homedir);
  return path.startsWith('-') ? `./${path}` : path;
}

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function sizeText(bytes: number): string {
  const power = Math.min(Math.floor(Math.log10(bytes + 1) / 3), 3);
  return `${(bytes / 1000 ** power).toFixed(Math.min(power, 1))} ${['B', 'kB', 'MB', 'GB'][power]}`.padStart(9);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.').sort(new Intl.Collator(undefined, { numeric: true }).compare);
  } catch {
    return [];
  }
}

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

export const FILE: Chooser = {
  start: folderOf,
  none: 'No file matches. Backspace widens the search, and ../ goes up a folder.',
  choices(query) {
    const path = pathOf(query);
    const folder = folderOf(path);
    const wanted = path.slice(folder.length);
    const names = namesIn(folder).filter((name) => !name.startsWith('.') || wanted.startsWith('.'));
    const found = search(names, wanted, (name) => [name]).sort((a, b) => Number(b === wanted) - Number(a === wanted));
    const entries = found.slice(0, MOST_FILES).map((name): Choice => {
      const stats = statsOf(folder + name);
      return stats?.isDirectory()
        ? { value: `${folder}${name}/`, label: `${name}/`, isFolder: true }
        : { value: pathOf(folder + name), label: name, detail: stats && sizeText(stats.size) };
    });
    const parent = /(^|\/)(?!\.\.?\/)[^/]+\/$/.test(folder) ? folderOf(folder.slice(0, -1)) : `${folder}../`;
    const up = { value: parent, label: '../', isFolder: true };
    return wanted === '..' ? [up] : wanted === '' && folder !== '/' ? [...entries, up] : entries;
  },
};
