import { TrfkitError } from '../errors.js';
import { counted } from '../words.js';
import { selectEngine } from './select.js';
import { startTransformKernel } from './wasm/transform-kernel.js';

/** A WebAssembly memory holds 4 GiB. */
const MOST_POINTS = 175_000_000;

/**
 * A zeroed array for `count` points that the kernel reads and writes without a copy. It is freed like any other array.
 * Use it through its own indices: its `buffer` also holds the kernel's data. Without WebAssembly it is a plain array.
 */
export function allocatePoints(count: number): Float64Array {
  if (!Number.isInteger(count) || count < 0) {
    throw new TrfkitError('bad_option', `allocatePoints takes a whole number of points, not ${String(count)}.`);
  }
  if (count > MOST_POINTS) {
    throw new TrfkitError(
      'limit_exceeded',
      `One buffer holds at most ${counted(MOST_POINTS, 'point')}. Use several, or reuse one.`,
    );
  }
  if (selectEngine() === 'ts') return new Float64Array(3 * count);
  const { buffer, freePtr } = startTransformKernel(24 * count);
  return new Float64Array(buffer, freePtr, 3 * count);
}
