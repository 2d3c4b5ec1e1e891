// Which screen suits the file that was named on the command line.
import { isSsc } from '@trfkit/core-ts/formats/ssc';
import { isNativeSeries } from '@trfkit/core-ts/formats/series/read';
import { readTable } from '@trfkit/core-ts/formats/table/read-table';
import type { TextFile } from '@trfkit/core-ts/formats/text';
import { attempt } from './work/attempt.js';
import { readFirstBytes } from './work/files.js';

export interface Opening {
  path: string;
  kind: 'points' | 'stations' | 'series' | 'antennas' | 'orbits';
}

const HEAD_BYTES = 2 ** 16;
/** A survey may visit a mark a few times. A series has a row for it on many days. */
const LEAST_SERIES_DAYS = 20;

function isSeriesTable(file: TextFile): boolean {
  const { layout, rows } = readTable(file, { kind: 'local' });
  const { station, epoch, positions } = layout;
  if (!epoch) return false;
  if (positions[0]?.kind === 'enu' || station === undefined) return positions[0]?.kind === 'enu';
  const own = rows.filter(({ cells }) => cells[station] === rows[0].cells[station]);
  return new Set(own.map(({ cells }) => Math.floor(epoch.read(cells) * 365))).size >= LEAST_SERIES_DAYS;
}

export async function openingOf(path: string): Promise<Opening> {
  const head = Buffer.from((await readFirstBytes(path, HEAD_BYTES)).bytes.subarray(0, HEAD_BYTES)).toString();
  const file = { name: path, text: head.slice(0, head.lastIndexOf('\n') + 1).replaceAll('\r', '') };
  if (/^.{60}ANTEX VERS/.test(head)) return { path, kind: 'antennas' };
  if (/^.{20}N.{39}RINEX VERS|^#[a-d ]?[PV ] ?\d{4} .*\s+##/.test(head)) return { path, kind: 'orbits' };
  if (isSsc(file)) return { path, kind: 'stations' };
  return { path, kind: attempt(() => isNativeSeries(file) || isSeriesTable(file)).result ? 'series' : 'points' };
}
