import type { Issue } from '@routype/core';
import { PROBLEM_HEADERS, problemBody } from '@routype/core/internal';
import type { Context } from 'koa';
import type { Link } from './attach';

/** Koa's own note that someone set the status. Nothing public tells a deliberate 404 from none. */
type Response = Context['response'] & { _explicitStatus?: boolean };

export function sendProblem(ctx: Context, status: 400 | 405 | 414, issues?: Issue[]): void {
  ctx.body = problemBody(status, issues);
  ctx.set(PROBLEM_HEADERS);
}

/** Sets the status, and `Allow`, before an answer runs. If it passes the request on, they are taken back. */
export const withStatus =
  (status: number, allow: string[] | undefined, answer: Link): Link =>
  (ctx, next) => {
    const response: Response = ctx.response;
    const { status: before, _explicitStatus: explicit } = response;
    ctx.status = status;
    if (allow) ctx.set('Allow', allow.join(', '));
    return answer(ctx, async () => {
      if (ctx.status === status && ctx.body === undefined) {
        ctx.status = before;
        response._explicitStatus = explicit;
        if (allow) ctx.remove('Allow');
      }
      await next();
    });
  };

/** Lets later middleware answer first, and runs `answer` only if none did. */
export const unlessAnswered =
  (status: number, allow: string[], answer: Link): Link =>
  async (ctx, next) => {
    const response: Response = ctx.response;
    const { body, status: before, _explicitStatus: explicit } = response;
    await next();
    const touched = response._explicitStatus !== explicit || response.status !== before || response.body !== body;
    if (!touched && !ctx.headerSent && ctx.respond !== false)
      await withStatus(status, allow, answer)(ctx, async () => {});
  };
