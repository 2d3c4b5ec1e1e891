// The Express application: guards, then routes, then failures.
import express, { type Express, type RequestHandler } from 'express';
import helmet from 'helmet';
import type { Logger } from 'pino';
import { listed } from '@trfkit/core-ts/words';
import { ENDPOINTS } from './api/index.js';
import { answerFailure } from './http/failures.js';
import { allowOrigins, limitRate, requireKey } from './http/guards.js';
import { handlerOf, sendJson, type Services } from './http/jobs.js';
import { createObserver } from './http/observe.js';
import { openApiDocument } from './openapi.js';
import { apiPage, PAGE_POLICY } from './page/page.js';
import { problem } from './problem.js';

type Methods = Partial<Record<'get' | 'post', RequestHandler>>;

export function createApp(services: Services, log: Logger): Express {
  const { settings } = services;
  const { observe, metrics } = createObserver(services, log);
  const document = openApiDocument();
  const page = apiPage(document, { needsKey: settings.apiKey !== undefined });

  const routes = new Map<string, Methods>();
  for (const endpoint of ENDPOINTS) {
    const method = endpoint.parts ? 'post' : 'get';
    routes.set(endpoint.path, { ...routes.get(endpoint.path), [method]: handlerOf(endpoint, services) });
  }
  const get = (path: string, handler: RequestHandler) => routes.set(path, { get: handler });
  get('/healthz', (_, response) => sendJson(response, { status: 'ok', version: document.info.version }));
  get('/metrics', async (_, response) => response.type(metrics.contentType).end(await metrics.metrics()));
  get('/openapi.json', (_, response) => sendJson(response, document));
  get('/', (_, response) => response.set('Content-Security-Policy', PAGE_POLICY).send(page));

  const app = express();
  app.disable('x-powered-by').disable('etag').disable('query parser').set('trust proxy', settings.trustProxy);
  app.use(observe);
  app.use(
    helmet({
      contentSecurityPolicy: { useDefaults: false, directives: { defaultSrc: ["'none'"], frameAncestors: ["'none'"] } },
      xFrameOptions: { action: 'deny' },
      // The server speaks plain HTTP. Whether a whole domain is bound to TLS is for the proxy in front to say.
      strictTransportSecurity: false,
    }),
  );
  if (settings.cors) app.use(allowOrigins(settings.cors));

  const guards = [
    ...(settings.rateLimit ? [limitRate(settings.rateLimit)] : []),
    ...(settings.apiKey === undefined ? [] : [requireKey(settings.apiKey)]),
  ];
  for (const [path, methods] of routes) {
    const route = app.route(path).all((_, response, next) => {
      response.locals.route = path;
      next();
    });
    if (path.startsWith('/v1/') && guards.length > 0) route.all(guards);
    for (const [method, handler] of Object.entries(methods)) route[method as keyof Methods](handler);
    const allowed = Object.keys(methods).map((method) => method.toUpperCase());
    route.all(({ method }, response) => {
      response.set('Allow', allowed.join(', ').replace('GET', 'GET, HEAD'));
      throw problem('method_not_allowed', `${path} takes ${listed(allowed, 'or')}, not ${method}.`);
    });
  }
  if (guards.length > 0) app.use('/v1', guards);
  app.use(() => {
    throw problem('not_found', `There is no such route. There are ${listed([...routes.keys()])}.`);
  });
  return app.use(answerFailure(settings, log));
}
