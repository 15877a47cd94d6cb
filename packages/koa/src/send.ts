import { type Effect, type HttpResponse, respondWithAllowed, setHeaders } from '@routype/server';
import type { Context, Next } from 'koa';
import { hasExplicitStatus, restoreStatus } from './internals';

/** The state of a response before a step, which tells what the step has done to it. */
export class ResponseBefore {
  private readonly body: unknown;
  private readonly status: number;
  private readonly isExplicit: boolean | undefined;

  constructor(private readonly ctx: Context) {
    this.body = ctx.response.body;
    this.status = ctx.res.statusCode;
    this.isExplicit = hasExplicitStatus(ctx);
  }

  effect(): Effect {
    const { ctx } = this;
    if (ctx.response.body !== this.body || ctx.res.headersSent || ctx.respond === false) return 'responded';
    return ctx.res.statusCode !== this.status || hasExplicitStatus(ctx) !== this.isExplicit ? 'setStatus' : 'nothing';
  }
}

/** If the fallback passes the request on, the status and the headers are taken back. */
async function runFallback(
  { status, headers, handler, issues }: HttpResponse & { kind: 'fallback' },
  ctx: Context,
  next: Next,
): Promise<void> {
  const [statusBefore, wasExplicit] = [ctx.status, hasExplicitStatus(ctx)];
  if (status) ctx.status = status;
  setHeaders(ctx.res, headers);
  async function passOn(): Promise<void> {
    if (ctx.status === status && ctx.body === undefined) {
      restoreStatus(ctx, statusBefore, wasExplicit);
      for (const [name] of headers) ctx.remove(name);
    }
    await next();
  }
  try {
    await (issues ? handler(ctx, passOn, issues) : handler(ctx, passOn));
  } catch (error) {
    // Koa's error handler drops every header but those of the error.
    const thrown = (error ?? {}) as { status?: unknown; headers?: object };
    if (status && thrown.status === status && headers.length > 0)
      thrown.headers = { ...Object.fromEntries(headers), ...thrown.headers };
    throw error;
  }
}

function setJsonBody({ res, response }: Context, body: unknown): void {
  const isObject = typeof body === 'object' && body !== null;
  if (!isObject || res.hasHeader('content-type')) res.setHeader('Content-Type', 'application/json; charset=utf-8');
  // An object stays one, for the middleware that looks at it on the way back. Koa would send a string as it is.
  response.body = isObject ? body : JSON.stringify(body);
}

export function clearBody({ response }: Context): void {
  const { status } = response;
  response.remove('Content-Type');
  response.remove('Content-Encoding');
  response.body = null;
  response.status = status;
}

/** Writes a response. `next` is for a fallback that passes the request on. */
export function send(response: HttpResponse, ctx: Context, next: Next): Promise<void> | undefined {
  if (response.kind === 'fallback') return runFallback(response, ctx, next);
  ctx.response.status = response.status;
  if (response.kind === 'empty') clearBody(ctx);
  else if (response.kind === 'json') setJsonBody(ctx, response.body);
  else ctx.response.body = response.body;
  if (response.kind === 'stream') response.body.onError = (error) => ctx.app.emit('error', error, ctx);
  setHeaders(ctx.res, response.headers);
  return undefined;
}

/** Lets later middleware respond first. If none does, sends the 405 with the methods of every typed router. */
export async function sendAllowedLast(ctx: Context, next: Next, handler?: unknown): Promise<void> {
  const before = new ResponseBefore(ctx);
  await next();
  const response = before.effect() === 'nothing' ? respondWithAllowed(ctx, ctx.method, handler) : undefined;
  if (response) await send(response, ctx, async () => {});
}

/** Sends one of the router's own responses. A wrong method waits for later middleware, which may serve it. */
export function sendOwn(response: HttpResponse, ctx: Context, next: Next): Promise<void> | undefined {
  if (response.headers[0]?.[0] !== 'Allow') return send(response, ctx, next);
  return sendAllowedLast(ctx, next, response.kind === 'fallback' ? response.handler : undefined);
}
