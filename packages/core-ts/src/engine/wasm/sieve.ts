// Most of a RINEX file is about other constellations, and fresh memory to hold it costs more than parsing the rest.
// The readers skip those lines themselves, so without WebAssembly a file is simply read whole.
import binary from '@trfkit/core-wasm/sieve';
import { HEAP_START, reserve, startKernel, type Kernel } from './kernel.js';

interface Exports {
  sieveObservations(start: number, end: number, system: number): number;
  startClocks(): void;
  sieveClocks(start: number, end: number, system: number, pairs: number): number;
  restPtr: WebAssembly.Global;
  pairsEnd: WebAssembly.Global;
}

/** Puts a file's next bytes in a buffer, and returns how many. */
export type Fill = (buffer: Uint8Array) => number;

/** Small enough to stay in the processor's cache. */
const CHUNK_BYTES = 2 ** 17;
const OVERREAD_BYTES = 16;
const PAIR_BYTES_PER_BYTE = 4;

let kernel: Kernel<Exports> | undefined;
const started = (): Kernel<Exports> => (kernel ??= startKernel<Exports>(binary, HEAP_START));

/** Lets `step` shorten each chunk after the header. The next call overwrites the result. */
function sieve(fill: Fill, headerBytes: number, step: (start: number, end: number) => number): Uint8Array {
  const { exports, memory } = started();
  let [start, end] = [HEAP_START + headerBytes, HEAP_START];
  for (;;) {
    // An endless line is searched anew each time, so the chunks grow with it.
    const size = Math.max(CHUNK_BYTES, end - start);
    if (end + size + OVERREAD_BYTES > memory.buffer.byteLength) reserve(memory, 2 * end + size + OVERREAD_BYTES);
    const count = fill(new Uint8Array(memory.buffer, end, size));
    if (count === 0) return new Uint8Array(memory.buffer, HEAP_START, end - HEAP_START);
    end += count;
    if (end <= start) continue;
    end = step(start, end);
    start = exports.restPtr.value as number;
  }
}

/** Of a RINEX 3 or 4 file, every line stays a line, but only those of `system` keep their values. */
export function sieveObservations(fill: Fill, headerBytes: number, system: string): Uint8Array {
  return sieve(fill, headerBytes, (start, end) =>
    started().exports.sieveObservations(start, end, system.charCodeAt(0)),
  );
}

/**
 * Of a clock file, the header, each epoch's first record of `system` and all unusual lines stay text. `pairs` has two
 * numbers for each of the system's records, in order: its satellite's number and its offset, which is NaN for one that
 * stayed text. The others have the time of the last such.
 */
export function sieveClocks(
  fill: Fill,
  headerBytes: number,
  system: string,
): { bytes: Uint8Array; pairs: Float64Array[] } {
  const { exports, memory } = started();
  const pairs: Float64Array[] = [];
  exports.startClocks();
  const bytes = sieve(fill, headerBytes, (start, end) => {
    const pairsAt = 8 * Math.ceil((end + OVERREAD_BYTES) / 8);
    reserve(memory, pairsAt + PAIR_BYTES_PER_BYTE * (end - start));
    const newEnd = exports.sieveClocks(start, end, system.charCodeAt(0), pairsAt);
    pairs.push(new Float64Array(memory.buffer.slice(pairsAt, exports.pairsEnd.value as number)));
    return newEnd;
  });
  return { bytes, pairs };
}
