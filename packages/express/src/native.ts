import { isThenable } from '@routype/core/internal';
import {
  asError,
  checkNativeResponse,
  mustHoldBack,
  type RouteMatch,
  type SentBody,
  saveHeaders,
} from '@routype/server';
import type { NextFunction, Request, Response } from 'express';
import { interceptResponse, isPiped, toBytes, wrap } from './intercept';
import { replaceNext } from './internals';
import { ignoreLateWrites } from './late-writes';

type Controller = (req: Request, res: Response, next: NextFunction) => unknown;

/** Applies the arguments of `writeHead` without sending them. */
function stageHead(res: Response, [status, ...rest]: unknown[]): void {
  res.statusCode = Number(status);
  if (typeof rest[0] === 'string') res.statusMessage = rest[0];
  const headers = rest.find((each) => typeof each === 'object') ?? {};
  const list = Array.isArray(headers) ? headers.flat() : Object.entries(headers).flat();
  for (let index = 0; index < list.length; index += 2) res.setHeader(list[index], list[index + 1]);
}

/** In `res.json(body).end()`, the `end` must not get ahead of an error handler that responds later. */
function ignoreEndAfter(res: Response, startErrorHandling: () => void): void {
  let isIgnoring = false;
  queueMicrotask(() => {
    isIgnoring = false;
  });
  wrap(res, 'end', (end, args) => (isIgnoring ? res : end(...args)));
  startErrorHandling();
  isIgnoring = true;
}

/** Validates what a handler sends by itself, before any of it is sent. */
export class ResponseCheck {
  /** Whether the handler has begun a response, which may be held back. */
  hasBegun = false;
  hasFailed = false;
  private isWatching = true;
  /** Set once the router has raised an error. The handler may yet respond from a callback, but an error's status is not its own. */
  private watchesSuccessOnly = false;
  /** What the handler has written in pieces. A piped stream is not kept. */
  private held: Buffer[] | 'stream' | undefined = undefined;
  private restoreHeaders: (() => void) | undefined = undefined;

  /** Each method that is wrapped costs every request, so without `watchesAll` only `res.json` is, which `res.send` calls for an object. */
  constructor(
    private readonly match: RouteMatch,
    private readonly res: Response,
    private readonly onError: (error: unknown) => void,
    watchesAll = true,
  ) {
    interceptResponse(res, (body) => this.check(body), watchesAll);
    if (!watchesAll) return;
    this.restoreHeaders = saveHeaders(res);
    for (const name of ['writeHead', 'write', 'flushHeaders'])
      wrap(res, name, (original, args) => (this.holdsBack(name, args) ? name === 'write' || res : original(...args)));
  }

  /** Whatever responds after this is the router, an error handler or another route. */
  stop(): void {
    this.isWatching = false;
  }

  stopForErrors(): void {
    this.watchesSuccessOnly = true;
  }

  private get isHandlersResponse(): boolean {
    return this.isWatching && !(this.watchesSuccessOnly && this.res.statusCode >= 300);
  }

  /** A body that the contract allows to be streamed goes through. Any other is held back until `end`. */
  private holdsBack(method: string, args: unknown[]): boolean {
    const { match, res } = this;
    if (!this.isHandlersResponse) return false;
    this.hasBegun = true;
    if (method === 'writeHead') {
      stageHead(res, args);
      return true;
    }
    const chunk = method === 'write' ? toBytes(args) : Buffer.alloc(0);
    if (!this.held && !mustHoldBack(match, res.statusCode, res, isPiped(res) ? undefined : chunk)) {
      this.stop();
      return false;
    }
    if (method !== 'write') return true;
    this.held ??= isPiped(res) ? 'stream' : [];
    if (this.held !== 'stream') this.held.push(chunk);
    const callback = args.find((arg) => typeof arg === 'function');
    if (callback) process.nextTick(callback as () => void);
    return true;
  }

  private check(last: SentBody): SentBody | null | undefined {
    const { match, res, held } = this;
    if (!this.isHandlersResponse) return undefined;
    this.stop();
    this.hasBegun = true;
    try {
      if (!held || last.kind !== 'serialized') return checkNativeResponse(match, res.statusCode, res, last);
      const whole: SentBody =
        held === 'stream'
          ? { kind: 'stream' }
          : { kind: 'serialized', value: Buffer.concat([...held, Buffer.from(last.value)]) };
      return checkNativeResponse(match, res.statusCode, res, whole) ?? whole;
    } catch (error) {
      if (!res.headersSent) {
        this.restoreHeaders?.();
        res.statusCode = 500;
        res.statusMessage = '';
      }
      this.hasFailed = true;
      ignoreLateWrites(match, res);
      ignoreEndAfter(res, () => this.onError(error));
      return null;
    }
  }
}

/** Runs a controller that responds by itself. */
export function runNative(
  match: RouteMatch,
  controller: Controller,
  req: Request,
  res: Response,
  next: NextFunction,
): void {
  function passOn(signal?: unknown): void {
    // A controller may call `next()` after it has responded. The error handler must be the only one to respond then.
    if (check.hasFailed && !signal) return;
    check.stop();
    restoreNext();
    next(signal);
  }
  const check = new ResponseCheck(match, res, passOn);
  const restoreNext = replaceNext(req, passOn);
  try {
    const result = controller(req, res, passOn);
    if (isThenable(result)) result.then(undefined, (reason) => passOn(asError(reason)));
  } catch (reason) {
    passOn(asError(reason));
  }
}
