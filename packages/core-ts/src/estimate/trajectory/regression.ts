// Generalised least squares for one component. Whitened columns and their products are kept while the noise model
// stands, so trying one more term costs one pass of the filter.
import { variancesOf, type NoiseShape } from './power-law.js';
import type { Term } from './terms.js';
import { backward, forward, inner, nextRow, type Triangle } from './triangular.js';
import type { Vector, Workspace } from './workspace.js';

/** Keeps a series without noise from dividing by zero, and its rounding from passing for signal. */
const LEAST_VARIANCE_MM2 = 0.002 ** 2;

export interface ComponentFit {
  terms: readonly Term[];
  /** Cholesky factor of the normal matrix, for a unit noise scale. */
  factor: Triangle;
  /** The data along each term, after the earlier terms are taken out. */
  projections: number[];
  /** Each term's coefficient, in millimetres. */
  values: number[];
  degreesOfFreedom: number;
  /** The noise's scale. */
  varianceMm2: number;
}

interface Whitened {
  vector: Vector;
  products: Map<Whitened, number>;
}

export class Regression {
  shape: NoiseShape = { index: -1, logRatio: 0 };
  /** Counts the changes of the noise model or the outliers, after which nothing whitened is valid. */
  version = 0;
  readonly gains: number;
  private logDeterminant = 0;
  private used = 0;
  private readonly data: Vector;
  private readonly weights: Vector;
  private readonly scales: Vector;
  private readonly whitened = new Map<Term | 'data', Whitened>();
  private latest?: ComponentFit;

  constructor(
    readonly space: Workspace,
    valuesMm: Float64Array,
    /** What each observation's variance exceeds an ordinary one's by, as a multiple of that. */
    readonly excessVariances: Float64Array,
  ) {
    this.data = space.allocate(valuesMm);
    this.weights = space.allocate();
    this.scales = space.allocate(new Float64Array(space.count).fill(1));
    this.gains = space.reserve(8 * space.count);
  }

  /** The factor on each whitened value. A change takes effect with the next `exclude`. */
  scaleView(): Float64Array {
    return this.space.view(this.scales);
  }

  exclude(outliers: readonly number[], shape = this.shape): void {
    const weights = this.space.view(this.weights);
    weights.set(this.excessVariances);
    for (const index of outliers) weights[index] = Infinity;
    this.used = weights.length - outliers.length;
    this.setShape(shape);
  }

  setShape(shape: NoiseShape): void {
    const { engine, count, links, variances, poles } = this.space;
    engine.heap(0).set(variancesOf(shape, poles), variances);
    this.logDeterminant = engine.factor(count, links, this.weights, this.scales, variances, this.gains);
    this.shape = shape;
    this.version++;
    this.latest = undefined;
    for (const { vector } of this.whitened.values()) this.space.release(vector);
    this.whitened.clear();
  }

  keepOnly(terms: readonly Term[]): void {
    for (const [key, column] of this.whitened) {
      if (key === 'data' || terms.includes(key)) continue;
      this.whitened.delete(key);
      this.space.release(column.vector);
      for (const other of this.whitened.values()) other.products.delete(column);
    }
  }

  private whiten(keys: readonly (Term | 'data')[]): Whitened[] {
    const { space } = this;
    const missing = keys.filter((key) => !this.whitened.has(key));
    const from = missing.map((key) => (key === 'data' ? this.data : space.column(key)));
    const to = missing.map(() => space.allocate());
    for (let a = 0; a < missing.length; a += 2) {
      const b = Math.min(a + 1, missing.length - 1);
      space.engine.whiten(space.count, this.gains, from[a], from[b], to[a], to[b]);
    }
    missing.forEach((key, at) => this.whitened.set(key, { vector: to[at], products: new Map() }));
    return keys.map((key) => this.whitened.get(key) as Whitened);
  }

  whitenedVector(key: Term | 'data'): Vector {
    return this.whiten([key])[0].vector;
  }

  private product(a: Whitened, b: Whitened): number {
    let value = a.products.get(b) ?? b.products.get(a);
    if (value === undefined) a.products.set(b, (value = this.space.engine.dot(this.space.count, a.vector, b.vector)));
    return value;
  }

  solve(terms: readonly Term[]): ComponentFit {
    if (this.latest?.terms === terms) return this.latest;
    const [data, ...columns] = this.whiten(['data', ...terms]);
    const factor = this.latest?.factor.slice(0, sharedStart(this.latest.terms, terms)) ?? [];
    for (let row = factor.length; row < terms.length; row++) {
      const products = columns.slice(0, row + 1).map((column) => this.product(columns[row], column));
      factor.push(nextRow(factor, products));
    }
    const projections = forward(
      factor,
      columns.map((column) => this.product(column, data)),
    );
    const degreesOfFreedom = this.used - terms.length;
    const squares = this.product(data, data) - inner(projections, projections);
    const varianceMm2 = Math.max(squares / degreesOfFreedom, 0) + LEAST_VARIANCE_MM2;
    const values = backward(factor, projections);
    return (this.latest = { terms, factor, projections, values, degreesOfFreedom, varianceMm2 });
  }

  /** Minus twice the logarithm of the restricted likelihood, at the best scale, but for a constant. */
  restrictedDeviance(terms: readonly Term[]): number {
    const { factor, degreesOfFreedom, varianceMm2 } = this.solve(terms);
    const pivots = factor.reduce((sum, row, at) => sum + (row[at] < Infinity ? 2 * Math.log(row[at]) : 0), 0);
    return degreesOfFreedom * Math.log(varianceMm2) + this.logDeterminant + pivots;
  }

  /** The normal equations that further terms would have once those of `fit` are eliminated, and their projections on those. */
  eliminate(fit: ComponentFit, further: readonly Term[]): { normal: Triangle; right: number[]; along: number[][] } {
    const [data, ...columns] = this.whiten(['data', ...fit.terms]);
    const added = this.whiten(further);
    const along = added.map((one) => {
      const products = columns.map((column) => this.product(one, column));
      return forward(fit.factor, products);
    });
    return {
      normal: added.map((a, i) => added.slice(0, i + 1).map((b, j) => this.product(a, b) - inner(along[i], along[j]))),
      right: added.map((one, i) => this.product(one, data) - inner(along[i], fit.projections)),
      along,
    };
  }

  /** The data less the model, in millimetres or else whitened. */
  residuals({ terms, values }: ComponentFit, { whitened = false } = {}): Float64Array {
    const { space } = this;
    const [data, ...columns] = whitened
      ? this.whiten(['data', ...terms]).map(({ vector }) => vector)
      : [this.data, ...terms.map((term) => space.column(term))];
    const vector = space.copy(data);
    columns.forEach((column, at) => space.engine.addMultiple(space.count, vector, column, -values[at]));
    space.release(vector);
    return space.view(vector).slice();
  }
}

/** How many terms two lists begin with in common. */
export function sharedStart(a: readonly Term[], b: readonly Term[]): number {
  let count = 0;
  while (count < a.length && a[count] === b[count]) count++;
  return count;
}
