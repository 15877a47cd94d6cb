import { asContextGuard, type ContextFunction, isReply, putContext, type Settle } from '@routype/server';
import type { Context } from 'koa';
import { type Link, watch } from './answers';

// Runs the functions that answer by what they return: a contract's handler, and a group's `context`.

function setJson(ctx: Context, body: unknown): void {
  ctx.remove('Content-Type');
  if (body === undefined) ctx.body = null;
  else {
    // An object stays one, for the middleware that looks at it on the way back. Koa would send a string as it is.
    ctx.body = typeof body === 'object' && body !== null ? body : JSON.stringify(body);
    ctx.type = 'json';
  }
}

export const replying =
  (handler: Link, settle: Settle): Link =>
  async (ctx, next) => {
    const isAnswered = watch(ctx);
    let hasPassedOn = false;
    const returned = await handler(ctx, () => {
      hasPassedOn = true;
      return next();
    });
    if ((hasPassedOn || isAnswered()) && (!isReply(returned) || returned === ctx.body)) return;
    const { status, headers, body } = await settle(returned);
    setJson(ctx, body);
    ctx.status = status;
    for (const [name, value] of headers) {
      // A cookie that middleware has set must survive the handler's.
      if (name.toLowerCase() === 'set-cookie') ctx.append(name, value);
      else ctx.set(name, value);
    }
  };

export const contextGuard = (context: ContextFunction): Link =>
  asContextGuard<Link>(async (ctx, next) => {
    const isAnswered = watch(ctx);
    const fields = await context(ctx);
    if (isAnswered()) return;
    putContext(ctx.state, fields);
    await next();
  });
