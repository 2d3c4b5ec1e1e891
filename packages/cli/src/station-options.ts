// What `stations`, `fit` and `compare` share.
import { Option } from 'commander';
import { TrfkitError } from '@trfkit/core-ts/errors';
import type { CommonOptions, TableFlags } from './options.js';

export interface StationFlags extends CommonOptions, TableFlags {
  epoch?: number;
  psd?: string;
}

export const psdOption = (): Option =>
  new Option('--psd <file>', "add the ITRF's post-seismic models, from its table or its SINEX");

export function checkOneStdin(...paths: (string | undefined)[]): void {
  if (paths.filter((path) => path === '-').length < 2) return;
  throw new TrfkitError('bad_option', 'Standard input can stand for only one file. Give the other by its name.');
}

/** A terminal gets this many stations; `--json` and `--report` have them all. */
export const MOST_LISTED = 30;
