import { describe, expect, test } from 'vitest';
import { compareOrbits } from '../../src/index.js';
import { refusal } from '../satellites/expect.js';
import {
  antexFile,
  displaced,
  FLEET,
  helmert,
  navigationFile,
  prnRange,
  sp3File,
  truePosition,
  vehicleOf,
} from '../satellites/synthetic.js';

const FINE = { width: 18, decimals: 9 };
const means = (row) => [row.radial_mm.mean, row.along_track_mm.mean, row.cross_track_mm.mean];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

describe('two precise orbits', () => {
  test.each([{}, { velocities: true, epochs: 1 }, { step: 3600, epochs: 2 }])(
    'A minus B is split along the orbit: %o',
    (options) => {
      const a = sp3File({
        ...FINE,
        ...options,
        position: (prn, seconds) => displaced(prn, seconds, [0.03, -0.04, 0.12]),
      });
      const result = compareOrbits(a, sp3File({ ...FINE, ...options }));
      for (const row of [result, ...result.satellites])
        expect([...means(row), row.rms_3d_mm]).toEqual(near([30, -40, 120, 130], 2));
    },
  );

  test.each(['wasm', 'ts'])('the Helmert transformation runs from A to B, with the 2 cm verdict, on %s', (engine) => {
    const fit = (values) => {
      const b = sp3File({ ...FINE, position: (prn, seconds) => helmert(truePosition(prn, seconds), values) });
      return compareOrbits(sp3File(FINE), b, { engine }).helmert;
    };
    const planted = [5, -12, 19, 1.5, 0.2, -0.3, 0.6];
    expect(Object.values(fit(planted).parameters)).toEqual(near(planted, 2));
    expect(fit(planted)).toMatchObject({ aligned: true, used: 128, convention: 'position_vector' });
    // 0.7 mas is 21.6 mm at the Earth's surface.
    expect(fit([0, 0, 0, 0, 0, 0, 0.7]).aligned).toBe(false);
  });

  test('only common epochs are used, unless interpolation is asked for or there are none', () => {
    const coarse = sp3File(FINE);
    const fine = (first) => sp3File({ ...FINE, first, step: 300, epochs: 46 });
    expect(compareOrbits(coarse, fine(0))).toMatchObject({ points: 8 * 16, interpolated: null, rms_3d_mm: 0 });
    const asked = compareOrbits(coarse, fine(0), { interpolate: true });
    expect(asked).toMatchObject({ points: 8 * 46, interpolated: 'a' });
    expect(asked.rms_3d_mm).toBeLessThan(1);
    const apart = compareOrbits(coarse, fine(100));
    expect(apart).toMatchObject({
      points: 8 * 15,
      interpolated: 'b',
      notes: [expect.stringMatching(/share no epoch/)],
    });
    expect(apart.rms_3d_mm).toBeLessThan(0.02);
  });

  test('a product in UTC is compared at the same instants', () => {
    const utc = sp3File({ timeSystem: 'UTC', position: (prn, seconds) => truePosition(prn, seconds + 18) });
    expect(compareOrbits(utc, sp3File()).rms_3d_mm).toBeLessThan(3);
  });

  test('constellations and satellites can be chosen, and one that spoils the rest is named', () => {
    const prns = [...prnRange('E', 2), ...prnRange('G', 4)];
    const a = sp3File({
      prns: [...prns, 'R01'],
      position: (prn, seconds) => displaced(prn, seconds, [0, prn === 'G02' ? 5 : 0.01, 0]),
    });
    const compare = (options) => compareOrbits(a, sp3File({ prns }), options);
    expect(compare().satellites.map(({ prn }) => prn)).toEqual(['G01', 'G02', 'G03', 'G04', 'E01', 'E02']);
    expect(compare()).toMatchObject({
      notes: [expect.stringMatching(/GLONASS/)],
      warnings: [expect.stringMatching(/--exclude G02/)],
    });
    expect(compare({ system: 'g', exclude: 'g2' })).toMatchObject({
      points: 48,
      rms_3d_mm: expect.closeTo(10, 0),
      warnings: [],
    });
    expect(refusal(() => compare({ system: 'X' })).code).toBe('bad_option');
  });

  test('a lone position gives a distance and nothing else', () => {
    const file = sp3File({ prns: ['G01'], epochs: 1 });
    expect(compareOrbits(file, file)).toMatchObject({ points: 1, rms_3d_mm: 0, radial_mm: null, helmert: null });
  });

  test('files that only touch are compared, with a warning', () => {
    const { points, warnings } = compareOrbits(sp3File(), sp3File({ first: 15 * 900 }));
    expect([points, warnings[0]]).toEqual([8, expect.stringMatching(/barely overlap.*at 2023-11-01T03:45:00/)]);
  });

  test('files that do not overlap, or cannot be interpolated, are refused', () => {
    const error = refusal(() => compareOrbits(sp3File(), sp3File({ first: 86_400 })));
    expect([error.code, error.message]).toEqual(['no_overlap', expect.stringMatching(/do not overlap in time/)]);
    expect(refusal(() => compareOrbits(sp3File({ epochs: 4 }), sp3File({ epochs: 4, first: 60 }))).message).toMatch(
      /10 epochs in a row/,
    );
  });

  test.each([
    [{ label: 'IGb14' }, 'IGb14', 'label'],
    [{ label: 'ITR91' }, 'ITRF91', 'label'],
    [{ label: 'ITR00' }, 'ITRF2000', 'label'],
    [{ label: 'WGS84', comments: ['G2296 IERS2010 SATIGS SATCOM'] }, 'WGS 84 (G2296)', 'comment'],
    [{ label: 'WGS84', comments: ['G063 left out', 'PCV:G2296'] }, 'WGS 84 (G2139)', 'date'],
    [{ label: 'WGS84', comments: ['G2500 IERS2010'] }, null, null],
    [{ label: 'UNDEF' }, null, null],
  ])('the frame of %o is %s', (header, frame, source) => {
    expect(compareOrbits(sp3File(header), sp3File()).a).toMatchObject({ frame, frame_source: source });
  });
});

