// What a step at each observation would add to a fit, for all observations at once.
//
// For the unit step s, that is (s'C⁻¹r)² / (s'C⁻¹s − b'N⁻¹b), where r is the residuals, b = A'C⁻¹s, and N the normal
// matrix of the terms A. Each term takes its share off the numerator and the denominator, so adding one is cheap.
import { sharedStart, type ComponentFit, type Regression } from './regression.js';
import type { Term } from './terms.js';
import type { Vector } from './workspace.js';

/** Where the terms leave less than this of a step's information, the step is one of them. */
const LEAST_NEW_INFORMATION = 1e-6;

function addRatios(
  scores: Float64Array,
  products: Float64Array,
  left: Float64Array,
  whole: Float64Array,
  variance: number,
): void {
  for (let i = 0; i < scores.length; i++) {
    if (left[i] > LEAST_NEW_INFORMATION * whole[i]) scores[i] += (products[i] * products[i]) / (left[i] * variance);
  }
}

export class StepScan {
  private version = -1;
  private terms: readonly Term[] = [];
  /** For each term, s'C⁻¹ times the part of it that the earlier terms do not explain. */
  private readonly shares: Vector[] = [];
  private readonly dataProducts: Vector;
  private readonly information: Vector;

  constructor(private readonly regression: Regression) {
    this.dataProducts = regression.space.allocate();
    this.information = regression.space.allocate();
  }

  private update({ terms, factor }: ComponentFit): void {
    const { regression, shares } = this;
    const { space, gains } = regression;
    const { engine, count } = space;
    const current = this.version === regression.version;
    if (!current) {
      engine.stepInformation(count, gains, this.information);
      engine.stepProducts(count, gains, regression.whitenedVector('data'), this.dataProducts);
    }
    for (const stale of shares.splice(current ? sharedStart(this.terms, terms) : 0)) space.release(stale);
    for (let row = shares.length; row < terms.length; row++) {
      const share = space.allocate();
      engine.stepProducts(count, gains, regression.whitenedVector(terms[row]), share);
      shares.forEach((earlier, k) => engine.addMultiple(count, share, earlier, -factor[row][k] / factor[k][k]));
      shares.push(share);
    }
    this.terms = terms;
    this.version = regression.version;
  }

  /** Adds this component's χ² for a step at each observation to `scores`. */
  addScores(fit: ComponentFit, scores: Float64Array): void {
    this.update(fit);
    const { space } = this.regression;
    const [top, bottom] = [space.copy(this.dataProducts), space.copy(this.information)];
    this.shares.forEach((share, k) => {
      const pivot = fit.factor[k][k];
      space.engine.addMultiple(space.count, top, share, -fit.projections[k] / pivot);
      space.engine.addSquares(space.count, bottom, share, -1 / pivot ** 2);
    });
    addRatios(scores, space.view(top), space.view(bottom), space.view(this.information), fit.varianceMm2);
    space.release(top);
    space.release(bottom);
  }
}
