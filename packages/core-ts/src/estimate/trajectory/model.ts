// A station's model while it is being built: the terms, the outliers, and a regression for each component.
import type { NoiseEngine } from '../../engine/noise.js';
import { typicalValue, type Series } from '../series.js';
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
const MOST_RELATIVE_VARIANCE = 1e4;

function relativeVariances(count: number, sigmas?: Float64Array): Float64Array {
  const variances = new Float64Array(count).fill(1);
  if (!sigmas) return variances;
  const typical = typicalValue(sigmas);
  for (let i = 0; i < count; i++) {
    const ratio = sigmas[i] / typical;
    variances[i] = Math.max(1, Math.min((ratio * ratio) / ORDINARY_VARIANCE, MOST_RELATIVE_VARIANCE));
  }
  return variances;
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

  constructor({ mjd, enuM, sigmaM }: Series, engine: NoiseEngine, readonly keepsOutliers: boolean) {
    this.space = new Workspace(engine, mjd);
    this.outliers = new Uint8Array(mjd.length);
    this.offsetsMm = enuM.map((values) => 1000 * typicalValue(values));
    this.valuesMm = enuM.map((values, axis) => {
      const centred = new Float64Array(values.length);
      for (let i = 0; i < values.length; i++) centred[i] = 1000 * values[i] - this.offsetsMm[axis];
      return centred;
    });
    this.components = this.valuesMm.map(
      (values, axis) => new Regression(this.space, values, relativeVariances(mjd.length, sigmaM?.[axis])),
    );
  }

  setOutliers(outliers: Uint8Array, shape?: NoiseShape): void {
    for (const index of this.stranded) outliers[index] = 1;
    this.outliers = outliers;
    for (const component of this.components) component.exclude(outliers, shape);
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
