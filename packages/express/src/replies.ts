import { asContextGuard, type ContextFunction, putContext, type Settle } from '@routype/server';
import type { Response } from 'express';
import type { Link } from './chain';

// Runs the functions that answer by what they return: a contract's handler, and a group's `context`.

/** A stream that is piped into the response has sent no headers yet. */
const isAnswered = (res: Response): boolean => res.headersSent || res.listenerCount('unpipe') > 0;

export const replying =
  (handler: Link, settle: Settle): Link =>
  async (req, res, next) => {
    let hasPassedOn = false;
    const returned = await handler(req, res, (signal?: unknown) => {
      hasPassedOn = true;
      next(signal);
    });
    if (hasPassedOn || isAnswered(res)) return;
    const { status, headers, body } = await settle(returned);
    for (const [name, value] of headers) {
      // A cookie that middleware has set must survive the handler's.
      if (name.toLowerCase() === 'set-cookie') res.append(name, value);
      else res.set(name, value);
    }
    if (body === undefined) res.status(status).end();
    else res.status(status).json(body);
  };

export const contextGuard = (context: ContextFunction): Link =>
  asContextGuard<Link>(async (req, res, next) => {
    const fields = await context(req, res);
    if (isAnswered(res)) return;
    // `res.status(401)` with nothing after it returns the response, which must not pass for fields.
    putContext(req, fields === res ? undefined : fields);
    next();
  });
