// Every sheet of a workbook that has coordinates.
import { TrfkitError } from '../../errors.js';
import { spliced, type Splice } from '../../formats/json-spans.js';
import { commentMark, HEAD_ROWS } from '../../formats/table/head.js';
import { findLayout } from '../../formats/table/layout.js';
import { unknownColumns } from '../../formats/table/read-table.js';
import { ADDED, type Edit } from '../../formats/table/record.js';
import { rowJudge } from '../../formats/table/row-kind.js';
import { readRows, type Reading } from '../../formats/table/sniff.js';
import { editSheetRow, hasFormula, sheetRows, type SheetRow } from '../../formats/xlsx/sheet.js';
import { Workbook } from '../../formats/xlsx/workbook.js';
import { listed, quoted } from '../../words.js';
import { DEFAULT_DECIMALS, type Settings } from './options.js';
import { unnamedRoles } from './row-setup.js';
import { RowTransformer } from './row-transformer.js';
import { PROSE_WARNING } from './table.js';
import { Tally, type TransformSummary } from './tally.js';

const markOf = ({ cells }: SheetRow): string | undefined =>
  typeof cells[0] === 'string' ? commentMark(cells[0]) : undefined;

function readSheetHead(xml: string, book: Workbook, settings: Settings): Reading | undefined {
  const rows: SheetRow[] = [];
  for (const row of sheetRows(xml, book)) if (rows.push(row) === HEAD_ROWS) break;
  const reading = readRows(
    rows.map(({ cells }) => ({ cells })),
    settings,
    unnamedRoles(settings),
  );
  // Cells have fixed places, so one past the header's end shifts nothing.
  return reading && { ...reading, width: Math.max(reading.width, ...rows.map(({ sources }) => sources.length)) };
}

function transformSheet(
  book: Workbook,
  { name, path }: Workbook['sheets'][number],
  reading: Reading,
  settings: Settings,
  tally: Tally,
): string {
  const xml = book.read(path);
  const rows = new RowTransformer(reading, { ...settings, decimals: settings.decimals ?? DEFAULT_DECIMALS });
  const judge = rowJudge(reading, rows.setup.layout, false);
  const { headings, blanks } = rows.writer;
  const splices: Splice[] = [];
  let index = 0;
  for (const row of sheetRows(xml, book)) {
    const cells = Array.from({ length: Math.max(reading.width, row.cells.length) }, (_, at) => row.cells[at] ?? '');
    const kind =
      index === reading.headerRow
        ? 'header'
        : index < reading.firstDataRow
          ? 'other'
          : judge.kind(row.cells, markOf(row));
    index++;
    let edits: Edit[] = kind === 'header' ? headings : [];
    if (kind === 'prose') tally.remarks.warn(PROSE_WARNING);
    if (kind === 'point') {
      try {
        edits = rows.transform(cells, tally.remarks);
        tally.points++;
      } catch (error) {
        tally.fail(error, () => row.number, book.sheets.length > 1 ? `In the sheet ${quoted(name)}: ` : '');
        edits = blanks([]);
      }
      if (edits.some(([column]) => hasFormula(row, column)))
        tally.remarks.warn('Coordinates that were formulas are now plain values: {n}.');
    }
    if (edits.length > 0)
      splices.push(
        editSheetRow(
          row,
          edits.map(([column, value]) => [column === ADDED ? reading.width : column, value]),
          book,
        ),
      );
  }
  book.write(path, spliced(xml, { start: 0, end: xml.length }, splices));
  book.renameTableColumns(
    path,
    new Map(headings.flatMap(([column, heading]) => (heading ? [[reading.headings[column], String(heading)]] : []))),
  );
  tally.addRemarks(rows.setup);
  tally.addRoutes(rows.routes);
  return rows.columns;
}

export function transformWorkbook(
  bytes: Uint8Array,
  settings: Settings,
): { output: Uint8Array; summary: TransformSummary } {
  const book = new Workbook(bytes);
  const tally = new Tally(settings.strict);
  const sheets = book.sheets.map((sheet) => ({ sheet, reading: readSheetHead(book.read(sheet.path), book, settings) }));
  const hasPoints = (reading: Reading): boolean => {
    try {
      return findLayout(reading, settings).positions.length > 0;
    } catch (error) {
      // The options may settle the doubt; if not, it is raised again.
      return error instanceof TrfkitError;
    }
  };
  const found = sheets.flatMap(({ sheet, reading }) => (reading && hasPoints(reading) ? [{ sheet, reading }] : []));
  if (found.length === 0)
    throw unknownColumns(sheets[0]?.reading?.headings ?? [], settings.columns !== undefined, false);
  const [columns] = found.map(({ sheet, reading }) => transformSheet(book, sheet, reading, settings, tally));
  const others = book.sheets
    .filter((sheet) => !found.some((done) => done.sheet === sheet))
    .map(({ name }) => quoted(name));
  if (others.length > 0)
    tally.remarks.note(
      `No coordinates are recognised in the ${others.length > 1 ? 'sheets' : 'sheet'} ${listed(others)}, left unchanged.`,
    );
  return { output: book.pack(), summary: tally.summary('xlsx', columns) };
}
