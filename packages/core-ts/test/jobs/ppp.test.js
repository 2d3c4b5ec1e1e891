import { describe, expect, test } from 'vitest';
import { readBlq } from '../../src/formats/blq.ts';
import { ppp } from '../../src/jobs/ppp/index.ts';
import { oceanLoadingEnuM } from '../../src/positioning/models/ocean-loading.ts';
import { pppReport } from '../../src/report/ppp/index.ts';
import { createTransformer } from '../../src/transform/transformer.ts';
import { writeCompactRinex } from '../formats/rinex-observation/write.js';
import { REYKJAVIK_BLQ } from '../positioning/published.js';
import {
  antexFile,
  C,
  clockFile,
  errorEnuMm,
  errorMm,
  noise,
  observe,
  rinexFile,
  sp3File,
  WAVELENGTHS_M,
  zenithDelayM,
} from '../positioning/simulate.js';

const [antex, sp3, EPOCHS] = [antexFile(), sp3File(), observe()];
const solveFiles = (files, options) => ppp(files, { products: [sp3], antex, ...options });
const solve = (epochs, settings, options) => solveFiles([rinexFile(epochs, settings)], options).days[0];
const CLEAN = solve(EPOCHS, {}, { residuals: true });
const movedMm = (day, from = CLEAN) => errorMm(day, [from.x, from.y, from.z]);

/** A copy of the epochs, with `change(values, id, timeS)` applied to each satellite's values. */
function altered(change, epochs = EPOCHS) {
  const copy = structuredClone(epochs);
  for (const { timeS, satellites } of copy)
    for (const [id, values] of Object.entries(satellites)) change(values, id, timeS);
  return copy;
}

describe('a synthetic day', () => {
  test('gives its marker to 2 mm and its zenith delay to 3 mm rms, with no position in the header', () => {
    expect(errorMm(CLEAN)).toBeLessThan(2);
    expect(CLEAN).toMatchObject({
      station: 'DEMO',
      date: '2024-01-01',
      frame: 'IGS20',
      cycle_slips: 0,
      clock_jumps: 0,
      warnings: [],
    });
    expect(CLEAN.notes.join()).toMatch(/sigmas are formal/);
    const errorsM = CLEAN.zenith_delays.map(
      ({ time, delay_m }) => delay_m - zenithDelayM((Date.parse(`${time}Z`) - Date.parse(CLEAN.date)) / 1000),
    );
    expect(Math.hypot(...errorsM) / Math.sqrt(errorsM.length)).toBeLessThan(0.003);
  });

  test('accounts for every observation', () => {
    const { observations_used: used, observations_rejected: rejected, observations_left_out: leftOut } = CLEAN;
    const given = EPOCHS.reduce((sum, { satellites }) => sum + Object.keys(satellites).length, 0);
    expect(Object.values(leftOut).reduce((sum, count) => sum + count, used + rejected)).toBe(given);
    expect(CLEAN.residuals.residual_mm).toHaveLength(used + rejected);
  });

  test('gives the same with either engine, and Hatanaka-compressed', () => {
    expect(solve(EPOCHS, { write: writeCompactRinex }, { engine: 'ts', residuals: true })).toEqual(CLEAN);
  });

  test.each([
    ['on the equator, at the date line', [-6_378_100, 50, 0]],
    ['near the South Pole', [1000, 500, -6_359_500]],
    ['high in the Andes', [2_280_000, -5_700_000, -1_740_000]],
  ])('gives a station %s, under an eccentric antenna', (_, markerM) => {
    const settings = { markerM, heightEastNorthM: [1.5, 0.2, -0.1], intervalS: 300 };
    expect(errorMm(solve(observe(settings), settings), markerM)).toBeLessThan(4);
  });

  test('takes off ocean loading when given a BLQ file, and says when the station is not in it', () => {
    const blq = { name: 'ocean.blq', text: REYKJAVIK_BLQ.replace('REYKJAVIK', 'demo') };
    const loading = readBlq(blq).sites.get('demo');
    const epochs = observe({
      intervalS: 300,
      fromS: 2 * 3600,
      toS: 7 * 3600,
      moveEnuM: (mjd) => oceanLoadingEnuM(loading, mjd),
    });
    const still = solve(observe({ intervalS: 300, fromS: 2 * 3600, toS: 7 * 3600 }));
    expect(movedMm(solve(epochs, {}, { blq }), still)).toBeLessThan(0.5);
    expect(movedMm(solve(epochs), still)).toBeGreaterThan(5);
    expect(solve(epochs, { marker: 'ELSE' }, { blq }).warnings.join()).toMatch(/no site "ELSE"/);
  });
});

