import {
  applyContext,
  type HttpResponse,
  handleError,
  isResponseLike,
  isThenable,
  type RouteMatch,
  type Step,
  toResponse,
} from '@routype/server';
import type { Context, Next } from 'koa';
import { Attachment } from './attach';
import { runNative } from './native';
import { send, sendOwn, watchResponse } from './send';

export type Middleware = (ctx: Context, next: Next) => unknown;

const then = <Value>(value: Value | PromiseLike<Value>, next: (value: Value) => unknown): unknown =>
  isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value as Value);

/** Runs a request's steps as Koa runs middleware. Each method returns a promise only if there is something to wait for. */
export class StepRunner {
  private readonly attachment: Attachment;
  private lastIndex = -1;
  /** The errors that are not for `onError`: those of later middleware, and of the router's own fallbacks. */
  private foreignErrors: Set<unknown> | undefined = undefined;

  constructor(
    private readonly match: RouteMatch,
    private readonly steps: readonly Step<Middleware>[],
    private readonly ctx: Context,
    private readonly next: Next,
  ) {
    this.attachment = new Attachment(match, ctx);
  }

  start(): unknown {
    const { keys, options } = this.match.endpoint;
    if (!keys && !options.onError) return this.run(0);
    let result: unknown;
    try {
      result = this.run(0);
    } catch (error) {
      result = Promise.reject(error);
    }
    if (!isThenable(result)) return this.attachment.restoreQuery();
    return Promise.resolve(result)
      .catch((error) => this.recover(error))
      .finally(() => this.attachment.restoreQuery());
  }

  private async recover(error: unknown): Promise<void> {
    if (!this.match.endpoint.options.onError || this.foreignErrors?.has(error)) throw error;
    await send(await handleError(this.match, error), this.ctx, this.next);
  }

  private markForeign(pending: Promise<unknown> | undefined): Promise<unknown> | undefined {
    return pending?.catch((error) => {
      this.foreignErrors ??= new Set();
      this.foreignErrors.add(error);
      throw error;
    });
  }

  private leave(): Promise<unknown> {
    return this.markForeign(this.attachment.leave(this.next)) as Promise<unknown>;
  }

  private run(index: number): unknown {
    if (index <= this.lastIndex) throw new Error('next() called multiple times');
    this.lastIndex = index;
    const { match, ctx } = this;
    const step = this.steps[index];
    if (!step) return this.leave();
    const next = async (): Promise<unknown> => this.run(index + 1);

    switch (step.kind) {
      case 'middleware':
        return step.run(ctx, next);
      case 'native':
        return runNative(match, step.run, ctx, next);
      case 'check':
        // A fallback that passes the request on leaves the router, and must not reach the handler.
        return then(step.run(match), (response) =>
          response ? this.markForeign(sendOwn(response, ctx, () => this.leave())) : this.run(index + 1),
        );
      case 'context': {
        const hasResponded = watchResponse(ctx);
        const goOn = (response: HttpResponse | undefined): unknown =>
          response ? send(response, ctx, next) : this.run(index + 1);
        return then(step.run(ctx), (returned) =>
          hasResponded() ? undefined : then(applyContext(match, ctx.state, returned), goOn),
        );
      }
      case 'handler': {
        const hasResponded = watchResponse(ctx);
        return then(step.run(ctx, next), (returned) => {
          const isDone =
            (!isResponseLike(returned) || returned === ctx.response.body) && (this.lastIndex > index || hasResponded());
          return isDone ? undefined : then(toResponse(match, returned), (response) => send(response, ctx, next));
        });
      }
    }
  }
}
