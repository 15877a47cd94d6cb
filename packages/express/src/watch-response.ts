import { MAX_OBSERVED_BYTES, type SentBody } from '@routype/server';
import type { Response } from 'express';
import { interceptResponse, isPiped, isSerialized, toBytes, wrap } from './intercept';

type Method = (this: Response, ...args: unknown[]) => unknown;

const WATCH = Symbol('response watch');

interface Watch {
  json: Method;
  send: Method;
  /** Cleared at the first body. */
  onFirst: ((body: SentBody) => void) | undefined;
}

type Watched = Response & { [WATCH]: Watch };

/** When later middleware wraps a method, the handler calls that wrapper first. So each new one is wrapped in turn. */
const accessorsFor = (name: 'json' | 'send'): PropertyDescriptor => ({
  configurable: true,
  enumerable: true,
  get(this: Watched) {
    return this[WATCH][name];
  },
  set(this: Watched, method: Method) {
    const watch = this[WATCH];
    function watched(this: Response, ...args: unknown[]): unknown {
      const [value] = args;
      const { onFirst } = watch;
      if (onFirst && args.length < 2 && (name === 'json' || isSerialized(value))) {
        watch.onFirst = undefined;
        onFirst(name === 'json' ? { kind: 'value', value } : { kind: 'serialized', value: value as string });
      }
      return method.apply(this, args);
    }
    watch[name] = watched;
  },
});

/** Shared by all requests, as new accessors for each would be slow to collect. */
const ACCESSORS = { json: accessorsFor('json'), send: accessorsFor('send') };

/** Shows `onFinal` the body that passes this point, and `onFirst` the handler's own, if later middleware comes between. */
export function watchResponse(
  res: Response,
  onFirst: (body: SentBody) => void,
  onFinal: (body: SentBody) => void,
): void {
  const written: Buffer[] = [];
  let size = 0;
  let wasPiped = false;
  wrap(res, 'write', (write, args) => {
    wasPiped ||= isPiped(res);
    const chunk = wasPiped || size > MAX_OBSERVED_BYTES || !isSerialized(args[0]) ? undefined : toBytes(args);
    if (chunk) written.push(chunk);
    size += chunk?.length ?? 0;
    return write(...args);
  });
  interceptResponse(res, (body) => {
    watch.onFirst = undefined;
    const last = body.kind === 'serialized' ? [Buffer.from(size > 0 ? body.value : '')] : [];
    onFinal(
      wasPiped
        ? { kind: 'stream' }
        : size > 0
          ? { kind: 'serialized', value: Buffer.concat([...written, ...last]) }
          : body,
    );
    return undefined;
  });

  const watch: Watch = { json: res.json as Method, send: res.send as Method, onFirst };
  (res as Watched)[WATCH] = watch;
  Object.defineProperties(res, ACCESSORS);
}
