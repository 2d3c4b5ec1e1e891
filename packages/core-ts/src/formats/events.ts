// Lists of events: a table, NGL's steps file, or the IGS discontinuity SINEX.
import { TrfkitError, withPlace } from '../errors.js';
import type { StationEvent } from '../estimate/trajectory/events.js';
import { epochFromMjd } from '../time/calendar.js';
import { quoted } from '../words.js';
import { readEventTable } from './series/event-table.js';
import { Fields } from './series/fields.js';
import { mjdFromNglDate, NGL_DATE } from './series/ngl.js';
import type { SeriesOptions } from './series/read.js';
import { findBlock, forEachRow, isSinex, readSinexBlocks } from './sinex/blocks.js';
import { readSinexDate } from './sinex/fields.js';
import type { TextFile } from './text.js';

const NGL_ROW = new RegExp(String.raw`^[ \t]*\S+[ \t]+${NGL_DATE}[ \t]+\d([ \t]|$)`, 'm');
const DISCONTINUITIES = 'SOLUTION/DISCONTINUITY';
/** Station, point, solution, technique, start, end, P for position or V for velocity, and the cause of the end. */
const DISCONTINUITY_ROW = /^\s*(\S+)\s+\S+\s+\S+\s+\S\s+[\d:]+\s+([\d:]+)\s+(\S)(?:\s+-)?(.*)$/;

/** Code 1 is a change of equipment. Code 2 is an earthquake within a reach that its magnitude sets, felt or not. */
function readNglSteps({ name, text }: TextFile): StationEvent[] {
  const events: StationEvent[] = [];
  const fields = new Fields(text);
  try {
    while (fields.next()) {
      const code = fields.count < 3 ? '' : fields.text(2);
      if (!/^\d$/.test(code) || (code === '2' && fields.count < 6)) {
        throw new TrfkitError(
          'bad_format',
          "This is not a row of NGL's steps file, such as ABCD 16NOV13 1 Antenna_Code_Changed. Mend or remove it.",
        );
      }
      const [station, epoch] = [fields.text(0), epochFromMjd(mjdFromNglDate(fields.text(1)))];
      if (code === '2') {
        const [distanceKm, magnitude] = fields.numbers(4, 5).subarray(4);
        const description = `M${magnitude} at ${Math.round(distanceKm)} km`;
        events.push({ station, epoch, kind: 'earthquake', magnitude, description, possible: true });
      } else {
        const description = fields.count > 3 ? fields.text(3).replaceAll('_', ' ') : undefined;
        events.push({ station, epoch, kind: code === '1' ? 'equipment' : 'unknown', description });
      }
    }
  } catch (error) {
    throw withPlace(error, { file: name, line: fields.line });
  }
  return events;
}

/** Changes of velocity are passed over: the model has one velocity, and decays after earthquakes. */
function readDiscontinuities(file: TextFile): StationEvent[] {
  const document = readSinexBlocks(file);
  if (!findBlock(document, DISCONTINUITIES)) {
    throw new TrfkitError(
      'bad_format',
      `This SINEX file has no ${DISCONTINUITIES} block. Give the IGS's soln.snx, or a table.`,
      { file: file.name },
    );
  }
  const events: StationEvent[] = [];
  forEachRow(document, DISCONTINUITIES, (text) => {
    const [, station, end, type, comment] = DISCONTINUITY_ROW.exec(text.slice(0, 400)) ?? [];
    if (!station)
      throw new TrfkitError('bad_format', `${quoted(text.trim())} is not a discontinuity. Mend or remove the row.`);
    const epoch = readSinexDate(end);
    if (type !== 'P' || epoch === undefined) return;
    const description = comment.trim() || undefined;
    if (/\bEQ\b|earthquake/i.test(comment)) {
      const magnitude = Number(/\bM(\d\.\d)/.exec(comment)?.[1]) || undefined;
      events.push({ station, epoch, kind: 'earthquake', magnitude, description });
    } else
      events.push({
        station,
        epoch,
        kind: /antenna|receiver|radome|equip/i.test(comment) ? 'equipment' : 'unknown',
        description,
      });
  });
  return events;
}

/** Reads a table `station,date,kind`, NGL's steps file or a discontinuity SINEX, whichever the content is. */
export function readEvents(file: TextFile, options: Pick<SeriesOptions, 'dateOrder'> = {}): StationEvent[] {
  if (isSinex(file)) return readDiscontinuities(file);
  const firstRow = /^[ \t]*[^#*%\s].*/m.exec(file.text)?.[0] ?? '';
  return NGL_ROW.test(firstRow.slice(0, 400)) ? readNglSteps(file) : readEventTable(file, options);
}
