import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { parquetReadObjects } from 'hyparquet';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { describe, expect, test } from 'vitest';
import { scratch, trfkit } from '../../../cli/test/run.js';
import { joinParquet } from '../../src/formats/parquet-join.ts';
import { MOST_ROW_BYTES } from '../../src/formats/table/limits.ts';
import { parseShard, shardRange } from '../../src/node/shard.ts';
import { transformFile } from '../../src/node/transform-file.ts';
import { shardBytes } from '../../src/node/transform-shard.ts';

const ROUTE = { from: 'ITRF2020', to: 'ITRF93', epoch: 2024, threads: 1 };
const shardsOf = (count) => Array.from({ length: count }, (_, at) => ({ index: at + 1, count }));
const pointAt = (row) => [4027893.6 + row, 307045.9 - row, 4919475.1].map((metres) => metres.toFixed(3));

async function run(folder, content, count, options = ROUTE) {
  const [input, output] = [join(folder, 'in'), join(folder, 'out')];
  writeFileSync(input, content);
  const results = [];
  for (const shard of [undefined, ...shardsOf(count)])
    results.push({ ...(await transformFile(input, output, { ...options, shard })), bytes: readFileSync(output) });
  return results;
}

async function expectSameAsWhole(folder, content, count, options) {
  const [whole, ...parts] = await run(folder, content, count, options);
  expect(Buffer.concat(parts.map(({ bytes }) => bytes)).toString('latin1')).toBe(whole.bytes.toString('latin1'));
  for (const key of ['points', 'bad_rows']) expect(parts.reduce((sum, part) => sum + part[key], 0)).toBe(whole[key]);
  return whole;
}

/** A file in memory that counts the bytes read from it. */
function countingFile(text) {
  const bytes = new TextEncoder().encode(text);
  const file = {
    size: bytes.length,
    bytesRead: 0,
    read(position, length) {
      const piece = bytes.subarray(position, position + length);
      file.bytesRead += piece.length;
      return piece;
    },
  };
  return file;
}

const CSV = { separator: ',', mostRowBytes: MOST_ROW_BYTES };
const noteText = fc.string({ unit: fc.constantFrom('a', ' ', ',', ';', '\n', '\r\n', '"', '1,2,3'), maxLength: 5 });
const quote = (text) => `"${text.replaceAll('"', '""')}"`;

test('a shard is I/N with I from 1 to N, and the ranges tile any length', () => {
  expect(parseShard('2/8')).toEqual({ index: 2, count: 8 });
  for (const text of ['0/8', '9/8', '2', '1/0', '-1/2', '1.5/2', '']) expect(() => parseShard(text)).toThrow(/I\/N/);
  expect(shardsOf(3).map((shard) => shardRange(10, shard))).toEqual([
    [0, 3],
    [3, 6],
    [6, 10],
  ]);
  expect(shardRange(2 ** 52, { index: 999_999_999, count: 999_999_999 })[1]).toBe(2 ** 52);
});

describe('boundaries', () => {
  function expectTrueBoundaries(rows, count) {
    const file = countingFile(rows.join(''));
    const starts = [0];
    for (const row of rows) starts.push(starts.at(-1) + row.length);
    for (const shard of shardsOf(count)) {
      const expected = shardRange(file.size, shard).map((target) => starts.find((start) => start >= target));
      expect(shardBytes(file, CSV, 0, shard)).toEqual(expected);
    }
  }

  test('are the first true row starts, far into a file of any quoted fields', () => {
    const row = fc.tuple(fc.array(noteText.map(quote), { minLength: 1, maxLength: 3 }), fc.constantFrom('\n', '\r\n'));
    fc.assert(
      fc.property(fc.array(row, { minLength: 1, maxLength: 3 }), fc.integer({ min: 2, max: 9 }), (kinds, count) => {
        const texts = kinds.map(([fields, ending]) => fields.join() + ending);
        expectTrueBoundaries(
          Array.from({ length: 8000 }, (_, at) => texts[at % texts.length]),
          count,
        );
      }),
      { numRuns: 60 },
    );
  });

  test('hold where every closing quote could pass for an opening one', () => {
    expectTrueBoundaries(
      Array.from({ length: 150_000 }, (_, at) => `${pointAt(at)},"\nnote\n"\n`),
      7,
    );
  });

  test('hold inside a field of many lines that look like rows', () => {
    expectTrueBoundaries(['1,2,3,a\n', `1,2,3,"${'4,5,6,b\n'.repeat(100_000)}"\n`, '1,2,3,c\n'], 5);
  });

  test.each([
    ['plain rows', '1,2,3,name\n'],
    ['quoted rows', '1,2,3,"a, b\nc"\n'],
  ])('cost no more to find at the end of a large file of %s than in a small one', (_, row) => {
    const [small, large] = [1e6, 5e6].map((rows) => {
      const file = countingFile(row.repeat(rows));
      shardBytes(file, CSV, 0, { index: 4, count: 5 });
      return file.bytesRead;
    });
    expect(large).toBeLessThan(1.1 * small);
    expect(large).toBeLessThan(12 * MOST_ROW_BYTES);
  });

  test('are refused inside an endless line', () => {
    expect(() => shardBytes(countingFile('1'.repeat(2e7)), CSV, 0, { index: 1, count: 2 })).toThrow(/longer than/);
  });
});

