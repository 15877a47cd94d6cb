import type { Answer } from '@routype/server';
import type { Context, Next } from 'koa';

export type Link = (ctx: Context, next: Next) => unknown;

/** Koa's own note that someone set the status. Nothing public tells a deliberate 404 from none. */
type Response = Context['response'] & { _explicitStatus?: boolean };

/** Writes an answer. If its fallback passes the request on, the status and the headers are taken back. */
export async function write(answer: Answer, ctx: Context, next: Next): Promise<void> {
  const { status, headers = {}, fallback, issues, problem } = answer;
  const response: Response = ctx.response;
  const { status: before, _explicitStatus: explicit } = response;
  if (status) ctx.status = status;
  ctx.set(headers);
  if (problem) {
    ctx.body = problem.body;
    ctx.set(problem.headers);
  }
  if (typeof fallback !== 'function') return;

  async function passOn(): Promise<void> {
    if (ctx.status === status && ctx.body === undefined) {
      ctx.status = before;
      response._explicitStatus = explicit;
      for (const name in headers) ctx.remove(name);
    }
    await next();
  }
  try {
    await (issues ? fallback(ctx, passOn, issues) : fallback(ctx, passOn));
  } catch (error) {
    // Koa's error handler drops every header but those of the error.
    const thrown: { status?: unknown; headers?: object } = Object(error);
    if (status === 405 && thrown.status === status) thrown.headers = { ...headers, ...thrown.headers };
    throw error;
  }
}

/** Notes the state of a response. Gives the test of whether anything has answered since. */
export function watch(ctx: Context): () => boolean {
  const response: Response = ctx.response;
  const { body, status, _explicitStatus: explicit } = response;
  return () =>
    response._explicitStatus !== explicit ||
    response.status !== status ||
    response.body !== body ||
    ctx.headerSent ||
    ctx.respond === false;
}

/** Lets later middleware answer first, and writes the answer only if none did. */
export async function writeLast(answerOf: () => Answer | undefined, ctx: Context, next: Next): Promise<void> {
  const isAnswered = watch(ctx);
  await next();
  const answer = isAnswered() ? undefined : answerOf();
  if (answer) await write(answer, ctx, async () => {});
}
