// Real stations, unaided, against other analysts' answers; and Hector's published examples.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { scratch, trfkit } from '../packages/cli/test/run.js';
import { decodeText } from '../packages/core-ts/src/formats/text.js';
import { evaluateTrajectory, fitTrajectory, readEvents, readSeries } from '../packages/core-ts/src/index.js';
import { launchChromium, shared } from './needs.js';

const KEYS = ['e', 'n', 'u'];

function load(path) {
  const bytes = readFileSync(shared(`data/${path}`));
  return decodeText(path.endsWith('.gz') ? gunzipSync(bytes) : bytes, { name: path });
}
const series = (name) => readSeries(load(`timeseries/${name}`))[0];
const fit = (name, options) => fitTrajectory(series(name), options);
const expectNear = (values, expected, bounds) =>
  KEYS.forEach((key, axis) => expect(Math.abs(values[key] - expected[axis]), key).toBeLessThan(bounds[axis]));

/** East, north and up in mm/yr: NGL's MIDAS velocities, and those of IGS20. */
const LHAS = [
  [45.98, 15.86, 1.22],
  [46.01, 15.55, 0.98],
];
const POTS = [
  [19.19, 15.3, 0.63],
  [19.24, 15.16, 0.23],
];
const STEADY = {
  'LHAS.tenv3.gz': LHAS,
  'LHAS.tenv.gz': LHAS,
  'LHAS.series.gz': LHAS,
  'POTS.tenv3.gz': POTS,
  'POTS.txyz2.gz': POTS,
  'ONSA.tenv.gz': [
    [17.21, 14.85, 2.56],
    [17.25, 14.69, 2.74],
  ],
  'HUSB.tenv3.gz': [[-14.08, -4.53, 4.77]],
  'RIOP.series.gz': [[0.53, 7.95, -1.33]],
  'P156.pbo.final_igs08.pos.gz': [[-31.99, 11.96, -0.14]],
  'SPOTGINS_CRAL00FRA.enu.gz': [[19.36, 16.48, 0.07]],
  'bjfsCleanUnf.neu': [[31.1, -10.8, 1.88]],
  'CKSV_igs.xyz.gz': [[18.68, -12.43, 1.79]],
};

test.each(Object.entries(STEADY))('%s is within 1 mm/yr horizontally and 2 vertically', (name, answers) => {
  const { velocity_mm_yr: velocity } = fit(name);
  for (const answer of answers) expectNear(velocity, answer, [1, 1, 2]);
});

test.each([
  ['LHAS.tenv3.gz', LHAS[0], [0.36, 0.4, 0.93]],
  ['POTS.tenv3.gz', POTS[0], [0.11, 0.12, 0.5]],
])("MIDAS on %s is within NGL's sigmas, and has sigmas like them", (name, velocity, sigmas) => {
  const result = fit(name, { method: 'midas' });
  expectNear(result.velocity_mm_yr, velocity, sigmas);
  expectNear(
    result.velocity_sigma_mm_yr,
    sigmas,
    sigmas.map((sigma) => 0.4 * sigma),
  );
});

test("POTS's tenv3 and txyz2 give the same positions to 0.01 mm", () => {
  const [a, b] = ['POTS.tenv3.gz', 'POTS.txyz2.gz'].map((name) => fit(name, { epoch: 2015 }).position.xyz_m);
  expect(Math.hypot(...a.map((value, axis) => value - b[axis]))).toBeLessThan(1e-5);
});

test.each([
  ['MRL1_weekly.tenv3', '2016-11-13', [2.7, 2.3, 7.1]],
  ['USUD.icd.final_igs08.pos.neu.gz', '2011-03-11', [4, 4, 11]],
  ['G103.llh.txt.gz', '2011-03-11', [2.5, 2.5, 6.5]],
])('the earthquake at %s is dated and modelled, leaving no trace in the residuals', (name, date, mostRmsMm) => {
  const observed = series(name);
  const result = fitTrajectory(observed);
  expect(result.steps.map((step) => step.date)).toContain(date);
  expect(result.postseismic.map((decay) => decay.date)).toContain(date);
  expectNear(result.rms_mm, [0, 0, 0], mostRmsMm);
  const quakeMjd = Date.parse(date) / 86_400_000 + 40_587;
  evaluateTrajectory(result, observed.mjd).forEach((model, axis) => {
    const after = model
      .map((value, at) => 1000 * (observed.enuM[axis][at] - value))
      .filter((_, at) => observed.mjd[at] > quakeMjd + 1 && observed.mjd[at] < quakeMjd + 365);
    expect(Math.hypot(...after) / Math.sqrt(after.length)).toBeLessThan(1.5 * result.rms_mm[KEYS[axis]]);
  });
});

test.each([
  ['ONSA.tenv.gz', '1999-02-02'],
  ['POTS.tenv3.gz', '2009-04-15'],
])("%s's change of antenna, a centimetre in height, is found within five days of the IGS's date", (name, date) => {
  const days = fit(name).steps.map((step) => Math.abs(Date.parse(step.date) - Date.parse(date)) / 86_400_000);
  expect(Math.min(...days)).toBeLessThanOrEqual(5);
});

