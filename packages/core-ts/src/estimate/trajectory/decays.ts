// Post-seismic decays: their forms are chosen by an information criterion, and their time constants tuned.
// The three components share each decay's form and time constant, and have their own amplitudes.
import type { DecayForm } from './events.js';
import type { Model } from './model.js';
import type { ComponentFit } from './regression.js';
import { firstFrom, isDecay, isStep, isTunable, valueAt, type Decay, type Step, type Term } from './terms.js';
import { backward, cholesky, forward, inner, type Triangle } from './triangular.js';

const MAX_DECAYS_PER_EVENT = 2;
const LEAST_OBSERVATIONS = 12;
const LEAST_SPAN_DAYS = 20;
const LEAST_TAU_DAYS = 1;
/** Two logarithms tell cheaply whether there is any decay. Between them they resemble every one that is looked for. */
const PROBE_TAUS_DAYS = [10, 300];
const STARTING_TAUS_DAYS = [3, 30, 300, 3000];
/** A time constant of which the data say nothing is taken as known to a factor of e². */
const PRIOR_INFORMATION = 1 / 2 ** 2;
const MAX_TUNINGS = 20;

/** A step that no list calls an earthquake is taken for one only if it is this large horizontally. */
const LEAST_QUAKE_MM = 7;
/** A step this many times as large vertically as horizontally is an antenna's, or snow. */
const MOST_VERTICAL = 3;
/** A decay that goes this many times as far as its step is a change of velocity in disguise. */
const MOST_AFTERSLIP = 8;
const RETURN_DAYS = 150;
/** Two decays of one event with time constants closer than this factor cancel each other, with vast amplitudes. */
const LEAST_TAU_RATIO = 3;

/**
 * What a decay must gain, for each amplitude and for the time constant: ln n, as in the Bayesian information criterion.
 * After a step of an earthquake's size a decay is to be expected, and missing one biases the velocity. There it
 * needs only 2 ln ln n, as in Hannan and Quinn's criterion.
 */
function decayPenalty(model: Model, step: Step | undefined): number {
  const logCount = Math.log(model.space.count);
  const [east, north] = model.solve().map(({ values }) => (step ? values[model.terms.indexOf(step)] : 0));
  const expected = Math.hypot(east, north) >= LEAST_QUAKE_MM;
  return (model.components.length + 1) * (expected ? Math.min(2 * Math.log(logCount), logCount) : logCount);
}

/** Whether a step that may be no earthquake, with the decays that start at it, moves the station as one would. */
function looksSeismic(model: Model, step: Step, terms: readonly Term[]): boolean {
  const fits = model.solve(terms);
  const movedBy = (mjd: number): number[] => {
    const weights = terms.map((term) =>
      term === step || (isDecay(term) && term.mjd === step.mjd) ? valueAt(term, mjd) : 0,
    );
    return fits.map(({ values }) => inner(weights, values));
  };
  const lastMjd = model.space.mjd[model.space.count - 1];
  const [first, soon, last] = [
    model.space.mjd[firstFrom(model.space.mjd, step.mjd)] + 3,
    step.mjd + RETURN_DAYS,
    lastMjd,
  ].map(movedBy);
  const horizontal = Math.hypot(first[0], first[1]);
  if (first.length === 3 && horizontal < Math.max(LEAST_QUAKE_MM, Math.abs(first[2]) / MOST_VERTICAL)) return false;
  const size = Math.hypot(...first);
  return Math.hypot(...soon) > size / 2 && Math.hypot(...last) < MOST_AFTERSLIP * size;
}

function areDistinct(terms: readonly Term[]): boolean {
  const decays = terms.filter(isTunable);
  const alike = (a: Decay, b: Decay): boolean =>
    a.mjd === b.mjd && Math.abs(Math.log(a.tauDays / b.tauDays)) < Math.log(LEAST_TAU_RATIO);
  return decays.every((a, at) => !decays.slice(at + 1).some((b) => alike(a, b)));
}

/** A decay slower than the data after it is only a change of velocity. */
function withTau({ space: { mjd } }: Model, decay: Omit<Decay, 'tauDays'>, tauDays: number): Decay {
  const spanDays = mjd[mjd.length - 1] - decay.mjd;
  const longest = decay.form === 'log' ? spanDays : spanDays / 2;
  // An exponential that is over before the data resume would be a step with a vast amplitude.
  const unseenDays = mjd[firstFrom(mjd, decay.mjd)] - decay.mjd;
  const shortest = Math.max(LEAST_TAU_DAYS, decay.form === 'exp' ? 2 * unseenDays : unseenDays / 4);
  return { ...decay, tauDays: Math.min(Math.max(tauDays, shortest), longest) };
}

export interface TauEquations {
  /** Cholesky factor of the information on the logarithms of the time constants. */
  factor: Triangle;
  slope: number[];
  /** By component and decay: how far the coefficients fall as that logarithm rises by 1. */
  sensitivities: number[][][];
}

