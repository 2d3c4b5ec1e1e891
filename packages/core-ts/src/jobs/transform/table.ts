// A table in text. The kernel takes its plain rows, and the general path the others, with the same result.
import { MOST_TEXT_BYTES, RowKernel, type RowFormat } from '../../engine/wasm/rows.js';
import { lineCount, rowEnd } from '../../formats/table/boundaries.js';
import { commentMark, readHead, textRow, type Head, type TextRow } from '../../formats/table/head.js';
import { MOST_ROW_BYTES } from '../../formats/table/limits.js';
import { unknownColumns } from '../../formats/table/read-table.js';
import { ADDED, editRow, isSpaced, splitRow, type Edit, type Row } from '../../formats/table/record.js';
import { rowJudge, type RowJudge } from '../../formats/table/row-kind.js';
import { TrfkitError, withPlace } from '../../errors.js';
import type { Settings } from './options.js';
import { unnamedRoles } from './row-setup.js';
import { RowTransformer } from './row-transformer.js';
import type { Tally } from './tally.js';
import type { TextJob } from './text-job.js';

export const PROSE_WARNING = 'Words without a point, passed through unchanged: {lines}.';

/** Undefined if the table needs more than the kernel can do. */
function plainFormat(
  { separator, width }: Head,
  { setup, writer, epochEdits, isSimple }: RowTransformer,
): RowFormat | undefined {
  const { layout, main, plan, readsEpoch, writesEpoch } = setup;
  const { decimalMark } = layout.notation;
  const epoch = readsEpoch || writesEpoch ? layout.epoch : undefined;
  const epochText = writesEpoch ? String(epochEdits[0][1]) : undefined;
  const isPlain =
    isSimple &&
    main.fields.every((field) => field.isPlain) &&
    (epoch?.isPlain ?? true) &&
    writer.slots.length === main.fields.length;
  const isSeparable = /^[;,|\t ]$/.test(separator) && separator !== decimalMark && !epochText?.includes(separator);
  if (plan.engine !== 'wasm' || !isPlain || !isSeparable || (layout.zone !== undefined && plan.output.kind === 'utm'))
    return undefined;
  const columns = main.fields.map((field) => field.columns[0]);
  const outputs = columns.flatMap((column) => writer.slots.filter((slot) => slot.column === column));
  const format = { separator, decimalMark, width, columns, outputs, epochColumn: epoch?.columns[0], epochText };
  return RowKernel.canPrint(format) ? format : undefined;
}

class TextTable {
  readonly rows: RowTransformer;
  private readonly judge: RowJudge;
  private readonly format?: RowFormat;
  private kernel?: RowKernel;

  constructor(
    private readonly head: Head,
    settings: Settings,
  ) {
    this.rows = new RowTransformer(head, settings, { epoch: head.preset?.epoch, keepsTimeTags: !!head.preset });
    this.judge = rowJudge(head, this.rows.setup.layout, isSpaced(head.separator));
    this.format = plainFormat(head, this.rows);
  }

  /** The rows above the data, with new headings if the coordinates change their kind. */
  header(): string {
    const { above, header, headerRow, preset, separator } = this.head;
    const { headings } = this.rows.writer;
    if (preset && headings.length > 0) {
      throw new TrfkitError(
        'bad_option',
        'This format has fixed columns, which --output-coords would break. Leave it out, or read the file as a plain table with --columns.',
      );
    }
    const lines = above.map(({ text }, at) => {
      if (headings.length === 0 || headerRow === undefined || at < headerRow) return text;
      if (at === headerRow) return header ? this.edited(header, headings) : text;
      // A row of units under the header.
      const units = headings.map(([column, name]): Edit => [column, name && (/^l/.test(String(name)) ? 'deg' : 'm')]);
      return commentMark(text) || text.trim() === '' ? text : this.edited(splitRow(text, separator), units);
    });
    const { toEpoch } = this.rows.setup.plan.request;
    if (preset && toEpoch !== undefined)
      return preset
        .withEpoch(lines, toEpoch)
        .map((line) => line + above[0].ending)
        .join('');
    return lines.map((line, at) => line + above[at].ending).join('');
  }

