// How a failure reaches the client, at each stage at which one can happen.
import type { Duplex } from 'node:stream';
import type { ServerResponse } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { knownProblem, problem, PROBLEM_TYPE, type ProblemDetails } from '../problem.js';
import type { Settings } from '../settings.js';
import { discardBody } from './body.js';
import { sendJson } from './jobs.js';
import { commentLine } from './table-stream.js';

const RETRY_AFTER_S = 2;

function unexpected(error: unknown, log: Logger): ProblemDetails {
  // The message may quote the user's data, so only the place is logged.
  const { name, stack = '' } = error instanceof Error ? error : new Error();
  log.error(
    { name, stack: stack.match(/^ {4}at .*/gm)?.map((line) => line.trim()) },
    'A request met a fault in trfkit.',
  );
  return problem('internal_error', "This is a fault in trfkit. Please report it, with the server's log.").details;
}

export function answerFailure({ clientTimeoutS }: Settings, log: Logger): ErrorRequestHandler {
  // Express tells a handler of errors by its four parameters.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  return (error: unknown, request, response, _next) => {
    if (response.destroyed || request.socket.destroyed) return;
    const details = knownProblem(error) ?? unexpected(error, log);
    response.locals.code = details.code;
    discardBody(request, clientTimeoutS);
    if (response.headersSent) {
      // The status has gone out as 200. Closing without the last chunk is what tells every client that it was not so.
      response.write(commentLine('error', `${details.detail} (${details.code})`), () => request.socket.end());
      return;
    }
    if (details.code === 'busy') response.set('Retry-After', String(RETRY_AFTER_S));
    if (details.code === 'too_slow') response.set('Connection', 'close');
    sendJson(response.status(details.status), details, PROBLEM_TYPE);
  };
}

/** For what Node refuses before there is a request. */
export function answerUnparsed({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  const response = (socket as { _httpMessage?: ServerResponse })._httpMessage;
  if (!socket.writable || response?.headersSent || code === 'ECONNRESET') return void socket.destroy();
  const { details } =
    code === 'ERR_HTTP_REQUEST_TIMEOUT'
      ? problem('too_slow', 'The headers came too slowly. Send the request again.')
      : code === 'HPE_HEADER_OVERFLOW'
        ? problem('limit_exceeded', 'The URL and headers are over 16 KiB. Send data in the body.', { status: 431 })
        : problem('bad_request', 'This is not valid HTTP/1.1. Encode spaces and accents in the URL, as in %20.');
  const body = JSON.stringify(details);
  const head = `HTTP/1.1 ${details.status} ${details.title}\r\nContent-Type: ${PROBLEM_TYPE}\r\nConnection: close`;
  socket.end(`${head}\r\nContent-Length: ${body.length}\r\n\r\n${body}`, () => socket.destroy());
}
