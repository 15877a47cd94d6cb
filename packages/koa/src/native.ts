import {
  checkNativeResponse,
  classifyBody,
  isThenable,
  type RouteMatch,
  type SentBody,
  saveHeaders,
} from '@routype/server';
import type { Context, Next } from 'koa';
import { clearBody } from './send';

/** The body as it stands on the context, for `native` and `observe`. */
export const readSentBody = (ctx: Context): SentBody =>
  ctx.respond === false ? { kind: 'stream' } : classifyBody(ctx.response.body ?? undefined);

/** Runs a controller that sets `ctx.body` by itself, and then validates and strips that. */
export function runNative(
  match: RouteMatch,
  controller: (ctx: Context, next: Next) => unknown,
  ctx: Context,
  next: Next,
): unknown {
  const { res, response } = ctx;
  const restoreHeaders = saveHeaders(res);
  let downstream: { body: unknown } | undefined;

  function check(): void {
    // The controller passed the request on, and the body is another route's.
    if (downstream && downstream.body === response.body) return;
    try {
      const replacement = checkNativeResponse(match, res.statusCode, res, readSentBody(ctx));
      if (!replacement || replacement.kind === 'stream') return;
      const { kind, value } = replacement;
      const type = res.getHeader('content-type');
      if (kind === 'serialized' && value === '') clearBody(ctx);
      else
        response.body =
          kind === 'value' && (typeof value !== 'object' || value === null) ? JSON.stringify(value) : value;
      if (type && response.body !== null) res.setHeader('Content-Type', type);
    } catch (error) {
      if (!res.headersSent) {
        clearBody(ctx);
        restoreHeaders();
        response.status = 500;
      }
      throw error;
    }
  }

  const result = controller(ctx, async () => {
    const before = response.body;
    await next();
    // A controller may set its body and then call `next`, as middleware does. That body is still its own.
    if (before === undefined || response.body !== before) downstream = { body: response.body };
  });
  return isThenable(result) ? result.then(check) : check();
}