/** The normal equations of the time constants, with every linear term eliminated. */
export function tauEquations(model: Model, fits: ComponentFit[], decays: readonly Decay[]): TauEquations {
  const stretches = decays.map((decay): Term => ({ kind: 'stretch', decay }));
  const information = decays.map((_, i) => Array.from({ length: i + 1 }, (_, j) => (i === j ? PRIOR_INFORMATION : 0)));
  const slope = decays.map(() => 0);
  const sensitivities = fits.map((fit, axis) => {
    const { normal, right, along } = model.components[axis].eliminate(fit, stretches);
    const amplitudes = decays.map((decay) => fit.values[fit.terms.indexOf(decay)]);
    return amplitudes.map((amplitude, i) => {
      slope[i] += (amplitude * right[i]) / fit.varianceMm2;
      for (let j = 0; j <= i; j++) information[i][j] += (amplitude * amplitudes[j] * normal[i][j]) / fit.varianceMm2;
      return backward(fit.factor, along[i]).map((value) => value * amplitude);
    });
  });
  return { factor: cholesky(information), slope, sensitivities };
}

/** The terms with the chosen time constants at their best, by Gauss-Newton steps in their logarithms. */
function tuned(model: Model, start: readonly Term[], chosen: (decay: Decay) => boolean): readonly Term[] {
  let terms = start;
  for (let round = 0; round < MAX_TUNINGS; round++) {
    const fits = model.solve(terms);
    const current = terms.filter(isTunable).filter(chosen);
    const { slope: firstSlope, ...first } = tauEquations(model, fits, current);
    // One that presses against its limit would spoil the step of the others.
    const free = current.filter(
      (decay, i) => withTau(model, decay, decay.tauDays * 2 ** Math.sign(firstSlope[i])).tauDays !== decay.tauDays,
    );
    const { factor, slope } =
      free.length === current.length ? { ...first, slope: firstSlope } : tauEquations(model, fits, free);
    const moves = backward(factor, forward(factor, slope));
    if (!(inner(moves, slope) > 0.02)) break;
    const moved = (fraction: number): Term[] =>
      terms.map((term) => {
        const at = free.indexOf(term as Decay);
        return at < 0 ? term : withTau(model, free[at], free[at].tauDays * Math.exp(fraction * moves[at]));
      });
    let better: Term[] | undefined;
    const longest = Math.min(1, 1.5 / Math.max(...moves.map(Math.abs)));
    for (let fraction = longest; !better && fraction > longest / 20; fraction /= 3) {
      const trial = moved(fraction);
      if (areDistinct(trial) && model.gain(fits, trial) > 0) better = trial;
    }
    if (!better) break;
    terms = better;
    model.forgetAllBut([...model.terms, ...terms]);
  }
  return terms;
}

export function tuneDecays(model: Model): void {
  if (model.terms.some(isTunable)) model.adopt(tuned(model, model.terms, () => true));
}

/** Adds decays that start at an instant, for as long as the criterion improves. Tells whether it added any. */
export function addDecays(model: Model, mjd: number): boolean {
  const startsHere = (term: Term): term is Decay => isDecay(term) && Math.abs(term.mjd - mjd) < 1;
  const after = model.usedBetween(mjd, Infinity, LEAST_OBSERVATIONS);
  const spanDays = model.space.mjd[model.space.count - 1] - mjd;
  if (after.length < LEAST_OBSERVATIONS || spanDays < LEAST_SPAN_DAYS) return false;
  if (model.terms.some((term) => startsHere(term) && !term.threshold)) return false;

  const step = model.terms.filter(isStep).find((each) => each.mjd === mjd);
  const doubtful = (step?.event?.kind !== 'earthquake' || step.threshold) && step;
  if (doubtful && !looksSeismic(model, doubtful, model.terms)) return false;
  const penalty = decayPenalty(model, step);
  const original = model.terms;
  while (model.terms.filter(startsHere).length < MAX_DECAYS_PER_EVENT) {
    const before = model.solve();
    const scored = (terms: readonly Term[]) => ({ terms, gain: areDistinct(terms) ? model.gain(before, terms) : 0 });
    const best = (trials: { terms: readonly Term[]; gain: number }[]) =>
      trials.reduce((a, b) => (b.gain > a.gain ? b : a));
    const bestOf = (form: DecayForm, tausDays: number[]) =>
      best(
        tausDays.map((tauDays) =>
          scored([...model.terms, withTau(model, { kind: 'decay', mjd, form, threshold: penalty }, tauDays)]),
        ),
      );

    if (!model.terms.some(startsHere) && bestOf('log', PROBE_TAUS_DAYS).gain < penalty / 2) break;
    const forms: DecayForm[] = ['log', 'exp'];
    const winner = best(forms.map((form) => scored(tuned(model, bestOf(form, STARTING_TAUS_DAYS).terms, startsHere))));
    if (winner.gain < penalty || (doubtful && !looksSeismic(model, doubtful, winner.terms))) break;
    model.adopt(winner.terms);
    // The position of an earthquake's own day is a blend of before and after, which a fast decay would bend to fit.
    model.leaveOut(model.usedOnDay(mjd));
  }
  model.adopt(model.terms);
  return model.terms !== original;
}
