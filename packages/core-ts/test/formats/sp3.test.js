import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumberScanner } from '../../src/formats/gnss-text.js';
import { readSp3 } from '../../src/formats/sp3.js';
import { distance, edited, refusal } from '../satellites/expect.js';
import { prnRange, sp3File, START, trueClock, truePosition, trueVelocity } from '../satellites/synthetic.js';

test.each([' ', 'a', 'b', 'c', 'd'])('version "%s" gives metres, seconds and GPS time', (version) => {
  const sp3 = readSp3(sp3File({ version, velocities: true }));
  const { timesS, stepS, positionsM, velocitiesMS } = sp3.orbits.get('G03');
  expect([sp3.version, sp3.frameLabel, sp3.agency, sp3.warnings]).toEqual([version.trim() || 'a', 'IGS20', 'MADE', []]);
  expect([timesS.length, timesS[2], stepS]).toEqual([16, START.gpsS + 1800, 900]);
  expect(distance(positionsM.slice(6, 9), truePosition('G03', 1800))).toBeLessThan(0.001);
  expect(distance(velocitiesMS.slice(6, 9), trueVelocity('G03', 1800))).toBeLessThan(1e-7);
  expect(sp3.clocks.get('G03').offsetsS[2]).toBeCloseTo(trueClock('G03', 1800), 12);
});

test('more than 99 satellites are read, and constellations can be picked', () => {
  const file = sp3File({ version: 'd', epochs: 2, prns: [...'GREC'].flatMap((system) => prnRange(system, 30)) });
  expect([readSp3(file).satelliteCount, readSp3(file).orbits.size]).toEqual([120, 120]);
  expect([...readSp3(file, { systems: 'E' }).orbits.keys()]).toEqual(prnRange('E', 30));
});

test('a missing position and a missing clock are each left out alone', () => {
  const { orbits, clocks } = readSp3(
    sp3File({
      velocities: true,
      position: (prn, seconds) => (prn === 'G02' || seconds === 900 ? undefined : truePosition(prn, seconds)),
      clock: (prn, seconds) => (prn === 'G03' ? undefined : trueClock(prn, seconds)),
    }),
  );
  expect([orbits.has('G02'), clocks.has('G02'), orbits.has('G03'), clocks.has('G03')]).toEqual([
    false,
    true,
    true,
    false,
  ]);
  expect(orbits.get('G01').timesS[1]).toBe(START.gpsS + 1800);
  expect(distance(orbits.get('G01').velocitiesMS.slice(3, 6), trueVelocity('G01', 1800))).toBeLessThan(1e-7);
});

test.each([
  [14, 7],
  [15, 7],
  [18, 9],
])('extra decimals are kept, in fields of %i columns with %i', (width, decimals) => {
  const { orbits, clocks } = readSp3(sp3File({ width, decimals, clock: (prn) => (prn === 'G01' ? 1e-4 : undefined) }));
  for (const [prn, { positionsM }] of orbits) {
    expect(distance(positionsM.slice(0, 3), truePosition(prn, 0))).toBeLessThan(10 ** (3 - decimals));
  }
  expect([...clocks.keys()]).toEqual(['G01']);
});

test('correlation records, blank lines, absent clock fields and a missing EOF change no position', () => {
  const clean = sp3File();
  const edits = [
    (text) => text.replace(/^PG.*\n/gm, '$&EP    55   55   55     222  1234567 -1234567  5999999\n'),
    (text) => `\n\n${text.replace(/^\*/gm, '\n*')}\x1a`,
    (text) => text.replace(/^(PG.{44}).*/gm, '$1'),
    (text) => text.replace('\nEOF\n', ''),
    (text) => text.replace(/^PG.*/gm, (line) => line.replace(/ +/g, '\t')),
  ];
  for (const edit of edits) expect(readSp3(edited(clean, edit)).orbits).toEqual(readSp3(clean).orbits);
});

test('manoeuvres and clock jumps are taken from columns 79 and 75', () => {
  const flags = { G01: '                  M ', G02: '              E     ', G03: '  6  7  5  83  P   P' };
  const { orbits, clocks } = readSp3(sp3File({ tail: (prn, seconds) => (seconds === 900 && flags[prn]) || '' }));
  const breaks = (tracks) =>
    ['G01', 'G02', 'G03'].map((prn) => tracks.get(prn).breaksS.map((timeS) => timeS - START.gpsS));
  expect([breaks(orbits), breaks(clocks)]).toEqual([
    [[900], [], []],
    [[], [900], []],
  ]);
});

test.each([
  ['UTC', 18],
  ['TAI', -19],
  ['BDT', 14],
  ['GAL', 0],
])('%s time becomes GPS time', (timeSystem, aheadS) => {
  expect(readSp3(sp3File({ timeSystem })).orbits.get('G01').timesS[0]).toBe(START.gpsS + aheadS);
});

test('a file cut anywhere is refused, unless it has lost no more than its last clock', () => {
  const file = sp3File({ epochs: 2, prns: ['G01', 'E01'] });
  const lastClock = file.text.lastIndexOf('PE01') + 46;
  for (let length = 30; length < lastClock; length++) {
    const error = refusal(() =>
      readSp3(
        edited(file, (text) => text.slice(0, length)),
        { systems: 'G' },
      ),
    );
    expect([error.code, error.message]).toEqual(['truncated_file', expect.stringContaining('truncated')]);
  }
  expect(refusal(() => readSp3(edited(file, (text) => text.slice(0, lastClock + 11)))).code).toBe('truncated_file');
});

test('faults are named with their line', () => {
  const file = sp3File();
  const failure = (edit) => refusal(() => readSp3(edited(file, edit))).message;
  expect(failure((text) => text.replace(/(PG02.{10})./, '$1x'))).toMatch(
    /^made.sp3, line 25: Expected a satellite's position/,
  );
  expect(failure((text) => text.replace('*  2023 11  1  0 15', '*  2023 11 31  0 15'))).toMatch(/line 32: .* date/);
  expect(failure((text) => text + text)).toMatch(/second SP3 file/);
  expect(failure((text) => text.replace('cc GPS', 'cc XYZ'))).toMatch(/time system "XYZ"/);
  expect(failure(() => 'x,y,z\n1,2,3')).toMatch(/not an SP3 orbit file: it begins with "x,y,z"/);
  expect(failure(() => '')).toMatch(/empty/);
  expect(failure(() => '\x1f\x9d\x90')).toMatch(/gzip -d/);
});

test('a header that promises more epochs than stand before EOF gets a warning', () => {
  const { warnings } = readSp3(edited(sp3File(), (text) => text.replace('  16 ORBIT', '  96 ORBIT')));
  expect(warnings).toEqual([expect.stringMatching(/16 epochs, but its header says 96/)]);
});

test('numbers are read exactly as JavaScript reads them', () => {
  const digits = fc.stringMatching(/^[+-]?\d{0,7}\.\d{1,14}([EeDd][+-]?[0-3]?\d)?$/);
  fc.assert(
    fc.property(digits, (text) => {
      expect(new NumberScanner(`  ${text} 7`).next(text.length + 4)).toBe(Number(text.replace(/d/i, 'e')));
    }),
    { numRuns: 2000 },
  );
});
