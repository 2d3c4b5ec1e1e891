import type { ProductSource } from '../../jobs/ppp/catalog.js';
import { sessionSolver } from '../../jobs/ppp/solver.js';
import type { PppResult, PppSettings } from '../../jobs/ppp/types.js';
import type { TaskRunner } from '../threads.js';
import { openEntry, type FileEntry } from './sources.js';

export interface PppSetup {
  products: FileEntry[];
  antex: FileEntry;
  blq?: FileEntry;
  settings: PppSettings;
}

/** A task is the files of one session. Each thread reads them, and the products, for itself. */
export const pppRunner: TaskRunner<PppSetup, FileEntry[], PppResult> = ({ products, antex, blq, settings }) => {
  const open = (entry: FileEntry): ProductSource => openEntry(entry, settings.engine);
  const inputs = { products: products.map(open), antex: open(antex).read(), blq: blq && open(blq).read() };
  const solve = sessionSolver(inputs, settings);
  return (session) => solve(session.map(open));
};
