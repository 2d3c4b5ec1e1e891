import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TrfkitError } from '../../../src/errors.ts';
import { readRinexObservations } from '../../../src/formats/rinex-observation/index.ts';
import { WAVELENGTHS_M } from '../../positioning/simulate.js';
import { headerLine, typeLines, writeCompactRinex, writeRinex } from './write.js';

const OLD = { G: ['L1', 'L2', 'S1', 'S2', 'D1', 'D2', 'L5', 'C5', 'C1', 'P1', 'P2'] };
const NEW = {
  R: ['C1C', 'L1C'],
  G: ['C1C', 'C1W', 'D1C', 'S1C', 'C5Q', 'D5Q', 'S5Q', 'L5Q', 'C2L', 'D2L', 'S2L', 'L2L', 'L1C', 'C2W', 'L2W'],
};
const FORMATS = [
  ['RINEX 2', writeRinex, 2.11],
  ['RINEX 3', writeRinex, 3.05],
  ['RINEX 4', writeRinex, 4.01],
  ['Compact RINEX 1', writeCompactRinex, 2.11],
  ['Compact RINEX 3', writeCompactRinex, 3.05],
];

/** The same four signals under the names of every version. */
const signals = (code1, phase1, code2, phase2) => ({
  C1: code1,
  C1C: code1,
  L1: phase1,
  L1C: phase1,
  P2: code2,
  C2W: code2,
  L2: phase2,
  L2W: phase2,
  S1: 45,
  S1C: 45,
});
const plain = (k = 0) => signals(2e7 + k, 1e8 + k, 2.1e7 + k, -8e7 - k);
const epochsAt = (...timesS) => timesS.map((timeS, k) => ({ timeS, satellites: { G05: plain(k), R07: plain(k) } }));
const read = (text, name = 'file') => readRinexObservations({ name, text });

