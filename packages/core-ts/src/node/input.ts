import { createReadStream } from 'node:fs';
import { collectBytes } from '../formats/bytes.js';
import { decodeText, type TextFile } from '../formats/text.js';
import { fileError } from './file-error.js';

const CHUNK_BYTES = 2 ** 20;

export const isStdin = (path: string | undefined): path is '-' | undefined => path === undefined || path === '-';

/** How messages name an input. */
export const inputName = (path: string | undefined): string => (isStdin(path) ? 'standard input' : path);

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** Passes bytes on, unpacked if they begin as gzip does. */
export async function* unpacked(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const iterator = source[Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array(0);
  while (head.length < 2) {
    const next = await iterator.next();
    if (next.done) break;
    head = head.length === 0 ? next.value : Buffer.concat([head, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      if (head.length > 0) yield head;
      for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
    } finally {
      await iterator.return?.();
    }
  }
  if (!isGzip(head)) return yield* whole();
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  // A failure on either side destroys the gunzip stream, and so is thrown by the loop that reads it.
  yield* pipeline(whole(), createGunzip({ chunkSize: CHUNK_BYTES / 4 }), () => undefined);
}

/** The bytes of a file, or of standard input for `-` or no path, unpacked if gzipped. */
export async function* readChunks(path?: string): AsyncGenerator<Uint8Array> {
  try {
    yield* unpacked(isStdin(path) ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES }));
  } catch (error) {
    throw fileError(error, inputName(path), 'read');
  }
}

export function readBytes(path?: string): Promise<Uint8Array> {
  return collectBytes(readChunks(path), inputName(path));
}

export async function textOf(bytes: Uint8Array, name: string, encoding?: string): Promise<TextFile> {
  const isZip = String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';
  if (!isZip) return decodeText(bytes, { name, encoding });
  return (await import('../formats/xlsx/as-csv.js')).workbookAsCsv(bytes, name);
}

/** Reads a text file whole, whatever its packing, encoding and line ends. A workbook of one sheet is read as CSV. */
export async function readTextFile(path?: string, options: { encoding?: string } = {}): Promise<TextFile> {
  return textOf(await readBytes(path), inputName(path), options.encoding);
}

/** For a file that may be left out, where no path does not mean standard input. */
export async function readIfGiven(
  path: string | undefined,
  options?: { encoding?: string },
): Promise<TextFile | undefined> {
  return path === undefined ? undefined : readTextFile(path, options);
}