describe('faults in the data', () => {
  const SLIPS = [
    [1, 1],
    [1, 0],
    [0, -1],
    [9, 7],
    [77, 60],
    [5, 4],
    [-4000, 123],
  ];

  test('cycle slips are found and repaired, those that hide from one combination too', () => {
    const day = solve(
      altered((values, id, timeS) => {
        const [first, second] = SLIPS[id.slice(1) % SLIPS.length].map(
          (cycles) => cycles * Math.floor((timeS + 500 * id.slice(1)) / 20_000),
        );
        Object.assign(values, { L1C: values.L1C + first, L2W: values.L2W + second });
      }),
    );
    expect(day.cycle_slips).toBeGreaterThan(30);
    expect(day.cycle_slips_repaired).toBeGreaterThan(day.cycle_slips / 2);
    expect(movedMm(day)).toBeLessThan(1.5);
  });

  test('a jump that is not whole cycles starts a new ambiguity', () => {
    const day = solve(altered((values, id, timeS) => (values.L1C += timeS > 40_000 ? 0.37 * id.slice(1) : 0)));
    expect(day.ambiguities).toBeGreaterThan(CLEAN.ambiguities + 3);
    expect(movedMm(day)).toBeLessThan(2);
  });

  test('outliers in phase and code do no harm', () => {
    const next = noise(3);
    const day = solve(
      altered((values) => {
        for (const [type, size] of [
          ['L1C', 20],
          ['L2W', 1],
          ['C1C', 1e5],
          ['C2W', 50],
        ])
          if (next() > 2.6) values[type] += size * next();
      }),
    );
    expect(day.observations_rejected).toBeGreaterThan(CLEAN.observations_rejected + 30);
    expect(movedMm(day)).toBeLessThan(0.5);
  });

  test('a satellite whose orbit drifts by metres is rejected', () => {
    const day = solve(
      altered((values, id, timeS) => {
        const errorM = id === 'G09' ? timeS * 1e-4 : 0;
        Object.assign(values, {
          L1C: values.L1C + errorM / WAVELENGTHS_M[0],
          L2W: values.L2W + errorM / WAVELENGTHS_M[1],
        });
      }),
    );
    expect(movedMm(day)).toBeLessThan(1);
  });

  test('an outage of an hour, after which every phase starts anew, is bridged', () => {
    const restarted = altered(
      (values, id, timeS) =>
        timeS > 40_000 &&
        Object.assign(values, { L1C: values.L1C + 17 * id.slice(1), L2W: values.L2W - 5 * id.slice(1) }),
    );
    const day = solve(restarted.filter(({ timeS }) => timeS < 38_000 || timeS > 41_600));
    expect(movedMm(day)).toBeLessThan(1);
    expect(day.sigma_mm.e).toBeLessThan(1.07 * CLEAN.sigma_mm.e);
  });

  const jumpsS = (timeS) => 1e-3 * Math.floor(timeS / 20_000);
  const jumping = observe({ receiverClockS: (timeS) => 3e-4 + 2e-9 * timeS + jumpsS(timeS) });
  const undoPhase = (values, _, timeS) =>
    Object.assign(values, { L1C: values.L1C - 1575.42e6 * jumpsS(timeS), L2W: values.L2W - 1227.6e6 * jumpsS(timeS) });
  const addCode = (values, _, timeS) =>
    Object.assign(values, { C1C: values.C1C + C * jumpsS(timeS), C2W: values.C2W + C * jumpsS(timeS) });
  test.each([
    ['code and phase', jumping],
    ['the code alone', altered(undoPhase, jumping)],
    ['the code, but not in the moment of sampling', altered(addCode)],
  ])('clock jumps in %s cost no ambiguity', (_, epochs) => {
    const day = solve(epochs);
    expect(day).toMatchObject({ clock_jumps: 4, ambiguities: CLEAN.ambiguities });
    expect(movedMm(day)).toBeLessThan(0.2);
  });

  test('a moving antenna is refused', () => {
    const epochs = observe({ intervalS: 300, moveEnuM: (mjd) => [2 * Math.sin(40 * mjd), 2 * Math.cos(55 * mjd), 0] });
    expect(() => solve(epochs)).toThrow(/stood still/);
  });

  test('too few hours are refused, and few are warned of', () => {
    expect(() => solve(EPOCHS.slice(0, 30))).toThrow(/demo.rnx: There are too few hours of data: 1.0 hours/);
    expect(() => solve(EPOCHS.slice(0, 1))).toThrow(/too few hours/);
    expect(solve(EPOCHS.slice(0, 60)).warnings.join()).toMatch(/only 2.0 hours/);
  });
});

