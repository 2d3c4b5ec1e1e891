// From a query string to an endpoint's options. A name that is not known is refused: ignored, a misspelt `to-epoch`
// would give a wrong answer without a word.
import { z } from 'zod';
import { listed, optionName, quoted } from '@trfkit/core-ts/words';
import { problem } from '../problem.js';
import type { Endpoint } from './endpoint.js';

const bare = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

function unknownParameter(name: string, { path, query, parts }: Endpoint): Error {
  const names = Object.keys(query.shape).map(optionName);
  const near = names.filter((known) => bare(name).length > 2 && bare(known).includes(bare(name)));
  const cure = Object.hasOwn(parts?.shape ?? {}, name)
    ? `It is a file: upload it as the \`${name}\` part of a multipart/form-data body.`
    : near.length > 0
      ? `Did you mean ${listed(near, 'or')}?`
      : `It takes ${listed(names)}.`;
  return problem('bad_option', `${path} has no parameter ${quoted(name)}. ${cure}`);
}

export function parseQuery(endpoint: Endpoint, search: string): Record<string, unknown> {
  const keys = new Map(Object.keys(endpoint.query.shape).map((key) => [optionName(key), key]));
  const given: Record<string, string> = {};
  for (const [name, value] of new URLSearchParams(search)) {
    const key = keys.get(name);
    if (key === undefined) throw unknownParameter(name, endpoint);
    if (key in given) throw problem('bad_option', `The parameter \`${name}\` is given twice. Give it once.`);
    given[key] = value;
  }
  const { data, error } = endpoint.query.safeParse(given);
  if (data) return data;
  const [{ path, message }] = error.issues;
  const key = String(path[0]);
  const fault =
    key in given
      ? `is ${quoted(given[key])}. ${message}`
      : `is missing. ${z.globalRegistry.get(endpoint.query.shape[key])?.description}`;
  throw problem('bad_option', `The parameter \`${optionName(key)}\` ${fault}`);
}
