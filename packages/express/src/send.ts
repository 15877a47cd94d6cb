import { type HttpResponse, setHeaders } from '@routype/server';
import type { NextFunction, Request, Response } from 'express';

/** Writes a response. `next` gets a stream's error, and whatever a fallback passes on. */
export function send(response: HttpResponse, req: Request, res: Response, next: NextFunction): unknown {
  const { status, headers } = response;
  const statusBefore = res.statusCode;
  // `res.json` would keep a type that middleware has set, such as `text/html`.
  const type = response.kind === 'json' ? res.getHeader('content-type') : undefined;
  if (type !== undefined && !/json/.test(`${type}`)) res.removeHeader('content-type');
  if (status) res.status(status);
  setHeaders(res, headers);

  switch (response.kind) {
    case 'empty':
      return res.end();
    case 'json':
      return res.json(response.body);
    case 'raw': {
      const { body } = response;
      // Express adds a charset to the type of a string.
      return res.send(
        typeof body === 'string' && !/charset/i.test(`${res.getHeader('content-type')}`) ? Buffer.from(body) : body,
      );
    }
    case 'stream':
      response.body.onError = next;
      return response.body.pipe(res);
    case 'fallback': {
      const passOn = (signal?: unknown): void => {
        if (status && !res.headersSent) {
          res.status(statusBefore);
          for (const [name] of headers) res.removeHeader(name);
        }
        next(signal);
      };
      return response.issues ? response.handler(req, res, passOn, response.issues) : response.handler(req, res, passOn);
    }
  }
}
