import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { workbook } from '../../../core-ts/test/jobs/transform/workbook.js';
import { ROOT, scratch, trfkit } from '../run.js';

const example = (name) => readFileSync(join(ROOT, 'examples', name), 'utf8');
const TABLE_2 = 'fit examples/fit/g2139.csv examples/nga-stations.csv --epoch 2024.0 --convention coordinate_frame';
const WEEK = 'examples/fit/frame.ssc examples/fit/week.snx --psd examples/fit/frame-psd.dat';

test('stations prints Table 5, and carries it to an epoch', () => {
  expect(trfkit('stations').stdout).toBe(example('nga-stations.csv'));
  expect(trfkit('stations --epoch 2034 --only wdc500usa').stdout).toBe(
    'station,x,y,z,vx,vy,vz,epoch\nWDC5,1112158.4191,-4842855.6147,3985497.0114,-0.0149,-0.0003,0.0024,2034.0\n',
  );
  expect(trfkit('stations --only NONE')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('no station "NONE"'),
  });
});

test('stations reads gzip on standard input, reads its own output, and says when it cannot move a station', () => {
  const first = trfkit('stations - --epoch 2030 --sigmas', {
    input: gzipSync(example('fit/week.snx').replaceAll('\n', '\r\n')),
  });
  expect(first.stdout).toMatch(/\nALPS,[-\d.,]+,,,2024\.501366,0\.0015,/);
  expect(first.stderr).toContain('12 stations could not be carried to 2030.0');
  expect(trfkit('stations - --sigmas', { input: first.stdout }).stdout).toBe(first.stdout);
});

test("fit prints the notice's Table 2, with or without WebAssembly", () => {
  const { stdout, stderr } = trfkit(TABLE_2);
  expect(stdout).toMatch(
    /tx +2\.60 .*\nty +5\.40 .*\ntz +-0\.90 .*\ns +0\.060 .*\nrx +-0\.0100 .*\nry +-0\.0700 .*\nrz +0\.0000 /,
  );
  expect(stdout).toMatch(/Frame distance +6\.33 mm\nVerdict +aligned/);
  expect(stderr).toBe('');
  const withoutPipeline = (text) => text.split('PROJ')[0];
  expect(withoutPipeline(trfkit(TABLE_2, { nodeFlags: ['--jitless'] }).stdout)).toBe(withoutPipeline(stdout));
});

test('a robust fit names the blunder that a plain fit warns of, and writes its report', () => {
  const report = join(scratch(), 'fit.html');
  expect(trfkit(`fit ${WEEK}`).stderr).toMatch(/warning: GOBI is off by/);
  const fit = JSON.parse(trfkit(`fit ${WEEK} --robust --json --report ${report}`).stdout);
  expect(fit).toMatchObject({ version: 1, convention: 'position_vector', used: 11, rejected: ['GOBI'], aligned: true });
  for (const [key, planted] of Object.entries({ tx_mm: 4, ty_mm: -3, tz_mm: 6, s_ppb: 0.8, rz_mas: 0.2 })) {
    expect(Math.abs(fit.parameters[key] - planted)).toBeLessThan(3 * fit.sigmas[key]);
  }
  expect(readFileSync(report, 'utf8')).toMatch(/^<!doctype html>[^]*<svg[^]*GOBI/);
});

test('faults have their exit codes, and leave no report', () => {
  const rows = example('nga-stations.csv').split('\n');
  const folder = scratch({
    'two.csv': rows.slice(0, 3).join('\n'),
    'twice.csv': [...rows.slice(0, 5), rows[1].replace('.0335', '.1335')].join('\n'),
  });
  const fit = (args) => trfkit(`fit ${args} --report out.html`, { cwd: folder });
  expect(fit('two.csv two.csv')).toMatchObject({ status: 1, stderr: expect.stringContaining('Too few stations') });
  expect(fit('twice.csv two.csv')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/twice.csv, line 6: .*MTV2.*line 2/),
  });
  expect(fit('two.csv two.csv --params 5').status).toBe(2);
  expect(fit('- -').status).toBe(2);
  expect(existsSync(join(folder, 'out.html'))).toBe(false);
});

test('compare prints a table of daily differences, and takes a folder of daily SINEX files', () => {
  expect(trfkit('compare examples/fit/daily-a.csv examples/fit/daily-b.csv').stdout).toMatch(
    /Station +Days +East.*\nALPS +26 /,
  );
  const week = example('fit/week.snx');
  const folder = scratch({ '1.snx': week, '2.snx': week.replaceAll('24:184:', '24:185:') });
  const { kind, stations } = JSON.parse(trfkit(`compare ${folder} examples/fit/frame.ssc --json`).stdout);
  expect([kind, stations.length, stations[0].daily.date]).toEqual(['series', 12, ['2024-07-02', '2024-07-03']]);
});

test('a workbook is a station file, and a fault names its row', () => {
  const rows = [['Control'], [], ['station', 'x', 'y', 'z'], ['Pier 1, north', 6378137.125, 0, 1e-7]];
  expect(trfkit('stations -', { input: workbook(rows) }).stdout).toContain(
    '"Pier 1, north",6378137.1250,0.0000,0.0000',
  );
  expect(trfkit('stations -', { input: workbook([...rows, ['B', 'x', 0, 0]]) }).stderr).toContain('line 5');
});
