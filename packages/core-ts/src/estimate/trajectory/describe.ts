// A finished model as a result: named, rounded, and with the time constants' uncertainty in every sigma.
import { enuBasisAt } from '../../geometry/ellipsoid.js';
import { rounded } from '../../geometry/statistics.js';
import { add, apply, scale, transpose, type Vec3 } from '../../geometry/vector.js';
import { DAYS_PER_YEAR, epochFromMjd } from '../../time/calendar.js';
import type { Series } from '../series.js';
import { tauEquations } from './decays.js';
import { indicesOf, type Model } from './model.js';
import {
  enuOf,
  type Enu,
  type SeasonalWave,
  type Trajectory,
  type TrajectoryNoise,
  type TrajectoryPosition,
} from './result.js';
import { dateOf, isDecay, isStep, isTunable, valueAt, type Term } from './terms.js';
import { inner, inverseForm } from './triangular.js';

export const roundedEnu = (values: number[], decimals = 3): Enu =>
  enuOf(values.map((value) => rounded(value, decimals)));
const roundedEpoch = (mjd: number): number => rounded(epochFromMjd(mjd), 6);

export function describePosition(
  { originM }: Series,
  mjd: number,
  offsetsMm: number[],
  sigmasMm?: number[],
): TrajectoryPosition {
  const xyzM = originM && add(originM, apply(transpose(enuBasisAt(originM)), scale(offsetsMm as Vec3, 0.001)));
  return {
    epoch: roundedEpoch(mjd),
    offset_mm: roundedEnu(offsetsMm),
    sigma_mm: sigmasMm ? roundedEnu(sigmasMm) : null,
    xyz_m: xyzM ? (xyzM.map((value) => rounded(value, 6)) as Vec3) : null,
  };
}

export function describeSeries({ mjd, enuM, frame, source }: Series) {
  return {
    version: 1 as const,
    components: enuM.length as 1 | 3,
    observations: mjd.length,
    first_epoch: roundedEpoch(mjd[0]),
    last_epoch: roundedEpoch(mjd[mjd.length - 1]),
    frame: frame ?? null,
    source: source ?? null,
  };
}

function describeNoise(model: Model): TrajectoryNoise {
  const sigmasMm = model.solve().map(({ varianceMm2 }) => Math.sqrt(varianceMm2));
  const shapes = model.components.map(({ shape }) => shape);
  const white = shapes[0].logRatio === Infinity;
  return {
    model: white ? 'white' : 'powerlaw',
    white_mm: roundedEnu(shapes.map(({ logRatio }, axis) => sigmasMm[axis] * (white ? 1 : Math.exp(logRatio / 2)))),
    powerlaw_amplitude: roundedEnu(
      shapes.map(({ index }, axis) => (white ? 0 : sigmasMm[axis] * DAYS_PER_YEAR ** (-index / 4))),
    ),
    spectral_index: roundedEnu(
      shapes.map(({ index }) => index),
      2,
    ),
  };
}

function rootMeanSquare(residuals: Float64Array, outliers: Uint8Array): number {
  let [sum, count] = [0, 0];
  for (let i = 0; i < residuals.length; i++) {
    if (outliers[i]) continue;
    sum += residuals[i] * residuals[i];
    count++;
  }
  return Math.sqrt(sum / count);
}

export function describeModel(
  series: Series,
  model: Model,
  positionMjd: number,
): Omit<Trajectory, 'notes' | 'warnings'> {
  const { terms, outliers } = model;
  const fits = model.solve();
  const tunable = terms.filter(isTunable);
  const taus = tauEquations(model, fits, tunable);

  /** A weighted sum of the coefficients. If it is the model at some time, it also hangs on the time constants directly. */
  function estimate(weights: number[], stretches = tunable.map(() => 0)): { values: number[]; sigmas: number[] } {
    const sigmas = fits.map((fit, axis) => {
      const byTau = tunable.map(
        (decay, k) => stretches[k] * fit.values[terms.indexOf(decay)] - inner(weights, taus.sensitivities[axis][k]),
      );
      return Math.sqrt(fit.varianceMm2 * inverseForm(fit.factor, weights) + inverseForm(taus.factor, byTau));
    });
    return { values: fits.map(({ values }) => inner(weights, values)), sigmas };
  }
  const coefficient = (term: Term) => estimate(terms.map((other) => Number(other === term)));

  function wave(cyclesPerYear: number): SeasonalWave | null {
    const [cos, sin] = (['cos', 'sin'] as const).map((kind) =>
      terms.find((term) => term.kind === kind && term.cyclesPerYear === cyclesPerYear),
    );
    if (!cos && !sin) return null;
    const [a, b] = [cos, sin].map((term) => estimate(terms.map((other) => Number(other === term))));
    return {
      amplitude_mm: roundedEnu(a.values.map((value, axis) => Math.hypot(value, b.values[axis]))),
      cos_mm: roundedEnu(a.values),
      sin_mm: roundedEnu(b.values),
      sigma_mm: roundedEnu(a.sigmas.map((sigma, axis) => Math.hypot(sigma, b.sigmas[axis]) / Math.SQRT2)),
    };
  }
  const when = (mjd: number) => ({ epoch: roundedEpoch(mjd), date: dateOf(mjd) });
  const inOrder = <T extends { mjd: number }>(list: T[]): T[] => list.sort((a, b) => a.mjd - b.mjd);

  const velocityTerm = terms.find(({ kind }) => kind === 'velocity');
  const velocity = velocityTerm && coefficient(velocityTerm);
  const position = estimate(
    terms.map((term) => (term.kind === 'cos' || term.kind === 'sin' ? 0 : valueAt(term, positionMjd))),
    tunable.map((decay) => valueAt({ kind: 'stretch', decay }, positionMjd)),
  );
  const outlierEpochs = indicesOf(outliers).map((i) => rounded(epochFromMjd(series.mjd[i]), 4));
  return {
    station: series.station,
    velocity_mm_yr: velocity ? roundedEnu(velocity.values, 4) : null,
    velocity_sigma_mm_yr: velocity ? roundedEnu(velocity.sigmas, 4) : null,
    steps: inOrder(terms.filter(isStep)).map((step) => {
      const { values, sigmas } = coefficient(step);
      const { kind = 'detected', description } = step.event ?? ({} as const);
      return {
        ...when(step.mjd),
        size_mm: roundedEnu(values),
        sigma_mm: roundedEnu(sigmas),
        cause: kind,
        ...(description && { description }),
      };
    }),
    seasonal: { annual: wave(1), semiannual: wave(2) },
    postseismic: inOrder(terms.filter(isDecay)).map((decay) => {
      const { values, sigmas } = coefficient(decay);
      const tauDays = Number(decay.tauDays.toPrecision(7));
      return {
        ...when(decay.mjd),
        form: decay.form,
        tau_days: tauDays,
        amplitude_mm: roundedEnu(values),
        sigma_mm: roundedEnu(sigmas),
      };
    }),
    noise: describeNoise(model),
    outliers: outlierEpochs.length,
    position: describePosition(
      series,
      positionMjd,
      position.values.map((value, axis) => value + model.offsetsMm[axis]),
      position.sigmas,
    ),
    rms_mm: roundedEnu(fits.map((fit, axis) => rootMeanSquare(model.components[axis].residuals(fit), outliers))),
    method: 'lsq',
    ...describeSeries(series),
    outlier_epochs: outlierEpochs,
  };
}
