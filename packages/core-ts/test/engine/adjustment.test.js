import { describe, expect, test } from 'vitest';
import { createAdjuster, SHARED } from '../../src/engine/adjustment.ts';
import { noise } from '../positioning/simulate.js';

const [GROUPS, OWN] = [60, 6];
const UNKNOWNS = OWN + SHARED;
const rowAt = Int32Array.from({ length: UNKNOWNS }, (_, i) => (i * (i + 1)) / 2);

function randomDesign(priorWeight) {
  const next = noise(5);
  const prior = new Float64Array((UNKNOWNS * (UNKNOWNS + 1)) / 2);
  for (let i = 0; i < OWN; i++) prior[rowAt[i] + i] = priorWeight;
  const design = {
    groupStarts: Int32Array.from({ length: GROUPS + 1 }, (_, group) => group * OWN),
    sharedColumns: Int32Array.from(
      { length: GROUPS * SHARED },
      (_, at) => OWN + ((at + Math.floor(at / SHARED)) % SHARED),
    ),
    ownColumns: Int32Array.from({ length: GROUPS * OWN }, (_, row) => (5 * row) % OWN),
    coefficients: Float64Array.from({ length: GROUPS * OWN * SHARED }, next),
    observed: Float64Array.from({ length: GROUPS * OWN }, (_, row) => next() + 100 * Math.floor(row / OWN)),
    firstColumn: new Int32Array(UNKNOWNS),
    rowAt,
    prior,
  };
  // The first group has no weight at all.
  return { design, weights: design.observed.map((_, row) => (row < OWN ? 0 : next() ** 2)) };
}

describe.each(['wasm', 'ts'])('the %s adjustment', (engine) => {
  test('meets the conditions of least squares, for every unknown and every offset', () => {
    const { design, weights } = randomDesign(0.5);
    const { solution, residuals } = createAdjuster(design, engine)(weights);
    const gradient = Array.from(solution, (value, i) => (i < OWN ? -0.5 * value : 0)).concat(Array(GROUPS).fill(0));
    const offsets = [];
    residuals.forEach((residual, row) => {
      const group = Math.floor(row / OWN);
      const terms = Array.from({ length: SHARED }, (_, k) => [
        design.sharedColumns[group * SHARED + k],
        design.coefficients[row * SHARED + k],
      ]);
      terms.push([design.ownColumns[row], 1]);
      const offset = design.observed[row] - residual - terms.reduce((sum, [i, slope]) => sum + slope * solution[i], 0);
      expect(offset).toBeCloseTo((offsets[group] ??= offset), 9);
      for (const [i, slope] of [...terms, [UNKNOWNS + group, 1]]) gradient[i] += weights[row] * residual * slope;
    });
    expect(Math.max(...gradient.map(Math.abs))).toBeLessThan(1e-8);
  });

  test('gives nothing when the data do not determine the unknowns', () => {
    const { design, weights } = randomDesign(0.5);
    expect(createAdjuster(design, engine)(weights.fill(0))).toBeUndefined();
  });
});

test('the two engines agree to the bit', () => {
  const { design, weights } = randomDesign(1e-4);
  expect(createAdjuster(design, 'wasm')(weights)).toEqual(createAdjuster(design, 'ts')(weights));
});
