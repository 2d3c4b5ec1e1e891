import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { syntheticSeries, tableText, tenv3Text } from '../../core-ts/test/estimate/trajectory/synthetic.js';
import { ROOT, scratch, trfkit } from './run.js';

const EXAMPLE = 'examples/network';
const NETWORK = [`${EXAMPLE}/series.csv`, '--events', `${EXAMPLE}/events.csv`];
const LIST = Array.from({ length: 5 }, (_, at) => syntheticSeries(at + 1, { days: 1000, velocity: [10 * at, 0, 0] }));
const linesOf = ({ stdout }) =>
  stdout
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const half = ({ station, mjd, enuM }, from, to) => ({
  station,
  mjd: mjd.slice(from, to),
  enuM: enuM.map((values) => values.slice(from, to)),
});

describe('trajectory', () => {
  test('prints a line a station, with the keys of the interface, from a gzipped pipe', () => {
    const lines = linesOf(trfkit('trajectory', { input: gzipSync(tableText(LIST)) }));
    expect(lines.map(({ station }) => station)).toEqual(['S1', 'S2', 'S3', 'S4', 'S5']);
    lines.forEach((line, at) =>
      expect(Math.abs(line.velocity_mm_yr.e - 10 * at)).toBeLessThan(3 * line.velocity_sigma_mm_yr.e),
    );
    expect(Object.keys(lines[0])).toEqual(
      expect.arrayContaining(['steps', 'seasonal', 'postseismic', 'noise', 'outliers']),
    );
  });

  test('warns when events without a station go to several', () => {
    const cwd = scratch({ 'a.csv': tableText(LIST.slice(0, 2)), 'events.csv': 'date,kind\n2011-03-01,equipment\n' });
    expect(trfkit('trajectory a.csv --events events.csv', { cwd }).stderr).toContain('every station gets them all');
  });

  test('works without WebAssembly, to the same answer', () => {
    const [wasm, ts] = [[], ['--jitless']].map(
      (nodeFlags) => linesOf(trfkit('trajectory', { input: tableText([half(LIST[0], 0, 400)]), nodeFlags }))[0],
    );
    expect(ts.velocity_mm_yr.u).toBeCloseTo(wasm.velocity_mm_yr.u, 3);
  });

  test('a bad station or file is reported, and does not stop the rest', () => {
    const cwd = scratch({
      'a.csv': `${tableText(LIST.slice(0, 2))}LONE,2020-01-01,0,0,0\n`,
      'b.tenv3': tenv3Text(LIST[2]).slice(0, -90),
      'c.tenv3': tenv3Text(LIST[3]),
    });
    const run = trfkit('trajectory a.csv b.tenv3 missing.csv c.tenv3', { cwd });
    expect([run.status, ...linesOf(run).map(({ station }) => station)]).toEqual([1, 'S1', 'S2', 'S4']);
    for (const pattern of [/LONE: .*at least 3 days/, /b.tenv3, line 1001: /, /missing.csv/])
      expect(run.stderr).toMatch(pattern);
  });

  test('a run that fits nothing leaves its output as it was', () => {
    const cwd = scratch({ 'a.csv': 'station,date,e,n,u\nA,2020-01-01,0,0,0\n', out: 'old' });
    expect(trfkit('trajectory a.csv -o out', { cwd }).status).toBe(1);
    expect(readFileSync(join(cwd, 'out'), 'utf8')).toBe('old');
  });

  const natives = LIST.map((series) => [`${series.station}.tenv3`, tenv3Text(series)]);
  const years = [
    ['y1.csv', tableText(LIST.map((series) => half(series, 0, 500)))],
    ['y2.csv', tableText(LIST.map((series) => half(series, 500)).reverse())],
  ];
  test.each([
    ['one table', [['all.csv', tableText(LIST)]], 5],
    ["producers' files", natives, 5],
    ['a table a year', years, 5],
    [
      'tables named for their stations',
      LIST.flatMap((series) =>
        [0, 500].map((from) => [`${series.station}_${from}.csv`, tableText([half(series, from, from + 500)])]),
      ),
      5,
    ],
    ['a mixture', [...natives.slice(0, 2), ...years, ['z.tenv3.gz', gzipSync(natives[4][1])]], 8],
  ])('the shards of %s concatenate to the single run', (_, files, count) => {
    const folder = scratch(Object.fromEntries(files));
    const whole = trfkit(['trajectory', folder]);
    expect(linesOf(whole).map(({ observations }) => observations)).toEqual(Array(count).fill(1000));
    expect([1, 2, 3].map((index) => trfkit(['trajectory', folder, '--shard', `${index}/3`]).stdout).join('')).toBe(
      whole.stdout,
    );
  });

  test("a shard may be empty, and opens no other shard's file", () => {
    const folder = scratch({ ...Object.fromEntries(natives.slice(0, 3)), 'S9.tenv3': Buffer.from([0x1f, 0x8b, 0]) });
    expect(
      ['1/2', '1/9', '2/2']
        .map((shard) => trfkit(['trajectory', folder, '--shard', shard]))
        .map((run) => [run.status, linesOf(run).length]),
    ).toEqual([
      [0, 2],
      [0, 0],
      [1, 1],
    ]);
  });

  test('threads change nothing', () => {
    const input = tableText(Array.from({ length: 60 }, (_, at) => ({ ...LIST[at % 5], station: `T${at}` })));
    const [one, three] = ['1', '3'].map((threads) => trfkit(['trajectory', '--threads', threads], { input }).stdout);
    expect([one.split('\n').length, three]).toEqual([61, one]);
  });

  test("a station's name stays text in the report", () => {
    const cwd = scratch({ 'a.csv': tableText([{ ...LIST[0], station: '<script>x</script>' }, LIST[1]]) });
    expect(trfkit('trajectory a.csv --report r.html', { cwd }).status).toBe(0);
    const page = readFileSync(join(cwd, 'r.html'), 'utf8');
    expect(page).toContain('&#60;script&#62;x');
    expect(page).not.toMatch(/<script|NaN|undefined/);
  });
});

