// Builds a station's model: outliers, then steps and decays, then the noise, and round again until nothing changes.
import { addDecays, tuneDecays } from './decays.js';
import { indicesOf, type Model } from './model.js';
import { estimateNoise, USUAL_NOISE } from './noise.js';
import { followNoiseLevel } from './noise-level.js';
import { LEAST_FOR_OUTLIERS, markOutliers, roughlyDetrended } from './outliers.js';
import type { Plan } from './plan.js';
import { MAX_FOUND_STEPS, StepSearch } from './steps.js';
import { tidySteps } from './tidy.js';
import { firstFrom, isDecay, isStep, type Term } from './terms.js';

// Here and in the files that this one calls, a loop over the observations stands in a small function of its own. Within a
// larger one, it would have the JIT compile the whole, which in a batch of ten stations takes longer than the fits.

const LEAST_FOR_DETECTION = 30;
const MAX_ROUNDS = 6;
/** The outliers are judged again, from the residuals, in this many rounds. */
const SCREENING_ROUNDS = 2;
/** Until the noise has been estimated, a step needs this multiple of its threshold. */
const FIRST_CAUTION = 1.5;
/** A term is dropped at this fraction of what it needed to come in, so that none goes in and out for ever. */
const HYSTERESIS = 0.9;

function screen(model: Model, valuesMm: Float64Array[], starts: number[]): Uint8Array {
  const { mjd, intervalDays, count } = model.space;
  const outliers = new Uint8Array(count);
  if (count < LEAST_FOR_OUTLIERS || model.keepsOutliers) return outliers;
  model.components.forEach(({ excessVariances }, axis) => {
    markOutliers({ mjd, intervalDays, starts }, valuesMm[axis], excessVariances, outliers);
  });
  const kept = count - indicesOf(outliers).length;
  return kept < Math.max(count / 2, model.terms.length + 2) ? outliers.fill(0) : outliers;
}

/** Drops terms that the data do not determine or no longer need, the weakest first. Tells whether it dropped any. */
function prune(model: Model): boolean {
  const need = (term: Term): number => {
    if (isDecay(term)) return term.threshold ?? 0;
    const decays = isStep(term) && model.terms.some((other) => isDecay(other) && other.mjd === term.mjd);
    return isStep(term) && !decays ? (term.threshold ?? 0) : 0;
  };
  const original = model.terms;
  for (;;) {
    const fits = model.solve();
    let weakest = model.terms.find((_, at) => fits.some(({ factor }) => factor[at][at] === Infinity));
    let least = weakest ? 0 : HYSTERESIS;
    for (const term of model.terms) {
      const share = least > 0 && need(term) > 0 ? model.significance(term) / need(term) : Infinity;
      if (share < least) [weakest, least] = [term, share];
    }
    if (!weakest) return model.terms !== original;
    model.adopt(model.terms.filter((term) => term !== weakest));
  }
}

/** Tries a decay after each step that may be an earthquake, the most significant first. */
function addAllDecays(model: Model, { earlierQuakesMjd }: Plan): boolean {
  const steps = model.terms
    .filter(isStep)
    .filter(({ event }) => event?.kind !== 'equipment')
    .map((step) => ({ mjd: step.mjd, significance: model.significance(step) }))
    .sort((a, b) => b.significance - a.significance);
  return [...steps.map(({ mjd }) => mjd), ...earlierQuakesMjd].filter((mjd) => addDecays(model, mjd)).length > 0;
}

/**
 * The day on which an antenna was changed is a blend of two, or was cut short. Under coloured noise the days beside a
 * step weigh most in its size, so that day is left out wherever enough others can take its place.
 */
function daysOfChange(model: Model): number[] {
  const steps = model.terms.filter(isStep);
  return steps.flatMap(({ mjd, event }) => {
    if (event?.kind !== 'equipment') return [];
    const others = steps.map((step) => step.mjd).filter((other) => other !== mjd);
    const from = Math.max(...others.filter((other) => other < mjd));
    const to = Math.min(...others.filter((other) => other > mjd));
    const sides = [model.usedBetween(from, mjd, LEAST_FOR_OUTLIERS), model.usedBetween(mjd, to, LEAST_FOR_OUTLIERS)];
    return sides.every(({ length }) => length === LEAST_FOR_OUTLIERS) ? model.usedOnDay(mjd) : [];
  });
}

/** Returns its warnings. */
export function buildModel(model: Model, plan: Plan, detect: boolean): string[] {
  const { mjd, count } = model.space;
  model.adopt(plan.terms);
  // A median follows a fast decay only if it may reach back over the step. Cut off there, it would reject the first days.
  const starts = [0];
  for (const { mjd: instant, event } of plan.terms.filter(isStep)) {
    const first = firstFrom(mjd, instant);
    if (event?.kind !== 'earthquake' || Math.min(first, count - first) < LEAST_FOR_OUTLIERS) starts.push(first);
  }
  const detrended = model.valuesMm.map((values) => roughlyDetrended(mjd, values));
  model.setOutliers(screen(model, detrended, starts), USUAL_NOISE);
  model.leaveOut(daysOfChange(model));
  const search = new StepSearch(model, plan.possible, detect && count >= LEAST_FOR_DETECTION);
  const fitNoise = (): void => model.components.forEach((each) => estimateNoise(each, model.terms));

  prune(model);
  addAllDecays(model, plan);
  search.run(FIRST_CAUTION);
  let changed = true;
  for (let round = 0; changed && round < MAX_ROUNDS && !search.isFull(); round++) {
    tidySteps(model);
    if (round < SCREENING_ROUNDS && model.terms.length > 1) {
      const residuals = model.solve().map((fit, axis) => model.components[axis].residuals(fit));
      followNoiseLevel(model);
      model.setOutliers(screen(model, residuals, [0]));
    }
    fitNoise();
    tuneDecays(model);
    changed = [prune(model), addAllDecays(model, plan), search.run(1)].includes(true) || search.addLasting();
  }
  if (tidySteps(model) || changed) {
    prune(model);
    fitNoise();
    tuneDecays(model);
  }
  return search.isFull()
    ? [`The search stopped at ${MAX_FOUND_STEPS} steps. This series does not follow a trajectory model.`]
    : [];
}
