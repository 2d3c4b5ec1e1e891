import binary from '@trfkit/core-wasm/fit';
import { fill, LEAST_PIVOT, symmetricMatrix } from '../../geometry/symmetric.js';
import type { FitEngine } from '../fit.js';
import { tsFitEngine } from '../ts/fit.js';
import { HEAP_START, reserve, STAGE_START, startKernel, type Kernel } from './kernel.js';

interface Exports {
  removeMap(sourcePtr: number, targetPtr: number, count: number, mapPtr: number): void;
  addMoments(sourcePtr: number, targetPtr: number, count: number, mapPtr: number, sumsPtr: number): void;
  cholesky(indexPtr: number, valuesPtr: number, size: number, leastPivot: number): number;
  forwardSubstitute(indexPtr: number, valuesPtr: number, size: number, vectorPtr: number): void;
  dot(aPtr: number, bPtr: number, length: number): number;
}

/** A chunk stays in the second-level cache, and is long enough for the copy to reach full speed. */
const CHUNK_VALUES = 3 * 4096;
// Places in the memory, counted in doubles.
const MAP_AT = STAGE_START / 8;
const SUMS_AT = MAP_AT + 16;
const SOURCE_AT = SUMS_AT + 32;
const TARGET_AT = SOURCE_AT + CHUNK_VALUES;

let momentsKernel: Kernel<Exports> | undefined;

export const wasmFitEngine: FitEngine = {
  name: 'wasm',

  addMoments(source, target, map, sums) {
    const { exports, memory } = (momentsKernel ??= startKernel<Exports>(binary, 8 * (TARGET_AT + CHUNK_VALUES)));
    const heap = new Float64Array(memory.buffer);
    heap.set(map, MAP_AT);
    heap.set(sums, SUMS_AT);
    const moves = map.subarray(3).some((value) => value !== 0);
    const paired = source.length - (source.length % 6);
    for (let start = 0; start < paired; start += CHUNK_VALUES) {
      const end = Math.min(start + CHUNK_VALUES, paired);
      heap.set(source.subarray(start, end), SOURCE_AT);
      heap.set(target.subarray(start, end), TARGET_AT);
      if (moves) exports.removeMap(8 * SOURCE_AT, 8 * TARGET_AT, (end - start) / 3, 8 * MAP_AT);
      exports.addMoments(8 * SOURCE_AT, 8 * TARGET_AT, (end - start) / 3, 8 * MAP_AT, 8 * SUMS_AT);
    }
    sums.set(heap.subarray(SUMS_AT, SUMS_AT + sums.length));
    // The kernel takes points in twos.
    tsFitEngine.addMoments(source.subarray(paired), target.subarray(paired), map, sums);
  },

  weigh({ diagonalAt, values }) {
    const size = diagonalAt.length;
    const valuesPtr = HEAP_START + 8 * Math.ceil(size / 2);
    const columnPtr = (column: number): number => valuesPtr + values.byteLength + 8 * size * column;
    // An instance of its own, so that the factor's memory goes when the fit is done.
    const { exports, memory } = startKernel<Exports>(binary, columnPtr(0));
    new Int32Array(memory.buffer, HEAP_START).set(diagonalAt);
    new Float64Array(memory.buffer, valuesPtr).set(values);
    if (!exports.cholesky(HEAP_START, valuesPtr, size, LEAST_PIVOT)) return undefined;
    return (columns) => {
      reserve(memory, columnPtr(columns.length));
      columns.forEach((column, at) => {
        new Float64Array(memory.buffer, columnPtr(at)).set(column);
        exports.forwardSubstitute(HEAP_START, valuesPtr, size, columnPtr(at));
      });
      return fill(symmetricMatrix(columns.length), (i, j) => exports.dot(columnPtr(i), columnPtr(j), size));
    };
  },
};
