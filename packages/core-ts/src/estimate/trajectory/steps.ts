// Finds steps one at a time, the most significant first, under the model's coloured noise.
import { addDecays } from './decays.js';
import type { StationEvent } from './events.js';
import { levelShiftScores } from './level-shift.js';
import type { Model } from './model.js';
import { StepScan } from './step-scan.js';
import { firstFrom, instantBefore, isStep, type Step } from './terms.js';

/** The χ² that an unlisted step needs, with one component and with three. Noise passes it on one day in 10⁷. */
const UNLISTED = { one: 28, three: 35 };
/** The same for a step on the day of a possible event: noise passes it at one event in 300. */
const POSSIBLE = { one: 8.6, three: 13.8 };
/**
 * A weaker step needs a χ² of its own, and more together with that of the change of level about it. Less keeps it, once
 * the two days beside it are left out.
 */
const LASTING = { own: 8, together: 45, kept: 4 };
/** Nothing smaller is a step, however clean the series. */
const LEAST_SIZE_MM = 0.2;
/** A level must last this many observations. Fewer are outliers, such as the day that an earthquake splits. */
const LEAST_RUN = 3;
/** A refused step takes this many observations on either side with it. */
const NEIGHBOURS = 10;
export const MAX_FOUND_STEPS = 100;

export interface PossibleStep {
  mjd: number;
  event: StationEvent;
}

/** Where the score is highest among the observations that neither list of flags rules out. 0 if nowhere. */
function highest(scores: Float64Array, outliers: Uint8Array, refused: Uint8Array): number {
  let best = 0;
  for (let i = 1; i < scores.length; i++) if ((outliers[i] | refused[i]) === 0 && scores[i] > scores[best]) best = i;
  return best;
}

function addWhereAbove(to: Float64Array, scores: Float64Array, least: number): void {
  for (let i = 0; i < to.length; i++) to[i] = scores[i] > least ? to[i] + scores[i] : 0;
}

export class StepSearch {
  private readonly scans: StepScan[];
  private readonly size: 'one' | 'three';

  constructor(
    private readonly model: Model,
    private readonly possible: readonly PossibleStep[],
    private readonly detect: boolean,
  ) {
    this.scans = model.components.map((component) => new StepScan(component));
    this.size = model.components.length === 1 ? 'one' : 'three';
  }

  /** Adds every step that passes `caution` times its threshold. Tells whether the model changed. */
  run(caution: number): boolean {
    const { model } = this;
    const refused = new Uint8Array(model.space.count);
    let changed = false;
    for (let trial = 0; trial < 3 * MAX_FOUND_STEPS && !this.isFull(); trial++) {
      const candidate = this.bestCandidate(caution, refused);
      if (!candidate) break;
      const { index, step } = candidate;
      if (!step.event && !model.keepsOutliers && this.strandShortRun(step)) changed = true;
      else if (this.accept(step, caution)) {
        changed = true;
        if (step.event?.kind !== 'equipment') addDecays(model, step.mjd);
      } else refused.fill(1, Math.max(index - NEIGHBOURS, 0), index + NEIGHBOURS);
    }
    model.adopt(model.terms);
    return changed;
  }

  /** Adds the best step that is too weak by itself, if the level stays changed after it. Tells whether there was one. */
  addLasting(): boolean {
    const { model } = this;
    const together = this.detect && !this.isFull() && levelShiftScores(model);
    if (!together) return false;
    addWhereAbove(together, this.scores(), LASTING.own);
    const index = highest(together, model.outliers, model.outliers);
    if (index === 0 || together[index] < LASTING.together) return false;
    const step: Step = { kind: 'step', mjd: instantBefore(model.space.mjd, index), threshold: LASTING.kept };
    // The day of the change, which may be either of these, is a blend that would decide the size of so weak a step.
    model.leaveOut([index - 1, index]);
    return this.accept(step, 1);
  }

  private scores(): Float64Array {
    const scores = new Float64Array(this.model.space.count);
    this.model.solve().forEach((fit, axis) => this.scans[axis].addScores(fit, scores));
    return scores;
  }

  isFull(): boolean {
    return this.model.terms.filter((term) => isStep(term) && term.threshold).length >= MAX_FOUND_STEPS;
  }

  private bestCandidate(caution: number, refused: Uint8Array): { index: number; step: Step } | undefined {
    if (!this.detect && this.possible.length === 0) return undefined;
    const { outliers, space } = this.model;
    const { mjd } = space;
    const scores = this.scores();

    const peak = this.detect ? highest(scores, outliers, refused) : 0;
    let margin = peak > 0 ? Math.max(scores[peak] - caution * UNLISTED[this.size], 0) : 0;
    let index = margin > 0 ? peak : -1;
    let chosen: PossibleStep | undefined;
    for (const each of this.possible) {
      const at = firstFrom(mjd, each.mjd);
      const excess = scores[at] - caution * POSSIBLE[this.size];
      if (excess > margin && !refused[at]) [index, margin, chosen] = [at, excess, each];
    }
    if (index < 0) return undefined;
    // An event late in the day first shows in the next day's position.
    chosen ??= this.possible.find((each) => each.mjd <= mjd[index] && mjd[index] - each.mjd < 2 && this.isNew(each));
    if (chosen) return { index, step: { kind: 'step', ...chosen, threshold: POSSIBLE[this.size] } };
    return { index, step: { kind: 'step', mjd: instantBefore(mjd, index), threshold: UNLISTED[this.size] } };
  }

  private isNew({ event }: PossibleStep): boolean {
    return !this.model.terms.some((term) => isStep(term) && term.event === event);
  }

  /** If the step would only set a few observations apart from a neighbouring step or an end, leaves those out instead. */
  private strandShortRun({ mjd }: Step): boolean {
    const { model } = this;
    const others = model.terms.filter(isStep).map((step) => step.mjd);
    const before = model.usedBetween(Math.max(...others.filter((other) => other < mjd)), mjd, LEAST_RUN);
    const after = model.usedBetween(mjd, Math.min(...others.filter((other) => other >= mjd)), LEAST_RUN);
    const run = before.length < after.length ? before : after;
    if (run.length >= LEAST_RUN || run.length === 0) return false;
    model.leaveOut(run);
    return true;
  }

  private accept(step: Step, caution: number): boolean {
    const { model } = this;
    const terms = [...model.terms, step];
    const [before, after] = [model.solve(), model.solve(terms)];
    if (Math.hypot(...after.map(({ values }) => values[terms.length - 1])) < LEAST_SIZE_MM) return false;
    if (!(model.gain(before, terms) >= caution * (step.threshold ?? 0))) return false;
    model.adopt(terms);
    return true;
  }
}
