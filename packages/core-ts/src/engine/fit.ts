// The bulk arithmetic of a Helmert fit.
import type { SymmetricMatrix } from '../geometry/symmetric.js';
import { selectEngine, type EngineChoice, type EngineName } from './select.js';
import { tsFitEngine } from './ts/fit.js';
import { wasmFitEngine } from './wasm/fit.js';

/** Cᵀ·Σ⁻¹·C for the columns of C, which it may overwrite. */
export type WeightedProducts = (columns: readonly Float64Array[]) => SymmetricMatrix;

export interface FitEngine {
  name: EngineName;
  /**
   * Adds to `sums` the moments of u = source − origin and v = target − source − shift − M·u.
   * `map` holds origin, shift and the rows of M. `sums` holds Σu (3), the upper triangle of Σu·uᵀ (6), Σv (3),
   * the rows of Σv·uᵀ (9) and Σ|v|².
   */
  addMoments(source: Float64Array, target: Float64Array, map: Float64Array, sums: Float64Array): void;
  /** Factorises a covariance Σ once, for any number of products. Undefined unless it is positive definite. */
  weigh(covariance: SymmetricMatrix): WeightedProducts | undefined;
}

export function fitEngine(choice?: EngineChoice): FitEngine {
  return selectEngine(choice) === 'wasm' ? wasmFitEngine : tsFitEngine;
}
