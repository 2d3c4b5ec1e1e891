import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from './attempt.js';
import { JOBS, type JobName } from './jobs.js';
import type { Progress, Reply } from './lanes.js';

/** As often as a bar is worth drawing. */
const PROGRESS_MS = 100;

const reply = (message: Reply): void => parentPort?.postMessage(message);
let lastMs = -Infinity;

function report(progress: Progress): void {
  if (performance.now() - lastMs < PROGRESS_MS) return;
  lastMs = performance.now();
  reply({ progress });
}

parentPort?.on('message', async (input: unknown) => {
  try {
    const job: (input: never, onProgress: typeof report) => Promise<unknown> = await JOBS[workerData as JobName]();
    reply({ result: await job(input as never, report) });
  } catch (error) {
    reply({ error: messageOf(error) });
  }
});
