import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  antexFile,
  clockFile,
  errorMm,
  observe,
  rinexFile,
  sp3File,
  TYPES,
} from '../../../core-ts/test/positioning/simulate.js';
import { scratch, trfkit } from '../run.js';

const EXAMPLE = 'ppp examples/ppp/demo0010.24d.gz --products examples/ppp --antex examples/ppp/demo.atx.gz';
const DATES = ['2024-01-01', '2024-01-02', '2024-01-03'];
const OBSERVATIONS = DATES.map((date) => rinexFile(observe({ date, intervalS: 600 }), { date }).text);
const ARCHIVE = {
  ...Object.fromEntries(
    DATES.map((date, k) => [`DEM0OPSFIN_202400${k + 1}0000_01D_15M_ORB.SP3.gz`, gzipSync(sp3File({ date }).text)]),
  ),
  ...Object.fromEntries(OBSERVATIONS.map((text, k) => [`${k + 1}.rnx`, text])),
  'bad.rnx': OBSERVATIONS[0].replace('DEMO ', 'BAD  ').slice(0, 50_007),
  'demo.atx': antexFile().text,
  'notes.txt': 'Not a product.',
};
const inArchive = (cwd, args, options) => trfkit(`ppp ${args} --products . --antex demo.atx`, { cwd, ...options });

test('prints a series, and says that its sigmas are formal', () => {
  const { status, stdout, stderr } = trfkit(EXAMPLE);
  const [header, row] = stdout.trimEnd().split('\n');
  const [station, date, x, y, z, , , , frame] = row.split(',');
  expect([status, header, station, date, frame]).toEqual([
    0,
    'station,date,x,y,z,sx,sy,sz,frame',
    'DEMO',
    '2024-01-01',
    'IGS20',
  ]);
  expect(errorMm({ x, y, z })).toBeLessThan(3);
  expect(stderr).toMatch(/note: The sigmas are formal/);
  expect(trfkit(`${EXAMPLE} -q`, { nodeFlags: ['--jitless', '--no-expose-wasm'] }).stdout).toBe(stdout);
});

test('gives JSON and a report', () => {
  const report = join(scratch(), 'report.html');
  const day = JSON.parse(trfkit(`${EXAMPLE} --json --report ${report}`).stdout);
  expect(day.residual_rms_mm).toBeLessThan(8);
  expect(day.observations_used).toBeGreaterThan(2000);
  expect(day).not.toHaveProperty('residuals');
  expect(readFileSync(report, 'utf8')).toContain('Sky plot');
});

test("picks each day's products from a folder, goes on after a bad day, and gives the same in threads and shards", () => {
  const cwd = scratch(ARCHIVE);
  const files = 'bad.rnx 1.rnx missing.rnx 2.rnx 3.rnx';
  const single = inArchive(cwd, `${files} --threads 1`);
  expect(single.status).toBe(1);
  expect(single.stdout.match(/^DEMO,[\d-]+/gm)).toEqual(DATES.map((date) => `DEMO,${date}`));
  expect(single.stderr).toMatch(/bad.rnx, line \d+: .*truncated.*\n.*missing.rnx: There is no such file/);
  expect(inArchive(cwd, `${files} --threads 3`).stdout).toBe(single.stdout);
  const shards = [1, 2, 3, 4, 5, 6].map((index) => inArchive(cwd, `${files} --shard ${index}/6`).stdout);
  expect(shards.join('')).toBe(single.stdout);
});

test('takes the observations out of a folder, day by day, and reports a damaged one', () => {
  const { '1.rnx': first, ...rest } = ARCHIVE;
  const cwd = scratch({ ...rest, last: gzipSync(first), 'bad.rnx': '', 'empty0010.24o': '' });
  const { status, stdout, stderr } = inArchive(cwd, '.');
  expect(stdout.match(/^DEMO,[\d-]+/gm)).toEqual(DATES.map((date) => `DEMO,${date}`));
  expect([status, stderr]).toEqual([1, expect.stringMatching(/empty0010.24o: The file is empty[^]*error: 1 failed/)]);
  expect(inArchive(cwd, scratch({ 'notes.txt': 'No.' })).stderr).toContain('holds no RINEX observations');
});

test('a position moved in time is dated by its new epoch, as transform dates it', () => {
  const flags = '--to NAD83(2011)@2010 --plate NOAM';
  const cellsOf = ({ stdout }) => stdout.trimEnd().split('\n')[1].split(',');
  const direct = cellsOf(trfkit(`${EXAMPLE} ${flags}`));
  const piped = cellsOf(trfkit(`transform ${flags}`, { input: trfkit(EXAMPLE).stdout }));
  expect([direct[1], direct[8]]).toEqual(['2010-01-01', 'NAD83(2011)']);
  expect([piped[1], piped[8]]).toEqual([direct[1], direct[8]]);
  for (const at of [2, 3, 4]) expect(Number(direct[at])).toBeCloseTo(Number(piped[at]), 3);
});

test('leaves the output file alone when nothing is solved, and tells usage errors from bad data', () => {
  const cwd = scratch({ ...ARCHIVE, 'out.csv': 'old' });
  expect(inArchive(cwd, 'bad.rnx -o out.csv').status).toBe(1);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe('old');
  for (const flags of ['--to NAD83', '--elevation-mask 80', '--antenna NOSUCH'])
    expect(inArchive(cwd, `1.rnx ${flags}`).status).toBe(2);
});

test('reads a file alike however it arrives, and counts lines truly though other constellations are dropped early', () => {
  const epochs = observe({ intervalS: 300 }).map(({ timeS, satellites }) => ({
    timeS,
    satellites: { E11: { C1C: 2e7, L1C: 1e8 }, ...satellites },
  }));
  const { text } = rinexFile(epochs, { marker: 'R07 pillar', types: { ...TYPES, E: ['C1C', 'L1C'] } });
  const clocks = clockFile({ stepS: 300 }).text.replace(/^AS G01(.*\n)/gm, 'AR BRUX$1AS E01$1AS G01$1');
  const cwd = scratch({
    ...ARCHIVE,
    plain: text,
    gz: gzipSync(text),
    crlf: text.replaceAll('\n', '\r\n'),
    'day.clk': clocks,
  });
  const json = (args, options) => ({ ...JSON.parse(inArchive(cwd, `${args} --json`, options).stdout), files: [] });
  const expected = json('-', { input: text });
  expect(expected).toMatchObject({ station: 'R07 pillar', clock_interval_s: 300 });
  for (const args of ['plain', 'gz', 'crlf', 'plain --engine ts']) expect(json(args)).toEqual(expected);

  const lines = text.split('\n');
  const at = lines.findLastIndex((line) => line.startsWith('E11')) + 1;
  writeFileSync(join(cwd, 'plain'), lines.with(at, lines[at].replace('.', ';')).join('\n'));
  expect(inArchive(cwd, 'plain').stderr).toContain(`plain, line ${at + 1}:`);
});
