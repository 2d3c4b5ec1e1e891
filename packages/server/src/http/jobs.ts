// The handlers of the /v1 endpoints: which body goes where.
import type { Request, RequestHandler, Response } from 'express';
import { namedError } from '@trfkit/core-ts/jobs/transform/stream';
import { quoted } from '@trfkit/core-ts/words';
import type { Endpoint } from '../api/endpoint.js';
import { DOUBLES_TYPE, FILE_TYPES } from '../api/file-reply.js';
import { transformJson } from '../api/points.js';
import { parseQuery } from '../api/query.js';
import { fileOptions, TRANSFORM, withStrictCure } from '../api/transform.js';
import { problem } from '../problem.js';
import { Recent } from '../recent.js';
import type { Settings } from '../settings.js';
import type { Admission } from '../work/admission.js';
import type { Pool } from '../work/pool.js';
import { BODY_NAME, type BodyForm } from '../work/tasks.js';
import { bodyPieces, declaredBytes, discardBody, isGzipped, wholeBody } from './body.js';
import { openFileBody } from './table-start.js';
import { streamTable } from './table-stream.js';

/** Some 300 points, which take less time than the trip to a worker, and need not wait behind long jobs. */
const MOST_INLINE_BYTES = 2 ** 14;

const OTHER_FILE_TYPES = ['application/gzip', 'application/x-gzip', 'application/x-ndjson', 'application/csv'];
const isFileType = (type: string): boolean =>
  type.startsWith('text/') || Object.values(FILE_TYPES).includes(type) || OTHER_FILE_TYPES.includes(type);

export interface Services {
  settings: Settings;
  pool: Pool;
  admission: Admission;
}

/** The type tells only the form of a body. A file's format is told by its content, as on the command line. */
function formOf(endpoint: Endpoint, contentType: string): BodyForm {
  const type = contentType.split(';', 1)[0].trim().toLowerCase();
  if (endpoint === TRANSFORM && type === 'application/json') return 'json';
  if (endpoint === TRANSFORM && type === DOUBLES_TYPE) return 'doubles';
  if (type === 'multipart/form-data') return 'multipart';
  if (endpoint.barePart && isFileType(type)) return 'file';
  const parts = Object.keys(endpoint.parts?.shape ?? {}).join(', ');
  const forms = [
    ...(endpoint === TRANSFORM ? ['application/json for points', `${DOUBLES_TYPE} for doubles`] : []),
    ...(endpoint.barePart ? ["text/csv for a file (curl -H 'Content-Type: text/csv' --data-binary @FILE)"] : []),
    `multipart/form-data (curl -F) with the parts ${parts}`,
  ];
  const fault = type ? `does not take ${quoted(type)}` : 'needs a Content-Type';
  throw problem('unsupported_media_type', `${endpoint.path} ${fault}. Send ${forms.join('; or ')}.`);
}

export function sendJson(response: Response, value: unknown, type = 'application/json; charset=utf-8'): void {
  const text = JSON.stringify(value);
  response
    .writeHead(response.statusCode, { 'Content-Type': type, 'Content-Length': Buffer.byteLength(text) })
    .end(text);
}

async function runJob(
  endpoint: Endpoint,
  options: Record<string, unknown>,
  form: BodyForm,
  response: Response,
  { settings, pool, admission }: Services,
): Promise<void> {
  const request = response.req;
  const ticket = admission.admit(response);
  // While the job runs, silence on the connection is not the client's fault.
  const { socket } = request;
  const idleMs = socket.timeout ?? 0;
  socket.setTimeout(0);
  const awaitClient = (): void => void (response.writableFinished || socket.setTimeout(idleMs));
  try {
    const asFile = { ...fileOptions(options), name: BODY_NAME };
    const { start, pieces } =
      endpoint === TRANSFORM && form === 'file'
        ? await openFileBody(request, settings, asFile)
        : { start: undefined, pieces: bodyPieces(request, settings) };
    if (start) {
      // HTTP/1.0 has no way to show that a response was cut short.
      const waits = options.stream === false || request.httpVersion === '1.0';
      const onDone = (): void => {
        discardBody(request, settings.clientTimeoutS);
        awaitClient();
      };
      return await streamTable({ start, pieces, options: asFile, waits, pool, ticket, onDone }, response);
    }
    const bytes = await wholeBody(pieces, settings, ticket);
    const { maxBodyBytes } = settings;
    const contentType = request.get('Content-Type') ?? '';
    const { headers, body } = await pool.run(
      { kind: 'job', endpointId: endpoint.id, options, form, contentType, maxBodyBytes, bytes },
      ticket.closed,
    );
    response.writeHead(200, { ...headers, 'Content-Length': body.length }).end(body);
  } catch (error) {
    const named = form === 'file' ? namedError(error, BODY_NAME) : error;
    throw endpoint === TRANSFORM ? withStrictCure(named, options) : named;
  } finally {
    awaitClient();
  }
}

export function handlerOf(endpoint: Endpoint, services: Services): RequestHandler {
  const parsed = new Recent<Record<string, unknown>>(64);
  function optionsOf({ url }: Request): Record<string, unknown> {
    const search = url.includes('?') ? url.slice(url.indexOf('?')) : '';
    return parsed.get(search) ?? parsed.set(search, Object.freeze(parseQuery(endpoint, search)));
  }
  return async (request, response) => {
    const options = optionsOf(request);
    if (!endpoint.parts) return sendJson(response, await endpoint.run(options, {}));
    const form = formOf(endpoint, request.headers['content-type'] ?? '');
    const isSmall = !isGzipped(request) && declaredBytes(request) <= MOST_INLINE_BYTES;
    if (form !== 'json' || !isSmall) return runJob(endpoint, options, form, response, services);
    const { settings } = services;
    sendJson(response, await transformJson(options, await wholeBody(bodyPieces(request, settings), settings)));
  };
}
