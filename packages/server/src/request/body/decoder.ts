import type { MaybePromise } from '@routype/core/internal';
import type { Uploads } from './uploads';

/** Takes one request's body as its bytes arrive. Each method throws a `RequestError` for bad input. */
export interface Sink {
  /** A promise holds the next chunk back, so that a slow disk slows the client. */
  write(chunk: Buffer): MaybePromise<void>;
  /** Returns the body as a value. No `write` comes first if no body was sent. */
  end(): MaybePromise<unknown>;
}

/** Given for a body with `storage: 'disk'`. */
export interface Disk {
  readonly uploads: Uploads;
  /** The most bytes that may still be kept in memory. */
  readonly memoryLimit: number;
}

/** Turns a request body of one media type into a value. */
export interface Decoder {
  open(contentType: string, disk?: Disk): Sink;
  /** For a body that another parser has turned into something other than bytes. Throws an `Error` if that is of no use. */
  adopt(parsed: unknown, contentType: string): unknown;
}

export const concat = (chunks: Buffer[]): Buffer => (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);

/** A sink for a format that is decoded whole. It lets go of the bytes, as a request may go on for long. */
export function collect(decode: (chunks: Buffer[]) => unknown): Sink {
  const chunks: Buffer[] = [];
  return { write: (chunk) => void chunks.push(chunk), end: () => decode(chunks.splice(0)) };
}

/** The app's mistake, and not the client's, so it goes to error handling. */
export const consumedError = (needed: string): Error =>
  new Error(
    `Another body parser has already read this request, so the contract cannot get ${needed}. ` +
      'Put the typed router before that parser, or limit the parser to the routes that need it.',
  );
