// Precise point positioning on four real station-days, whose positions are known from IGS and ITRF solutions.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { scratch, trfkit } from '../packages/cli/test/run.js';
import { readRinexObservations } from '../packages/core-ts/src/formats/rinex-observation/index.ts';
import { expandCompactRinex } from '../packages/core-ts/test/formats/rinex-observation/expand.js';
import { writeRinex } from '../packages/core-ts/test/formats/rinex-observation/write.js';
import { errorEnuMm, errorMm, noise, TYPES, WAVELENGTHS_M } from '../packages/core-ts/test/positioning/simulate.js';
import { shared } from './needs.js';

const KNOWN_M = {
  nist_2023_001: [-1288398.5721, -4721696.9271, 4078625.3381],
  esbc_2020_177: [3582104.7628, 532590.1801, 5232755.1333],
  tlse_2008_148: [4627851.7926, 119640.0861, 4372993.5906],
  tlse_2022_001: [4627851.6237, 119640.345, 4372993.7493],
};
const SETS = Object.keys(KNOWN_M);
const OBSERVATIONS = /(crx|08o|GO\.rnx)\.gz$/;

function fileOf(set, pattern) {
  const folder = shared(`data/ppp/${set}`);
  return join(
    folder,
    readdirSync(folder).find((name) => pattern.test(name)),
  );
}

const textOf = (path) => gunzipSync(readFileSync(path)).toString('latin1');

function run(set, files = [fileOf(set, OBSERVATIONS)], { products = set, antex = set, flags = ['--json'] } = {}) {
  return trfkit([
    'ppp',
    ...files,
    '--products',
    shared(`data/ppp/${products}`),
    '--antex',
    fileOf(antex, /atx/),
    ...flags,
  ]);
}

const solved = {};
const dayOf = (set) => (solved[set] ??= JSON.parse(run(set).stdout));

test.each(SETS)('%s is within 15 mm east and north and 30 mm up, with no warning', (set) => {
  const [east, north, up] = errorEnuMm(dayOf(set), KNOWN_M[set]).map(Math.abs);
  expect(Math.max(east, north, up / 2)).toBeLessThan(15);
  expect(dayOf(set).warnings).toEqual([]);
});

test("the horizontal rms is below RTKLIB's 8.1 mm", () => {
  const errorsMm = SETS.flatMap((set) => errorEnuMm(dayOf(set), KNOWN_M[set]).slice(0, 2));
  expect(Math.hypot(...errorsMm) / Math.sqrt(SETS.length)).toBeLessThan(8.1);
});

describe.each(SETS)('%s', (set) => {
  test('moves by less than 3 mm with 24 slips, 200 outliers and a gap of an hour, all at once', () => {
    const { site, observations } = readRinexObservations({ name: set, text: textOf(fileOf(set, OBSERVATIONS)) });
    const { timeS, prn, code1M, code2M, phase1M, phase2M, lostLock } = observations;
    const kinds = [
      [1, 1],
      [1, 0],
      [0, 1],
      [9, 7],
      [77, 60],
      [-5, -4],
      [1000, 3],
    ];
    const [next, slipped, epochs] = [noise(11), [], []];
    const [slipEvery, outlierEvery] = [24, 200].map((count) => Math.ceil(prn.length / count));
    prn.forEach((satellite, i) => {
      const slip = (slipped[satellite] ??= [0, 0]);
      if (i % slipEvery === 500)
        kinds[Math.floor(i / slipEvery) % kinds.length].forEach((cycles, band) => (slip[band] += cycles));
      if (timeS[i] >= 12 * 3600 && timeS[i] < 13 * 3600) return;
      const values = [
        code1M[i],
        phase1M[i] / WAVELENGTHS_M[0] + slip[0],
        code2M[i],
        phase2M[i] / WAVELENGTHS_M[1] + slip[1],
      ];
      const kind = Math.floor(i / outlierEvery) % 4;
      if (i % outlierEvery === 50) values[kind] += [300, 10, 30, 1][kind] * next();
      if (epochs.at(-1)?.timeS !== timeS[i]) epochs.push({ timeS: timeS[i], satellites: {} });
      const cells = TYPES.G.map((type, k) => [type, [values[k], lostLock[i]]]);
      epochs.at(-1).satellites[`G${String(satellite).padStart(2, '0')}`] = Object.fromEntries(cells);
    });
    const clean = dayOf(set);
    const antenna = site.antenna.replace(/(.*) /, (_, type) => type.padEnd(16));
    const settings = {
      version: 3.04,
      types: TYPES,
      date: clean.date,
      antenna,
      heightEastNorthM: [site.eccentricityEnuM[2], 0, 0],
    };
    const day = JSON.parse(run(set, [join(scratch({ planted: writeRinex(epochs, settings) }), 'planted')]).stdout);
    expect(day.cycle_slips_repaired).toBeGreaterThan(clean.cycle_slips_repaired + 10);
    expect(errorMm(day, [clean.x, clean.y, clean.z])).toBeLessThan(3);
  });
});

test("a Hatanaka file gives its expansion's records, and as many as its header counts", () => {
  const text = textOf(fileOf('nist_2023_001', OBSERVATIONS));
  const [compact, plain] = [text, expandCompactRinex(text)].map(
    (each) => readRinexObservations({ name: 'nist', text: each }).observations,
  );
  for (const column of ['timeS', 'prn', 'code1M', 'code2M', 'phase1M', 'phase2M', 'lostLock']) {
    expect(Buffer.compare(...[compact, plain].map((each) => Buffer.from(each[column].slice().buffer)))).toBe(0);
  }
  // The header's PRN / # OF OBS gives G02 887 values of L2W, its only signal on L2.
  expect(compact.prn.filter((prn) => prn === 2)).toHaveLength(887);
});

test('the wrong products, a missing antenna and an ANTEX file of another frame are each told', () => {
  expect(run('tlse_2022_001', undefined, { products: 'tlse_2008_148' }).stderr).toMatch(/wrong day.*2008-05-2/);
  const other = { antex: 'tlse_2022_001' };
  expect(run('nist_2023_001', undefined, other)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/NOV750.R4 NONE/),
  });
  expect(run('nist_2023_001', undefined, { ...other, flags: ['--fallback-antenna', 'none'] }).stderr).toMatch(
    /different frames/,
  );
});

test('compare reads the series as it is', () => {
  const known = `station,date,x,y,z\nNIST,2023-01-01,${KNOWN_M.nist_2023_001.join()}\n`;
  const cwd = scratch({ ours: run('nist_2023_001', undefined, { flags: [] }).stdout, known });
  const { median_mm: differenceMm } = JSON.parse(trfkit('compare ours known --json', { cwd }).stdout);
  expect(differenceMm.u).toBeCloseTo(errorEnuMm(dayOf('nist_2023_001'), KNOWN_M.nist_2023_001)[2], 0);
});
