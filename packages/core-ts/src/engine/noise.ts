// The loops of a least-squares fit under coloured noise, in time linear in the series' length.
//
// The noise is white plus a sum of first-order Gauss-Markov processes, with covariance C. A Kalman filter applies the
// inverse of C's Cholesky factor ("whitens"), and its adjoint, run backwards, scores a step at every observation.
import { selectEngine, type EngineChoice, type EngineName } from './select.js';
import { createTsNoiseEngine } from './ts/noise.js';
import { createWasmNoiseEngine } from './wasm/noise.js';

/** Every argument but `count` and `multiple` is an index into `heap()`. Vectors are padded with zeros to a multiple of 8. */
export interface NoiseEngine {
  /** The first index that the caller may use. */
  start: number;
  /** The heap, grown to at least `length` doubles. Growing leaves earlier views stale. */
  heap(length: number): Float64Array;
  /**
   * Runs the filter's covariances, fills 8 doubles an observation at `gains`, and returns the logarithm of C's determinant.
   * - `links`: for each observation, the index of a record of the six processes' decays up to the next observation,
   *   followed by their 36 products.
   * - `weights`: each observation's further white variance, in the unit below. Infinity leaves it out.
   * - `scales`: a factor on each whitened value, below 1 where all the noise is stronger. The determinant leaves it out.
   * - `variances`: those of the six processes, the unit of `weights`, and that of the white noise.
   */
  factor(count: number, links: number, weights: number, scales: number, variances: number, gains: number): number;
  /** Whitens two vectors in the time of one. */
  whiten(count: number, gains: number, fromA: number, fromB: number, toA: number, toB: number): void;
  /** Given a whitened vector v, writes s'C⁻¹v for the unit step s that starts at each observation. */
  stepProducts(count: number, gains: number, from: number, to: number): void;
  /** Writes s'C⁻¹s for the same steps. */
  stepInformation(count: number, gains: number, to: number): void;
  dot(count: number, first: number, second: number): number;
  addMultiple(count: number, to: number, from: number, multiple: number): void;
  addSquares(count: number, to: number, from: number, multiple: number): void;
}

// Fresh memory costs a tenth of a station's time in page faults. A fit never yields, so all can share one heap.
const engines: Partial<Record<EngineName, NoiseEngine>> = {};

export function noiseEngine(choice?: EngineChoice): NoiseEngine {
  const name = selectEngine(choice);
  return (engines[name] ??= name === 'wasm' ? createWasmNoiseEngine() : createTsNoiseEngine());
}
