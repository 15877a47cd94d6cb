import { checkNativeResponse, classifyBody, type RouteMatch, type SentBody, saveHeaders } from '@routype/server';
import type { Context, Next } from 'koa';
import { clearBody } from './send';

/** The body as it stands on the context, for `native` and `observe`. */
export const readSentBody = (ctx: Context): SentBody =>
  ctx.respond === false ? { kind: 'stream' } : classifyBody(ctx.response.body ?? undefined);

/** JSON is compared by its text, so that an edit in place shows. */
const fingerprint = (body: unknown): unknown => (classifyBody(body).kind === 'value' ? JSON.stringify(body) : body);

/** Validates and strips the body that a handler sets by itself. */
export class ResponseCheck {
  private readonly restoreHeaders: (() => void) | undefined;
  /** What later middleware has responded with, if the handler passed the request on. */
  private downstream: { readonly body: unknown; readonly fingerprint: unknown } | undefined = undefined;

  constructor(
    private readonly match: RouteMatch,
    private readonly ctx: Context,
  ) {
    this.restoreHeaders = match.endpoint.isNative ? saveHeaders(ctx.res) : undefined;
  }

  async passOn(next: Next): Promise<void> {
    const { response } = this.ctx;
    const before = response.body;
    await next();
    // A controller may set its body and then call `next`, as middleware does. That body is still its own.
    if (before === undefined || response.body !== before)
      this.downstream = { body: response.body, fingerprint: fingerprint(response.body) };
  }

  /** Call it once the handler has finished. */
  check(): void {
    const { match, ctx, downstream } = this;
    const { res, response } = ctx;
    // The body is another route's, and the handler has not touched it.
    if (downstream && downstream.body === response.body && downstream.fingerprint === fingerprint(response.body))
      return;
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
        this.restoreHeaders?.();
        response.status = 500;
      }
      throw error;
    }
  }
}
