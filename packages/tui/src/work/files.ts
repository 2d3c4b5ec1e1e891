// Reading files on a worker thread.
import { statSync, type Stats } from 'node:fs';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { joinBytes } from '@trfkit/core-ts/formats/bytes';
import type { TextFile } from '@trfkit/core-ts/formats/text';
import { fileError } from '@trfkit/core-ts/node/file-error';
import { readChunks, readTextFile } from '@trfkit/core-ts/node/input';

/** A pipe can be read only once, and a wait on one cannot be cancelled. */
export function plainFile(path: string): Stats {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return stats;
  } catch (error) {
    throw fileError(error, path, 'read');
  }
  throw new TrfkitError('file_error', 'This is a folder, a pipe or a device. Name a file.', { file: path });
}

/** Whole chunks up to at least `length` bytes, unpacked. */
export async function readFirstBytes(path: string, length: number): Promise<{ bytes: Uint8Array; isWhole: boolean }> {
  plainFile(path);
  const chunks: Uint8Array[] = [];
  for await (const chunk of readChunks(path)) {
    if (length <= 0) return { bytes: joinBytes(chunks), isWhole: false };
    chunks.push(chunk);
    length -= chunk.length;
  }
  return { bytes: joinBytes(chunks), isWhole: true };
}

/** A reader that keeps what it made of the last file, until that changes. This is what makes a refit immediate. */
export function keeping<T>(parse: (file: TextFile) => T): (path: string) => Promise<T> {
  let kept: { key: string; value: T } | undefined;
  return async (path) => {
    const { ino, size, mtimeMs } = plainFile(path);
    const key = [path, ino, size, mtimeMs].join();
    if (kept?.key !== key) kept = { key, value: parse(await readTextFile(path)) };
    return kept.value;
  };
}

export async function readIfNamed(path: string | undefined): Promise<TextFile | undefined> {
  return path && plainFile(path) ? readTextFile(path) : undefined;
}
