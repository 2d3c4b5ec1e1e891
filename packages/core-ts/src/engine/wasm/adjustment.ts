import binary from '@trfkit/core-wasm/adjustment';
import type { Adjuster, Design } from '../adjustment.js';
import { HEAP_START, startKernel } from './kernel.js';

/** Every argument but a count is an address. */
interface Exports {
  useRows(groups: number, starts: number, shared: number, own: number, coefficients: number, observed: number): void;
  useSkyline(unknowns: number, firstColumn: number, rowAt: number): void;
  adjust(weights: number, matrix: number, vector: number, residuals: number): number;
}

const padded = (bytes: number): number => Math.ceil(bytes / 8) * 8;

export function wasmAdjuster(design: Design): Adjuster {
  const { groupStarts, sharedColumns, ownColumns, coefficients, observed, firstColumn, rowAt, prior } = design;
  const inputs = [groupStarts, sharedColumns, ownColumns, coefficients, observed, firstColumn, rowAt];
  const outputs = [observed.length, prior.length, rowAt.length, observed.length];
  const sizes = [...inputs.map(({ byteLength }) => padded(byteLength)), ...outputs.map((length) => 8 * length)];
  const { exports, memory } = startKernel<Exports>(binary, HEAP_START + sizes.reduce((sum, size) => sum + size));

  let free = HEAP_START;
  const addresses = sizes.map((size) => (free += size) - size);
  inputs.forEach(({ buffer, byteOffset, byteLength }, k) => {
    new Uint8Array(memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), addresses[k]);
  });
  const [weightsView, factor, solution, residuals] = outputs.map(
    (length, k) => new Float64Array(memory.buffer, addresses[inputs.length + k], length),
  );
  exports.useRows(groupStarts.length - 1, addresses[0], addresses[1], addresses[2], addresses[3], addresses[4]);
  exports.useSkyline(rowAt.length, addresses[5], addresses[6]);

  return (weights) => {
    weightsView.set(weights);
    factor.set(prior);
    solution.fill(0);
    const solved = exports.adjust(weightsView.byteOffset, factor.byteOffset, solution.byteOffset, residuals.byteOffset);
    return solved ? { solution, residuals, factor } : undefined;
  };
}
