import { existsSync } from 'node:fs';
import { noticeSetNamed, type AntennaSetInput } from '../jobs/antenna-sets.js';
import { readTextFile } from './input.js';

/**
 * Turns a command line's SET into what the satellite jobs take: `G2139` and `G2296` stay names, and a path is read.
 * Any other bare word is passed on, for the job to refuse with the list of choices.
 */
export async function readAntennaSet(nameOrPath: string): Promise<AntennaSetInput> {
  const isPath = nameOrPath === '-' || /[./\\]/.test(nameOrPath) || existsSync(nameOrPath);
  return isPath && !noticeSetNamed(nameOrPath) ? readTextFile(nameOrPath) : nameOrPath;
}
