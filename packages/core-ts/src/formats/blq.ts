// Ocean loading coefficients as the Onsala Space Observatory's service writes them: a name, then six rows of eleven
// numbers, with comments that begin with $$.
import { TrfkitError } from '../errors.js';
import type { OceanLoading } from '../positioning/models/ocean-loading.js';
import { quoted } from '../words.js';
import type { TextFile } from './text.js';

export interface Blq {
  sites: Map<string, OceanLoading>;
  /** The coefficients include the tidal motion of the Earth's centre of mass. */
  includesGeocentre: boolean;
}

const [ROWS, TIDES] = [6, 11];
/** The largest loads are a few centimetres. */
const MOST_AMPLITUDE_M = 0.2;

export function readBlq({ name: file, text }: TextFile): Blq {
  const sites = new Map<string, OceanLoading>();
  let site: string | undefined;
  let rows: number[][] = [];
  for (const [at, line] of text.split('\n').entries()) {
    const content = line.trim();
    if (content === '' || content.startsWith('$$')) continue;
    if (site === undefined) {
      site = content;
      continue;
    }
    const row = content.split(/\s+/).map(Number);
    const fits = (value: number): boolean =>
      rows.length < 3 ? value >= 0 && value < MOST_AMPLITUDE_M : Math.abs(value) <= 360;
    if (row.length !== TIDES || !row.every(fits)) {
      const expected = `${TIDES} ${rows.length < 3 ? 'amplitudes in metres' : 'phases in degrees'} for ${quoted(site)}`;
      throw new TrfkitError('bad_format', `Expected ${expected}. Give a BLQ file of displacements.`, {
        file,
        line: at + 1,
      });
    }
    if (rows.push(row) < ROWS) continue;
    sites.set(site, { amplitudesM: rows.slice(0, 3), phasesDeg: rows.slice(3) });
    [site, rows] = [undefined, []];
  }
  if (rows.length > 0) {
    throw new TrfkitError('truncated_file', 'The file ends within a site, so it is truncated. Get it again.', { file });
  }
  if (sites.size === 0)
    throw new TrfkitError('bad_format', 'It has no ocean loading coefficients. Give a BLQ file.', { file });
  return { sites, includesGeocentre: /^ *\$\$ *CMC: *YES/im.test(text) };
}
