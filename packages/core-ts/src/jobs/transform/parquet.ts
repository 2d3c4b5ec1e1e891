// Parquet, a row group at a time.
import { TrfkitError } from '../../errors.js';
import type { RandomAccess } from '../../formats/bytes.js';
import { ParquetFile, type OutputColumn } from '../../formats/parquet.js';
import { HEAD_ROWS } from '../../formats/table/head.js';
import type { Cell } from '../../formats/table/number.js';
import { ADDED, type Edit } from '../../formats/table/record.js';
import { typedReading } from '../../formats/table/sniff.js';
import type { Settings } from './options.js';
import { RowTransformer } from './row-transformer.js';
import { Tally, type TransformSummary } from './tally.js';
import type { Sink } from './sink.js';

/** The columns of the result, and for each new one the old column whose edits it takes. */
function outputColumns(
  names: readonly string[],
  rows: RowTransformer,
  sample: Cell[][],
): (OutputColumn & { from: number })[] {
  const { layout } = rows.setup;
  const headings = new Map(rows.writer.headings);
  const vectors = [...layout.velocities, ...(rows.isSimple ? [] : [layout.covariance, layout.velocityCovariance])];
  const numeric = [...layout.positions.flatMap(({ fields }) => fields), ...vectors].flatMap(
    (field) => field?.columns ?? [],
  );
  const retyped = [
    ...rows.epochEdits.map(([column]) => column),
    layout.frame,
    rows.setup.plan.output.kind === 'utm' ? layout.zone : undefined,
  ];
  const isText = (column: number): boolean => sample.some((cells) => typeof cells[column] === 'string');
  const columns = names.flatMap((name, from): (OutputColumn & { from: number })[] => {
    if (headings.get(from) === null) return [];
    if (numeric.includes(from))
      return [
        {
          name: String(headings.get(from) ?? name),
          isText: isText(headings.has(from) ? rows.setup.main.fields[0].columns[0] : from),
          from,
        },
      ];
    if (!retyped.includes(from)) return [{ source: from, from }];
    return [
      sample.some((cells) => typeof cells[from] === 'number') &&
      layout.epoch?.isPlain &&
      layout.epoch.columns[0] === from
        ? { name, from }
        : { name, like: from, from },
    ];
  });
  return headings.has(ADDED)
    ? [...columns, { name: String(headings.get(ADDED)), isText: isText(numeric[0]), from: ADDED }]
    : columns;
}

/** `groups` picks a range of the row groups, given how many there are. */
export async function transformParquet(
  input: RandomAccess,
  settings: Settings,
  sink: Sink,
  groups?: (count: number) => [number, number],
): Promise<TransformSummary> {
  const file = await ParquetFile.open(input);
  const { names, groupRows } = file;
  const used = typedReading(names, [], settings)
    .columns.map(({ index }) => index)
    .filter((index) => index < names.length);
  const cellsOf = (values: ArrayLike<Cell>[], row: number): Cell[] => {
    const cells = new Array<Cell>(names.length).fill(null);
    for (const column of used) cells[column] = values[column][row] ?? null;
    return cells;
  };
  const sampled = groupRows.findIndex((rows) => rows > 0);
  const firstValues = sampled < 0 || used.length === 0 ? [] : await file.read(sampled, used);
  const sample = Array.from({ length: Math.min(HEAD_ROWS, groupRows[sampled] ?? 0) }, (_, row) =>
    cellsOf(firstValues, row),
  );
  const tally = new Tally(settings.strict);
  if (file.hasGeometry) {
    throw new TrfkitError(
      'bad_format',
      'This is GeoParquet, whose geometry column trfkit does not transform. Export it as GeoJSON, or with plain coordinate columns alone.',
    );
  }
  const rows = new RowTransformer(typedReading(names, sample, settings), settings);
  const columns = outputColumns(names, rows, sample);
  const fresh = columns.filter((column) => column.source === undefined);
  const places = new Map(fresh.map(({ from }, at) => [from, at]));
  const writer = file.writer(columns, sink.write);
  const [first, last] = groups?.(groupRows.length) ?? [0, groupRows.length];
  let rowsBefore = groupRows.slice(0, first).reduce((sum, count) => sum + count, 0);
  for (let group = first; group < last; rowsBefore += groupRows[group++]) {
    sink.signal?.throwIfAborted();
    if (groupRows[group] === 0) continue;
    const values = group === sampled ? firstValues : await file.read(group, used);
    const results = fresh.map(({ from }) =>
      from === ADDED ? new Array<Cell>(groupRows[group]).fill(null) : Array.from(values[from]),
    );
    for (let row = 0; row < groupRows[group]; row++) {
      const cells = cellsOf(values, row);
      let edits: Edit[];
      try {
        // A row with nothing in it is an empty row, not a bad one.
        edits = cells.every((cell) => cell === null) ? [] : rows.transform(cells, tally.remarks);
        tally.points += Number(edits.length > 0);
      } catch (error) {
        tally.fail(error, () => rowsBefore + row + 1);
        edits = rows.writer.blanks(cells);
      }
      for (const [column, value] of edits) {
        const at = places.get(column);
        if (at === undefined) continue;
        const { isText, like } = fresh[at];
        results[at][row] = like !== undefined ? value : isText ? String(value) : value === '' ? null : Number(value);
      }
    }
    await writer.add(group, results);
    sink.onProgress?.({ points: tally.points, fraction: (group + 1 - first) / (last - first) });
  }
  await writer.finish();
  tally.addRemarks(rows.setup);
  tally.addRoutes(rows.routes);
  return tally.summary('parquet', rows.columns);
}
