import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { CLI, scratch, trfkit } from '../run.js';

const TO_G2296 = 'transform --from G2139 --to G2296';
// WDC5 of the notice's Table 5, and its image under Table 2.
const [IN, OUT] = ['1112158.5681,-4842855.6117,3985496.9874\n', '1112158.5721,-4842855.6068,3985496.9861\n'];

test('a pipe is transformed, gzipped or not, and without WebAssembly too', () => {
  expect(trfkit(TO_G2296, { input: IN })).toMatchObject({ status: 0, stdout: OUT, stderr: '' });
  expect(trfkit(TO_G2296, { input: gzipSync(IN), nodeFlags: ['--jitless'] })).toMatchObject({ status: 0, stdout: OUT });
  const forced = trfkit(`${TO_G2296} --engine wasm`, { input: IN, nodeFlags: ['--jitless'] });
  expect(forced).toMatchObject({ status: 2, stderr: expect.stringContaining('--engine auto or ts') });
});

test('bad usage exits with 2 and bad data with 1, each with its cure and no stack trace', () => {
  const usage = trfkit('transform --from ITRF2020 --to NAD83(2011)', { input: IN });
  expect(usage).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: .*\nAdd --epoch[^\n]*\n$/),
  });
  const data = trfkit(TO_G2296, { input: `${IN}1,2,3\n${IN}` });
  expect(data).toMatchObject({
    status: 1,
    stdout: `${OUT}NaN,NaN,NaN\n${OUT}`,
    stderr: expect.stringContaining('standard input, line 2'),
  });
  expect(trfkit(`${TO_G2296} nowhere.csv`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^error: .*nowhere\.csv[^\n]*\n$/),
  });
});

test('a failed run leaves the output file as it was, and a good one may replace its input', () => {
  const cwd = scratch({ 'good.csv': IN, 'bad.csv': `${IN}1,2,3\n`, 'out.csv': 'old' });
  const read = (name) => readFileSync(join(cwd, name));
  expect(trfkit(`${TO_G2296} bad.csv --strict -o out.csv`, { cwd }).status).toBe(1);
  expect(trfkit(`${TO_G2296} bad.csv -o bad.csv`, { cwd }).status).toBe(1);
  expect(trfkit(`${TO_G2296} good.csv -o good.csv.gz`, { cwd }).status).toBe(0);
  expect(trfkit(`${TO_G2296} good.csv -o good.csv`, { cwd }).status).toBe(0);
  expect(['out.csv', 'bad.csv', 'good.csv'].map((name) => String(read(name)))).toEqual(['old', `${IN}1,2,3\n`, OUT]);
  expect(String(gunzipSync(read('good.csv.gz')))).toBe(OUT);
  expect(readdirSync(cwd)).toHaveLength(4);
});

test('threads give the single thread’s bytes and messages', () => {
  const rows = Array.from({ length: 90_000 }, (_, at) => (at % 20_000 === 19_999 ? 'P,1,2,3\n' : `P${at},${IN}`));
  const cwd = scratch({ 'many.csv': `name,x,y,z\n${rows.join('')}` });
  const [one, three] = [1, 3].map((threads) =>
    trfkit(`${TO_G2296} many.csv --engine ts --threads ${threads}`, { cwd }),
  );
  expect(one.stdout.endsWith(`P89999,${OUT}`) && three.stdout === one.stdout).toBe(true);
  expect([three.stderr, three.status]).toEqual([one.stderr, 1]);
  expect(one.stderr).toContain('line 80001:');
});

test('a long file in a code page keeps every row in its place on threads', () => {
  const names = Array.from({ length: 500_000 }, (_, at) => (at % 1000 === 0 ? `"Zürich\n${at}"` : `P${at}`));
  const table = (point) => `name,x,y,z\n${names.map((name) => `${name},${point}`).join('')}`;
  const cwd = scratch({ 'many.csv': Buffer.from(table(IN), 'latin1') });
  expect(trfkit(`${TO_G2296} many.csv --threads 2`, { cwd }).stdout === table(OUT)).toBe(true);
});

test('a live pipe gets each row back without sending another, also on threads', async () => {
  const child = spawn(process.execPath, [CLI, ...TO_G2296.split(' '), '--threads', '2']);
  const replies = child.stdout.setEncoding('utf8')[Symbol.asyncIterator]();
  // Long enough for the second thread to start and take rows.
  for (let row = 0; row < 40; row++) {
    child.stdin.write(IN);
    expect((await replies.next()).value).toBe(OUT);
    await setTimeout(25);
  }
  child.stdin.end();
  expect((await once(child, 'exit'))[0]).toBe(0);
});

test('it ends quietly when its reader closes the pipe', async () => {
  const cwd = scratch({ 'many.csv': IN.repeat(200_000) });
  const child = spawn(process.execPath, [CLI, ...TO_G2296.split(' '), 'many.csv'], { cwd });
  const complaints = child.stderr.toArray();
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([(await once(child, 'exit'))[0], await complaints]).toEqual([0, []]);
});

test('control characters from a file do not reach the terminal', () => {
  const { stderr } = trfkit(TO_G2296, { input: `x,y,z\n${IN}1,\x1b[2J,3\n` });
  expect(stderr).toContain('"\ufffd[2J"');
});

/** A workbook whose directory says that one part unpacks to 1 GiB. */
function hugeWorkbook() {
  const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(2e6) }, { level: 0 }));
  bytes.writeUInt32LE(2 ** 30, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

test.each([
  [
    'a line of 200 MiB',
    () => Buffer.concat([gzipSync(IN), ...Array(200).fill(gzipSync('7'.repeat(2 ** 20)))]),
    /limit of 1 MiB/,
  ],
  ['100,000 columns', () => `${IN}${'1,'.repeat(1e5)}\n`, /limit of 16,384 columns/],
  ['JSON nested a million deep', () => `{"type":"Point","coordinates":${'['.repeat(1e6)}`, /limit of 200/],
  ['a workbook of 1 GiB', hugeWorkbook, /limit of 256 MiB/],
])('%s is refused within a small heap', (_, make, message) => {
  const { status, stderr } = trfkit(`${TO_G2296} input`, {
    cwd: scratch({ input: make() }),
    nodeFlags: ['--max-old-space-size=48'],
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});
