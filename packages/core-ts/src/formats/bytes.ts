import { TrfkitError } from '../errors.js';

/** The most that is read into memory whole, after unpacking. V8's longest string is just under 512 MiB. */
export const MOST_WHOLE_FILE_BYTES = 500 * 2 ** 20;

export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** All of a stream. Its pieces are copied as they come, so the source may reuse its buffer. */
export async function collectBytes(chunks: AsyncIterable<Uint8Array>, file?: string): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if ((length += chunk.length) > MOST_WHOLE_FILE_BYTES) {
      const reason = `This kind of file is read whole, up to the limit of ${MOST_WHOLE_FILE_BYTES / 2 ** 20} MiB unpacked. Split it.`;
      throw new TrfkitError('limit_exceeded', reason, { file });
    }
    pieces.push(new Uint8Array(chunk));
  }
  return pieces.length === 1 ? pieces[0] : joinBytes(pieces);
}

export async function* withoutFirst(source: AsyncIterable<Uint8Array>, firstBytes: number): AsyncGenerator<Uint8Array> {
  for await (const bytes of source) {
    yield bytes.subarray(firstBytes);
    firstBytes = Math.max(firstBytes - bytes.length, 0);
  }
}

/** Bytes that can be read in any order. */
export interface RandomAccess {
  byteLength: number;
  slice(start: number, end?: number): Promise<ArrayBuffer> | ArrayBuffer;
}

export const randomAccessOf = (bytes: Uint8Array): RandomAccess => ({
  byteLength: bytes.length,
  slice: (start, end) => Uint8Array.from(bytes.subarray(start, end)).buffer,
});