describe('products', () => {
  const clockWalkM = 0.01;
  const [epochs, orbits] = [observe({ clockWalkM }), sp3File({ clockWalkM })];
  const clocks = clockFile({ clockWalkM, stepS: 120 });
  const solveWith = (...products) => solve(epochs, {}, { products });

  test('clocks 15 minutes apart are not taken as exact between their samples', () => {
    const [coarse, fine] = [solveWith(orbits), solveWith(orbits, clocks)];
    expect([coarse.clock_interval_s, fine.clock_interval_s]).toEqual([900, 120]);
    expect(coarse.residual_rms_mm).toBeGreaterThan(3 * fine.residual_rms_mm);
    expect(coarse.sigma_mm.e).toBeGreaterThan(1.4 * fine.sigma_mm.e);
    expect(errorMm(coarse)).toBeLessThan(4);
    expect(coarse.notes.join()).toMatch(/15 min apart/);
  });

  test('orbits are not extrapolated', () => {
    const day = solveWith(sp3File({ clockWalkM, epochs: 49 }), clocks);
    expect(day.end).toBe('2024-01-01T12:00:00');
    expect(day.warnings.join()).toMatch(/cover only 5\d%/);
  });

  test("the day's orbits and clocks are picked from one centre, and a mixture is warned of", () => {
    const other = sp3File({ name: 'another.sp3', agency: 'ABC', clockWalkM, clockErrorM: (prn) => 0.1 * (prn % 3) });
    const tomorrow = sp3File({ name: 'a.sp3', date: '2024-01-02' });
    expect(solveWith(other, tomorrow, clocks, orbits)).toMatchObject({
      products: ['demo.sp3', 'demo.clk'],
      warnings: [],
    });
    expect(solveWith(other, clocks).warnings.join()).toMatch(/clocks of demo.clk are not those of another.sp3/);
  });

  test('products of the wrong day are named as such', () => {
    expect(() => solveWith(sp3File({ date: '2024-01-02' }))).toThrow(
      /wrong day.*2024-01-02.*observations of 2024-01-01/,
    );
    expect(solveWith(orbits, clockFile({ date: '2024-01-02', stepS: 900 })).warnings.join()).toMatch(
      /clock files are of the wrong day/,
    );
    expect(solveWith(orbits, clockFile({ clockWalkM, toS: 3600 })).warnings.join()).toMatch(/covers less than half/);
    expect(() => solveWith(clocks)).toThrow(/no SP3 orbits/);
  });

  test('an ERP file gives the pole, and a day that needs one says so', () => {
    const date = '2031-01-01';
    const [late, products] = [observe({ date, intervalS: 300 }), [sp3File({ date })]];
    const without = solve(late, { date }, { products });
    expect(without.warnings.join()).toMatch(/pole tide.*ERP/);
    const erp = {
      name: 'pole.erp',
      text: 'version 2\n  MJD  Xpole  Ypole  UT1-UTC\n62867.50  107000  727800  -1000\n',
    };
    const day = solve(late, { date }, { products: [...products, erp] });
    expect(day.warnings).toEqual([]);
    // The pole lies 0.3″ towards 90° west, nearly towards this station, which sinks by 33 mm × 0.3 × sin 2φ.
    expect(errorEnuMm(day, [without.x, without.y, without.z])[2]).toBeCloseTo(9.6, 0);
  });
});

describe('antennas', () => {
  const epochs = EPOCHS.filter((_, k) => k % 3 === 0);
  const known = solve(epochs);
  const unknown = { antenna: 'OTHER_ANTENNA   NONE' };

  test('one that is missing is refused, unless a substitute or none is accepted', () => {
    expect(() => solve(epochs, unknown)).toThrow(/"OTHER_ANTENNA NONE".*10 cm.*--fallback-antenna/);
    expect(movedMm(solve(epochs, unknown, { fallbackAntenna: 'demo_choke' }), known)).toBe(0);
    const bare = solve(epochs, unknown, { fallbackAntenna: 'none' });
    expect(errorEnuMm(bare)[2]).toBeGreaterThan(20);
    expect(bare.warnings.join()).toMatch(/No calibration/);
    expect(solve(epochs, {}, { fallbackAntenna: 'none' }).antenna).toBe('DEMO_CHOKE NONE');
    expect(solve(epochs, {}, { antenna: 'none' }).antenna).toBe('none');
    expect(() => solve(epochs, {}, { antenna: 'DEMO_CHOCK' })).toThrow(/It has "DEMO_CHOKE NONE"/);
  });

  test('a missing radome is left off, with a warning', () => {
    const day = solve(epochs, { antenna: 'DEMO_CHOKE      SCIS' });
    expect(movedMm(day, known)).toBe(0);
    expect(day.warnings.join()).toMatch(/without its radome/);
  });

  test("a given height replaces the header's", () => {
    const day = solve(epochs, { heightEastNorthM: [9, 0, 0] }, { antennaHeight: 1.25 });
    expect(errorEnuMm(day, [known.x, known.y, known.z])[2]).toBeCloseTo(-1250, 1);
  });

  test('an ANTEX file of another frame, or without some satellites, is warned of', () => {
    expect(solve(epochs, {}, { antex: antexFile({ model: 'IGS14_2247' }) }).warnings.join()).toMatch(
      /different frames.*IGS14.*IGS20/,
    );
    const prns = Array.from({ length: 26 }, (_, k) => k + 2);
    expect(solve(epochs, {}, { antex: antexFile({ prns }) }).warnings.join()).toMatch(/no antenna of that day for G01/);
    expect(() => solve(epochs, {}, { antex: antexFile({ prns: [] }) })).toThrow(/no GPS satellite antennas/);
  });
});

