import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluateTrajectory, fitTrajectory } from '../../../src/index.js';
import {
  epochOfDay,
  evaluationStation,
  FIRST_MJD,
  plantedMm,
  randomSource,
  score,
  syntheticSeries,
} from './synthetic.js';

const KEYS = ['e', 'n', 'u'];
const FIVE_YEARS = { days: 1826 };
const QUAKE = {
  days: 2900,
  steps: [{ day: 1100, size: [150, -220, 30] }],
  decays: [{ day: 1100, form: 'log', tauDays: 40, amplitude: [35, -50, 8] }],
};

function expectWithin(sigmas, values, errors, truth) {
  KEYS.forEach((key, axis) => expect(Math.abs(values[key] - truth[axis]) / errors[key]).toBeLessThan(sigmas));
}
const expectVelocity = (result, truth = [20, -10, 2]) =>
  expectWithin(3, result.velocity_mm_yr, result.velocity_sigma_mm_yr, truth);
const dateOfDay = (day) => new Date(Date.UTC(2010, 0, 1 + day)).toISOString().slice(0, 10);

test('finds the steps of forty ten-year stations, with no false one, and its sigmas cover the velocities', () => {
  const stations = Array.from({ length: 40 }, (_, seed) => evaluationStation(seed + 1));
  const totals = score(
    stations,
    stations.map(({ series }) => fitTrajectory(series)),
  );
  expect(totals.found / totals.steps).toBeGreaterThanOrEqual(0.95);
  expect(totals.falseSteps).toBeLessThanOrEqual(totals.years / 200);
  expect(totals.covered / totals.velocities).toBeGreaterThanOrEqual(0.9);
});

test('both engines give the same model', () => {
  const series = syntheticSeries(5, { ...QUAKE, gaps: 0.1, outliers: 0.01 });
  const [wasm, ts] = ['wasm', 'ts'].map((engine) => fitTrajectory(series, { engine }));
  const [a, b] = [wasm, ts].map((result) => evaluateTrajectory(result, series.mjd));
  expect(
    Math.max(...a.flatMap((values, axis) => [...values].map((value, i) => Math.abs(value - b[axis][i])))),
  ).toBeLessThan(1e-5);
  expect(ts.outlier_epochs).toEqual(wasm.outlier_epochs);
  for (const key of KEYS) expect(ts.velocity_sigma_mm_yr[key]).toBeCloseTo(wasm.velocity_sigma_mm_yr[key], 3);
});

test('a result does not depend on the fits before it', () => {
  const series = syntheticSeries(6, FIVE_YEARS);
  const first = fitTrajectory(series);
  fitTrajectory(syntheticSeries(7, { ...QUAKE, days: 3001, gaps: 0.3 }));
  expect(fitTrajectory(series)).toEqual(first);
});

describe('without noise', () => {
  test.each([true, false])('every term comes back to 0.01 mm (event listed: %s)', (listed) => {
    const series = syntheticSeries(1, { ...QUAKE, noise: 0 });
    const result = fitTrajectory(series, {
      events: listed ? [{ epoch: epochOfDay(1100), kind: 'earthquake' }] : [],
      epoch: epochOfDay(3200),
    });
    expect(result.steps.map(({ date, cause }) => [date, cause])).toEqual([
      [dateOfDay(1100), listed ? 'earthquake' : 'detected'],
    ]);
    expect(result.postseismic).toMatchObject([{ form: 'log', tau_days: expect.closeTo(40, 1) }]);
    const offsetsMm = evaluateTrajectory(result, series.mjd).flatMap((values, axis) =>
      [...values].map((value, i) => 1000 * Math.abs(value - series.enuM[axis][i])),
    );
    expect(Math.max(...offsetsMm)).toBeLessThan(0.01);
    KEYS.forEach((key, axis) => {
      expect(result.velocity_mm_yr[key]).toBeCloseTo([20, -10, 2][axis], 2);
      expect(result.seasonal.annual.amplitude_mm[key]).toBeCloseTo([1.5, 1, 4][axis], 2);
      expect(result.position.offset_mm[key]).toBeCloseTo(plantedMm(QUAKE, axis, 3200), 2);
    });
  });

  test('a station that stands still has no velocity, step or outlier', () => {
    const result = fitTrajectory(syntheticSeries(1, { noise: 0, velocity: [0, 0, 0], annual: [0, 0, 0] }));
    expect(result).toMatchObject({ velocity_mm_yr: { e: 0, n: 0, u: 0 }, steps: [], outliers: 0 });
  });
});

