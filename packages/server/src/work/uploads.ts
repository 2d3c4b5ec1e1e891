// From a body to an endpoint's files. Nothing is written to disk, and no name is taken for a path.
import busboy from 'busboy';
import { z } from 'zod';
import { collectBytes } from '@trfkit/core-ts/formats/bytes';
import { fileError } from '@trfkit/core-ts/node/file-error';
import { unpacked } from '@trfkit/core-ts/node/input';
import { counted, listed, optionName, printable, quoted } from '@trfkit/core-ts/words';
import type { Endpoint, Upload } from '../api/endpoint.js';
import { problem, tooLarge } from '../problem.js';
import { BODY_NAME, type JobTask } from './tasks.js';

/** Ten years of daily files, and some to spare. */
const MOST_PARTS = 5000;
const MOST_NAME_CHARACTERS = 200;

interface Part {
  field: string;
  name: string;
  pieces: Uint8Array[];
}

function readParts({ bytes, contentType }: JobTask): Promise<Part[]> {
  return new Promise((resolve, reject) => {
    const parts: Part[] = [];
    const add = (field = '', filename?: string): Uint8Array[] => {
      const name = printable((filename || field).slice(0, MOST_NAME_CHARACTERS));
      return parts[parts.push({ field, name, pieces: [] }) - 1].pieces;
    };
    const malformed = (error: unknown): void => {
      const cure = 'Let the client build it and its Content-Type, as `curl -F` does.';
      reject(problem('bad_request', `The multipart body is malformed (${(error as Error).message}). ${cure}`));
    };
    try {
      const limits = { parts: MOST_PARTS + 1, fieldSize: Infinity };
      busboy({ headers: { 'content-type': contentType }, defParamCharset: 'utf8', limits })
        .on('file', (field, stream, { filename }) => {
          const pieces = add(field, filename);
          stream.on('data', (piece: Uint8Array) => pieces.push(piece)).on('error', malformed);
        })
        .on('field', (field, value) => add(field).push(Buffer.from(value ?? '')))
        .on('partsLimit', () => {
          reject(problem('limit_exceeded', `The body has over ${counted(MOST_PARTS, 'part')}. Split the job.`));
        })
        .on('error', malformed)
        .on('close', () => resolve(parts))
        .end(Buffer.from(bytes.buffer));
    } catch (error) {
      malformed(error);
    }
  });
}

function unknownPart(field: string, { path, query, parts }: Endpoint): Error {
  if (Object.keys(query.shape).map(optionName).includes(field))
    return problem('bad_option', `\`${field}\` is not a file. Give it in the URL, as in ${path}?${field}=….`);
  return problem(
    'bad_option',
    `${path} has no part ${quoted(field)}. It takes ${listed(Object.keys(parts?.shape ?? {}))}.`,
  );
}

/** Returns what unpacks each file, up to one limit for them all. */
function unpacker(mostBytes: number): (part: Part) => Promise<Upload> {
  let total = 0;
  async function* limited(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
    const source = (async function* () {
      yield bytes;
    })();
    for await (const piece of unpacked(source)) {
      if ((total += piece.length) > mostBytes) throw tooLarge(mostBytes, 'max-body');
      yield piece;
    }
  }
  return async ({ name, pieces }) => {
    const bytes = pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
    try {
      return { name, bytes: await collectBytes(limited(bytes), name) };
    } catch (error) {
      throw fileError(error, name, 'read');
    }
  };
}

export async function readUploads(task: JobTask, endpoint: Endpoint): Promise<Record<string, unknown>> {
  const { barePart = '' } = endpoint;
  const schema = endpoint.parts as z.ZodObject;
  const parts =
    task.form === 'multipart' ? await readParts(task) : [{ field: barePart, name: BODY_NAME, pieces: [task.bytes] }];
  const unpack = unpacker(task.maxBodyBytes);
  const files: Record<string, Upload | Upload[]> = {};
  for (const part of parts) {
    const { field } = part;
    if (!Object.hasOwn(schema.shape, field)) throw unknownPart(field, endpoint);
    if (schema.shape[field] instanceof z.ZodArray) ((files[field] ??= []) as Upload[]).push(await unpack(part));
    else if (field in files) throw problem('bad_option', `The \`${field}\` part is given twice. It takes one file.`);
    else files[field] = await unpack(part);
  }
  const { data, error } = schema.safeParse(files);
  if (data) return data;
  const field = String(error.issues[0].path[0]);
  const { description } = z.globalRegistry.get(schema.shape[field]) ?? {};
  throw problem('bad_option', `The \`${field}\` part is missing; curl sends it with -F ${field}=@FILE. ${description}`);
}
