// The functions of time that a trajectory is a sum of (Bevis and Brown 2014).
import { DAYS_PER_YEAR, isoDateFromMjd } from '../../time/calendar.js';
import { dayOf } from '../series.js';
import type { DecayForm, StationEvent } from './events.js';

/** The seasonal terms' phase is counted from 2000-01-01, in years of 365.25 days. */
const SEASONS_FROM_MJD = 51_544;
/** Epochs pass through decimal years of six places, so an observation this close before a step is at the step. */
const SAME_INSTANT_DAYS = 0.0003;

export const dateOf = (mjd: number): string => isoDateFromMjd(mjd + SAME_INSTANT_DAYS);

export interface Step {
  kind: 'step';
  mjd: number;
  /** Missing from a step that the search found. */
  event?: StationEvent;
  /** The χ² that it needs in order to stay. Missing from a step that stays whatever its size. */
  threshold?: number;
}

export interface Decay {
  kind: 'decay';
  mjd: number;
  form: DecayForm;
  tauDays: number;
  /** The χ² that it needs in order to stay. Missing from a decay that the user gave, which is not tuned either. */
  threshold?: number;
}

export type Term =
  | { kind: 'position' }
  | { kind: 'velocity'; mjd: number }
  | { kind: 'cos' | 'sin'; cyclesPerYear: number }
  | Step
  | Decay
  /** A decay's derivative by the logarithm of its time constant. */
  | { kind: 'stretch'; decay: Decay };

export const isStep = (term: Term): term is Step => term.kind === 'step';
export const isDecay = (term: Term): term is Decay => term.kind === 'decay';
export const isTunable = (term: Term): term is Decay => isDecay(term) && term.threshold !== undefined;

/** The first observation at or after an instant, or the count if there is none. */
export function firstFrom(mjd: Float64Array, instant: number): number {
  let [low, high] = [0, mjd.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (mjd[middle] < instant - SAME_INSTANT_DAYS) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Where a step is put that first shows in an observation: at the start of its day. */
export function instantBefore(mjd: Float64Array, index: number): number {
  const start = Math.min(dayOf(mjd[index]), mjd[index]);
  return start > mjd[index - 1] + 0.01 ? start : mjd[index];
}

/** Writes a term's values at the given times, which must ascend. */
export function fillTerm(term: Term, mjd: Float64Array, values: Float64Array): void {
  switch (term.kind) {
    case 'position':
      values.fill(1);
      return;
    case 'velocity':
      return fillYears(term.mjd, mjd, values);
    case 'cos':
    case 'sin':
      return fillWave((2 * Math.PI * term.cyclesPerYear) / DAYS_PER_YEAR, term.kind === 'sin', mjd, values);
    case 'step':
      values.fill(0).fill(1, firstFrom(mjd, term.mjd));
      return;
    case 'decay':
      return fillDecay(term, false, mjd, values);
    case 'stretch':
      return fillDecay(term.decay, true, mjd, values);
  }
}

export function valueAt(term: Term, mjd: number): number {
  const value = new Float64Array(1);
  fillTerm(term, Float64Array.of(mjd), value);
  return value[0];
}

function fillYears(from: number, mjd: Float64Array, values: Float64Array): void {
  for (let i = 0; i < mjd.length; i++) values[i] = (mjd[i] - from) / DAYS_PER_YEAR;
}

/** From one day to the next the wave is turned, which is ten times as fast as a cosine and drifts by under 1e-11. */
function fillWave(radiansPerDay: number, sine: boolean, mjd: Float64Array, values: Float64Array): void {
  const [dayCos, daySin] = [Math.cos(radiansPerDay), Math.sin(radiansPerDay)];
  let [cos, sin] = [0, 0];
  for (let i = 0; i < mjd.length; i++) {
    if (i > 0 && Math.abs(mjd[i] - mjd[i - 1] - 1) < 1e-10) {
      const turned = cos * dayCos - sin * daySin;
      sin = sin * dayCos + cos * daySin;
      cos = turned;
    } else {
      cos = Math.cos(radiansPerDay * (mjd[i] - SEASONS_FROM_MJD));
      sin = Math.sin(radiansPerDay * (mjd[i] - SEASONS_FROM_MJD));
    }
    values[i] = sine ? sin : cos;
  }
}

function fillDecay(
  { mjd: start, form, tauDays }: Decay,
  stretch: boolean,
  mjd: Float64Array,
  values: Float64Array,
): void {
  values.fill(0);
  const logarithmic = form === 'log';
  for (let i = firstFrom(mjd, start); i < mjd.length; i++) {
    const x = Math.max(mjd[i] - start, 0) / tauDays;
    if (logarithmic) values[i] = stretch ? -x / (1 + x) : Math.log(1 + x);
    else values[i] = stretch ? -x * Math.exp(-x) : 1 - Math.exp(-x);
  }
}