describe.each(FORMATS)('%s', (_, write, version) => {
  const text = (epochs, settings) =>
    write(epochs, { version, types: version < 3 ? OLD : NEW, date: '1999-12-31', ...settings });
  const records = (epochs, settings) => read(text(epochs, settings)).observations;

  test('gives the GPS records that have all four signals, whatever else comes and goes', () => {
    const value = fc.option(
      fc.integer({ min: -9e8, max: 9e8 }).map((n) => n * 1.001 + 0.5),
      { nil: undefined, freq: 12 },
    );
    const ids = fc.subarray([
      'R01',
      'R12',
      ...Array.from({ length: 14 }, (_, k) => `G${String(2 * k + 1).padStart(2, '0')}`),
    ]);
    const epoch = ids.chain((all) =>
      fc.tuple(...all.map((id) => fc.tuple(fc.constant(id), value, value, value, value))),
    );
    fc.assert(
      fc.property(fc.array(epoch, { minLength: 1, maxLength: 8 }), (lists) => {
        lists.push([['G32', 1, 2, 3, 4]]);
        const epochs = lists.map((list, k) => ({
          timeS: 86_310 + 30 * k,
          satellites: Object.fromEntries(list.map(([id, ...values]) => [id, signals(...values)])),
        }));
        const expected = lists.flatMap((list, k) =>
          list
            .filter(([id, ...values]) => id[0] === 'G' && !values.includes(undefined))
            .map(([id, ...values]) => [86_310 + 30 * k, Number(id.slice(1)), ...values.map((each) => each.toFixed(3))]),
        );
        const { dayMjd, timeS, prn, code1M, phase1M, code2M, phase2M } = records(epochs);
        const values = (i) => [code1M[i], phase1M[i] / WAVELENGTHS_M[0], code2M[i], phase2M[i] / WAVELENGTHS_M[1]];
        expect(dayMjd).toBe(51_543);
        expect(Array.from(prn, (_, i) => [timeS[i], prn[i], ...values(i).map((each) => each.toFixed(3))])).toEqual(
          expected,
        );
      }),
      { numRuns: 30 },
    );
  });

  test('gives the set-up, and a station its IGS code', () => {
    const settings = { marker: 'tlse00fra', antenna: 'TRM59800.00     SCIS', heightEastNorthM: [1.053, 0.1, -0.2] };
    expect(read(text(epochsAt(0), settings)).site).toMatchObject({
      station: 'TLSE',
      antenna: 'TRM59800.00 SCIS',
      eccentricityEnuM: [0.1, -0.2, 1.053],
    });
    expect(read(text(epochsAt(0), { marker: 'Pillar 7' })).site.station).toBe('Pillar 7');
    expect(read(text(epochsAt(0), { marker: 'Mxxller' }).replace('xx', 'ü')).site.station).toBe('Müller');
    expect(read(text(epochsAt(0), { marker: '' }), 'data/algo3650.99o').site.station).toBe('ALGO');
  });

  test('takes the P code before the civil one', () => {
    expect(records([{ timeS: 0, satellites: { G05: { ...plain(), P1: 7, C1W: 7 } } }]).code1M[0]).toBe(7);
  });

  test('keeps one epoch in 30 s, and a loss of lock in those between', () => {
    const epochs = epochsAt(0, 10, 20, 29.999, 39.999, 49.999, 59.999, 90, 120, 150);
    epochs[4].satellites.G05 = signals(1, [2, 1], 3, [4, 4]);
    epochs[7].satellites.G05 = signals(1, 2, 3, [4, 4]);
    epochs[8].flag = 1;
    const { timeS, lostLock } = records(epochs);
    expect([...timeS]).toEqual([0, 29.999, 59.999, 90, 120, 150]);
    expect([...lostLock.slice(1)]).toEqual([0, 1, 0, 1, 0]);
  });

  test('reads on after comments and new observation types, but not after a new set-up', () => {
    const [first, second] = epochsAt(0, 30);
    const types = version < 3 ? { G: ['P2', 'L2', 'C1', 'L1'] } : { G: ['C2W', 'L2W', 'C1C', 'L1C'], R: ['C1C'] };
    const event = { flag: 4, types, lines: [headerLine('spliced', 'COMMENT'), ...typeLines(types, version)] };
    expect([...records([first, event, second]).code2M]).toEqual([2.1e7, 2.1e7 + 1]);
    const raised = {
      flag: 4,
      lines: [headerLine('        1.5000        0.0000        0.0000', 'ANTENNA: DELTA H/E/N')],
    };
    expect(() => records([first, raised, second])).toThrow(/line \d+: The marker, the antenna or its height changes/);
    expect(() => records([first, { flag: 2, lines: [] }, second])).toThrow(/starts to move/);
  });

  test('turns other time systems into GPS time, and says when epochs go backwards', () => {
    expect(records(epochsAt(60), { timeSystem: 'GLO' }).timeS[0]).toBe(73);
    expect(read(text(epochsAt(0, 90, 30, 120))).warnings).toEqual([expect.stringMatching(/1 epoch out of the order/)]);
  });

  test('says so when the data are single-frequency, not GPS, or truncated', () => {
    expect(() => records([{ timeS: 0, satellites: { G05: signals(1, 2) } }])).toThrow(
      /single-frequency.*no L2 code or L2 phase/,
    );
    expect(() => records([{ timeS: 0, satellites: { R07: plain() } }])).toThrow(/no GPS observations/);
    const whole = text([{ timeS: 0, satellites: { G05: plain(), G06: plain(), G07: plain() } }]);
    expect(() => read(whole.slice(0, whole.indexOf('21000000') + 4))).toThrow(/truncated/);
    expect(() => read(whole.slice(0, 300))).toThrow(/truncated/);
    expect(() => read(whole + whole)).toThrow(/second file begins/);
  });

  test('gives a result or our own error, however it is damaged', () => {
    const whole = text(epochsAt(0, 30, 60, 90, 120));
    const edit = fc.tuple(
      fc.nat(whole.length),
      fc.nat(40),
      fc.constantFrom('', ' ', '\n', '&', '9', '-', '>', 'G', '3&', '.', 'é', '999'),
    );
    fc.assert(
      fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
        const damaged = edits.reduce(
          (old, [at, cut, put]) => old.slice(0, at) + put + old.slice(at + (cut % 4 ? put.length : cut)),
          whole,
        );
        let observations;
        try {
          ({ observations } = read(damaged));
        } catch (error) {
          return error instanceof TrfkitError;
        }
        return [...observations.timeS, ...observations.phase1M].every(Number.isFinite);
      }),
      { numRuns: 1500 },
    );
  });
});

describe('RINEX 3', () => {
  const text = (epochs, settings) => writeRinex(epochs, { version: 3.04, types: NEW, date: '2024-01-01', ...settings });

  test('falls back to L2C, with a new ambiguity, and passes over a phase that may be half a cycle off', () => {
    const epochs = epochsAt(0, 30, 60, 90);
    epochs[2].satellites.G05 = { ...signals(1, 2), C2L: 3, L2L: 4 };
    epochs[3].satellites.G05 = signals(1, [2, 2], 3, 4);
    const { timeS, lostLock } = read(text(epochs)).observations;
    expect([[...timeS], [...lostLock.slice(1)]]).toEqual([
      [0, 30, 60],
      [0, 1],
    ]);
  });

  test('divides by scale factors', () => {
    const moreLines = [headerLine('G   10   1 C1C', 'SYS / SCALE FACTOR')];
    const { code1M, code2M } = read(text(epochsAt(0), { moreLines })).observations;
    expect([code1M[0], code2M[0]]).toEqual([2e6, 2.1e7]);
  });
});

test.each([
  ['', /empty/],
  ['\x1f\ufffd\ufffd ', /gzip -d/],
  ['#cP2024  1  1  0  0', /SP3.*--products/],
  [
    headerLine('     3.04           N: GNSS NAV DATA    M', 'RINEX VERSION / TYPE'),
    /navigation file, which is not needed/,
  ],
  ['station,x,y,z\n', /not a RINEX observation file/],
])('another kind of file, %j, is named for what it is', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
