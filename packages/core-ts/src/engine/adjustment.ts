// Weighted least squares for rows that come in groups, each group with an unknown offset that is eliminated: in
// positioning, an epoch and its receiver clock.
import { selectEngine, type EngineChoice } from './select.js';
import { tsAdjuster } from './ts/adjustment.js';
import { wasmAdjuster } from './wasm/adjustment.js';

export { SHARED } from './ts/adjustment.js';

/** A row has coefficients for its group's `SHARED` unknowns, and 1 for an unknown that no other row of the group has. */
export interface Design {
  /** Each group's first row, and then the number of rows. */
  groupStarts: Int32Array;
  /** `SHARED` a group. */
  sharedColumns: Int32Array;
  /** `SHARED` a row. */
  coefficients: Float64Array;
  ownColumns: Int32Array;
  observed: Float64Array;
  /** The normal matrix is a skyline: row i has the columns j from `firstColumn[i]` to i, at `rowAt[i] + j`. */
  firstColumn: Int32Array;
  rowAt: Int32Array;
  /** What constraints towards zero add to the normal matrix. */
  prior: Float64Array;
}

/** The next adjustment overwrites these arrays. */
export interface Adjustment {
  solution: Float64Array;
  /** Observed less fitted, for rows of no weight too. */
  residuals: Float64Array;
  /** The normal matrix's Cholesky factor, in its skyline. */
  factor: Float64Array;
}

/** Takes a weight a row. Undefined if the normal matrix is singular. */
export type Adjuster = (weights: Float64Array) => Adjustment | undefined;

export function createAdjuster(design: Design, engine?: EngineChoice): Adjuster {
  return selectEngine(engine) === 'wasm' ? wasmAdjuster(design) : tsAdjuster(design);
}
