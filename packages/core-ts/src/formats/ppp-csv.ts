import { csvLine } from './csv.js';

type Row = Record<'station' | 'date' | 'frame', string> & Record<'x' | 'y' | 'z' | 'sx' | 'sy' | 'sz', number>;

export const PPP_CSV_HEADER = 'station,date,x,y,z,sx,sy,sz,frame\n';

/** One station-day of a series. */
export function pppCsvRow({ station, date, x, y, z, sx, sy, sz, frame }: Row): string {
  return `${csvLine([station, date, ...[x, y, z, sx, sy, sz].map((metres) => metres.toFixed(4)), frame])}\n`;
}
