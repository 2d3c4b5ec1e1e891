import { expect, test } from 'vitest';
import { compareAntennas } from '../../src/index.js';
import { refusal } from '../satellites/expect.js';
import { antexFile, FLEET, sameOnBoth } from '../satellites/synthetic.js';

const bySvn = ({ satellites }, svn) => satellites.find((satellite) => satellite.svn === svn);

test("the built-in sets give the notice's shift for Block III, and its printed differences", () => {
  const result = compareAntennas({ from: 'G2139', to: 'WGS 84 (g2296)' });
  expect([result.satellites.length, result.missing, result.warnings]).toEqual([38, [], []]);
  expect(result.median_clock_shift_ns.block_iii).toBeCloseTo(2.853, 3);
  expect(result.median_clock_shift_ns.other).toBeCloseTo(-0.216, 3);
  // The notice prints G2139 minus G2296.
  expect(bySvn(result, 49).change_mm).toEqual({ x: 0, y: 0, z: -97.78 });
  expect(bySvn(result, 77).frequencies[2]).toMatchObject({
    frequency: 'G05',
    change_mm: { x: 4.3, y: 2.42, z: -414.95 },
  });
  expect(compareAntennas({ from: 'G2296', to: 'G2139' }).median_clock_shift_ns.block_iii).toBeCloseTo(-2.853, 3);
});

test('a revised satellite stands out, and missing ones are reported and get no offset', () => {
  const revised = { ...FLEET[7], offsets: sameOnBoth([394, 0, 1727.68]) };
  const newer = { prn: 'G09', svn: 'G080', block: 'IIIA', offsets: sameOnBoth([0, 0, 1000]) };
  const result = compareAntennas({ from: 'G2296', to: antexFile([...FLEET.slice(0, 7), revised, newer]) });
  expect(result.satellites.filter(({ changed }) => changed).map(({ svn }) => svn)).toEqual([72]);
  expect(bySvn(result, 72).clock_shift_ns).toBeCloseTo(0.3 / 0.299792458, 5);
  expect(result.notes).toEqual(['The offsets differ only for SVN 72.']);
  expect([result.satellites.length, result.missing.length]).toEqual([8, 31]);
  expect(result.missing.at(-1)).toMatchObject({ svn: 80, missing_from: ['from'] });
  expect(result.warnings[0]).toMatch(/missing from G2296.*SVN 80/);
});

test('a date keeps the satellites in service, with their PRNs and the entries of that day', () => {
  const antex = antexFile([
    { ...FLEET[3], until: [2023, 6, 30] },
    { ...FLEET[3], prn: 'G20', from: [2023, 7, 1], offsets: sameOnBoth([0, 0, 1000]) },
    { ...FLEET[4], from: [2023, 7, 1] },
  ]);
  const on = (date, to = antex) =>
    compareAntennas({ from: 'G2296', to, antex, on: date }).satellites.map(({ svn, prn, changed }) => [
      svn,
      prn,
      changed,
    ]);
  expect(on('2023-06-30')).toEqual([[43, 'G04', false]]);
  expect(on('2023-07-01')).toEqual([
    [43, 'G20', true],
    [50, 'G05', false],
  ]);
  expect(on('2023-06-30', 'G2139')).toEqual([[43, 'G04', true]]);
  expect(refusal(() => on('2020-01-01')).message).toMatch(/no satellite in service on 2020-01-01/);
  expect(bySvn(compareAntennas({ from: 'G2296', to: antex }), 43).changed).toBe(true);
});

test('other constellations use their own signals, and stay out of the GPS medians', () => {
  const galileo = (z) => ({
    prn: 'E01',
    svn: 'E210',
    type: 'GALILEO-2',
    offsets: { E01: [0, 0, z], E05: [0, 0, 600] },
  });
  const result = compareAntennas({
    from: antexFile([FLEET[4], galileo(700)]),
    to: antexFile([FLEET[4], galileo(800)]),
  });
  expect(bySvn(result, 210).change_mm.z).toBeCloseTo((100 * 154 ** 2) / (154 ** 2 - 115 ** 2), 3);
  expect(result.median_clock_shift_ns).toEqual({ block_iii: null, other: 0 });
});

test('an ANTEX file without vehicle numbers is no set', () => {
  expect(refusal(() => compareAntennas({ from: 'G2296', to: antexFile([{ ...FLEET[0], svn: '' }]) })).message).toMatch(
    /no SVN/,
  );
});

test('an unknown set is refused with the choices', () => {
  expect(refusal(() => compareAntennas({ from: 'G1762', to: 'G2296' })).message).toMatch(
    /"G1762".*G2139, G2296 or an ANTEX file/,
  );
});
