import type { Enu } from '../estimate/trajectory/result.js';
import { rounded } from '../geometry/statistics.js';
import { formatEpoch } from '../time/epoch.js';
import { csvLine } from './csv.js';

/** A station at an epoch, in metres and metres a year. */
export interface StationRow {
  station: string;
  x: number;
  y: number;
  z: number;
  vx: number | null;
  vy: number | null;
  vz: number | null;
  epoch: number | null;
  /** The sigmas at that epoch, where the file has any. */
  sx?: number;
  sy?: number;
  sz?: number;
  svx?: number;
  svy?: number;
  svz?: number;
  domes?: string;
  /** The number of the solution in force. */
  solution?: string;
  /** The post-seismic displacement, which x, y and z include. */
  postseismic_mm?: Enu<number>;
}

type NumberKey = 'x' | 'y' | 'z' | 'vx' | 'vy' | 'vz' | 'sx' | 'sy' | 'sz' | 'svx' | 'svy' | 'svz';

/** The table that `stations` prints. It keeps 0.01 mm, and drops decimals that are zero in every row. */
export function stationCsv(rows: readonly StationRow[], { sigmas = false }: { sigmas?: boolean } = {}): string {
  const columns = (keys: NumberKey[], most: number): ((row: StationRow) => string[]) => {
    const isWhole = (decimals: number): boolean =>
      rows.every((row) => keys.every((key) => rounded(row[key] ?? 0, decimals) === rounded(row[key] ?? 0, most)));
    const decimals = [4, 5].find(isWhole) ?? most;
    return (row) =>
      keys
        .map((key) => row[key])
        .map((value) => (typeof value === 'number' ? rounded(value, decimals).toFixed(decimals) : ''));
  };
  const [position, velocity] = [columns(['x', 'y', 'z'], 5), columns(['vx', 'vy', 'vz'], 6)];
  const sigmaKeys: NumberKey[] = sigmas ? ['sx', 'sy', 'sz', 'svx', 'svy', 'svz'] : [];
  const spread = columns(sigmaKeys, 6);
  const lines = rows.map((row) => [
    row.station,
    ...position(row),
    ...velocity(row),
    row.epoch === null ? '' : formatEpoch(row.epoch, 6),
    ...spread(row),
  ]);
  return [['station', 'x', 'y', 'z', 'vx', 'vy', 'vz', 'epoch', ...sigmaKeys], ...lines]
    .map((cells) => `${csvLine(cells)}\n`)
    .join('');
}
