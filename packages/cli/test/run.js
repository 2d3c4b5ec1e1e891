// Runs the built command as a user would.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../../..');
export const CLI = join(ROOT, 'dist/cli.cjs');

/** `args` is an array, or a string that is split at spaces. Returns `{ status, stdout, stderr }`. */
export function trfkit(args, { input = '', nodeFlags = [], ...options } = {}) {
  const list = typeof args === 'string' ? args.split(' ') : args;
  const settings = { input, cwd: ROOT, encoding: 'utf8', maxBuffer: 2 ** 29, ...options };
  return spawnSync(process.execPath, [...nodeFlags, CLI, ...list], settings);
}

/** A folder with the given files, removed after the test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trfkit-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}
