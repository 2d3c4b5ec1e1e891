// Runs independent tasks on all cores and hands back their results in order.
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { TrfkitError, type ErrorCode } from '../errors.js';

type Run<Task, Result> = (task: Task) => Result | Promise<Result>;
/** Does the set-up once a thread, and returns what runs each task. Set-up, tasks and results must be cloneable. */
export type TaskRunner<Setup, Task, Result> = (setup: Setup) => Run<Task, Result> | Promise<Run<Task, Result>>;

export interface ThreadJob<Setup, Task, Result> {
  /** NAME of a file NAME.worker.ts that calls `serveTasks(runner)`. */
  worker: string;
  /** For the calling thread. */
  runner: TaskRunner<Setup, Task, Result>;
  setup: Setup;
  /** Counts the calling thread, which works too. By default one a core. */
  threads?: number;
}

type Failure = { code?: ErrorCode; reason: string; file?: string; line?: number };
type Reply<Result> = { result: Result } | { failure: Failure };
/** A task's outcome, once there is one. */
type Slot<Result> = { reply?: Reply<Result> };

/** Each worker holds a second task, so that it never waits while the calling thread is busy with its own. */
const TASKS_PER_WORKER = 2;

/** The most tasks that `mapOnThreads` has taken without handing back their results, when it asks for another. */
export const mostTasksHeld = (threads: number): number => 2 * TASKS_PER_WORKER * threads;

export const defaultThreads = (): number => availableParallelism();

/** Where the bundle puts NAME.worker.ts. */
export const workerPath = (name: string): string => join(import.meta.dirname, `${name}.worker.js`);

async function attempt<Result>(action: () => Result | Promise<Result>): Promise<Reply<Result>> {
  try {
    return { result: await action() };
  } catch (error) {
    if (!(error instanceof TrfkitError)) return { failure: { reason: String(error) } };
    return { failure: { code: error.code, reason: error.reason, file: error.file, line: error.line } };
  }
}

function unwrap<Result>(reply: Reply<Result>): Result {
  if ('result' in reply) return reply.result;
  const { code, reason, ...place } = reply.failure;
  throw code ? new TrfkitError(code, reason, place) : new Error(reason);
}

/** The body of a worker file. */
export async function serveTasks<Setup, Task, Result>(runner: TaskRunner<Setup, Task, Result>): Promise<void> {
  const run = await runner(workerData as Setup);
  let previous = Promise.resolve();
  parentPort?.on('message', (task: Task) => {
    previous = previous.then(async () => parentPort?.postMessage(await attempt(() => run(task))));
  });
  parentPort?.postMessage('ready');
}

/**
 * Workers get tasks only once they have started, so a short job never waits for one. The caller closes `tasks`, since
 * waiting here for a read of an idle pipe to end would hold up an error.
 */
export async function* mapOnThreads<Setup, Task, Result>(
  tasks: Iterable<Task> | AsyncIterable<Task>,
  { worker, runner, setup, threads = defaultThreads() }: ThreadJob<Setup, Task, Result>,
): AsyncGenerator<Result> {
  const slots: Slot<Result>[] = [];
  let wake = (): void => undefined;
  const woken = (): Promise<undefined> => new Promise((resolve) => (wake = () => resolve(undefined)));
  const count = Math.min(threads, Array.isArray(tasks) ? tasks.length : Infinity) - 1;
  const helpers = Array.from({ length: Math.max(count, 0) }, () => {
    const helper = {
      thread: new Worker(workerPath(worker), { workerData: setup }),
      ready: false,
      held: [] as Slot<Result>[],
    };
    helper.thread.on('message', (reply: Reply<Result> | 'ready') => {
      if (reply === 'ready') helper.ready = true;
      else Object.assign(helper.held.shift() ?? {}, { reply });
      wake();
    });
    helper.thread.on('error', (error) => {
      helper.ready = false;
      for (const slot of helper.held.splice(0)) slot.reply = { failure: { reason: String(error) } };
      wake();
    });
    return helper;
  });

  async function* finished(keep: number): AsyncGenerator<Result> {
    while (slots.length > 0) {
      const { reply } = slots[0];
      if (reply) {
        slots.shift();
        yield unwrap(reply);
      } else if (slots.length > keep) await woken();
      else return;
    }
  }

  const source = Symbol.asyncIterator in tasks ? tasks[Symbol.asyncIterator]() : tasks[Symbol.iterator]();
  try {
    const run = await runner(setup);
    for (;;) {
      // Results go out while the next task is waited for, which on a live pipe may be long.
      const asked = source.next();
      let next: IteratorResult<Task> | undefined;
      while (!(next = await Promise.race([asked, woken()]))) yield* finished(Infinity);
      if (next.done) break;
      const task = next.value;
      // Lets the workers' messages in.
      if (helpers.length > 0) await new Promise(setImmediate);
      const slot: Slot<Result> = {};
      slots.push(slot);
      const idle = helpers.find(({ ready, held }) => ready && held.length < TASKS_PER_WORKER);
      idle?.held.push(slot);
      if (idle) idle.thread.postMessage(task);
      else slot.reply = await attempt(() => run(task));
      yield* finished(mostTasksHeld(threads));
    }
    yield* finished(0);
  } finally {
    for (const { thread } of helpers) void thread.terminate();
  }
}
