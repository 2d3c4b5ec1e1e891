// Who may call: other sites' pages, the rate limit and the API key.
import { createHash, timingSafeEqual } from 'node:crypto';
import type { RequestHandler } from 'express';
import { rateLimit } from 'express-rate-limit';
import { SUMMARY_HEADERS } from '../api/file-reply.js';
import { problem } from '../problem.js';

const EXPOSED = [...Object.values(SUMMARY_HEADERS).map(([name]) => name), 'Retry-After'].join(', ');

export function allowOrigins(origins: readonly string[]): RequestHandler {
  return (request, response, next) => {
    const { origin } = request.headers;
    response.vary('Origin');
    if (origin === undefined || !(origins.includes(origin) || origins.includes('*'))) return next();
    response.set({ 'Access-Control-Allow-Origin': origin, 'Access-Control-Expose-Headers': EXPOSED });
    if (request.method !== 'OPTIONS') return next();
    response.set({
      'Access-Control-Allow-Methods': 'GET, POST',
      'Access-Control-Allow-Headers': 'Authorization, Content-Type, Content-Encoding',
      'Access-Control-Max-Age': '600',
    });
    response.status(204).end();
  };
}

export function limitRate(perMinute: number): RequestHandler {
  const detail = `This address has made over ${perMinute} requests in a minute. Wait as Retry-After says, or send many points in one request.`;
  return rateLimit({
    windowMs: 60_000,
    limit: perMinute,
    standardHeaders: 'draft-7',
    legacyHeaders: false,
    // Its checks print to the console, outside the log.
    validate: false,
    handler: (_request, _response, next) => next(problem('rate_limited', detail)),
  });
}

export function requireKey(apiKey: string): RequestHandler {
  // Digests have one length, so the time of the comparison tells nothing of the key, not even its length.
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const expected = digest(apiKey);
  return (request, response, next) => {
    const given = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    if (timingSafeEqual(digest(given ?? ''), expected)) return next();
    response.set('WWW-Authenticate', 'Bearer realm="trfkit"');
    const fault = given === undefined ? 'This server needs an API key.' : 'The API key is wrong.';
    next(problem('unauthorized', `${fault} Send the header "Authorization: Bearer KEY".`));
  };
}