describe('earthquakes', () => {
  test.each([
    ['log', 40],
    ['exp', 120],
  ])('an unlisted one with a %s decay leaves the long-term velocity', (form, tauDays) => {
    const decays = [{ day: 1100, form, tauDays, amplitude: [60, -80, 10] }];
    const result = fitTrajectory(syntheticSeries(11, { ...QUAKE, decays, outliers: 0.01 }));
    expect(result.steps.map(({ date }) => date)).toEqual([dateOfDay(1100)]);
    expect(result.postseismic.map((decay) => decay.form)).toEqual([form]);
    expect(Math.abs(result.postseismic[0].tau_days / tauDays - 1)).toBeLessThan(0.15);
    expectVelocity(result);
  });

  test('a listed one without a decay gets none', () => {
    const series = syntheticSeries(12, { ...QUAKE, decays: [] });
    expect(fitTrajectory(series, { events: [{ epoch: epochOfDay(1100), kind: 'earthquake' }] }).postseismic).toEqual(
      [],
    );
  });

  test('one before the series begins still has its decay', () => {
    const series = syntheticSeries(13, { decays: [{ day: -30, form: 'exp', tauDays: 200, amplitude: [80, 60, 0] }] });
    const result = fitTrajectory(series, { events: [{ epoch: epochOfDay(-30), kind: 'earthquake' }] });
    expect([result.steps.length, result.postseismic.length]).toEqual([0, 1]);
    expectVelocity(result);
  });

  test('one two months before the end is not taken for outliers', () => {
    const plan = { days: 1160, steps: QUAKE.steps, decays: QUAKE.decays };
    const result = fitTrajectory(syntheticSeries(14, plan));
    expect(result.steps.map(({ date }) => date)).toEqual([dateOfDay(1100)]);
    expect(result.outliers).toBeLessThan(5);
  });

  test('a day that lies midway through the jump is an outlier, and dates the step', () => {
    const series = syntheticSeries(15, { ...QUAKE, decays: [] });
    series.enuM.forEach((values, axis) => (values[1100] -= (0.6 * QUAKE.steps[0].size[axis]) / 1000));
    const result = fitTrajectory(series);
    expect(result.steps.map(({ date }) => date)).toEqual([dateOfDay(1100)]);
    expectWithin(3, result.steps[0].size_mm, result.steps[0].sigma_mm, QUAKE.steps[0].size);
  });

  test('a possible one stays only if the data show it', () => {
    const series = syntheticSeries(16, { ...FIVE_YEARS, steps: [{ day: 600, size: [3, 2, 0] }] });
    const events = [600, 1200].map((day) => ({ epoch: epochOfDay(day), kind: 'earthquake', possible: true }));
    const result = fitTrajectory(series, { events, detect: false });
    expect(result.steps.map(({ date, cause }) => [date, cause])).toEqual([[dateOfDay(600), 'earthquake']]);
    expect(result.notes).toEqual(['1 possible earthquake left no step that the data show.']);
  });
});

