// A plain file on disk, read by position.
import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import type { RandomAccess } from '../formats/bytes.js';
import { onFile } from './file-error.js';

export interface OpenFile {
  size: number;
  /** Up to `length` bytes, in a new array. */
  read(position: number, length: number): Uint8Array<ArrayBuffer>;
  /** The bytes of a range, in pieces that share one buffer. */
  range(start: number, end: number, pieceBytes: number): AsyncGenerator<Uint8Array>;
  close(): void;
}

/** Undefined for a pipe, a device or a folder. */
export function openFile(path: string): OpenFile | undefined {
  const guarded = <T>(action: () => T): T => onFile(path, 'read', action);
  if (!guarded(() => statSync(path)).isFile()) return undefined;
  const descriptor = guarded(() => openSync(path, 'r'));
  const { size } = fstatSync(descriptor);
  function fill<Bytes extends Uint8Array>(bytes: Bytes, position: number): Bytes {
    let done = 0;
    for (let count = -1; count !== 0 && done < bytes.length; done += count) {
      count = guarded(() => readSync(descriptor, bytes, done, bytes.length - done, position + done));
    }
    return (done === bytes.length ? bytes : bytes.slice(0, done)) as Bytes;
  }
  return {
    size,
    read: (position, length) => fill(new Uint8Array(Math.max(Math.min(length, size - position), 0)), position),
    async *range(start, end, pieceBytes) {
      const buffer = new Uint8Array(pieceBytes);
      for (let position = start; position < end; position += pieceBytes) {
        // Lets signals and timers in, which a loop of ready promises would starve.
        await new Promise(setImmediate);
        yield fill(buffer.subarray(0, Math.min(pieceBytes, end - position)), position);
      }
    },
    close: () => closeSync(descriptor),
  };
}

export const randomAccessTo = ({ size, read }: OpenFile): RandomAccess => ({
  byteLength: size,
  slice: (start, end = size) => read(start, end - start).buffer,
});
