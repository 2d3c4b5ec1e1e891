// Starts and stops the server.
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { Server as NetServer, type AddressInfo } from 'node:net';
import type { Logger } from 'pino';
import { TrfkitError } from '@trfkit/core-ts/errors';
import { CHUNK_BYTES } from '@trfkit/core-ts/jobs/transform/text-job';
import { quoted } from '@trfkit/core-ts/words';
import { createApp } from './app.js';
import { answerUnparsed } from './http/failures.js';
import { messageClasses } from './http/message-classes.js';
import { createLog } from './http/observe.js';
import type { Settings } from './settings.js';
import { Admission } from './work/admission.js';
import { Pool } from './work/pool.js';

const MOST_CONNECTIONS = 4096;
/** On loopback every client has one address, and is the machine's own user. */
const RATE_LIMIT_OFF_LOOPBACK = 6000;

export interface RunningServer {
  url: string;
  /** Takes no more connections, and resolves when the running requests have finished or the job timeout has passed. */
  stop(): Promise<void>;
}

async function listen(server: Server, { host, port }: Settings): Promise<AddressInfo> {
  try {
    await once(server.listen({ host, port }), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const reason =
      code === 'EADDRINUSE'
        ? `Port ${port} is in use. Stop the program that has it, or choose another --port.`
        : code === 'EACCES'
          ? `This user may not listen on port ${port}. Choose a --port above 1023.`
          : `Cannot listen on ${quoted(host)} (${code}). Give --host an address of this machine, or 0.0.0.0 for all.`;
    throw new TrfkitError('bad_option', reason);
  }
}

/** Node never closes a pipelined response whose turn did not come, and all that a request holds is freed on close. */
function closeWithConnection({ socket }: IncomingMessage, response: ServerResponse): void {
  if (response.socket) return;
  const close = (): void => void response.emit('close');
  socket.setMaxListeners(0).once('close', close);
  response.once('socket', () => socket.off('close', close));
}

/** Returns what closes the server without cutting an answer short. */
function closer(server: Server, { jobTimeoutS }: Settings, log: Logger): () => Promise<void> {
  const running = new Set<ServerResponse>();
  const closeIfDone = (): void => void (server.listening || running.size > 0 || server.closeAllConnections());
  const makeLast = (response: ServerResponse): void => void (response.shouldKeepAlive = false);
  server.on('request', (_, response) => {
    running.add(response);
    if (!server.listening) makeLast(response);
    response.on('close', () => {
      running.delete(response);
      closeIfDone();
    });
  });
  return async () => {
    log.info({ running: running.size }, 'Stopping.');
    // The HTTP server's own close() also drops each connection whose answer is complete but not yet sent.
    const closed = new Promise((resolve) => NetServer.prototype.close.call(server, resolve));
    running.forEach(makeLast);
    closeIfDone();
    const timer = setTimeout(
      () => {
        log.warn({ running: running.size }, 'Requests that ran past the job timeout are cut off.');
        server.closeAllConnections();
      },
      1000 * jobTimeoutS + 1000,
    );
    await closed;
    clearTimeout(timer);
  };
}

export async function startServer(asked: Settings): Promise<RunningServer> {
  const clientTimeoutMs = 1000 * asked.clientTimeoutS;
  const { classes, adopt } = messageClasses();
  const server = createServer({
    ...classes,
    headersTimeout: clientTimeoutMs,
    connectionsCheckingInterval: 1000,
    // A stream may rightly take hours. http/body.ts limits the wait for a body instead.
    requestTimeout: 0,
    highWaterMark: CHUNK_BYTES,
    // Longer than the minute for which proxies commonly keep a connection, or they would send on one that is closing.
    keepAliveTimeout: 65_000,
  });
  server.maxConnections = MOST_CONNECTIONS;
  // For a client that stops reading. It is the longest of the waits, so that the others can still answer 408.
  server.timeout = clientTimeoutMs + 2000;
  server.on('clientError', answerUnparsed).on('request', closeWithConnection);

  const { address, family, port } = await listen(server, asked);
  const isLoopback = /^(::ffff:)?127\.|^::1$/.test(address);
  const settings = { ...asked, rateLimit: asked.rateLimit ?? (isLoopback ? 0 : RATE_LIMIT_OFF_LOOPBACK) };
  const log = createLog(settings.logLevel);
  const pool = new Pool(settings, log);
  const close = closer(server, settings, log);
  server.on('request', adopt(createApp({ settings, pool, admission: new Admission(settings) }, log)));
  server.on('error', ({ code }: NodeJS.ErrnoException) => log.error({ code }, 'A connection could not be accepted.'));

  const url = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  log.info({ url, threads: settings.threads, rate_limit: settings.rateLimit }, 'Listening.');
  if (!isLoopback && settings.apiKey === undefined)
    log.warn('Warning: there is no API key, so anyone who can reach this address can use it. Set TRFKIT_API_KEY.');
  log.flush();
  return {
    url,
    async stop() {
      await close();
      await pool.close();
      log.info('Stopped.');
    },
  };
}
