import { expect, test } from 'vitest';
import { readSp3 } from '../../src/formats/sp3.js';
import { compareOrbits } from '../../src/index.js';
import { transformSp3 } from '../../src/jobs/transform-sp3.js';
import { distance, refusal } from '../satellites/expect.js';
import { helmert, sp3File, truePosition, trueVelocity } from '../satellites/synthetic.js';

const NGA = { version: 'a', label: 'WGS84', comments: ['NGA', 'B', 'C', 'G2139 IERS2010 SATIGS SATCOM'] };
const transformed = (file, options) => ({ name: 'new.sp3', text: transformSp3(file, options).text });
const frameOf = (file) => compareOrbits(file, file).a.frame;

test.each(['wasm', 'ts'])("positions move by the notice's Table 2, on %s", (engine) => {
  const file = transformed(sp3File({ ...NGA, width: 18, decimals: 9 }), { to: 'G2296', engine });
  // The notice's rotations have the opposite sign to the IERS form.
  const expected = helmert(truePosition('G02', 900), [2.6, 5.4, -0.9, 0.06, 0.01, 0.07, 0]);
  expect(distance(readSp3(file).orbits.get('G02').positionsM.slice(3, 6), expected)).toBeLessThan(1e-5);
});

test('velocities turn with the frame', () => {
  const set = { convention: 'position_vector', translationMm: [1000, 0, 0], scalePpb: 50, rotationMas: [0, 20, -30] };
  const file = transformed(sp3File({ velocities: true }), { helmert: set });
  const expected = helmert(trueVelocity('G01', 0), [0, 0, 0, 50, 0, 20, -30]);
  expect(distance(readSp3(file).orbits.get('G01').velocitiesMS.slice(0, 3), expected)).toBeLessThan(3e-7);
  expect(readSp3(file).frameLabel).toBe('UNDEF');
});

test('only the label and the coordinates change, and missing positions stay missing', () => {
  const position = (prn, seconds) => (prn === 'G03' ? undefined : truePosition(prn, seconds));
  const file = sp3File({
    velocities: true,
    position,
    comments: ['a', 'b', 'c', 'd'],
    tail: () => '  6  7  5  83  P   P',
  });
  const { text } = transformed(file, { to: 'ITRF93' });
  const masked = (whole) => whole.replace(/^(PG0[^3]|VG0.).{42}/gm, '$1');
  expect(masked(text)).toBe(masked(file.text).replace('IGS20', 'ITR93'));
  expect(text).not.toContain(/^PG01.*/m.exec(file.text)[0]);
  expect(compareOrbits(transformed({ name: 'new', text }, { to: 'IGS20' }), file).max_3d_mm).toBeLessThan(1.8);
});

test.each([
  [{}, 'ITRF2020', 'ITR20', 'ITRF2020'],
  [{}, 'IGb14', 'IGb14', 'IGb14'],
  [{}, 'G2296', 'G2296', 'WGS 84 (G2296)'],
  [{}, 'WGS84', 'G2139', 'WGS 84 (G2139)'],
  [{}, 'PZ-90.11', 'PZ911', 'PZ-90.11'],
  [{}, 'ETRF2000', 'ETR00', 'ETRF2000'],
  [{}, 'NAD83(2011)', 'NAD83', 'NAD83(2011)'],
  [{}, 'WGS 84 (Transit)', 'WGS84', 'WGS 84 (Transit)'],
  [NGA, 'G2296', 'WGS84', 'WGS 84 (G2296)'],
  [NGA, 'G873', 'WGS84', 'WGS 84 (G873)'],
  [NGA, 'ITRF2014', 'ITR14', 'ITRF2014'],
  [{ label: 'NAD83', comments: ['FRAME:NAD83(2011)'] }, 'NAD83(PA11)', 'NAD83', 'NAD83(PA11)'],
])('%o written in %s is labelled %s, and read back as %s', (header, to, label, frame) => {
  const file = sp3File({ ...header, epochs: 2 });
  const result = transformed(file, { to });
  expect([result.text.slice(46, 51), frameOf(result)]).toEqual([label, frame]);
  expect(result.text.split('\n').length).toBe(file.text.split('\n').length);
});

test('only SP3-d gains a comment line; older versions warn when theirs are full', () => {
  const run = (version) =>
    transformSp3(sp3File({ version, comments: Array(4).fill('x'.repeat(57)) }), { to: 'NAD83(2011)' });
  expect(run('d').text).toContain('\n/* FRAME:NAD83(2011)\n*  2023');
  expect(run('d').warnings).toEqual([]);
  expect(run('c').warnings.join()).toMatch(/does not name the frame in full/);
});

test('the date settles a bare WGS84, and --from overrides the file with a warning', () => {
  expect(transformSp3(sp3File({ label: 'WGS84' }), { to: 'G2296' }).notes.join()).toMatch(
    /taken as WGS 84 \(G2139\), then in force/,
  );
  const file = sp3File();
  const { text, warnings } = transformSp3(file, { from: 'ITRF2014', to: 'ITRF2014' });
  expect([text, warnings]).toEqual([
    file.text.replace('IGS20', 'ITR14'),
    [expect.stringMatching(/IGS20, but --from ITRF2014/)],
  ]);
});

test("renaming NGA's realization says that the clocks still belong to the old one", () => {
  expect(transformSp3(sp3File(NGA), { to: 'G2296' }).notes.join()).toMatch(/clocks are unchanged.*G2139/);
  expect(transformSp3(sp3File(NGA), { to: 'ITRF2020' }).notes.join()).not.toMatch(/clocks/);
});

test('an unknown frame and options that mean nothing for an orbit are refused', () => {
  expect(refusal(() => transformSp3(sp3File({ label: 'ECEF' }), { to: 'G2296' })).message).toMatch(/"ECEF".*--from/);
  for (const options of [{ to: 'G2296@2020' }, { to: 'G2296', outputCoords: 'geodetic' }, { to: 'SIRGAS 2000' }]) {
    expect(refusal(() => transformSp3(sp3File(), options)).code).toBe('bad_option');
  }
});
