import { AsyncResource } from 'async_hooks';
import type { Readable } from 'stream';

/** Where a streamed response gets its chunks. */
export interface Source<Chunk = unknown> {
  next(): Promise<IteratorResult<Chunk, unknown>>;
  /** Releases the source, even while a `next` is pending. */
  close(): void;
}

const ignore = (): void => {};

type Streamable = Partial<
  AsyncIterable<unknown> & Pick<Readable, 'destroy' | 'on'> & Pick<ReadableStream, 'getReader'>
>;

export function isStreamable(value: unknown): value is Streamable {
  return typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || 'getReader' in value);
}

/** Opens a web stream, a Node stream or any async iterable. */
export function openSource(body: Streamable): Source {
  if (body.getReader) {
    const reader = body.getReader();
    return {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      close: () => void reader.cancel().catch(ignore),
    };
  }
  // The iterator reports the error. Until it starts, an `error` with no listener would end the process.
  if (body.destroy) body.on?.('error', ignore);
  const iterator = (body as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return {
    next: async () => iterator.next(),
    close() {
      // An iterator's `return` waits for a pending `next`, which a quiet stream would never settle.
      body.destroy?.();
      (async () => iterator.return?.())().catch(ignore);
    },
  };
}

export type Chunk = string | Uint8Array;

/** The same source, with each chunk converted. */
export const mapSource = <To>(source: Source, convert: (chunk: unknown) => To | Promise<To>): Source<To> => ({
  close: () => source.close(),
  async next() {
    const result = await source.next();
    return result.done ? result : { value: await convert(result.value) };
  },
});

/** The same source, pulled in the async context of this call. A socket's `drain` would pull it outside the request's. */
export function bindSource<Value>(source: Source<Value>): Source<Value> {
  const context = new AsyncResource('routype.stream');
  return {
    next: () => context.runInAsyncScope(() => source.next()),
    close: () => context.runInAsyncScope(() => source.close()),
  };
}

/**
 * The same source, which fails unless it has just `length` bytes. A client would take the first `length` bytes of a
 * longer one for all of it, so the chunk that completes them waits until the source has ended.
 */
export function withLength(source: Source<Chunk>, length: number, wrongLength: () => Error): Source<Chunk> {
  let size = 0;
  let hasEnded = false;
  async function pull(): Promise<IteratorResult<Chunk, unknown>> {
    const result = hasEnded ? ({ done: true, value: undefined } as const) : await source.next();
    hasEnded = result.done === true;
    if (!result.done) size += Buffer.byteLength(result.value);
    if (result.done ? size < length : size > length) throw wrongLength();
    return result;
  }
  return {
    close: () => source.close(),
    async next() {
      const result = await pull();
      while (size === length && !hasEnded) await pull();
      return result;
    },
  };
}

/** The same source, with one more chunk once it has ended without an error. */
export function endingWith<Value>(source: Source<Value>, last: Value): Source<Value> {
  let hasEnded = false;
  return {
    close: () => source.close(),
    async next() {
      if (hasEnded) return { done: true, value: undefined };
      const result = await source.next();
      hasEnded = result.done === true;
      return hasEnded ? { value: last } : result;
    },
  };
}
