// A table of positions by station and day. The general table reader finds its columns and reads any unusual row.
// Plain rows, which are nearly all, are read in place, and only those of the stations that are wanted.
import { atPlace, TrfkitError, withPlace } from '../../errors.js';
import type { SeriesRows } from '../../estimate/series.js';
import { stationKey } from '../../estimate/station.js';
import { counted } from '../../words.js';
import { commentMark, HEAD_BYTES, readHead, type Head } from '../table/head.js';
import { findLayout, type Layout } from '../table/layout.js';
import { unknownColumns } from '../table/read-table.js';
import { isSpaced, splitRow } from '../table/record.js';
import type { TableOptions } from '../table/sniff.js';
import { encodingNotes, type TextFile } from '../text.js';
import { Fields } from './fields.js';
import { stationFromFileName } from './names.js';
import { RowReader } from './table-rows.js';

/** The columns are told from this much of the text, if it holds enough rows: sniffing more would take as long as a fit. */
const SHORT_HEAD_CHARACTERS = 3000;
const LEAST_SAMPLE_ROWS = 20;

/** Consecutive lines of one station. */
interface Run {
  start: number;
  end: number;
  line: number;
}

export function sniffTable({ name, text }: TextFile, options: TableOptions): { head: Head; layout: Layout } {
  const headOf = (length: number): Head | undefined =>
    readHead(new TextEncoder().encode(text.slice(0, length)), text.length <= length, options);
  return atPlace({ file: name }, () => {
    const short = headOf(SHORT_HEAD_CHARACTERS);
    const isEnough =
      short &&
      !short.isGuessed &&
      short.sample.length >= LEAST_SAMPLE_ROWS &&
      short.sample.every((cells) => !/\d[/.]\d\d?[/.]\d/.test(cells.join(' ')));
    const head = isEnough || text.length <= SHORT_HEAD_CHARACTERS ? short : headOf(HEAD_BYTES);
    const layout = head && findLayout(head, options);
    if (!head || !layout || layout.positions.length === 0)
      throw unknownColumns(head?.headings ?? [], options.columns !== undefined, text.trim() === '');
    return { head, layout };
  });
}

function checkLayout({ positions: [{ kind, fields }], epoch }: Layout): void {
  if (kind === 'grid' || fields.length < 3) {
    throw new TrfkitError(
      'ambiguous_input',
      'A series needs x,y,z, lat,lon,h or e,n,u. Name the three columns, or convert map coordinates with trfkit transform --output-coords xyz.',
    );
  }
  if (!epoch)
    throw new TrfkitError(
      'missing_epoch',
      'A series needs a date in each row. Head that column date or epoch, or name it with --columns.',
    );
}

/** Where the first cell after `column` separators starts, or -1 if the line has too few. */
function cellStart(text: string, start: number, end: number, separator: string, column: number): number {
  let at = start;
  for (let passed = 0; passed < column && at >= 0; passed++) {
    const next = text.indexOf(separator, at);
    at = next < 0 || next >= end ? -1 : next + 1;
  }
  return at;
}

export class SeriesTable {
  /** By key, in the order of first appearance. A title among the rows may pass for a station, and then has no rows. */
  private readonly runs = new Map<string, { name: string; runs: Run[] }>();

  constructor(
    private readonly file: TextFile,
    private readonly head: Head,
    private readonly layout: Layout,
  ) {
    atPlace({ file: file.name }, () => checkLayout(layout));
    const { text } = file;
    let [start, line] = [0, 1];
    for (const row of head.above) {
      for (let lines = row.text.split('\n').length; lines > 0; lines--, line++)
        start = text.indexOf('\n', start) + 1 || text.length;
    }
    if (layout.station === undefined) this.add(stationFromFileName(file.name), { start, end: text.length, line });
    else atPlace({ file: file.name }, () => this.findRuns(start, line, layout.station ?? 0));
  }

  get stations(): string[] {
    return [...this.runs.keys()];
  }

  private add(name: string, run: Run): void {
    const key = stationKey(name);
    if (!this.runs.get(key)?.runs.push(run)) this.runs.set(key, { name, runs: [run] });
  }

  private findRuns(from: number, firstLine: number, column: number): void {
    const { text } = this.file;
    const { separator } = this.head;
    const spaced = isSpaced(separator);
    let run: Run = { start: from, end: from, line: firstLine };
    /** The run's name, with the separator after it. */
    let known = '\n';
    for (let start = from, line = firstLine; start < text.length; line++) {
      const end = text.indexOf('\n', start) + 1 || text.length;
      const at = spaced && column > 0 ? -1 : cellStart(text, start, end, separator, column);
      if (at < 0 || !text.startsWith(known, at)) {
        const row = text.slice(start, end).trimEnd();
        const name = (atPlace({ line }, () => splitRow(row, separator)).cells[column] ?? '').replace(
          /^'(?=[=+\-@])/,
          '',
        );
        known = (text[at] === '"' ? `"${name}"` : name) + separator;
        this.add(name, (run = { start, end, line }));
      }
      run.end = start = end;
    }
  }

  read(wanted?: ReadonlySet<string>): SeriesRows[] {
    const reader = new RowReader(this.head, this.layout);
    return [...this.runs].flatMap(([key, { name, runs }]) =>
      !wanted || wanted.has(key) ? this.readStation(name, runs, reader) : [],
    );
  }

  /** One part for each frame that the station's rows name. A bad row is left out, with a warning. */
  private readStation(station: string, runs: Run[], reader: RowReader): SeriesRows[] {
    const { file, head, layout } = this;
    const byFrame = new Map<string | undefined, number[]>();
    const valuesIn = (frame: string | undefined): number[] =>
      byFrame.get(frame) ?? (byFrame.set(frame, []).get(frame) as number[]);
    const faults: TrfkitError[] = [];
    const fields = new Fields(file.text, isSpaced(head.separator) ? undefined : head.separator);
    for (const run of runs) {
      fields.moveTo(run);
      while (reader.readPlainRows(fields, valuesIn)) {
        const row = fields.wholeLine();
        try {
          reader.readRow(splitRow(row, head.separator).cells, commentMark(row), valuesIn);
        } catch (error) {
          if (!(error instanceof TrfkitError)) throw error;
          faults.push(withPlace(error, { file: file.name, line: fields.line }) as TrfkitError);
        }
      }
    }
    const common = { station, source: file.name, axes: reader.axes, notes: [...encodingNotes(file), ...layout.notes] };
    const parts: SeriesRows[] = [...byFrame]
      .filter(([, values]) => values.length > 0)
      .map(([frame, values]) => ({ ...common, frame, values }));
    if (station === '' && parts.length > 0) {
      faults.unshift(
        new TrfkitError('bad_format', 'Rows have no station. Fill in its name.', {
          file: file.name,
          line: runs[0].line,
        }),
      );
    }
    if (faults.length === 0) return parts;
    const fatal =
      faults.find(({ code }) => code === 'ambiguous_input') ??
      (parts.length === 0 || station === '' ? faults[0] : undefined);
    if (fatal) return [{ ...common, values: [], fault: { code: fatal.code, message: fatal.message } }];
    parts[0].warnings = [`Left out ${counted(faults.length, 'bad row')}. ${faults[0].message}`];
    return parts;
  }
}
