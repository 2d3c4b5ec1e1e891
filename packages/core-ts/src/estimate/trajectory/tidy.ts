// Second thoughts on the steps that the search found, which saw only the observations that were not outliers.
import type { Model } from './model.js';
import { firstFrom, instantBefore, isDecay, isStep, type Step, type Term } from './terms.js';

/** A station that is back within a winter, and was seen away for only so many days, has not moved. */
const [WINTER_DAYS, BRIEF_DAYS] = [180, 25];
/** An observation lies after a step once it has gone half the way. The day that a great step splits need go only so far. */
const [SPLIT_SIGMAS, SPLIT_SHARE] = [10, 0.1];

const foundSteps = (model: Model): Step[] => model.terms.filter(isStep).filter((step) => !step.event);

/** A step's components, each in the sigmas of its noise from day to day. */
function scaled(model: Model, valuesMm: number[]): number[] {
  return model
    .solve()
    .map(
      ({ varianceMm2 }, axis) =>
        valuesMm[axis] / Math.sqrt(varianceMm2 * (1 + Math.exp(model.components[axis].shape.logRatio))),
    );
}

const sizeOf = (model: Model, step: Step): number[] =>
  scaled(
    model,
    model.solve().map(({ values }) => values[model.terms.indexOf(step)]),
  );

/** Moves a step back over the outliers before it that had already moved, such as the day of an earthquake. */
function backdate(model: Model, step: Step): boolean {
  const { outliers, space, valuesMm } = model;
  const first = firstFrom(space.mjd, step.mjd);
  if (!outliers[first - 1]) return false;
  const size = sizeOf(model, step);
  const length = Math.hypot(...size);
  const residuals = model.solve().map((fit, axis) => model.components[axis].residuals(fit));
  const hasMoved = (at: number, least: number): boolean => {
    const offset = scaled(
      model,
      valuesMm.map((_, axis) => residuals[axis][at]),
    );
    const along = offset.reduce((sum, value, axis) => sum + (value * size[axis]) / length, 0);
    // A blunder lies anywhere, and a station on the move lies on the line of its step.
    const across = Math.sqrt(Math.max(Math.hypot(...offset) ** 2 - along ** 2, 0));
    return along > least && along < 1.5 * length + 3 && across < along / 2 + 3;
  };
  let index = first;
  while (index > 1 && outliers[index - 1] && hasMoved(index - 1, length / 2)) index--;
  if (index > 1 && outliers[index - 1] && hasMoved(index - 1, Math.max(SPLIT_SIGMAS, SPLIT_SHARE * length))) index--;
  if (index === first) return false;
  const mjd = instantBefore(space.mjd, index);
  const moved = (term: Term): Term =>
    term === step || (isDecay(term) && term.threshold && term.mjd === step.mjd) ? { ...(term as Step), mjd } : term;
  model.adopt(model.terms.map(moved));
  return true;
}

/** Replaces two steps that soon undo each other by outliers. */
function dropExcursion(model: Model): boolean {
  const steps = foundSteps(model).sort((a, b) => a.mjd - b.mjd);
  for (let k = 1; k < steps.length; k++) {
    const [out, back] = [steps[k - 1], steps[k]];
    const away = model.usedBetween(out.mjd, back.mjd, Infinity);
    if (back.mjd - out.mjd > WINTER_DAYS || away.length * model.space.intervalDays > BRIEF_DAYS) continue;
    const [a, b] = [sizeOf(model, out), sizeOf(model, back)];
    if (Math.hypot(...a.map((value, axis) => value + b[axis])) > Math.hypot(...a) / 2) continue;
    model.stranded.push(...away);
    model.adopt(
      model.terms.filter(
        (term) =>
          !((isStep(term) || isDecay(term)) && term.threshold && (term.mjd === out.mjd || term.mjd === back.mjd)),
      ),
    );
    model.setOutliers(model.outliers);
    return true;
  }
  return false;
}

/** Tells whether the model changed. */
export function tidySteps(model: Model): boolean {
  if (model.keepsOutliers) return false;
  let changed = false;
  while (dropExcursion(model)) changed = true;
  return foundSteps(model).filter((step) => backdate(model, step)).length > 0 || changed;
}
