// The OpenAPI 3.1 document, made from the schemas that check the requests.
import { z } from 'zod';
import { optionName } from '@trfkit/core-ts/words';
import manifest from '../../../package.json' with { type: 'json' };
import type { Endpoint } from './api/endpoint.js';
import { DOUBLES_TYPE, FILE_TYPES, SUMMARY_HEADERS } from './api/file-reply.js';
import { ENDPOINT_GROUPS } from './api/index.js';
import { pointsBody, TRANSFORM } from './api/transform.js';
import { PROBLEM_TYPE, problemDetails } from './problem.js';

export type Schema = z.core.JSONSchema.JSONSchema;
export type Content = Record<string, { schema: Schema; example?: unknown }>;

export interface Parameter {
  name: string;
  in: 'query';
  description?: string;
  required: boolean;
  schema: Schema;
  example?: string;
}

export interface Operation {
  operationId: string;
  tags: string[];
  summary: string;
  description: string;
  security?: [];
  parameters: Parameter[];
  requestBody?: { required: true; content: Content };
  responses: Record<
    string,
    { description: string; headers?: Record<string, { description: string; schema: Schema }>; content: Content }
  >;
}

export interface OpenApiDocument {
  openapi: string;
  info: { title: string; version: string; description: string; license: { name: string; identifier: string } };
  tags: { name: string }[];
  security: Record<string, []>[];
  paths: Record<string, { get?: Operation; post?: Operation }>;
  components: { schemas: Record<string, Schema>; securitySchemes: Record<string, object> };
}

type Convert = (schema: z.ZodType, io?: 'input' | 'output') => Schema;

const BINARY: Schema = { type: 'string', format: 'binary' };
const TEXT: Schema = { type: 'string' };
const EXAMPLE_POINT = [4011440.6345, -63375.4207, 4941877.2641];

const FAULTS = {
  400: 'A parameter or part is wrong or missing, or the body is malformed.',
  401: 'The server has an API key, and the request lacks it.',
  429: 'Too many requests from this address. `Retry-After` says when to try again.',
  default: 'Any other fault.',
};

const UPLOAD_FAULTS = {
  408: 'The body came too slowly.',
  413: 'The body, or something in it, is past a limit.',
  415: 'The content type or encoding is not one that the route takes.',
  422: 'The data cannot be read, or cannot give a result.',
  503: 'The queue is full. `Retry-After` says when to try again.',
  504: 'The job ran past the time limit.',
};

/** Converts schemas, and gathers those that have an id under `components`. */
function converter(components: Record<string, Schema>): Convert {
  // As an input, an object may have further keys, which is what a later version's results will have.
  return (schema, io = 'input') => {
    const text = JSON.stringify(z.toJSONSchema(z.object({ it: schema }), { io, unrepresentable: 'any' }));
    const { $defs, properties } = JSON.parse(text.replaceAll('#/$defs/', '#/components/schemas/'), (key, value) =>
      key === 'id' && typeof value === 'string' ? undefined : value,
    );
    Object.assign(components, $defs);
    return properties.it;
  };
}

function parametersOf({ query, example }: Endpoint, convert: Convert): Parameter[] {
  return Object.entries(query.shape).map(([key, field]) => {
    const { description, ...schema } = convert(field, 'output');
    const name = optionName(key);
    const required = !(field instanceof z.ZodOptional);
    return { name, in: 'query', description, required, schema, ...(name in example && { example: example[name] }) };
  });
}

function transformForms(json: Schema): Content {
  const files = Object.values(FILE_TYPES).map((type) => [type, { schema: type.startsWith('text') ? TEXT : BINARY }]);
  return { 'application/json': { schema: json }, ...Object.fromEntries(files), [DOUBLES_TYPE]: { schema: BINARY } };
}

function requestForms(endpoint: Endpoint, parts: z.ZodObject, convert: Convert): Content {
  const multipart = { 'multipart/form-data': { schema: convert(parts) } };
  if (endpoint !== TRANSFORM)
    return endpoint.barePart
      ? { ...multipart, 'text/csv': { schema: TEXT }, 'text/plain': { schema: TEXT } }
      : multipart;
  const forms = transformForms(convert(pointsBody));
  forms['application/json'].example = { points: [EXAMPLE_POINT] };
  forms['text/csv'].example = `station,x,y,z\nOAK2,${EXAMPLE_POINT.join()}\n`;
  return { ...forms, ...multipart };
}

function operationOf(endpoint: Endpoint, tag: string, convert: Convert): Operation {
  const { id, summary, description, parts } = endpoint;
  const result = convert(endpoint.result);
  const headers = Object.fromEntries(
    Object.values(SUMMARY_HEADERS).map(([name, description]) => [name, { description, schema: TEXT }]),
  );
  const success =
    endpoint === TRANSFORM
      ? { description: 'The points, in the form in which they came.', headers, content: transformForms(result) }
      : { description: 'The result.', content: { 'application/json': { schema: result } } };
  const content = { [PROBLEM_TYPE]: { schema: convert(problemDetails) } };
  const faults = Object.entries({ ...FAULTS, ...(parts && UPLOAD_FAULTS) });
  return {
    operationId: id,
    tags: [tag],
    summary,
    description,
    parameters: parametersOf(endpoint, convert),
    ...(parts && { requestBody: { required: true, content: requestForms(endpoint, parts, convert) } }),
    responses: {
      200: success,
      ...Object.fromEntries(faults.map(([status, description]) => [status, { description, content }])),
    },
  };
}

function servicePaths(convert: Convert): OpenApiDocument['paths'] {
  const get = (operationId: string, summary: string, description: string, content: Content) => {
    const responses = { 200: { description: 'The answer.', content } };
    return {
      get: { operationId, tags: ['Operate'], summary, description, security: [] as [], parameters: [], responses },
    };
  };
  return {
    '/healthz': get('health', 'Whether the server is up', 'It answers at once, however busy the workers are.', {
      'application/json': { schema: convert(z.object({ status: z.literal('ok'), version: z.string() })) },
    }),
    '/metrics': get('metrics', 'Metrics for Prometheus', 'Requests, their durations, the queue and the process.', {
      'text/plain': { schema: TEXT },
    }),
    '/openapi.json': get('openapi', 'This API in OpenAPI 3.1', 'For generators of clients, and other tools.', {
      'application/json': { schema: { type: 'object' } },
    }),
  };
}

export function openApiDocument(): OpenApiDocument {
  const schemas: Record<string, Schema> = {};
  const convert = converter(schemas);
  const paths: OpenApiDocument['paths'] = {};
  for (const [tag, endpoints] of Object.entries(ENDPOINT_GROUPS)) {
    for (const endpoint of endpoints)
      (paths[endpoint.path] ??= {})[endpoint.parts ? 'post' : 'get'] = operationOf(endpoint, tag, convert);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'trfkit',
      version: manifest.version,
      description:
        'Move coordinates between terrestrial reference frames, and build and check such frames. Options go in the ' +
        "URL under the command line's names, and files in the body, gzipped if you like. Units are metres, metres a " +
        'year and degrees unless a name says otherwise. Errors are RFC 9457 problem details with a stable `code`.',
      license: { name: manifest.license, identifier: manifest.license },
    },
    tags: [...Object.keys(ENDPOINT_GROUPS), 'Operate'].map((name) => ({ name })),
    security: [{}, { apiKey: [] }],
    paths: { ...paths, ...servicePaths(convert) },
    components: {
      schemas,
      securitySchemes: {
        apiKey: { type: 'http', scheme: 'bearer', description: 'Needed if the server has `TRFKIT_API_KEY` set.' },
      },
    },
  };
}
