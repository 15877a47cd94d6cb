import type { SentBody } from '@routype/server';
import type { Response } from 'express';

/** Gets a body on its way out. Returns another to send in its place, `null` to send nothing, or `undefined`. */
export type Listener = (body: SentBody) => SentBody | null | undefined;

type Method = (this: Response, ...args: unknown[]) => unknown;

/** Wraps a method of this one response. The original is looked up late, as a sub-app swaps the prototype. */
export function wrap(
  res: Response,
  name: string,
  wrapper: (original: (...args: unknown[]) => unknown, args: unknown[]) => unknown,
): void {
  const own: Method | undefined = Object.hasOwn(res, name) ? Reflect.get(res, name) : undefined;
  const original = (...args: unknown[]): unknown => (own ?? Object.getPrototypeOf(res)[name]).apply(res, args);
  const wrapped = (...args: unknown[]): unknown => wrapper(original, args);
  (res as unknown as Record<string, Method>)[name] = wrapped;
}

export const isSerialized = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || value instanceof Uint8Array;

function sendNothing(res: Response, callback: unknown): unknown {
  for (const name of ['Content-Type', 'Content-Encoding']) res.removeHeader(name);
  return res.end(callback as never);
}

/** The bytes in the arguments of `write`. */
export const toBytes = ([chunk, encoding]: unknown[]): Buffer =>
  typeof chunk === 'string'
    ? Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
    : Buffer.from(chunk as Uint8Array);

/** A stream that is piped into the response has sent no headers yet. */
export const isPiped = (res: Response): boolean => res.listenerCount('unpipe') > 0;

/**
 * Shows the listener the response's body, once, at the first of `json`, `send` and `end` that it passes. The first is
 * the one nearest to the handler, before serialization and compression.
 */
export function interceptResponse(res: Response, listener: Listener, watchesAll = true): void {
  let isListening = true;

  function pass(body: SentBody, original: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    isListening = false;
    const replacement = listener(body);
    if (replacement === null) return res;
    try {
      if (!replacement || replacement.kind === 'stream') return original(...args);
      const callback = args.find((arg) => typeof arg === 'function');
      if (!res.headersSent) res.removeHeader('Content-Length');
      if (replacement.kind === 'serialized' && replacement.value === '') return sendNothing(res, callback);
      return callback ? original(replacement.value, callback) : original(replacement.value);
    } catch (error) {
      // The error handler's response is then the one that is sent.
      isListening = !replacement;
      throw error;
    }
  }

  // Express 4's `json(status, body)` is seen in `send`, and `send(object)` in `json`.
  wrap(res, 'json', (json, args) =>
    isListening && args.length < 2 ? pass({ kind: 'value', value: args[0] }, json, args) : json(...args),
  );
  if (!watchesAll) return;
  wrap(res, 'send', (send, args) => {
    const [value] = args;
    return isListening && args.length === 1 && isSerialized(value)
      ? pass({ kind: 'serialized', value }, send, args)
      : send(...args);
  });
  wrap(res, 'end', (end, args) => {
    if (!isListening) return end(...args);
    const [value] = args;
    return pass(
      res.headersSent && !isSerialized(value)
        ? { kind: 'stream' }
        : { kind: 'serialized', value: isSerialized(value) ? value : '' },
      end,
      args,
    );
  });
}
