import { TrfkitError } from '../errors.js';

const CAUSES: Record<string, string> = {
  ENOTDIR: 'Part of this path is a file, not a folder. Check the path.',
  EISDIR: 'This is a folder. Name a file.',
  EACCES: 'Permission is denied. Check who may read and write the file and its folder.',
  EPERM: 'Permission is denied. Close any program that has the file open, and check its permissions.',
  EBUSY: 'Another program has this file open. Close it there.',
  ENOSPC: 'The disk is full. Free some space, or write elsewhere.',
  EROFS: 'The disk is read-only. Write elsewhere.',
  Z_DATA_ERROR: 'The gzip data is damaged. Download or pack the file again.',
};

/** Turns an error of the operating system or of zlib into ours. Any other is returned as it is. */
export function fileError(error: unknown, file: string, action: 'read' | 'write'): unknown {
  if (!(error instanceof Error) || error instanceof TrfkitError || !('errno' in error)) return error;
  const { code = '' } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE') return error;
  if (code === 'Z_BUF_ERROR') {
    return new TrfkitError('truncated_file', 'The gzip data ends early, so the file is truncated. Download it again.', {
      file,
    });
  }
  const missing =
    action === 'read' ? 'There is no such file. Check the path.' : 'Its folder does not exist. Create it first.';
  const reason = code === 'ENOENT' ? missing : (CAUSES[code] ?? `Cannot ${action} it: ${error.message}.`);
  return new TrfkitError('file_error', reason, { file });
}

/** Runs a call to the file system, with its failure turned into ours. */
export function onFile<T>(file: string, action: 'read' | 'write', call: () => T): T {
  try {
    return call();
  } catch (error) {
    throw fileError(error, file, action);
  }
}
