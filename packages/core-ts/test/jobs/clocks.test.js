import { describe, expect, test } from 'vitest';
import { compareClocks, convertClocks } from '../../src/index.js';
import { refusal } from '../satellites/expect.js';
import { antexFile, C, clockFile, FLEET, oldClock, prnRange, sp3File, trueClock } from '../satellites/synthetic.js';

const SETS = { from: 'G2139', to: 'G2296', antex: antexFile(FLEET) };
const plantedNs = ({ oldZM, newZM }) => ((newZM - oldZM) / C) * 1e9;
const shifted =
  (shiftNs, base = trueClock) =>
  (prn, seconds) =>
    base(prn, seconds) + 1e-9 * shiftNs(prn, seconds);

describe('compareClocks', () => {
  test('gives the percentiles of A minus B', () => {
    const options = { epochs: 101, step: 30 };
    const result = compareClocks(
      clockFile({ ...options, clock: shifted((_, seconds) => seconds / 30) }),
      clockFile(options),
    );
    const expected = {
      points: 101,
      p5_ns: 5,
      p25_ns: 25,
      median_ns: 50,
      p75_ns: 75,
      p95_ns: 95,
      std_ns: Math.sqrt(850),
    };
    for (const [key, value] of Object.entries(expected)) expect(result.satellites[0][key]).toBeCloseTo(value, 4);
    expect(result).toMatchObject({ points: 808, start: '2023-11-01T00:00:00', end: '2023-11-01T00:50:00' });
  });

  test('observes the predicted shift, between SP3 and RINEX at their common epochs', () => {
    const result = compareClocks(sp3File({ clock: oldClock }), clockFile(), SETS);
    result.satellites.forEach((row, at) => {
      expect(row).toMatchObject({
        prn: FLEET[at].prn,
        svn: Number(FLEET[at].svn.slice(1)),
        block: FLEET[at].block,
        points: 4,
      });
      expect(row.predicted_ns).toBeCloseTo(plantedNs(FLEET[at]), 5);
      expect(Math.abs(row.median_ns - row.predicted_ns)).toBeLessThan(0.001);
    });
    expect(result.groups.block_iii).toMatchObject({ satellites: 3, median_ns: expect.closeTo(2.84, 1) });
    expect(result.warnings).toEqual([]);
  });

  test("removes each constellation's wandering reference, unmoved by one bad clock", () => {
    const prns = [...prnRange('G', 8), ...prnRange('E', 3), 'J01'];
    const wander = (prn, seconds) => (prn[0] === 'G' ? 50 : -20) * Math.sin(seconds) + (prn === 'G05' ? 1000 : 0);
    const result = compareClocks(clockFile({ prns, clock: shifted(wander) }), clockFile({ prns }), {
      removeCommon: true,
    });
    for (const { prn, p5_ns, p95_ns } of result.satellites) {
      expect([p5_ns, p95_ns]).toEqual(Array(2).fill(expect.closeTo(prn === 'G05' ? 1000 : 0, 4)));
    }
    expect(result.notes).toEqual(['There is no epoch at which to compare J01.']);
  });

  test('keeps the predicted level when it removes the common offset', () => {
    const a = clockFile({ clock: shifted((_, seconds) => seconds / 7, oldClock) });
    const { satellites } = compareClocks(a, clockFile(), { ...SETS, removeCommon: true });
    satellites.forEach((row, at) => expect(row.median_ns).toBeCloseTo(plantedNs(FLEET[at]), 4));
  });

  test('gives a PRN a row for each vehicle, and no prediction for a satellite that a set lacks', () => {
    const antex = antexFile([
      { ...FLEET[3], until: [2023, 11, 1] },
      { ...FLEET[3], svn: 'G080', block: 'IIIA', from: [2023, 11, 2] },
    ]);
    const file = clockFile({ prns: ['G04', 'G09'], first: 84_600 });
    const { satellites, warnings } = compareClocks(file, file, { ...SETS, antex });
    expect(satellites.map(({ prn, svn, points, predicted_ns }) => [prn, svn, points, predicted_ns])).toEqual([
      ['G04', 43, 6, expect.closeTo(plantedNs(FLEET[3]), 5)],
      ['G04', 80, 6, null],
      ['G09', null, 12, null],
    ]);
    expect(warnings.join()).toMatch(/G04 \(SVN 80\) is missing from G2139 and G2296.*G09 is not assigned/);
  });

  test('warns when a file names another antenna model than its set', () => {
    const { warnings } = compareClocks(clockFile({ model: 'igs20_2290.atx' }), clockFile(), SETS);
    expect(warnings).toEqual([expect.stringMatching(/igs20_2290.atx, but --from is G2139/)]);
  });

  test('says why there is nothing to compare', () => {
    const failure = (b, options) => refusal(() => compareClocks(clockFile(), b, options)).message;
    expect(failure(clockFile({ first: 86_400 }))).toMatch(/do not overlap in time.*2023-11-01T00:55:00.*2023-11-02/);
    expect(failure(clockFile({ first: 30 }))).toMatch(/no epoch in common/);
    expect(failure(clockFile({ prns: ['E01'] }))).toMatch(/no satellite in common/);
    expect(failure(sp3File({ clock: () => undefined }))).toMatch(/made.sp3: There are no clocks/);
    expect(failure(clockFile(), { system: 'galileo' })).toMatch(/no clocks of Galileo/);
    expect(failure(clockFile(), { from: 'G2139', to: 'G2296' })).toMatch(/Add --antex/);
    expect(failure(clockFile(), { from: 'G2139' })).toMatch(/--to is missing/);
  });
});

