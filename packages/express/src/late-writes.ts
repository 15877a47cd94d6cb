import type { RouteMatch } from '@routype/server';
import type { Response } from 'express';
import { wrap } from './intercept';

const HEADER_METHODS = ['setHeader', 'appendHeader', 'removeHeader', 'writeHead'];

const IS_PROTECTED = Symbol('protected from late writes');

/**
 * A step may respond from a callback, after the router has responded in its place. Node would throw inside that
 * callback, which ends the process. So once a response is sent, this makes a second one do nothing.
 */
export function ignoreLateWrites({ endpoint }: RouteMatch, res: Response & { [IS_PROTECTED]?: true }): void {
  if (res[IS_PROTECTED]) return;
  res[IS_PROTECTED] = true;
  function ignore(): Response {
    endpoint.warnOnce(
      'has code that responds after a response was sent, which is ignored. Return { status, body }, or use native().',
    );
    return res;
  }
  for (const name of HEADER_METHODS)
    wrap(res, name, (original, args) => (res.headersSent ? ignore() : original(...args)));
  for (const name of ['write', 'end'])
    wrap(res, name, (original, args) =>
      res.writableEnded && args[0] && typeof args[0] !== 'function' ? ignore() : original(...args),
    );
}
