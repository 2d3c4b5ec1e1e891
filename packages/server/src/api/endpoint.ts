// An endpoint is described once. Its schemas check requests and make the OpenAPI document.
import { z } from 'zod';
import { decodeText, type TextFile } from '@trfkit/core-ts/formats/text';

/** A file that came in a request. Its name serves messages only, and is never a path. */
export interface Upload {
  name: string;
  bytes: Uint8Array;
}

export interface Endpoint<Query extends z.ZodObject = z.ZodObject, Parts extends z.ZodObject = z.ZodObject> {
  id: string;
  path: string;
  summary: string;
  description: string;
  /** Keyed as the library's options are. In a URL, `toEpoch` is `to-epoch`, as on the command line. */
  query: Query;
  /** A query that works, by the names in a URL. */
  example: Record<string, string>;
  /** The files of a multipart body. An endpoint with them is a POST and runs on a worker; one without is a GET. */
  parts?: Parts;
  /** The part that a body stands for when it is a bare file. */
  barePart?: string;
  result: z.ZodType;
  run(options: z.output<Query>, files: z.output<Parts>): object | Promise<object>;
}

/** Checks `run` against the schemas, then forgets their types, so that endpoints can share a list. */
export function endpoint<Query extends z.ZodObject, Parts extends z.ZodObject>(it: Endpoint<Query, Parts>): Endpoint {
  return it as unknown as Endpoint;
}

export const upload = z.custom<Upload>((value) => value !== undefined).meta({ type: 'string', format: 'binary' });

export const asText = ({ name, bytes }: Upload, { encoding }: { encoding?: string } = {}): TextFile =>
  decodeText(bytes, { name, encoding });

export const textIfGiven = (file?: Upload, options?: { encoding?: string }): TextFile | undefined =>
  file && asText(file, options);
