// Timing for the suites in bench/suites. Each suite exports `run({ scratch })`, which returns its rows.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const CLI = join(import.meta.dirname, '../dist/cli.cjs');

/** The shortest of several runs: other work on the machine only ever adds time. */
export function bestSeconds(action, runs = 7) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    action();
    best = Math.min(best, (performance.now() - start) / 1000);
  }
  return best;
}

/** Times a whole process, and takes its peak resident memory from GNU time. Throws if it fails. */
export function timeProcess([program, ...args], { runs = 3, before, ...options } = {}) {
  let seconds = Infinity;
  let peakMb = 0;
  let stdout;
  for (let run = 0; run < runs; run++) {
    before?.();
    const start = performance.now();
    const result = spawnSync('/usr/bin/time', ['-f', '%M', program, ...args], {
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      ...options,
    });
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
    if (result.status !== 0) throw new Error(`${program} failed: ${result.error?.message ?? result.stderr}`);
    peakMb = Math.max(peakMb, (Number(result.stderr.trimEnd().split('\n').at(-1)) * 1024) / 1e6);
    stdout = result.stdout;
  }
  return { seconds, peakMb, stdout };
}

/**
 * Runs a Python peer, with JSON in and out. Settings that hold OpenBLAS to an older processor's code are dropped,
 * so that the peer runs at its best.
 */
export function pythonPeer(script, input = null) {
  const env = { ...process.env };
  delete env.OPENBLAS_CORETYPE;
  delete env.OPENBLAS_L2_SIZE;
  const options = { env, input: JSON.stringify(input), encoding: 'utf8', maxBuffer: 2 ** 28 };
  const result = spawnSync(process.env.TRFKIT_PYTHON ?? '/usr/bin/python3', ['-c', script], options);
  if (result.status !== 0) throw new Error(`The Python peer failed: ${result.error?.message ?? result.stderr}`);
  return JSON.parse(result.stdout);
}

/**
 * One line of the results. `value` is a ratio or a size, in `unit`; `atLeast` or `atMost` is its target, if it has one;
 * `detail` gives the raw figures behind it.
 */
export function row(work, value, unit, { atLeast, atMost, detail = '' } = {}) {
  return { work, value, unit, atLeast, atMost, detail };
}
