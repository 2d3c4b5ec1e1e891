import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSp3 } from '../../src/formats/sp3.js';
import { clockAt, orbitInterpolator } from '../../src/satellites/interpolate.js';
import { mergeClocks, mergeOrbits } from '../../src/satellites/track.js';
import { distance } from './expect.js';
import { sp3File, START, trueClock, truePosition, trueVelocity } from './synthetic.js';

const read = (options) => readSp3(sp3File({ prns: ['G06'], epochs: 48, width: 18, decimals: 9, ...options }));
const has = (track, options) => (seconds) => orbitInterpolator(track, options)(START.gpsS + seconds) !== undefined;

test('15 min samples of an ellipse give its position and velocity at any time, in any order', () => {
  const at = orbitInterpolator(read().orbits.get('G06'));
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 47 * 900 }),
      fc.double({ min: -0.1, max: 0, noNaN: true }),
      (seconds, offsetS) => {
        const { positionM, velocityMS } = at(START.gpsS + seconds, offsetS);
        // Away from the ends it must be within what SP3's rounding to a millimetre costs.
        const isCentred = seconds > 3600 && seconds < 43 * 900;
        expect(distance(positionM, truePosition('G06', seconds + offsetS))).toBeLessThan(isCentred ? 0.0003 : 0.005);
        expect(distance(velocityMS, trueVelocity('G06', seconds + offsetS))).toBeLessThan(1e-4);
      },
    ),
  );
});

test('nothing is given past the ends, except within the margin', () => {
  const track = read().orbits.get('G06');
  expect([-1, 0, 42_300, 42_301].map(has(track))).toEqual([false, true, true, false]);
  expect([-61, -60, 42_360, 42_361].map(has(track, { marginS: 60 }))).toEqual([false, true, true, false]);
  expect(has(read({ epochs: 9 }).orbits.get('G06'))(1000)).toBe(false);
});

test('a gap or a manoeuvre is never bridged', () => {
  const gap = read({ position: (prn, seconds) => (seconds === 18_000 ? undefined : truePosition(prn, seconds)) });
  expect([17_000, 17_200, 18_800, 19_000].map(has(gap.orbits.get('G06')))).toEqual([true, false, false, true]);
  const moved = (prn, seconds) => truePosition(prn, seconds < 18_000 ? seconds : seconds + 1);
  const track = read({
    position: moved,
    tail: (_, seconds) => (seconds === 18_000 ? 'M'.padStart(19) : ''),
  }).orbits.get('G06');
  expect(has(track)(17_500)).toBe(false);
  for (const seconds of [16_700, 18_400]) {
    expect(distance(orbitInterpolator(track)(START.gpsS + seconds).positionM, moved('G06', seconds))).toBeLessThan(
      0.005,
    );
  }
});

test('products are joined in order, and the later wins a shared epoch', () => {
  const [early, late] = [read({ epochs: 9, clock: () => 1e-6 }), read({ first: 7200, epochs: 9, clock: () => 2e-6 })];
  const track = mergeOrbits([late.orbits, early.orbits]).get('G06');
  expect(track.timesS.length).toBe(17);
  expect(distance(orbitInterpolator(track)(START.gpsS + 7000).positionM, truePosition('G06', 7000))).toBeLessThan(
    0.0001,
  );
  expect([...mergeClocks([late.clocks, early.clocks]).get('G06').offsetsS.slice(7, 9)]).toEqual([1e-6, 2e-6]);
});

test('a clock is linear between samples, and says how far it is from them', () => {
  const track = read().clocks.get('G06');
  for (const [seconds, walkS] of [
    [900, 0],
    [1350, 225],
    [-10, 10],
    [42_320, 20],
  ]) {
    const reading = clockAt(track, START.gpsS + seconds, 30);
    expect(reading.offsetS).toBeCloseTo(trueClock('G06', seconds), 14);
    expect(reading.walkS).toBe(walkS);
  }
  expect(clockAt(track, START.gpsS - 10)).toBeUndefined();
});