describe('convertClocks', () => {
  const records = (text) => text.split('\n').filter((line) => /^(A[SR] |[PV][GE]|\*|[ -]0\.)/.test(line));

  test.each([
    ['SP3', (clock) => sp3File({ clock, velocities: true, tail: () => '  6  7  5  83' }), 0.0011],
    ['RINEX 2', (clock) => clockFile({ clock, version: 2, values: 1 }), 1e-5],
    ['RINEX 3.04', (clock) => clockFile({ clock, version: 3.04, values: 4 }), 1e-5],
  ])('%s gets the clocks of the new set, and keeps its layout', (_, make, toleranceNs) => {
    const old = make(oldClock);
    const { text } = convertClocks(old, SETS);
    for (const { rms_ns } of compareClocks({ name: 'new', text }, make(trueClock)).satellites)
      expect(rms_ns).toBeLessThan(toleranceNs);
    const masked = (line) => line.replace(/^(PG.{44}).{14}|^(AS .*?)-0\.\d{12}/, '$1$2');
    expect(records(text).map(masked)).toEqual(records(old.text).map(masked));
    expect(records(text).map((line) => line.length)).toEqual(records(old.text).map((line) => line.length));
    const back = convertClocks({ name: 'new', text }, { ...SETS, from: 'G2296', to: 'G2139' });
    expect([records(back.text), back.warnings]).toEqual([records(old.text), []]);
  });

  test('a clock may change sign, and keeps the style of its number', () => {
    const file = clockFile({ prns: ['G01'], epochs: 1, values: 1, clock: () => 1e-9 });
    const text = file.text.replace(' 0.100000000000E-08', '1.000000000000e-09'.padStart(19));
    expect(convertClocks(file, SETS).text).toMatch(/ {2}1 {3}-0\.1836\d{8}E-08\n$/);
    expect(convertClocks({ name: 'e', text }, SETS).text).toMatch(/ {2}1 {3}-1\.836\d{9}e-09\n$/);
  });

  test.each([
    [clockFile({ model: 'igs14_2196.atx' }), /^G MADE {14}G2296 {35}SYS \/ PCVS APPLIED$/m],
    [clockFile({ version: 3.04 }), /^G {21}G2296 {38}SYS \/ PCVS APPLIED$/m],
    [sp3File({ comments: ['a', 'b', 'c', 'PCV:IGS14_2196 OL/AL:FES2004'] }), /^\/\* PCV:G2296 {6}OL\/AL:FES2004$/m],
    [sp3File({ label: 'WGS84', comments: ['a', 'b', 'c', 'G2139 IERS2010'] }), /^\/\* G2139 IERS2010 PCV:G2296$/m],
  ])('the header names the new set, so that converting twice is warned of (%#)', (file, named) => {
    const { text, warnings } = convertClocks(file, SETS);
    expect([text, warnings]).toEqual([expect.stringMatching(named), []]);
    expect(convertClocks({ name: 'new', text }, SETS).warnings).toEqual([
      expect.stringMatching(/G2296, but --from is G2139/),
    ]);
  });

  test.each([sp3File, (options) => clockFile({ ...options, values: 4 })])(
    'a satellite that a set lacks is never passed off as converted (%#)',
    (make) => {
      const file = make({ prns: ['G01', 'G09', 'E01'] });
      const differences = (options) => {
        const { text, warnings } = convertClocks(file, { ...SETS, ...options });
        expect(warnings.join()).toMatch(/do not cover Galileo.*G09 is not assigned/);
        return compareClocks({ name: 'new', text }, file).satellites.map(({ prn, median_ns }) => [prn, median_ns]);
      };
      const converted = ['G01', expect.closeTo(-plantedNs(FLEET[0]), 2)];
      expect(differences({})).toEqual([converted, ['E01', 0]]);
      expect(differences({ keepUnconverted: true })).toEqual([converted, ['G09', 0], ['E01', 0]]);
      expect(refusal(() => convertClocks(make({ prns: ['G09'] }), SETS)).code).toBe('missing_model');
    },
  );
});
