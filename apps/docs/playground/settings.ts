// The playground's settings, under the names of the command's options. They live in the fragment of the address,
// which a browser never sends to a server.
import type { TransformDataOptions } from '@trfkit/core-ts/jobs/transform/options';

const EMPTY = {
  from: '',
  to: '',
  epoch: '',
  'to-epoch': '',
  plate: '',
  via: '',
  wgs84: '',
  columns: '',
  'input-coords': '',
  'output-coords': '',
  'date-order': '',
  angles: '',
  encoding: '',
  point: '',
};

export type Settings = typeof EMPTY;

export const EXAMPLES: Record<string, Settings> = {
  'GPS to ETRS89': { ...EMPTY, from: 'WGS 84', to: 'ETRF2000', point: '50.7978N 4.3592E 149.7 2025-06-02' },
  'G2139 to G2296': {
    ...EMPTY,
    from: 'WGS 84 (G2139)',
    to: 'WGS 84 (G2296)',
    point: '1112158.5681 -4842855.6117 3985496.9874',
  },
  'NAD83 at 2010': {
    ...EMPTY,
    from: 'ITRF2020',
    to: 'NAD83(2011)',
    'to-epoch': '2010.0',
    plate: 'NOAM',
    point: `39°00'00"N 98°00'00"W 370 2025-06-01`,
  },
  GDA2020: { ...EMPTY, from: 'WGS 84', to: 'GDA2020', point: '55S 693500 6093800 600 2025-06-01' },
};

const NAMES = Object.keys(EMPTY) as (keyof Settings)[];

/** An address without settings gives the first example. */
export function settingsFromHash(hash: string): Settings {
  const given = new URLSearchParams(hash.replace(/^#/, ''));
  if (!NAMES.some((name) => given.has(name))) return { ...Object.values(EXAMPLES)[0] };
  return Object.fromEntries(NAMES.map((name) => [name, given.get(name) ?? ''])) as Settings;
}

export function hashOf(settings: Settings): string {
  return `#${new URLSearchParams(NAMES.filter((name) => settings[name]).map((name) => [name, settings[name]]))}`;
}

/** The library checks each value, as it does for the command. */
export function optionsOf(settings: Settings): TransformDataOptions {
  const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const given = NAMES.filter((name) => name !== 'point' && settings[name].trim());
  return Object.fromEntries(given.map((name) => [camelCase(name), settings[name].trim()]));
}
