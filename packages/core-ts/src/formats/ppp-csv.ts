import { isoDateFromMjd, mjdFromEpoch } from '../time/calendar.js';
import { csvLine } from './csv.js';

type Row = Record<'station' | 'date' | 'frame', string> &
  Record<'x' | 'y' | 'z' | 'sx' | 'sy' | 'sz' | 'epoch', number>;

export const PPP_CSV_HEADER = 'station,date,x,y,z,sx,sy,sz,frame\n';

/** One station-day of a series. Every reader takes `date` as the position's epoch, so a moved position gets its new one. */
export function pppCsvRow({ station, date, x, y, z, sx, sy, sz, frame, epoch }: Row): string {
  const [name, movedTo] = frame.split('@');
  const day = movedTo === undefined ? date : isoDateFromMjd(mjdFromEpoch(epoch));
  return `${csvLine([station, day, ...[x, y, z, sx, sy, sz].map((metres) => metres.toFixed(4)), name])}\n`;
}
