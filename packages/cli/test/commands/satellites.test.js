import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { ROOT, scratch, trfkit } from '../run.js';

const [OLD, NEW, ANTEX, BROADCAST] = ['g2139.sp3', 'g2296.sp3', 'gps.atx', 'broadcast.rnx'].map(
  (name) => `examples/orbits/${name}`,
);
const SETS = `--from G2139 --to G2296 --antex ${ANTEX}`;
const json = (command, options) => JSON.parse(trfkit(`${command} --json`, options).stdout);

test.each([
  ['antennas --from G2139 --to G2296', /Block III: 2\.853 ns/],
  [`clocks ${OLD} ${NEW} ${SETS}`, /Block III: 2\.8\d\d ns \(predicted 2\.863\)/],
  [`orbits ${OLD} ${NEW}`, /and aligned: every component is within 2 cm/],
])('%s prints a table and writes a report', (command, expected) => {
  const report = join(scratch(), 'report.html');
  const { status, stdout, stderr } = trfkit([...command.split(' '), '--report', report]);
  expect([status, stdout, stderr]).toEqual([0, expect.stringMatching(expected), '']);
  expect(readFileSync(report, 'utf8')).toMatch(/^<!doctype html>[^]*<svg/);
});

test('a converted product, read from standard input, agrees with the new one', () => {
  const input = gzipSync(readFileSync(join(ROOT, OLD), 'utf8').replaceAll('\n', '\r\n'));
  const converted = trfkit(`clocks --convert ${SETS}`, { input }).stdout;
  for (const { median_ns } of json(`clocks - ${NEW}`, { input: converted }).satellites)
    expect(Math.abs(median_ns)).toBeLessThan(0.04);
});

test('a broadcast orbit is compared without WebAssembly too', () => {
  const result = json(`orbits ${BROADCAST} ${NEW} --antex ${ANTEX}`, { nodeFlags: ['--jitless'] });
  expect([result.points, result.helmert.engine]).toEqual([200, 'ts']);
  expect(Math.abs(result.radial_mm.mean)).toBeLessThan(200);
});

test.each([
  [`clocks ${OLD}`, /Give two clock products/],
  [`clocks ${OLD} ${NEW} --convert ${SETS}`, /takes one file/],
  [`clocks ${OLD} --convert --from G2139`, /--convert needs/],
  ['antennas --from G2139 --to IGS20', /G2139, G2296 or an ANTEX file/],
])('%s is bad usage', (command, message) => {
  expect(trfkit(command)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('a truncated file is bad data, and leaves no output', () => {
  const output = join(scratch(), 'out.sp3');
  const input = readFileSync(join(ROOT, OLD)).subarray(0, 9000);
  const { status, stderr } = trfkit([...`clocks --convert ${SETS} -o`.split(' '), output], { input });
  expect([status, stderr, existsSync(output)]).toEqual([
    1,
    expect.stringMatching(/^error: standard input, line \d+: The file is truncated/),
    false,
  ]);
});