describe('realize', () => {
  const cells = (text) =>
    text
      .split('\n')
      .filter((line) => /^SY/.test(line))
      .map((line) => line.split(',').slice(1).map(Number));
  const truth = cells(readFileSync(join(ROOT, EXAMPLE, 'reference.csv'), 'utf8'));

  test('recovers the planted frame within its sigmas', () => {
    const { stdout } = trfkit(['realize', ...NETWORK, '--epoch', '2024.0']);
    expect(stdout).toMatch(/^station,x,y,z,vx,vy,vz,epoch,sx,sy,sz,svx,svy,svz\n/);
    const errors = cells(stdout).flatMap((row, at) =>
      truth[at].slice(0, 6).map((value, column) => Math.abs(row[column] - value) / row[column + 7]),
    );
    expect(errors).toHaveLength(17 * 6);
    expect(errors.filter((sigmas) => sigmas < 2).length / errors.length).toBeGreaterThan(0.9);
    expect(Math.max(...errors)).toBeLessThan(4);
  });

  test('gives the 2 cm verdict, and the shift to a reference that is off', () => {
    const shifted = truth.map(([x, ...rest], at) => [`SY${String(at + 1).padStart(2, '0')}`, x + 0.03, ...rest]);
    const off = join(scratch({ 'off.csv': `station,x,y,z,vx,vy,vz,epoch\n${shifted.join('\n')}\n` }), 'off.csv');
    const [good, bad] = [`${EXAMPLE}/reference.csv`, off].map(
      (path) =>
        JSON.parse(trfkit(['realize', ...NETWORK, '--epoch', '2024', '--reference', path, '--json']).stdout).alignment,
    );
    expect([good.aligned, bad.aligned]).toEqual([true, false]);
    expect(bad.parameters.tx_mm - good.parameters.tx_mm).toBeCloseTo(30, 2);
  });

  test('writes a SINEX that reads back as the same frame, and a report', () => {
    const [snx, report] = ['frame.snx', 'frame.html'].map((name) => join(scratch(), name));
    const direct = cells(trfkit(['realize', ...NETWORK, '--epoch', '2024']).stdout);
    trfkit(['realize', ...NETWORK, '--epoch', '2024', '-o', snx, '--report', report]);
    const back = cells(trfkit(['stations', snx]).stdout);
    expect(back.map((row) => row.slice(0, 7))).toEqual(
      direct.map((row) => row.slice(0, 7).map((value) => expect.closeTo(value, 3.9))),
    );
    expect(readFileSync(snx, 'utf8')).toMatch(/^ SY01 {2}A {4}1 P 16:001:00000 23:147:00000 /m);
    expect(readFileSync(report, 'utf8')).toContain('Frame at epoch 2024.0');
  });

  test('reads a folder of daily results, and carries nothing without a velocity', () => {
    const folder = scratch({ 'README.txt': 'Daily runs' });
    mkdirSync(join(folder, '2020'));
    for (const day of [1, 2, 3])
      writeFileSync(
        join(folder, '2020', `${day}.csv`),
        `station,date,x,y,z\nA,2020-01-0${day},4517590.87${day},0,4487348.4\n`,
      );
    const { stdout, stderr } = trfkit(['realize', folder, '--epoch', '2024']);
    expect(stdout).toMatch(/\nA,4517590.8720,0.0000,4487348.4000,,,,2020.0027\d*,/);
    expect(stderr).toMatch(/cannot be carried to 2024.0/);
  });

  test('needs an epoch, and coordinates', () => {
    expect(trfkit(['realize', ...NETWORK]).status).toBe(2);
    const cwd = scratch({ 'a.csv': tableText([LIST[0]]) });
    expect(trfkit('realize a.csv --epoch 2024 -o out', { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/only displacements/),
    });
    expect(existsSync(join(cwd, 'out'))).toBe(false);
  });
});

test('the example network is what its script makes', () => {
  const folder = scratch();
  execFileSync(process.execPath, [join(ROOT, 'scripts/make-network-example.js'), folder]);
  for (const name of readdirSync(join(ROOT, EXAMPLE)))
    expect(readFileSync(join(folder, name)).equals(readFileSync(join(ROOT, EXAMPLE, name))), name).toBe(true);
});
