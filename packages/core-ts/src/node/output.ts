import {
  closeSync,
  fchmodSync,
  openSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileError, onFile } from './file-error.js';

/** Resolves once the data has been taken, so the caller may then reuse its buffer. */
export type Write = (data: Uint8Array | string) => Promise<void> | void;

const unfinished = new Set<string>();

/** Removes the temporary files of outputs under way. For a process that is about to die of a signal. */
export function discardUnfinishedOutputs(): void {
  for (const path of unfinished) rmSync(path, { force: true });
}

const temporaryPrefix = (target: string): string => `.${basename(target).slice(0, 60)}.${process.pid}-`;

/** Removes what a terminated thread of this process had written towards a file. */
export function discardOutputOfThread(path: string): void {
  try {
    const target = statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : path;
    for (const name of readdirSync(dirname(target)))
      if (name.startsWith(temporaryPrefix(target))) rmSync(join(dirname(target), name), { force: true });
  } catch {
    // A folder that is missing or closed to us holds nothing of ours.
  }
}

function writeToStdout(data: Uint8Array | string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(data, (error) => (error ? reject(fileError(error, 'standard output', 'write')) : resolve()));
  });
}

/**
 * Lets `produce` write to a file, or to standard output for `-` or no path.
 * The file is replaced only once `produce` has succeeded, so it may also be the input. A name in .gz is packed,
 * unless `isPacked` says that the data already is.
 */
export async function withOutput<T>(
  path: string | undefined,
  produce: (write: Write) => Promise<T> | T,
  { isPacked = false } = {},
): Promise<T> {
  if (path === undefined || path === '-') return produce(writeToStdout);
  const guarded = <R>(action: () => R): R => onFile(path, 'write', action);
  const zlib = path.endsWith('.gz') && !isPacked ? await import('node:zlib') : undefined;
  const existing = guarded(() => statSync(path, { throwIfNoEntry: false }));
  // A device or a pipe cannot be replaced, and a link should stay a link.
  const inPlace = existing !== undefined && !existing.isFile();
  const target = existing?.isFile() ? realpathSync(path) : path;
  const temporary = join(dirname(target), `${temporaryPrefix(target)}${Math.random().toString(36).slice(2, 8)}.tmp`);
  const descriptor = guarded(() => (inPlace ? openSync(path, 'w') : openSync(temporary, 'wx')));
  unfinished.add(temporary);
  try {
    let result: T;
    try {
      if (existing?.isFile()) fchmodSync(descriptor, existing.mode);
      result = await produce((data) => {
        const plain = typeof data === 'string' ? Buffer.from(data) : data;
        // Each piece is a gzip member of its own, which every reader joins.
        const bytes = zlib ? zlib.gzipSync(plain, { level: 4 }) : plain;
        for (let at = 0; at < bytes.length;) at += guarded(() => writeSync(descriptor, bytes, at));
      });
    } finally {
      closeSync(descriptor);
    }
    if (!inPlace) guarded(() => renameSync(temporary, target));
    return result;
  } finally {
    unfinished.delete(temporary);
    if (!inPlace) rmSync(temporary, { force: true });
  }
}

export function writeOutput(path: string | undefined, data: Uint8Array | string): Promise<void> {
  return withOutput(path, (write) => write(data));
}
