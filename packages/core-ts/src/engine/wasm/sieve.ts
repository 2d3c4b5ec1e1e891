// Most of a RINEX file is about other constellations, and fresh memory to hold it costs more than parsing the rest.
// The readers skip those lines themselves, so without WebAssembly a file is simply read whole.
import binary from '@trfkit/core-wasm/sieve';
import { HEAP_START, reserve, startKernel, type Kernel } from './kernel.js';

interface Exports {
  sieve(start: number, end: number, system: number, clocks: boolean): number;
  restPtr: WebAssembly.Global;
}

/** Small enough to stay in the processor's cache. */
const CHUNK_BYTES = 2 ** 17;
const OVERREAD_BYTES = 16;

let kernel: Kernel<Exports> | undefined;

/**
 * Takes a RINEX 3 observation file or a clock file from `fill`, which puts the next bytes in a buffer and returns how
 * many. The header stays whole and every line stays a line, but only those of `system` keep their values.
 * The next call overwrites the result.
 */
export function sieveRinex(
  fill: (buffer: Uint8Array) => number,
  headerBytes: number,
  kind: 'observations' | 'clocks',
  system: string,
): Uint8Array {
  const { exports, memory } = (kernel ??= startKernel<Exports>(binary, HEAP_START));
  let [start, end] = [HEAP_START + headerBytes, HEAP_START];
  for (;;) {
    // An endless line is searched anew each time, so the chunks grow with it.
    const size = Math.max(CHUNK_BYTES, end - start);
    if (end + size + OVERREAD_BYTES > memory.buffer.byteLength) reserve(memory, 2 * end + size + OVERREAD_BYTES);
    const count = fill(new Uint8Array(memory.buffer, end, size));
    if (count === 0) return new Uint8Array(memory.buffer, HEAP_START, end - HEAP_START);
    end += count;
    if (end <= start) continue;
    end = exports.sieve(start, end, system.charCodeAt(0), kind === 'clocks');
    start = exports.restPtr.value as number;
  }
}
