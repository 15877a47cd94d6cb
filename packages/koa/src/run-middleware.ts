import { isThenable } from '@routype/core/internal';
import {
  asError,
  decide,
  decideOnNext,
  handleError,
  type Outcome,
  type RouteMatch,
  type Step,
  whenResolved,
} from '@routype/server';
import type { Context, Next } from 'koa';
import { Attachment } from './attach';
import { ResponseCheck } from './native';
import { ResponseBefore, send, sendOwn } from './send';

export type Middleware = (ctx: Context, next: Next) => unknown;

const DONE = Promise.resolve();

const ignore = (): void => {};

/** A step's `next`. It runs the rest once, and keeps a step that forgets its `await` from losing the rest's errors. */
class Rest {
  private running: Promise<unknown> | undefined = undefined;
  private hasEnded = false;

  /** Bound, as V8 takes an arrow function in a field for long-lived, and it would keep the request until a full collection. */
  readonly next: Next = this.start.bind(this);

  constructor(private readonly run: () => unknown) {}

  get hasStarted(): boolean {
    return this.running !== undefined;
  }

  private start(): Promise<unknown> {
    const result = this.running
      ? Promise.reject(new Error('next() called multiple times'))
      : (async () => this.run())();
    const end = (): void => {
      this.hasEnded = true;
    };
    if (this.running) result.catch(ignore);
    else result.then(end, end);
    this.running ??= result;
    return result;
  }

  /** What is still running, now that the step has finished. */
  unawaited(): Promise<unknown> | undefined {
    return this.hasEnded ? undefined : this.running;
  }
}

/** Runs a request's steps as Koa runs middleware. Each method returns a promise only if there is something to wait for. */
export class StepRunner {
  private readonly attachment: Attachment;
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

  /** Always a promise, as Koa expects of middleware. */
  start(): Promise<unknown> {
    let result: unknown;
    try {
      result = this.run(0);
    } catch (error) {
      result = Promise.reject(error);
    }
    if (!isThenable(result)) {
      this.attachment.restoreQuery();
      return DONE;
    }
    return Promise.resolve(result).then(this.match.endpoint.keys && (() => this.attachment.restoreQuery()), (error) =>
      this.recover(error),
    );
  }

  private async recover(error: unknown): Promise<void> {
    try {
      if (!this.match.endpoint.options.onError || this.foreignErrors?.has(error)) throw error;
      await send(await handleError(this.match, error), this.ctx, this.next);
    } catch (reason) {
      throw asError(reason);
    } finally {
      this.attachment.restoreQuery();
    }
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
    const { match, ctx } = this;
    const step = this.steps[index];
    if (!step) return this.leave();
    if (step.kind === 'check') {
      // A fallback that passes the request on leaves the router, and must not reach the handler.
      return whenResolved(step.run(match), (response) =>
        response ? this.markForeign(sendOwn(response, ctx, () => this.leave())) : this.run(index + 1),
      );
    }
    if (step.kind === 'plain') return step.run(ctx, new Rest(() => this.run(index + 1)).next);

    const { kind } = step;
    const before = new ResponseBefore(ctx);
    const check = kind === 'handler' || kind === 'native' ? new ResponseCheck(match, ctx) : undefined;
    const rest = new Rest(() => {
      if (check) return check.passOn(async () => this.run(index + 1));
      return this.act(kind === 'guard' ? decideOnNext(match, before.effect()) : 'continue', index);
    });
    const settle = (returned: unknown): unknown => {
      if (kind === 'native') return check?.check();
      const effect = rest.hasStarted ? 'passedOn' : before.effect();
      // `(ctx) => (ctx.body = row)` returns its body.
      const outcome = decide(match, kind, effect, returned === ctx.response.body ? undefined : returned);
      return whenResolved(outcome, (decided) => (decided === 'done' ? check?.check() : this.act(decided, index)));
    };
    return whenResolved(step.kind === 'context' ? step.run(ctx) : step.run(ctx, rest.next), (returned) => {
      // A step that has responded does not wait on purpose, as with a timeout.
      const unawaited = rest.unawaited();
      return unawaited && before.effect() === 'nothing' ? unawaited.then(() => settle(returned)) : settle(returned);
    });
  }

  /** To wait is to return: Koa then sends whatever the step has set. */
  private act(outcome: Outcome, index: number): unknown {
    if (outcome === 'continue') return this.run(index + 1);
    return outcome === 'done' || outcome === 'wait' ? undefined : send(outcome, this.ctx, this.next);
  }
}
