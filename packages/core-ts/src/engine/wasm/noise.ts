import base64 from '@trfkit/core-wasm/noise';
import type { NoiseEngine } from '../noise.js';
import { HEAP_START, reserve, startKernel } from './kernel.js';

const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** Enough for a ten-year station. Pages cost nothing until they are touched, whereas growing does. */
const FIRST_BYTES = 2 ** 23;

export function createWasmNoiseEngine(): NoiseEngine {
  const { exports, memory } = startKernel<Omit<NoiseEngine, 'start' | 'heap'>>(base64, FIRST_BYTES);
  let view = new Float64Array(memory.buffer);
  return {
    ...exports,
    start: HEAP_START / BYTES,
    heap(length) {
      if (length <= view.length) return view;
      reserve(memory, 1.5 * length * BYTES);
      return (view = new Float64Array(memory.buffer));
    },
  };
}