describe('frames', () => {
  const epochs = EPOCHS.filter((_, k) => k % 3 === 0);
  const own = solve(epochs);

  test('--to transforms the position at its epoch, and --to-epoch moves it with its plate', () => {
    const point = [own.x, own.y, own.z];
    const options = { from: 'IGS20', to: 'NAD83(2011)', epoch: own.epoch };
    const day = solve(epochs, {}, { to: 'nad83(2011)' });
    expect(errorMm(day, createTransformer(options).transformPoint(point))).toBeLessThan(0.03);
    expect([day.frame, day.warnings.join()]).toEqual(['NAD83(2011)', expect.stringMatching(/published at epoch 2010/)]);
    const moved = solve(epochs, {}, { to: 'NAD83(2011)@2010', plate: 'NOAM' });
    expect(
      errorMm(moved, createTransformer({ ...options, toEpoch: 2010, plate: 'NOAM' }).transformPoint(point)),
    ).toBeLessThan(0.03);
    expect(moved).toMatchObject({ frame: 'NAD83(2011)@2010.0', epoch: 2010, date: '2024-01-01' });
    expect(() => solve(epochs, {}, { to: 'NAD83(2011)@2010' })).toThrow(/--plate/);
  });

  test('an unknown label is kept with a warning, and is not transformed until it is named', () => {
    const products = [sp3File({ frame: 'UNDEF' })];
    expect(solve(epochs, {}, { products })).toMatchObject({
      frame: 'UNDEF',
      warnings: [expect.stringMatching(/--from/)],
    });
    expect(() => solve(epochs, {}, { products, to: 'ITRF2014' })).toThrow(/--from/);
    expect(solve(epochs, {}, { products, from: 'IGS20' })).toEqual(own);
  });
});

describe('several files', () => {
  test("a day's parts are joined in any order, and a bad file stops nothing", () => {
    const part = (k) => rinexFile(EPOCHS.slice(240 * k, 240 * (k + 1) + 1), { name: `part${k}` });
    const { days, failures } = solveFiles([
      part(2),
      { name: 'bad', text: 'nonsense' },
      part(0),
      part(1),
      rinexFile(EPOCHS, { marker: 'NEXT' }),
    ]);
    expect(days.map((day) => [day.station, day.files.length, movedMm(day)])).toEqual([
      ['DEMO', 3, 0],
      ['NEXT', 1, 0],
    ]);
    expect(failures).toEqual([
      { files: ['bad'], code: 'bad_format', message: expect.stringMatching(/^bad, line 1: This is not/) },
    ]);
  });

  test('a session across midnight gives one row, and a file of two days gives two', () => {
    const products = [sp3, sp3File({ date: '2024-01-02', name: 'next.sp3' })];
    const long = observe({ intervalS: 300, toS: 2 * 86_400 + 1 });
    const two = solveFiles([rinexFile(long)], { products });
    expect([two.days.map(({ date }) => date), two.failures]).toEqual([['2024-01-01', '2024-01-02'], []]);
    const { days } = solveFiles([rinexFile(long.slice(220, 420))], { products });
    expect(days.map(({ date }) => date)).toEqual(['2024-01-02']);
    for (const day of [...two.days, ...days]) expect(errorMm(day)).toBeLessThan(5);
  });
});

test("the report draws the sky, the residuals and the zenith delay, and keeps a station's name as text", () => {
  const day = { ...CLEAN, station: '<script>alert(1)</script>' };
  const page = pppReport({
    days: [day, { ...day, date: '2024-01-02', residuals: undefined }],
    failures: [{ message: '<b>bad' }],
  });
  for (const label of ['Sky plot', 'Phase residuals against time', 'Zenith delay against time', 'Daily positions']) {
    expect(page).toContain(`aria-label="${label}`);
  }
  expect(page).not.toMatch(/<script|<b>bad|NaN/);
});