test("the day of POTS's change of antenna, 15 mm off in height, does not enter the step", () => {
  const result = fit('POTS.tenv3.gz', { events: readEvents(load('sinex/soln.snx.gz')) });
  // The mean heights of the years before and after 2018-07-17 differ by 0.4 mm.
  expect(Math.abs(result.steps.find(({ date }) => date === '2018-07-17').size_mm.u)).toBeLessThan(4);
});

test("realize adds ITRF2014's post-seismic model to the reference, which USUD needs by a decimetre", () => {
  const args = ['realize', shared('data/timeseries/USUD.icd.final_igs08.pos.neu.gz')];
  args.push(
    ...['POTS.tenv3.gz', 'ONSA.tenv.gz', 'LHAS.tenv3.gz', 'P156.pbo.final_igs08.pos.gz'].map((name) =>
      shared(`data/timeseries/${name}`),
    ),
  );
  args.push('--epoch', '2013', '--json', '--reference', shared('data/sinex/ITRF2014_GNSS.SSC.txt.gz'));
  const [linear, full] = [[], ['--psd', shared('data/sinex/ITRF2014-psd-gnss.dat')]].map((more) =>
    JSON.parse(trfkit([...args, ...more]).stdout),
  );
  expect(linear.notes.join()).toContain('Without --psd');
  expect(full.alignment.rms_mm).toBeLessThan(linear.alignment.rms_mm / 2);
});

test("MRL1's jump is that which the ITRF2020 post-seismic model leaves", () => {
  expectNear(fit('MRL1_weekly.tenv3').steps[0].size_mm, [213, 355, -9], [15, 10, 10]);
});

test.each(['sinex/soln.snx.gz', 'velocities/steps_2020.txt.gz'])("%s names the causes of RIOP's steps", (path) => {
  const { steps } = fit('RIOP.series.gz', { events: readEvents(load(path)) });
  expect(steps.map(({ date, cause }) => `${date} ${cause}`)).toEqual(
    expect.arrayContaining(['2009-06-30 equipment', '2016-04-16 earthquake']),
  );
});

describe("Hector's examples", () => {
  const published = (name) => JSON.parse(load(`timeseries/hector/${name}_estimatetrend.json`).text);
  const expectAll = (ours, values, sigmas) =>
    values.forEach((value, at) => expect(Math.abs(ours[at] - value)).toBeLessThan(sigmas[at]));

  // In example 4 each jump comes a day after its listed date. Hector's answer keeps those three days, as this one must.
  test.each([
    ['ex1', false],
    ['ex4', true],
  ])('%s agrees within its sigmas', (name, keepOutliers) => {
    const [result, hector] = [fit(`hector/${name}_TEST.mom`, { keepOutliers, detect: !keepOutliers }), published(name)];
    expectAll([result.velocity_mm_yr.u], [hector.trend], [hector.trend_sigma]);
    expect(Math.abs(result.velocity_sigma_mm_yr.u / hector.trend_sigma - 1)).toBeLessThan(0.15);
    expectAll(
      result.steps.map(({ size_mm }) => size_mm.u),
      hector.jump_sizes,
      hector.jump_sigmas,
    );
    for (const form of ['log', 'exp']) {
      const ours = result.postseismic.filter((decay) => decay.form === form).map(({ amplitude_mm }) => amplitude_mm.u);
      expectAll(ours, hector[`postseismic${form}_sizes`] ?? [], hector[`postseismic${form}_sigmas`]);
    }
    expectAll(
      [result.noise.spectral_index.u, result.noise.white_mm.u],
      [hector.NoiseModel.GGM.kappa, hector.NoiseModel.White.sigma],
      [0.05, 0.02],
    );
    expect(result.outliers).toBe(keepOutliers ? 0 : 6);
  });

  test('example 5 has the four offsets that Hector finds, and no fifth', () => {
    const days = fit('hector/ex5_raw_TEST.mom').steps.map(({ date }) => Date.parse(date) / 86_400_000 + 40_587);
    expect(days).toEqual([50_284, 50_335, 50_784, 51_034]);
  });
});

test('a report of the real stations draws in a browser, fetches nothing, and its table sorts', async () => {
  const path = join(scratch(), 'report.html');
  const files = ['MRL1_weekly.tenv3', 'CKSV_igs.xyz.gz', 'IGUA.tenv3'].map((name) => shared(`data/timeseries/${name}`));
  expect(trfkit(['trajectory', ...files, '--report', path]).status).toBe(0);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const faults = [];
    page.on('request', (request) => request.url().startsWith('file:') || faults.push(request.url()));
    page.on('console', (message) => faults.push(message.text()));
    await page.goto(`file://${path}`);
    const order = () =>
      page.$$eval('#stations tbody tr', (rows) =>
        rows
          .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
          .map((row) => row.cells[0].textContent.trim()),
      );
    const orders = [await order()];
    for (let clicks = 0; clicks < 2; clicks++) {
      await page.locator('#stations th', { hasText: 'East' }).click();
      orders.push(await order());
    }
    expect(orders.map(String)).toEqual(['MRL1,CKSV,IGUA', 'MRL1,IGUA,CKSV', 'CKSV,IGUA,MRL1']);
    expect([await page.locator('svg').count(), faults]).toEqual([1 + 3 * 12, []]);
  } finally {
    await browser.close();
  }
});
