// Instances of the transform kernel, and the buffers that live in their memories.
import base64 from '@trfkit/core-wasm/transform';
import { STAGE_START, startKernel } from './kernel.js';

export interface TransformExports {
  programPtr(): number;
  programChanged(): void;
  transformPoints(inPtr: number, outPtr: number, epochsPtr: number, epoch: number, count: number): number;
  layoutPtr(): number;
  buildDigitTable(ptr: number): void;
  scanRows(start: number, end: number, rowPtr: number, pointPtr: number, epochPtr: number, most: number): number;
  printRows(start: number, rowPtr: number, pointPtr: number, count: number, outPtr: number): number;
}

/** Its memory never grows, so views of it stay valid for as long as anything holds them. */
export interface TransformKernel {
  exports: TransformExports;
  buffer: ArrayBuffer;
  /** The whole memory. */
  doubles: Float64Array;
  /** Where the staging area begins, in doubles: `STAGED_POINTS` points, then as many epochs. */
  stage: number;
  /** The first byte that is the owner's to use. */
  freePtr: number;
  /** The program that the kernel holds. */
  loaded?: Float64Array;
}

/** Arrays from outside go through in pieces that stay in the second-level cache, yet let the copy reach full speed. */
export const STAGED_POINTS = 8192;

const owners = new WeakMap<ArrayBufferLike, TransformKernel>();

export function startTransformKernel(ownBytes: number): TransformKernel {
  const freePtr = STAGE_START + STAGED_POINTS * 32;
  const { exports, memory } = startKernel<TransformExports>(base64, freePtr + ownBytes);
  const { buffer } = memory;
  const kernel = { exports, buffer, doubles: new Float64Array(buffer), stage: STAGE_START / 8, freePtr };
  owners.set(buffer, kernel);
  return kernel;
}

export const kernelOwning = (array: Float64Array): TransformKernel | undefined => owners.get(array.buffer);