describe('the shards, concatenated, equal the single run', () => {
  test('for tables with quotes, titles, marks, any line ends, bad rows and more shards than rows', async () => {
    const folder = scratch();
    const row = fc.oneof(
      { weight: 6, arbitrary: noteText.map((text) => (at) => [...pointAt(at), quote(text)]) },
      fc.constantFrom('Zürich', '12" pipe', '"open', '').map((name) => (at) => [...pointAt(at), name]),
      fc
        .constantFrom(['4027893.6', 'oops', '4919475.1', 'bad'], [''], ['# a "comment'], ['x', 'y', 'z', 'note'])
        .map((cells) => () => cells),
    );
    const table = fc.record({
      rows: fc.array(row, { maxLength: 25, size: 'max' }),
      separator: fc.constantFrom(',', ';', '\t'),
      ending: fc.constantFrom('\n', '\r\n', '\r'),
      above: fc.constantFrom([], ['Survey of 2024', ''], ['# made by hand']),
      encoding: fc.constantFrom('utf8', 'bom', 'latin1'),
      isEnded: fc.boolean(),
      count: fc.integer({ min: 1, max: 12 }),
      outputCoords: fc.constantFrom(undefined, 'geodetic'),
    });
    await fc.assert(
      fc.asyncProperty(table, async ({ rows, separator, ending, above, encoding, isEnded, count, outputCoords }) => {
        const cells = [['x', 'y', 'z', 'note'], [...pointAt(0), 'first'], ...rows.map((make, at) => make(at))];
        const text = [...above, ...cells.map((list) => list.join(separator))].join(ending) + (isEnded ? ending : '');
        const bytes = encoding === 'bom' ? Buffer.from(`\ufeff${text}`) : Buffer.from(text, encoding);
        expect((await expectSameAsWhole(folder, bytes, count, { ...ROUTE, outputCoords })).points).toBeGreaterThan(0);
      }),
      { numRuns: 40 },
    );
  });

  const rows = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join('');
  const feature = (at) => ({
    type: 'Feature',
    properties: { at },
    geometry: { type: 'Point', coordinates: [4 + at / 1e4, 50, 100] },
  });
  test.each([
    ['blank-separated rows without a header', rows(40_000, (at) => `${pointAt(at).join('  ')}\r\n`), 40_000],
    ['many chunks of quoted rows', `x,y,z,note\n${rows(30_000, (at) => `${pointAt(at)},"a\n${at}"\n`)}`, 30_000],
    ['line-delimited GeoJSON', rows(500, (at) => `${JSON.stringify(feature(at))}\n`), 500],
    ['a header alone', 'x,y,z\n', 0],
  ])('for %s', async (_, text, points) => {
    expect((await expectSameAsWhole(scratch(), text, 3)).points).toBe(points);
  });
});

test.each([2, 9])('%i Parquet shards hold their own row groups, and join into the single run', async (count) => {
  const column = (name, make, type) => ({ name, type, data: Array.from({ length: 50 }, (_, row) => make(row)) });
  const columnData = [
    column('station', (row) => `S${row % 4}`, 'STRING'),
    ...['x', 'y', 'z'].map((name, axis) =>
      column(name, (row) => (row === 7 ? null : Number(pointAt(row)[axis])), 'DOUBLE'),
    ),
    column('date', (row) => new Date(Date.UTC(2024, 0, row + 1)), 'TIMESTAMP'),
  ];
  const content = new Uint8Array(parquetWriteBuffer({ columnData, rowGroupSize: 10 }));
  const [whole, ...parts] = await run(scratch(), content, count, {
    ...ROUTE,
    epoch: undefined,
    toEpoch: 2010,
    plate: 'EURA',
  });
  const files = parts.map(({ bytes }) => new Uint8Array(bytes).buffer);
  const read = await Promise.all(files.map((file) => parquetReadObjects({ file })));
  expect(read.flat().map(({ station }) => station)).toEqual(columnData[0].data);
  const pieces = [];
  await joinParquet(files, (bytes) => void pieces.push(Buffer.from(bytes)));
  expect(Buffer.concat(pieces).toString('latin1')).toBe(whole.bytes.toString('latin1'));
});

describe('the command', () => {
  const TABLE = `x,y,z\n${pointAt(0)}\n${pointAt(1)}\n${pointAt(2)}\n4027893.6,oops,4919475.1\n`;
  const shard = (args, files, input) =>
    trfkit(`transform ${args} --from ITRF2020 --to ITRF93 --epoch 2024 --shard 2/2`, { cwd: scratch(files), input });

  test.each([
    ['a gzipped file. Unpack it first', 'in', gzipSync(TABLE)],
    ['a pipe. Name a file', '-', ''],
    ['UTF-16. Save the file as UTF-8', 'in', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
    ['this format (xlsx)', 'in', 'PK\x03\x04'],
    ['this format (geojson)', 'in', '{\n"type": "FeatureCollection",\n"features": []\n}'],
    ['this format (sinex)', 'in', '%=SNX 2.02\n'],
  ])('cannot split %s', (message, path, content) => {
    const stderr = expect.stringContaining(`--shard cannot split ${message}`);
    expect(shard(path, { in: content }, TABLE)).toMatchObject({ status: 2, stdout: '', stderr });
  });

  test('never lets a shard replace its input', () => {
    expect(shard('in -o in', { in: TABLE })).toMatchObject({ status: 2, stderr: expect.stringContaining('only part') });
  });

  test("places a bad row by its shard and the shard's own line", () => {
    expect(shard('in', { in: TABLE })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('in, shard 2/2, line 2:'),
    });
  });
});
