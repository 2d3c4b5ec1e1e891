import { describe, expect, test } from 'vitest';
import { fasterOf, TRIAL_POINTS } from '../../src/engine/faster.ts';
import { allocatePoints, createTransformer } from '../../src/index.ts';
import { noise } from '../positioning/simulate.js';

/** Two runners on a made-up clock. Each takes `costMs[name]` a call, and refuses the point `refused`. */
function race(costMs, refused = Infinity) {
  const calls = [];
  let clockMs = 0;
  const runner = (name) => (points, out, epochs, start, end) => {
    calls.push({ name, start, end });
    clockMs += costMs[name];
    return Math.min(end, refused);
  };
  const run = fasterOf(runner('first'), runner('second'), () => clockMs);
  const shareOf = (name, pieces) => {
    calls.length = 0;
    run(undefined, undefined, 2020, 0, pieces * TRIAL_POINTS + 5);
    return calls.filter((call) => call.name === name).length / calls.length;
  };
  return { run, calls, shareOf };
}

test('the faster runner gets nearly all the work, also once they change places', () => {
  const costMs = { first: 2, second: 1 };
  const { shareOf } = race(costMs);
  expect(shareOf('second', 1000)).toBeGreaterThan(0.97);
  costMs.second = 3;
  expect(shareOf('first', 1000)).toBeGreaterThan(0.9);
});

test('each point is run once, and none after a refusal', () => {
  const refused = 3 * TRIAL_POINTS + 17;
  const { run, calls } = race({ first: 2, second: 1 }, refused);
  expect(run(undefined, undefined, 2020, 7, 9 * TRIAL_POINTS)).toBe(refused);
  expect(calls.map(({ start, end }) => [start, end])).toEqual(
    [0, 1, 2, 3].map((piece) => [7 + piece * TRIAL_POINTS, 7 + (piece + 1) * TRIAL_POINTS]),
  );
});

describe.each([
  ['ITRF2020', 'NAD83(2011)'],
  ['NAD83(2011)', 'ETRF2000'],
])('from %s to %s', (from, to) => {
  const count = 3 * TRIAL_POINTS + 1;
  const next = noise(3);
  const points = Float64Array.from({ length: 3 * count }, () => 4e6 + 1e4 * next());
  const epochs = Float64Array.from({ length: count }, () => 2010 + next());
  points[3 * TRIAL_POINTS + 4] = NaN;
  const [auto, wasm, ts] = ['auto', 'wasm', 'ts'].map((engine) => createTransformer({ from, to, epoch: 2025, engine }));
  const firstDifference = (a, b) => a.findIndex((value, at) => !Object.is(value, b[at]));

  test.each([{}, { epochs }])('no bit depends on which runner took a point (%#)', (options) => {
    const expected = wasm.transformArray(points, options);
    expect(firstDifference(ts.transformArray(points, options), expected)).toBe(-1);
    expect(firstDifference(auto.transformArray(points, { ...options, out: allocatePoints(count) }), expected)).toBe(-1);
  });

  test.each([{}, { epochs }])('a refused point is named, and the rest is untouched (%#)', (options) => {
    for (const refused of [TRIAL_POINTS + 2, TRIAL_POINTS + 3]) {
      const given = points.slice().fill(50, 3 * refused, 3 * refused + 3);
      for (const transformer of [auto, wasm, ts]) {
        const out = new Float64Array(given.length);
        expect(() => transformer.transformArray(given, { ...options, out })).toThrow(`Point ${refused}:`);
        expect(out.findLastIndex((value) => value !== 0)).toBe(3 * refused - 1);
      }
    }
  });
});
