import { expect, test } from 'vitest';
import { readRinexClock } from '../../src/formats/rinex-clock.js';
import { edited, refusal } from '../satellites/expect.js';
import { clockFile, START, trueClock } from '../satellites/synthetic.js';

test.each([
  [2, 1],
  [3, 2],
  [3.02, 6],
  [3.04, 4],
])('version %d with %i values a record gives the satellite clocks', (version, values) => {
  const product = readRinexClock(clockFile({ version, values, stations: ['ASG1', 'G01X'] }));
  const { timesS, offsetsS, stepS } = product.clocks.get('G05');
  expect([product.version, product.clocks.size, product.warnings]).toEqual([version, 8, []]);
  expect([timesS.length, timesS[3], stepS]).toEqual([12, START.gpsS + 900, 300]);
  expect(offsetsS[3]).toBeCloseTo(trueClock('G05', 900), 15);
});

test.each([3, 3.04])('version %d names its antenna model', (version) => {
  expect(readRinexClock(clockFile({ version, model: 'igs20_2290.atx' })).antennaModel).toBe('igs20_2290.atx');
});

test.each(['G', 'E', 'R', 'GR'])('picking %s gives the same clocks as reading all', (systems) => {
  const file = clockFile({ prns: ['E01', 'G01', 'R07', 'G02', 'E02'], stations: ['GREG'] });
  const wanted = [...readRinexClock(file).clocks].filter(([prn]) => systems.includes(prn[0]));
  expect([...readRinexClock(file, { systems }).clocks]).toEqual(wanted);
});

test('records may come in any order, with D exponents, or twice', () => {
  const clean = clockFile();
  const [header, body] = clean.text.split(/(?<=END OF HEADER\n)/);
  const read = (text) => readRinexClock({ name: 'made.clk', text: header + text });
  const { clocks } = readRinexClock(clean);
  expect(read(body.trimEnd().split('\n').reverse().join('\n')).clocks).toEqual(clocks);
  expect(read(body.replaceAll('E-', 'D-')).clocks).toEqual(clocks);
  expect(read(body + body)).toMatchObject({ clocks, warnings: [expect.stringMatching(/repeats 96 clock records/)] });
});

test('a cut inside a record is refused, and one between records is warned of', () => {
  const file = clockFile({ prns: ['G01', 'G02', 'E01'] });
  const lastLine = file.text.lastIndexOf('AS E01');
  const cut = (length) => edited(file, (text) => text.slice(0, length));
  for (let length = lastLine + 1; length < file.text.length - 1; length++) {
    expect(refusal(() => readRinexClock(cut(length), { systems: 'G' })).code).toBe('truncated_file');
  }
  expect(readRinexClock(cut(lastLine)).warnings).toEqual([expect.stringMatching(/may be truncated/)]);
  expect(refusal(() => readRinexClock(cut(200))).message).toMatch(/truncated: it ends before END OF HEADER/);
});

test('a value that lost its exponent is a fault, and a large one with it is not', () => {
  const damaged = edited(clockFile(), (text) => text.replace(/(AS G02.*?)E-03.*/, '$1'));
  expect(refusal(() => readRinexClock(damaged))).toMatchObject({ code: 'bad_format', line: 8 });
  expect(readRinexClock(clockFile({ clock: () => -0.123456789012 })).clocks.get('G01').offsetsS[0]).toBe(
    -0.123456789012,
  );
});
