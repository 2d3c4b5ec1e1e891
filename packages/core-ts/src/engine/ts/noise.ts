// The noise kernel in TypeScript. core-wasm/assembly/noise has the same recursions, with their derivations.
import type { NoiseEngine } from '../noise.js';

const STATES = 6;
const GAIN_LENGTH = 8;
/** Where a gain record keeps the inverse of the innovation's sigma, and the index of its decay record. */
const [INVERSE_SIGMA, DECAY] = [6, 7];

function factor(
  heap: Float64Array,
  count: number,
  links: number,
  weights: number,
  scales: number,
  variances: number,
  gains: number,
) {
  const explained = new Float64Array(STATES * STATES);
  const h = heap.slice(variances, variances + STATES);
  const sums = new Float64Array(STATES);
  let logDeterminant = 0;
  for (let i = 0, gain = gains; i < count; i++, gain += GAIN_LENGTH) {
    const decay = heap[links + i] | 0;
    let variance = heap[variances + STATES] * heap[weights + i] + heap[variances + STATES + 1];
    for (let k = 0; k < STATES; k++) variance += h[k];
    const inverse = 1 / variance;
    for (let row = 0; row < STATES; row++) {
      const g = h[row] * inverse;
      heap[gain + row] = g * heap[decay + row];
      let sum = 0;
      for (let column = 0, entry = row * STATES; column < STATES; column++, entry++) {
        sum += explained[entry] = (explained[entry] + g * h[column]) * heap[decay + STATES + entry];
      }
      sums[row] = sum;
    }
    for (let k = 0; k < STATES; k++) h[k] = heap[variances + k] - sums[k];
    heap[gain + INVERSE_SIGMA] = Math.sqrt(inverse) * heap[scales + i];
    heap[gain + DECAY] = decay;
    if (inverse > 0) logDeterminant += Math.log(variance);
  }
  return logDeterminant;
}

function whiten(heap: Float64Array, count: number, gains: number, from: number, to: number): void {
  let [x0, x1, x2, x3, x4, x5] = [0, 0, 0, 0, 0, 0];
  for (let i = 0, gain = gains; i < count; i++, gain += GAIN_LENGTH) {
    const decay = heap[gain + DECAY] | 0;
    const innovation = heap[from + i] - (x0 + x1) - (x2 + x3 + (x4 + x5));
    heap[to + i] = innovation * heap[gain + INVERSE_SIGMA];
    x0 = x0 * heap[decay] + innovation * heap[gain];
    x1 = x1 * heap[decay + 1] + innovation * heap[gain + 1];
    x2 = x2 * heap[decay + 2] + innovation * heap[gain + 2];
    x3 = x3 * heap[decay + 3] + innovation * heap[gain + 3];
    x4 = x4 * heap[decay + 4] + innovation * heap[gain + 4];
    x5 = x5 * heap[decay + 5] + innovation * heap[gain + 5];
  }
}

function stepProducts(heap: Float64Array, count: number, gains: number, from: number, to: number): void {
  const state = new Float64Array(STATES);
  let sum = 0;
  for (let i = count - 1; i >= 0; i--) {
    const gain = gains + i * GAIN_LENGTH;
    const decay = heap[gain + DECAY] | 0;
    let value = heap[from + i] * heap[gain + INVERSE_SIGMA];
    for (let k = 0; k < STATES; k++) value += state[k] * heap[gain + k];
    for (let k = 0; k < STATES; k++) state[k] = state[k] * heap[decay + k] - value;
    heap[to + i] = sum += value;
  }
}

function stepInformation(heap: Float64Array, count: number, gains: number, to: number): void {
  const quadratic = new Float64Array(STATES * STATES);
  const linear = new Float64Array(STATES);
  const carried = new Float64Array(STATES);
  let information = 0;
  for (let i = count - 1; i >= 0; i--) {
    const gain = gains + i * GAIN_LENGTH;
    const decay = heap[gain + DECAY] | 0;
    let curvature = heap[gain + INVERSE_SIGMA] ** 2;
    let slope = 0;
    for (let row = 0; row < STATES; row++) {
      let product = 0;
      for (let k = 0; k < STATES; k++) product += quadratic[row * STATES + k] * heap[gain + k];
      curvature += product * heap[gain + row];
      slope += linear[row] * heap[gain + row];
      carried[row] = product * heap[decay + row];
    }
    heap[to + i] = information += curvature - 2 * slope;
    for (let row = 0; row < STATES; row++) {
      const rest = curvature - carried[row];
      linear[row] = linear[row] * heap[decay + row] + (rest - slope);
      for (let k = 0, entry = row * STATES; k < STATES; k++, entry++) {
        quadratic[entry] = quadratic[entry] * heap[decay + STATES + entry] + (rest - carried[k]);
      }
    }
  }
}

function dot(heap: Float64Array, count: number, first: number, second: number): number {
  let [even, odd] = [0, 0];
  for (let i = 0; i < count; i += 2) {
    even += heap[first + i] * heap[second + i];
    odd += heap[first + i + 1] * heap[second + i + 1];
  }
  return even + odd;
}

export function createTsNoiseEngine(): NoiseEngine {
  let heap = new Float64Array(0);
  return {
    start: 0,
    heap(length) {
      if (length <= heap.length) return heap;
      const larger = new Float64Array(2 * length);
      larger.set(heap);
      return (heap = larger);
    },
    factor: (...places) => factor(heap, ...places),
    whiten(count, gains, fromA, fromB, toA, toB) {
      whiten(heap, count, gains, fromA, toA);
      if (toB !== toA) whiten(heap, count, gains, fromB, toB);
    },
    stepProducts: (...places) => stepProducts(heap, ...places),
    stepInformation: (...places) => stepInformation(heap, ...places),
    dot: (...places) => dot(heap, ...places),
    addMultiple(count, to, from, multiple) {
      const cells = heap;
      for (let i = 0; i < count; i++) cells[to + i] += cells[from + i] * multiple;
    },
    addSquares(count, to, from, multiple) {
      const cells = heap;
      for (let i = 0; i < count; i++) cells[to + i] += cells[from + i] * cells[from + i] * multiple;
    },
  };
}
