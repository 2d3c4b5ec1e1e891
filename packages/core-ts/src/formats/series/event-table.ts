// A table of events: station, date, kind.
import { atPlace, TrfkitError } from '../../errors.js';
import type { StationEvent } from '../../estimate/trajectory/events.js';
import { quoted } from '../../words.js';
import { readTable, type Table } from '../table/read-table.js';
import type { TableOptions } from '../table/sniff.js';
import type { TextFile } from '../text.js';
import { isNativeSeries } from './read.js';

const KINDS: [StationEvent['kind'], RegExp][] = [
  ['earthquake', /quake|seism|^eq\b/i],
  ['equipment', /equip|anten|receiver|radome|monument|firmware|cable|instrument|hardware/i],
  ['unknown', /^(unknown|other|step|offset|detected|\?|-|)$/i],
];

function eventTable(file: TextFile, { dateOrder }: TableOptions): Table {
  for (const columns of isNativeSeries(file) ? [] : [undefined, 'station,date,kind', 'station,date']) {
    try {
      const table = readTable(file, { dateOrder, columns });
      // Positions with dates would otherwise become a step a row.
      if (table.layout.positions.length > 0 && table.column('kind') === undefined) break;
      if (table.layout.epoch) return table;
    } catch (error) {
      if (!(error instanceof TrfkitError) || error.line !== undefined) throw error;
    }
  }
  const reason =
    "This is not a list of events. Give a table with the columns station, date and kind, NGL's steps file or a discontinuity SINEX.";
  throw new TrfkitError('bad_format', reason, { file: file.name });
}

/** Without a column of stations, the events apply to every station. */
export function readEventTable(file: TextFile, options: TableOptions): StationEvent[] {
  const { layout, rows, column } = eventTable(file, options);
  return rows.map(({ line, cells }) =>
    atPlace({ file: file.name, line }, () => {
      const word = cells[column('kind') ?? -1] ?? '';
      const kind = KINDS.find(([, pattern]) => pattern.test(word))?.[0];
      if (!kind)
        throw new TrfkitError(
          'bad_format',
          `${quoted(word)} is not a kind of event. Write equipment, earthquake or unknown.`,
        );
      const station = layout.station === undefined ? undefined : (cells[layout.station] ?? '');
      if (station === '') throw new TrfkitError('bad_format', 'The event has no station. Fill in its name.');
      const description = word && word.toLowerCase() !== kind ? word : undefined;
      return { station, epoch: layout.epoch?.read(cells) ?? NaN, kind, description };
    }),
  );
}
