// The worker threads, and the time limit on what they do.
import { join } from 'node:path';
import { Piscina } from 'piscina';
import type { Logger } from 'pino';
import { Problem, problem } from '../problem.js';
import type { Settings } from '../settings.js';
import type { Outcome, ResultOf, Task } from './tasks.js';

export class Pool {
  private readonly piscina: Piscina;

  constructor(
    private readonly settings: Settings,
    private readonly log: Logger,
  ) {
    // Its queue is bounded by Admission, which counts a request from before its body is read.
    this.piscina = new Piscina({
      filename: join(import.meta.dirname, 'server.worker.js'),
      minThreads: settings.threads,
      maxThreads: settings.threads,
      resourceLimits: { maxOldGenerationSizeMb: settings.jobMemoryMib },
      env: {},
    });
    this.piscina.on('error', ({ code }: NodeJS.ErrnoException) => log.error({ code }, 'An idle worker failed.'));
  }

  get waitingTasks(): number {
    return this.piscina.queueSize;
  }

  /** The task's bytes are handed over. Cancelling a task that has begun ends its thread, and another is started. */
  async run<T extends Task>(task: T, cancel?: AbortSignal): Promise<ResultOf<T>> {
    cancel?.throwIfAborted();
    const { jobTimeoutS } = this.settings;
    const stop = new AbortController();
    const timer = setTimeout(() => {
      const cure = 'Send less at once, or start the server with a longer --job-timeout.';
      stop.abort(problem('timed_out', `The job was stopped at the time limit of ${jobTimeoutS} s. ${cure}`));
    }, 1000 * jobTimeoutS);
    cancel?.addEventListener('abort', () => stop.abort(cancel.reason), { once: true });
    const outcome: Outcome<ResultOf<T>> = await this.piscina
      .run(task, { signal: stop.signal, transferList: [task.bytes.buffer] as never })
      .catch((error: unknown) => Promise.reject(stop.signal.aborted ? stop.signal.reason : this.crash(error)))
      .finally(() => clearTimeout(timer));
    if ('result' in outcome) return outcome.result;
    throw 'problem' in outcome ? new Problem(outcome.problem) : outcome.fault;
  }

  close(): Promise<void> {
    return this.piscina.destroy();
  }

  private crash(error: unknown): Problem {
    const { code } = error as NodeJS.ErrnoException;
    this.log.error({ code }, 'A worker crashed, and is replaced.');
    const detail =
      code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? `The job needed over ${this.settings.jobMemoryMib} MiB of memory. Send less at once, or start the server with a larger --job-memory.`
        : 'The worker that ran the job crashed. Try again, and report it if it happens twice.';
    return problem('job_failed', detail);
  }
}