describe('steps and outliers', () => {
  test('listed steps stay however small, once each, and only at their own station', () => {
    const at = (day, station) => ({ station, epoch: epochOfDay(day), kind: 'equipment' });
    const series = { ...syntheticSeries(21, FIVE_YEARS), station: 'ABCD00FRA' };
    const result = fitTrajectory(series, {
      events: [at(500, 'abcd'), at(500, 'ABCD'), at(900, 'WXYZ'), at(-5), at(4000)],
    });
    expect(result.steps.map(({ date, cause }) => [date, cause])).toEqual([[dateOfDay(500), 'equipment']]);
  });

  test('detect: false leaves an unlisted step alone', () => {
    const series = syntheticSeries(22, { ...FIVE_YEARS, steps: [{ day: 900, size: [15, 0, 0] }] });
    expect([fitTrajectory(series).steps.length, fitTrajectory(series, { detect: false }).steps.length]).toEqual([1, 0]);
  });

  test('two opposite steps fifty days apart are both found, as is a move of a kilometre', () => {
    const steps = [
      { day: 500, size: [20, 0, 0] },
      { day: 550, size: [-20, 0, 0] },
      { day: 1300, size: [1e6, -4e5, 9e3] },
    ];
    const result = fitTrajectory(syntheticSeries(23, { ...FIVE_YEARS, steps }));
    expect(result.steps.map(({ date }) => date)).toEqual([500, 550, 1300].map(dateOfDay));
    expectVelocity(result);
  });

  test('planted outliers are removed and counted, unless they are to be kept', () => {
    const series = syntheticSeries(24, { ...FIVE_YEARS, outliers: 0.03 });
    const { outliers, outlier_epochs: epochs } = fitTrajectory(series);
    for (const day of series.spoiled)
      expect(epochs.some((epoch) => Math.abs(epoch - epochOfDay(day + 0.5)) < 0.001)).toBe(true);
    expect(outliers).toBeLessThanOrEqual(series.spoiled.length + 3);
    expect(fitTrajectory(series, { keepOutliers: true }).outliers).toBe(0);
  });

  test('snow on the antenna becomes outliers, not steps', () => {
    const series = syntheticSeries(25, FIVE_YEARS);
    const random = randomSource(1);
    for (const start of [370, 745, 1470]) {
      for (let day = start; day < start + 70; day++) {
        [0.01, -0.03, 0.08].forEach((sizeM, axis) => (series.enuM[axis][day] += sizeM * random.uniform(0.4, 1.6)));
      }
    }
    const result = fitTrajectory(series);
    expect(result.steps).toEqual([]);
    expectVelocity(result);
  });

  test('noisy early years give no false steps', () => {
    const [quiet, loud] = [1, 3].map((noise) => syntheticSeries(26, { noise }));
    quiet.enuM.forEach((values, axis) => values.set(loud.enuM[axis].subarray(0, 700)));
    expect(fitTrajectory(quiet).steps).toEqual([]);
  });
});

describe('noise', () => {
  test.each([-0.6, -1, -1.6])('a spectral index of %d is recovered', (index) => {
    const { noise } = fitTrajectory(syntheticSeries(31, { index, noise: 1 }));
    expect(Math.abs(KEYS.reduce((sum, key) => sum + noise.spectral_index[key] / 3, 0) - index)).toBeLessThan(0.15);
  });

  test('white noise gives the textbook sigma, and the same steps', () => {
    const series = syntheticSeries(32);
    const white = fitTrajectory(series, { noise: 'white' });
    expect(white.steps).toEqual([]);
    expect(white.velocity_sigma_mm_yr.e / ((white.noise.white_mm.e * Math.sqrt(12 / 3653)) / 10)).toBeCloseTo(1, 1);
    expect(fitTrajectory(series).velocity_sigma_mm_yr.e).toBeGreaterThan(5 * white.velocity_sigma_mm_yr.e);
  });

  test('weekly positions give their step and velocity', () => {
    const result = fitTrajectory(syntheticSeries(33, { every: 7, steps: [{ day: 2100, size: [14, 9, 0] }] }));
    expect(result.steps.map(({ date }) => date)).toEqual([dateOfDay(2100)]);
    expectVelocity(result);
  });
});

