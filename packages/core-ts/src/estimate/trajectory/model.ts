// A station's model while it is being built: the terms, the outliers, and a regression for each component.
import type { NoiseEngine } from '../../engine/noise.js';
import { dayOf, typicalValue, type Series } from '../series.js';
import type { NoiseShape } from './power-law.js';
import { Regression, type ComponentFit } from './regression.js';
import { firstFrom, type Term } from './terms.js';
import { inverseForm } from './triangular.js';
import { Workspace } from './workspace.js';

/**
 * Formal sigmas mark poor days well, but their small changes say little, and weights that follow those make the spectrum
 * seem steeper. So only the variance beyond this multiple of the typical one counts.
 */
const ORDINARY_VARIANCE = 2;
const MOST_EXCESS = 1e4;

function excessVariances(sigmas: Float64Array, typical: number): Float64Array {
  const excess = new Float64Array(sigmas.length);
  for (let i = 0; i < sigmas.length; i++) {
    const ratio = sigmas[i] / typical;
    excess[i] = Math.max(0, Math.min((ratio * ratio) / ORDINARY_VARIANCE - 1, MOST_EXCESS));
  }
  return excess;
}

/** Where the flags are 1. */
export function indicesOf(flags: Uint8Array): number[] {
  const indices: number[] = [];
  for (let i = flags.indexOf(1); i >= 0; i = flags.indexOf(1, i + 1)) indices.push(i);
  return indices;
}

function centredMm(valuesM: Float64Array, offsetMm: number): Float64Array {
  const centred = new Float64Array(valuesM.length);
  for (let i = 0; i < centred.length; i++) centred[i] = 1000 * valuesM[i] - offsetMm;
  return centred;
}

export class Model {
  terms: readonly Term[] = [];
  readonly space: Workspace;
  readonly components: Regression[];
  /** What was taken off each component, to keep its numbers small. */
  readonly offsetsMm: number[];
  readonly valuesMm: Float64Array[];
  /** 1 for each observation that is left out. */
  outliers: Uint8Array;
  /** Observations stranded between two steps. They stay out, however well a later model happens to fit them. */
  readonly stranded: number[] = [];

  constructor(
    { mjd, enuM, sigmaM }: Series,
    engine: NoiseEngine,
    readonly keepsOutliers: boolean,
  ) {
    this.space = new Workspace(engine, mjd);
    this.outliers = new Uint8Array(mjd.length);
    this.offsetsMm = enuM.map((values) => 1000 * typicalValue(values));
    this.valuesMm = enuM.map((values, axis) => centredMm(values, this.offsetsMm[axis]));
    this.components = this.valuesMm.map((values, axis) => {
      const excess = sigmaM ? excessVariances(sigmaM[axis], typicalValue(sigmaM[axis])) : new Float64Array(mjd.length);
      return new Regression(this.space, values, excess);
    });
  }

  setOutliers(outliers: Uint8Array, shape?: NoiseShape): void {
    for (const index of this.stranded) outliers[index] = 1;
    this.outliers = outliers;
    const indices = indicesOf(outliers);
    for (const component of this.components) component.exclude(indices, shape);
  }

  /** Leaves observations out for good, unless all are to be kept. */
  leaveOut(indices: readonly number[]): void {
    if (this.keepsOutliers || indices.length === 0) return;
    this.stranded.push(...indices);
    this.setOutliers(this.outliers);
  }

  /** The observation in use on the day of an instant, if there is one. */
  usedOnDay(mjd: number): number[] {
    return this.usedBetween(dayOf(mjd), dayOf(mjd) + 0.98, 1);
  }

  /** Takes these terms as the model, and frees what was computed for others. */
  adopt(terms: readonly Term[]): void {
    this.terms = terms;
    this.forgetAllBut(terms);
  }

  forgetAllBut(terms: readonly Term[]): void {
    for (const holder of [this.space, ...this.components]) holder.keepOnly(terms);
  }

  solve(terms = this.terms): ComponentFit[] {
    return this.components.map((component) => component.solve(terms));
  }

  /** Twice the logarithm of the likelihood ratio of these terms over an earlier fit. */
  gain(before: ComponentFit[], terms: readonly Term[]): number {
    return this.solve(terms).reduce((sum, { degreesOfFreedom, varianceMm2 }, axis) => {
      const squares = before[axis].degreesOfFreedom * before[axis].varianceMm2;
      return degreesOfFreedom < 2 ? 0 : sum + degreesOfFreedom * Math.log(squares / (degreesOfFreedom * varianceMm2));
    }, 0);
  }

  /** What `gain` would give for one of the model's terms, were it the last to be added. */
  significance(term: Term): number {
    const at = this.terms.indexOf(term);
    const unit = this.terms.map((other) => Number(other === term));
    return this.solve().reduce((sum, { factor, values, varianceMm2, degreesOfFreedom }) => {
      const chiSquared = values[at] ** 2 / (inverseForm(factor, unit) * varianceMm2) || 0;
      return sum + degreesOfFreedom * Math.log1p(chiSquared / degreesOfFreedom);
    }, 0);
  }

  /** The observations in use from one instant up to another, but no more than `most` of them. */
  usedBetween(fromMjd: number, toMjd: number, most: number): number[] {
    const { mjd } = this.space;
    const used: number[] = [];
    for (let i = firstFrom(mjd, fromMjd), end = firstFrom(mjd, toMjd); i < end && used.length < most; i++) {
      if (!this.outliers[i]) used.push(i);
    }
    return used;
  }
}
