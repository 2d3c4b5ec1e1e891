// A socket gives 64 KiB at a time, and handing so little to a worker costs as much as the work.
import { CHUNK_BYTES } from '@trfkit/core-ts/jobs/transform/text-job';

/** The longest that a row of a slow feed waits for company. */
const MOST_WAIT_MS = 20;
/** Room for rows to grow, since a worker writes its result over the batch if it fits. */
const SPARE_BYTES = CHUNK_BYTES / 4;

/** Copies pieces into arrays of up to about `CHUNK_BYTES`, each with a buffer of its own. No piece is cut. */
export async function* batches(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const iterator = source[Symbol.asyncIterator]();
  const ask = (): Promise<IteratorResult<Uint8Array>> => {
    const asked = iterator.next();
    // A failure is met below, after the batch before it has gone.
    asked.catch(() => undefined);
    return asked;
  };
  try {
    for (let next = ask(), piece = await next; !piece.done; piece = await next) {
      const mostBytes = Math.max(CHUNK_BYTES, piece.value.length);
      const batch = Buffer.allocUnsafeSlow(mostBytes + SPARE_BYTES);
      let timer: NodeJS.Timeout | undefined;
      const due = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, MOST_WAIT_MS, undefined)));
      let length = 0;
      let more: IteratorResult<Uint8Array> | undefined = piece;
      while (more && !more.done && length + more.value.length <= mostBytes) {
        batch.set(more.value, length);
        length += more.value.length;
        next = ask();
        more = await Promise.race([due, next]).catch(() => undefined);
      }
      clearTimeout(timer);
      yield batch.subarray(0, length);
    }
  } finally {
    iterator.return?.().catch(() => undefined);
  }
}
