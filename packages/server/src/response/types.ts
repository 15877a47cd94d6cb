import type { AnyIssue } from '@routype/core/internal';
import type { Readable } from 'stream';

export type Header = readonly [name: string, value: string | string[]];

/** It never emits `error`. If its source fails, it breaks the connection and then calls `onError`, to be logged. */
export interface ResponseStream extends Readable {
  onError: (error: Error) => void;
  /** Whether it is a stream of events, which may never end by itself. */
  readonly isEndless: boolean;
  /** Breaks the connection, so that the client does not take what it has for the whole. */
  abort(): void;
}

export type ResponseBody =
  | { readonly kind: 'empty'; readonly body?: undefined }
  /** The framework serializes it, so that middleware which edits JSON sees an object. */
  | { readonly kind: 'json'; readonly body: unknown }
  /** `headers` has the `Content-Type`. */
  | { readonly kind: 'raw'; readonly body: string | Buffer }
  | { readonly kind: 'stream'; readonly body: ResponseStream };

/** The user's `notFound`, `methodNotAllowed` or `badRequest`, which responds in the router's place. */
export interface FallbackResponse {
  readonly kind: 'fallback';
  /** Set before it runs, with the headers, and taken back if it passes the request on. `notFound` has none. */
  readonly status: number | undefined;
  readonly headers: readonly Header[];
  readonly handler: (...args: unknown[]) => unknown;
  /** One more argument for `badRequest`. */
  readonly issues?: AnyIssue[];
}

/** What an adapter's `send` writes. */
export type HttpResponse =
  (ResponseBody & { readonly status: number; readonly headers: readonly Header[] }) | FallbackResponse;