describe('short series', () => {
  test('half a year has a velocity and no seasons', () => {
    const result = fitTrajectory(syntheticSeries(41, { days: 180, annual: [0, 0, 0] }));
    expect(result.seasonal).toEqual({ annual: null, semiannual: null });
    expect(result.warnings.join()).toMatch(/too short for seasonal terms/);
    expectVelocity(result);
  });

  test('a week has only a position, at its own epoch', () => {
    const result = fitTrajectory(syntheticSeries(42, { days: 7 }), { epoch: 2024 });
    expect(result.velocity_mm_yr).toBeNull();
    expect(result.position.epoch).toBeCloseTo(epochOfDay(3.5), 5);
    expect(result.warnings.join()).toMatch(/too short for a velocity/);
  });

  test('a campaign each summer has a velocity and no seasons', () => {
    const { mjd, enuM } = syntheticSeries(43);
    const summer = (_, day) => day % 365 >= 200 && day % 365 < 203;
    const result = fitTrajectory({
      station: 'C',
      mjd: mjd.filter(summer),
      enuM: enuM.map((values) => values.filter(summer)),
    });
    expect(result.seasonal.annual).toBeNull();
    expectVelocity(result);
  });

  test('any dates, values and events give finite numbers or our own error', () => {
    const rows = fc.uniqueArray(
      fc.tuple(
        fc.integer({ min: 0, max: 1500 }),
        fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -1e5, max: 1e5 })),
      ),
      { selector: ([day]) => day, maxLength: 150, size: 'max' },
    );
    const events = fc.array(
      fc.record({
        epoch: fc.integer({ min: -200, max: 1600 }).map(epochOfDay),
        kind: fc.constantFrom('equipment', 'earthquake'),
        possible: fc.boolean(),
      }),
    );
    const check = (list, events, method, noise) => {
      list.sort((a, b) => a[0] - b[0]);
      const enuM = [1, 7, 0].map((factor) => Float64Array.from(list, ([, mm]) => ((mm * factor) % 1000) / 1000));
      try {
        const result = fitTrajectory(
          { station: 'A', mjd: Float64Array.from(list, ([day]) => FIRST_MJD + day), enuM },
          { events, method, noise },
        );
        JSON.stringify(result, (key, value) =>
          typeof value === 'number' && !Number.isFinite(value) ? expect.fail(`${key} is ${value}`) : value,
        );
      } catch (error) {
        expect(error).toMatchObject({ code: 'insufficient_data' });
      }
    };
    fc.assert(
      fc.property(rows, events, fc.constantFrom('lsq', 'lsq', 'midas'), fc.constantFrom('powerlaw', 'white'), check),
      { numRuns: 300 },
    );
  });
});

describe('MIDAS', () => {
  test('withstands seasons, outliers, gaps and an unlisted step', () => {
    const series = syntheticSeries(51, {
      annual: [10, 10, 20],
      outliers: 0.05,
      gaps: 0.2,
      steps: [{ day: 1000, size: [40, -40, 80] }],
    });
    expectVelocity(fitTrajectory(series, { method: 'midas' }));
  });

  test('pairs nothing across a listed step', () => {
    const steps = [400, 800].map((day) => ({ day, size: [50, 50, 50] }));
    const events = steps.map(({ day }) => ({ epoch: epochOfDay(day), kind: 'equipment' }));
    const result = fitTrajectory(syntheticSeries(52, { days: 1200, noise: 0, annual: [0, 0, 0], steps }), {
      method: 'midas',
      events,
    });
    expect(result.velocity_mm_yr).toEqual({ e: 20, n: -10, u: 2 });
  });

  test('refuses less than a year', () => {
    expect(() => fitTrajectory(syntheticSeries(53, { days: 300 }), { method: 'midas' })).toThrow(/Use --method lsq/);
  });
});

test('refuses a malformed series, an unknown option and too many events', () => {
  const series = syntheticSeries(61, FIVE_YEARS);
  expect(() => fitTrajectory({ ...series, mjd: series.mjd.toReversed() })).toThrow(/ascending/);
  expect(() => fitTrajectory({ ...series, enuM: series.enuM.map((values) => values.with(3, NaN)) })).toThrow(
    /not on the Earth/,
  );
  expect(() => fitTrajectory(series, { noise: 'pink' })).toThrow(/Choose powerlaw or white/);
  const events = Array.from({ length: 600 }, (_, k) => ({ epoch: epochOfDay(3 * k + 1), kind: 'equipment' }));
  expect(() => fitTrajectory(series, { events })).toThrow(/the limit is 500/);
});
