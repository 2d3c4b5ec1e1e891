import { describe, expect, test } from 'vitest';
import { noiseEngine } from '../../../src/engine/noise.js';
import { Model } from '../../../src/estimate/trajectory/model.js';
import { estimateNoise, USUAL_NOISE } from '../../../src/estimate/trajectory/noise.js';
import { polesFor, spectrumAt, variancesOf } from '../../../src/estimate/trajectory/power-law.js';
import { StepScan } from '../../../src/estimate/trajectory/step-scan.js';
import { denseFit, powerLawCovariance } from './dense.js';
import { FIRST_MJD, syntheticSeries } from './synthetic.js';

const TERMS = [{ kind: 'position' }, { kind: 'velocity', mjd: FIRST_MJD }];
const LEFT_OUT = [0, 17, 18, 90];

/** A gappy series with a few observations left out, set up for the filter and for the dense solution. */
function bothWays(engine, shape, plan = {}) {
  const series = syntheticSeries(3, { days: 300, gaps: 0.2, ...plan });
  const model = new Model(series, noiseEngine(engine), false);
  model.setOutliers(
    Uint8Array.from(series.mjd, (_, i) => LEFT_OUT.includes(i)),
    shape,
  );
  const used = (values) => [...values].filter((_, i) => !LEFT_OUT.includes(i));
  const days = used(series.mjd).map((mjd) => mjd - FIRST_MJD);
  const columns = [days.map(() => 1), days.map((day) => day / 365.25)];
  const valuesMm = used(series.enuM[0]).map((value) => 1000 * value);
  const dense = ({ index, logRatio }, further = []) =>
    denseFit(powerLawCovariance(days, index, Math.exp(logRatio)), [...columns, ...further], valuesMm);
  return { series, regression: model.components[0], days, dense };
}

test.each([-0.3, -1, -1.5, -1.99])('six processes follow a power law of index %d to 2.5% over ten years', (index) => {
  const poles = polesFor(3653);
  const variances = variancesOf({ index, logRatio: -Infinity }, poles);
  for (let omega = (2 * Math.PI) / 3653; omega < Math.PI; omega *= 1.1) {
    expect(Math.abs(spectrumAt(omega, variances, poles, 1) / (2 * Math.sin(omega / 2)) ** index - 1)).toBeLessThan(
      0.025,
    );
  }
});

describe.each(['wasm', 'ts'])('the filter on %s', (engine) => {
  test.each([
    [-1, 0.4, 1],
    [-0.5, -2, 1],
    [-1.6, 2, 1],
    [-1.1, 0, 7],
  ])(
    'gives the dense likelihood, velocity and sigma at index %d, log ratio %d, every %d days',
    (index, logRatio, every) => {
      const { regression, dense } = bothWays(engine, { index, logRatio }, { every, days: 300 * every });
      const expected = dense({ index, logRatio });
      const { values, factor, varianceMm2 } = regression.solve(TERMS);
      expect(Math.abs(regression.restrictedDeviance(TERMS) - expected.deviance)).toBeLessThan(0.5);
      expect(Math.abs(values[1] - expected.value)).toBeLessThan(0.03 * expected.sigma);
      expect(Math.abs(Math.sqrt(varianceMm2) / factor[1][1] / expected.sigma - 1)).toBeLessThan(0.05);
    },
  );

  test('finds the peak of the dense likelihood', () => {
    const { regression, dense } = bothWays(engine, USUAL_NOISE, { index: -1.4 });
    estimateNoise(regression, TERMS);
    const { index, logRatio } = regression.shape;
    const around = [-0.3, -0.1, 0.1, 0.3].flatMap((a) =>
      [-0.5, 0, 0.5].map((b) => ({ index: Math.max(index + a, -1.999), logRatio: logRatio + b })),
    );
    expect(dense(regression.shape).deviance).toBeLessThan(
      Math.min(...around.map((shape) => dense(shape).deviance)) + 0.1,
    );
  });

  test('scores a step at each observation as a dense fit with that step does', () => {
    const { series, regression, days, dense } = bothWays(engine, USUAL_NOISE, {
      steps: [{ day: 150, size: [5, 0, 0] }],
    });
    const fit = regression.solve(TERMS);
    const scores = new Float64Array(series.mjd.length);
    new StepScan(regression).addScores(fit, scores);
    for (const at of [3, 40, series.mjd.findIndex((mjd) => mjd >= FIRST_MJD + 150), scores.length - 2]) {
      const { value, sigma } = dense(USUAL_NOISE, [days.map((day) => Number(day + FIRST_MJD >= series.mjd[at]))]);
      // The scan divides by the variance without the step, and the dense fit by the variance with it.
      const withStep = (scores[at] * (fit.degreesOfFreedom - 1)) / (fit.degreesOfFreedom - scores[at]);
      expect(Math.abs(Math.sqrt(withStep) - Math.abs(value / sigma))).toBeLessThan(0.05);
    }
  });
});
