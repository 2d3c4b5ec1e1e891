// The log and the metrics. Neither holds a query, a header, a file's name or a message: any could carry a coordinate or a key.
import type { RequestHandler } from 'express';
import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Services } from './jobs.js';

/** The status that nginx made the custom for a client that left before its answer was complete. */
const CLIENT_LEFT = 499;
const DURATIONS_S = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60, 300];

export function createLog(level: string): Logger {
  // Lines are written in batches. If nothing reads them they are dropped, and do not pile up in memory.
  const batched = { dest: 2, sync: false, minLength: 8192, periodicFlush: 200, maxLength: 2 ** 23 };
  const formatters = { level: (name: string) => ({ level: name }) };
  return pino({ level, base: undefined, timestamp: stdTimeFunctions.isoTime, formatters }, destination(batched));
}

export function createObserver(
  { admission, pool }: Services,
  log: Logger,
): { observe: RequestHandler; metrics: Registry } {
  const metrics = new Registry();
  const registers = [metrics];
  collectDefaultMetrics({ register: metrics });
  const requests = new Counter({
    name: 'trfkit_requests_total',
    help: 'Requests answered. The code is that of the error, if there was one.',
    labelNames: ['route', 'status', 'code'],
    registers,
  });
  const durations = new Histogram({
    name: 'trfkit_request_duration_seconds',
    help: 'From the headers of a request to the end of its answer.',
    labelNames: ['route'],
    buckets: DURATIONS_S,
    registers,
  });
  const gauge = (name: string, help: string, read: () => number): Gauge =>
    new Gauge({
      name,
      help,
      registers,
      collect() {
        this.set(read());
      },
    });
  gauge('trfkit_jobs', 'Jobs in hand: uploading, waiting, running or being sent.', () => admission.held.jobs);
  gauge('trfkit_waiting_tasks', 'Tasks that wait for a worker.', () => pool.waitingTasks);
  gauge('trfkit_spool_bytes', 'Temporary files that hold results.', () => admission.held.diskBytes);

  const observe: RequestHandler = (request, response, next) => {
    const startMs = performance.now();
    const { method, ip } = request;
    response.on('close', () => {
      const ms = performance.now() - startMs;
      const { route = 'other', code } = response.locals as { route?: string; code?: string };
      const status = response.writableFinished || code ? response.statusCode : CLIENT_LEFT;
      requests.inc({ route, status, code: code ?? '' });
      durations.observe({ route }, ms / 1000);
      const isProbe = route === '/healthz' || route === '/metrics';
      const line = { method, route, status, code, duration_ms: Math.round(ms * 10) / 10, client: ip };
      log[status >= 500 ? 'warn' : isProbe ? 'debug' : 'info'](line, 'request');
    });
    next();
  };
  return { observe, metrics };
}
