// A seeded evaluation: 400 synthetic ten-year stations, fitted unaided and scored against what was planted.
//
// Noise is white plus exact flicker noise: 1 mm and 3.5 mm/yr^¼ horizontally, 3.5 and 12 vertically. 5% of the days and
// two stretches of up to two months are missing, and 1% are outliers. A station has up to three steps of 6 to 12 mm
// horizontally. For the first 24, NumPy gives the sigmas of a dense solution that knows the noise, steps and outliers.
import { fitTrajectory } from '../../dist/index.js';
import { evaluationStation, FIRST_MJD, score } from '../../packages/core-ts/test/estimate/trajectory/synthetic.js';
import { pythonPeer, row } from '../measure.js';

const DENSE_SIGMAS = `
import json, sys, numpy as np
from scipy.linalg import cho_factor, cho_solve, toeplitz
k = np.arange(1, 3653)
response = np.tril(toeplitz(np.concatenate([[1], np.cumprod((k - 0.5) / k)]))) * 365.25 ** -0.25
flicker = response @ response.T
def sigmas(days, steps):
    t = np.array(days)
    waves = [f(2 * np.pi * cycles * t / 365.25) for cycles in (1, 2) for f in (np.cos, np.sin)]
    design = np.column_stack([t / 365.25, np.ones(len(t)), *waves, *[t >= step for step in steps]])
    def sigma(white, amplitude):
        covariance = amplitude ** 2 * flicker[np.ix_(t, t)] + white ** 2 * np.eye(len(t))
        return np.linalg.inv(design.T @ cho_solve(cho_factor(covariance), design))[0, 0] ** 0.5
    horizontal = sigma(1, 3.5)
    return [horizontal, horizontal, sigma(3.5, 12)]
print(json.dumps([sigmas(**station) for station in json.load(sys.stdin)]))`;

export function run() {
  const stations = Array.from({ length: 400 }, (_, at) => evaluationStation(at + 5001));
  const results = stations.map(({ series }) => fitTrajectory(series));
  const { steps, found, falseSteps, years, velocities, covered } = score(stations, results);

  const known = stations.slice(0, 24).map(({ series, steps }) => ({
    days: [...series.mjd].filter((_, at) => !series.spoiled.includes(at)).map((mjd) => mjd - FIRST_MJD),
    steps: steps.map(({ day }) => day),
  }));
  const ratios = pythonPeer(DENSE_SIGMAS, known)
    .flatMap((dense, at) => ['e', 'n', 'u'].map((key, axis) => results[at].velocity_sigma_mm_yr[key] / dense[axis]))
    .sort((a, b) => a - b);
  const [low, high] = [0.05, 0.95].map((share) => ratios[Math.floor(share * ratios.length)].toFixed(2));
  return [
    row('steps found within five observations', (100 * found) / steps, '%', {
      atLeast: 95,
      detail: `${found} of ${steps}`,
    }),
    row('false steps', (200 * falseSteps) / years, 'in 200 station-years', {
      atMost: 1,
      detail: `${falseSteps} in ${Math.round(years)}`,
    }),
    row('velocities within two sigmas', (100 * covered) / velocities, '%', {
      atLeast: 90,
      detail: `${covered} of ${velocities}`,
    }),
    row('velocity sigma, mean', ratios.reduce((sum, ratio) => sum + ratio) / ratios.length, 'times the dense one', {
      atMost: 1.3,
      detail: `nine in ten lie from ${low} to ${high}`,
    }),
  ];
}
