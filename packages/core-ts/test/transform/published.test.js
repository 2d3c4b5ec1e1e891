// Worked examples that agencies have published. published-examples.csv names the source of each.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createTransformer } from '../../src/index.ts';
import { csvRows, ENGINES, gapMm, transformText, WDC5 } from './reference.js';

const EXAMPLES = csvRows(readFileSync(new URL('published-examples.csv', import.meta.url), 'utf8'));
const triple = (row, prefix) => ['x', 'y', 'z'].map((axis) => row[prefix + axis]);

describe.each(ENGINES)('%s', (engine) => {
  test('Table 2 is applied with its coordinate-frame sign', () => {
    const result = createTransformer({ from: 'G2139', to: 'G2296', engine }).transformPoint(WDC5);
    expect(gapMm(result, [1112158.57212, -4842855.60678, 3985496.98613])).toBeLessThan(0.01);
  });

  test.each([
    ['ITRF2014@2010', 'ITRF97', [4027894.006, 307045.6, 4919474.91], [4027894.0283, 307045.6057, 4919474.8659]],
    [
      'ITRF2008@2008.75',
      'ITRF2000',
      [3513638.1938, 778956.4525, 5248216.469],
      [3513638.1999, 778956.4533, 5248216.4535],
    ],
  ])('%s to %s, which other tools have got wrong', (from, to, point, expected) => {
    expect(gapMm(createTransformer({ from, to, engine }).transformPoint(point), expected)).toBeLessThan(0.1);
  });

  test.each(EXAMPLES)('$source: $from_frame $from_epoch to $to_frame $to_epoch', async (row) => {
    const [epoch, toEpoch] = [row.from_epoch || undefined, row.to_epoch || undefined];
    const options = { from: row.from_frame, to: row.to_frame, epoch, toEpoch, engine };
    const velocityMYr = row.vx === '' ? undefined : triple(row, 'v');
    const state = createTransformer(options).transformState({ positionM: triple(row, ''), velocityMYr });
    const table = `x,y,z,vx,vy,vz\n${[...triple(row, ''), ...triple(row, 'v')]}\n`;
    const [written] = csvRows((await transformText(table, { ...options, decimals: 6 })).text);

    for (const position of [state.positionM, triple(written, '')]) {
      expect(gapMm(position, triple(row, 'exp_'))).toBeLessThan(row.tol_mm);
    }
    for (const velocity of row.exp_vx === '' ? [] : [state.velocityMYr, triple(written, 'v')]) {
      triple(row, 'exp_v').forEach((expected, axis) => expect(Math.abs(velocity[axis] - expected)).toBeLessThan(1e-4));
    }
  });
});