describe('a broadcast orbit', () => {
  const precise = sp3File();
  const atAntenna = navigationFile({ edit: (prn) => ({ lowerM: vehicleOf(prn).newZM }) });
  const antex = antexFile(
    FLEET.map((vehicle) => ({
      ...vehicle,
      offsets: { G01: [0, 0, vehicle.offsets.G01[2]], G02: [0, 0, vehicle.offsets.G02[2]] },
    })),
  );

  test('lies below the centre of mass, until the antenna offsets are taken out', () => {
    const raw = compareOrbits(atAntenna, precise);
    raw.satellites.forEach((row, at) => expect(Math.abs(row.radial_mm.mean + 1000 * FLEET[at].newZM)).toBeLessThan(25));
    expect(raw.warnings).toEqual([expect.stringMatching(/Add --antex/)]);
    for (const files of [
      [atAntenna, precise],
      [precise, atAntenna],
    ]) {
      const result = compareOrbits(...files, { antex });
      expect([result.points, result.warnings]).toEqual([128, []]);
      // The planted offset grows with the radius, by the eccentricity.
      expect(result.rms_3d_mm).toBeLessThan(15);
    }
    expect(raw.a).toMatchObject({ format: 'broadcast', frame: 'WGS 84 (G2139)' });
  });

  test('leaves out and reports what is unhealthy, faulty or without an antenna', () => {
    const faults = { G01: { health: 1 }, G02: { orbitOf: 'G20' } };
    const broadcast = navigationFile({
      edit: (prn, seconds) => ((prn === 'G01' || seconds === 0) && faults[prn]) || {},
    });
    const result = compareOrbits(broadcast, precise, { antex: antexFile(FLEET.slice(0, 7)) });
    expect(result.satellites.map(({ prn, points }) => `${prn} ${points}`)).toEqual([
      'G02 12',
      ...prnRange('G', 7)
        .slice(2)
        .map((prn) => `${prn} 16`),
    ]);
    expect(result.rejected).toMatchObject([{ prn: 'G02', points: 4 }]);
    expect([...result.notes, ...result.warnings].join()).toMatch(
      /G01 as unhealthy.*no antenna offset for G08.*G02 is up to/,
    );
    const future = antexFile([{ ...FLEET[0], from: [2030, 1, 1] }]);
    expect(refusal(() => compareOrbits(broadcast, precise, { antex: future })).code).toBe('missing_model');
  });

  test('is compared with another every quarter of an hour', () => {
    const result = compareOrbits(navigationFile({ version: 2, edit: () => ({ aheadM: 2 }) }), navigationFile(), {
      antex,
    });
    expect(result.points).toBe(8 * 33);
    expect(result.along_track_mm.mean).toBeCloseTo(2000, -2);
  });
});
