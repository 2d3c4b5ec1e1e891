// Express swaps the prototype of every request and response, which makes V8 give up its fast paths for both and costs
// more than all our own work on a point. Messages that are born with the right prototype are left as they are.
import { IncomingMessage, ServerResponse } from 'node:http';
import type { Express } from 'express';

/** `classes` are options of `createServer`. `adopt` must have the application before the first request. */
export function messageClasses() {
  class Request extends IncomingMessage {}
  class Response<T extends IncomingMessage> extends ServerResponse<T> {}
  return {
    classes: { IncomingMessage: Request, ServerResponse: Response },
    adopt(app: Express): Express {
      app.request = Object.setPrototypeOf(Request.prototype, app.request);
      app.response = Object.setPrototypeOf(Response.prototype, app.response);
      return app;
    },
  };
}
