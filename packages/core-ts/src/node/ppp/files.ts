import { groupSessions } from '../../jobs/ppp/sessions.js';
import type { PppResult, PppSettings } from '../../jobs/ppp/types.js';
import { shardRange, type Shard } from '../shard.js';
import { mapOnThreads } from '../threads.js';
import { pppRunner } from './runner.js';
import { fileEntry, observationEntries, openEntry, productEntries } from './sources.js';

/** The options of `pppFiles`. */
export interface PppFileOptions extends PppSettings {
  /** Paths of SP3, RINEX clock and ERP files, or of folders from which each day's are picked. */
  products: readonly string[];
  /** The path of an ANTEX file. */
  antex: string;
  /** The path of a file of ocean loading coefficients. */
  blq?: string;
  /** By default one a core. */
  threads?: number;
  /** Solves only this part of the sessions. */
  shard?: Shard;
  /** Called before each result is handed on, with the number of sessions done and to do in all. */
  onProgress?: (done: number, total: number) => void;
}

/**
 * `ppp` for files and folders on disk, gzipped or not, on all cores. It yields each session's result in the order of
 * the files, or day by day if a folder is given, and holds only a few days in memory at a time.
 */
export async function* pppFiles(paths: readonly string[], options: PppFileOptions): AsyncGenerator<PppResult> {
  const { products, antex, blq, threads, shard, onProgress, ...settings } = options;
  const setup = {
    products: await productEntries(products),
    antex: await fileEntry(antex),
    blq: blq === undefined ? undefined : await fileEntry(blq),
    settings,
  };
  const entries = await observationEntries(paths);
  const sources = entries.map((entry) => ({ ...openEntry(entry), entry }));
  const sessions = groupSessions(sources, { byDay: entries.some(({ found }) => found) });
  const tasks = sessions
    .slice(...shardRange(sessions.length, shard))
    .map((session) => session.map(({ entry }) => entry));
  let done = 0;
  for await (const result of mapOnThreads(tasks, { worker: 'ppp', runner: pppRunner, setup, threads })) {
    onProgress?.(++done, tasks.length);
    yield result;
  }
}