  transform(bytes: Uint8Array, tally: Tally): ReturnType<TextJob['transform']> {
    // A row past the limit is left for the general path to refuse.
    const kernel =
      this.format && bytes.length <= MOST_TEXT_BYTES ? (this.kernel ??= new RowKernel(this.format)) : undefined;
    const texts: string[] = [];
    const position = { offset: 0, lines: 0 };
    const takeRow = (): void => {
      const row = textRow(
        bytes,
        position.offset,
        rowEnd(bytes, position.offset, this.head.separator, true),
        position.lines + 1,
      );
      const text = this.generalRow(row, tally) + row.ending;
      if (kernel) kernel.append(text);
      else texts.push(text);
      position.offset = row.end;
      position.lines += lineCount(row.text + row.ending);
    };
    kernel?.load(bytes);
    while (position.offset < bytes.length) {
      const count = kernel?.scan(position.offset) ?? 0;
      if (kernel && count > 0) this.plainRows(kernel, count, position, tally, takeRow);
      else takeRow();
    }
    tally.addRoutes(this.rows.routes);
    return { output: kernel?.output() ?? [new TextEncoder().encode(texts.join(''))], lines: position.lines };
  }

  /** A point that the plan refuses is read again by the general path, which says why. */
  private plainRows(
    kernel: RowKernel,
    count: number,
    position: { offset: number; lines: number },
    tally: Tally,
    takeRow: () => void,
  ): void {
    const { plan, readsEpoch } = this.rows.setup;
    const batch = {
      points: kernel.points,
      out: kernel.points,
      epochs: readsEpoch ? kernel.epochs : undefined,
      remarks: tally.remarks,
    };
    for (let first = 0; first < count;) {
      const last = plan.run(batch, first, count)?.index ?? count;
      kernel.print(position.offset, first, last);
      if (last > first) position.offset = kernel.rowEnd(last - 1);
      position.lines += last - first;
      tally.points += last - first;
      if (last < count) takeRow();
      first = last + 1;
    }
  }

  private generalRow({ text, line }: TextRow, tally: Tally): string {
    let row: Row;
    try {
      row = splitRow(text, this.head.separator);
    } catch (error) {
      throw withPlace(error, { line });
    }
    const kind = this.judge.kind(row.cells, commentMark(text));
    if (kind === 'prose') tally.remarks.warn(PROSE_WARNING);
    if (kind !== 'point') return kind === 'header' ? this.edited(row, this.rows.writer.headings) : text;
    try {
      this.judge.checkWidth(row.cells);
      const edits = this.rows.transform(row.cells, tally.remarks);
      tally.points++;
      return this.edited(row, edits);
    } catch (error) {
      tally.fail(error, () => line);
      return this.edited(row, this.rows.writer.blanks(row.cells));
    }
  }

  private edited(row: Row, edits: readonly Edit[]): string {
    const { slots } = this.rows.writer;
    return editRow(row, edits, this.head.separator, slots.at(-1)?.column === ADDED ? slots[1].column : undefined);
  }
}

/** `start` is the beginning of the file in UTF-8, and `isWhole` says that it is all of it. */
export function tableJob(start: Uint8Array, isWhole: boolean, settings: Settings): TextJob {
  const head = readHead(start, isWhole, settings, unnamedRoles(settings));
  if (!head)
    throw unknownColumns(
      [],
      settings.columns !== undefined,
      start.every((byte) => byte <= 32),
    );
  const table = new TextTable(head, settings);
  const { notes, warnings } = table.rows.setup;
  return {
    format: 'table',
    separator: head.separator,
    mostRowBytes: MOST_ROW_BYTES,
    rowsAbove: head.above.length,
    linesAbove: head.above.reduce((sum, { text, ending }) => sum + lineCount(text + ending), 0),
    header: table.header(),
    columns: table.rows.columns,
    notes,
    warnings,
    transform: (rows, tally) => table.transform(rows, tally),
  };
}
