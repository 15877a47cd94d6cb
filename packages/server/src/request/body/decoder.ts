import type { MaybePromise } from '@routype/core/internal';

/** Turns a request body of one media type into a value. Each method throws a `RequestError` for bad input. */
export interface Decoder {
  /** The message of the 415 for another `Content-Type`. */
  readonly expects: string;
  accepts(contentType: string): boolean;
  /** `chunks` is empty if no body was sent. */
  decode(chunks: Buffer[], contentType: string): MaybePromise<unknown>;
  /** For a body that another parser has turned into something other than bytes. Throws an `Error` if that is of no use. */
  adopt(parsed: unknown, contentType: string): unknown;
}

export const concat = (chunks: Buffer[]): Buffer => (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);

/** The app's mistake, and not the client's, so it goes to error handling. */
export const consumedError = (needed: string): Error =>
  new Error(
    `Another body parser has already read this request, so the contract cannot get ${needed}. ` +
      'Put the typed router before that parser, or limit the parser to the routes that need it.',
  );
