// Worker threads, one for each kind of job, so that the keys stay live and any job can be ended at once.
import { Worker } from 'node:worker_threads';
import type { JobName } from './jobs.js';

export interface Progress {
  points: number;
  fraction?: number;
}

export type Outcome<Result> = { result: Result; error?: undefined } | { result?: undefined; error: string };
export type Reply = Outcome<unknown> | { progress: Progress };

interface Request {
  input: unknown;
  settle(outcome?: Outcome<unknown>): void;
  onProgress?(progress: Progress): void;
}

/** A job that nobody waits for any more may run this long, since ending its thread loses the files that it has parsed. */
const GRACE_MS = 1000;

class Lane {
  private worker?: Worker;
  private running?: Request;
  private waiting?: Request;
  private grace?: NodeJS.Timeout;
  /** Runs once the thread has been ended in the middle of a job. */
  cleanUp?: () => void;

  constructor(
    private readonly job: JobName,
    private readonly workerFile: string,
  ) {}

  /** Only the latest request counts. One that is overtaken or cancelled resolves to undefined. */
  run<Result>(input: unknown, onProgress?: Request['onProgress']): Promise<Outcome<Result> | undefined> {
    return new Promise((settle) => {
      this.waiting?.settle();
      this.waiting = { input, settle: settle as Request['settle'], onProgress };
      if (!this.running) return this.next();
      this.running.settle();
      this.grace ??= setTimeout(() => void this.endThread().then(() => this.next()), GRACE_MS);
    });
  }

  async cancel(): Promise<void> {
    this.waiting?.settle();
    this.waiting = undefined;
    await this.endThread();
  }

  private async endThread(): Promise<void> {
    const { worker, running } = this;
    this.worker = undefined;
    this.finish();
    await worker?.terminate();
    if (running) this.cleanUp?.();
    running?.settle();
  }

  private finish(): void {
    clearTimeout(this.grace);
    this.grace = this.running = undefined;
  }

  private next(): void {
    if (this.running || !this.waiting) return;
    [this.running, this.waiting] = [this.waiting, undefined];
    (this.worker ??= this.start()).postMessage(this.running.input);
  }

  private start(): Worker {
    const worker = new Worker(this.workerFile, { workerData: this.job });
    const hear = (reply: Reply): void => {
      if (worker !== this.worker) return;
      if ('progress' in reply) return this.running?.onProgress?.(reply.progress);
      this.running?.settle(reply);
      this.finish();
      this.next();
    };
    return worker.on('message', hear).on('error', (error) => {
      if (worker !== this.worker) return;
      this.running?.settle({ error: `The work stopped: ${error.message}` });
      void this.endThread().then(() => this.next());
    });
  }
}

export class Lanes {
  private readonly lanes = new Map<JobName, Lane>();

  constructor(private readonly workerFile: string) {}

  of(job: JobName): Lane {
    if (!this.lanes.has(job)) this.lanes.set(job, new Lane(job, this.workerFile));
    return this.lanes.get(job) as Lane;
  }

  async close(): Promise<void> {
    await Promise.all(Array.from(this.lanes.values(), (lane) => lane.cancel()));
  }
}
