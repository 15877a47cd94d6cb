import type { IncomingMessage } from 'http';

const WATCH = Symbol('body watch');

interface Holder {
  body?: unknown;
  [WATCH]?: { value: unknown; readonly req: IncomingMessage; readonly listeners: ((parsed: unknown) => void)[] };
}

/** Shared by all requests, as new accessors for each would be slow to collect. */
const ACCESSORS: PropertyDescriptor = {
  configurable: true,
  enumerable: true,
  get(this: Holder) {
    return this[WATCH]?.value;
  },
  set(this: Holder, value: unknown) {
    const watch = this[WATCH];
    if (!watch) return;
    watch.value = value;
    // Parsers set a placeholder before they read.
    if (watch.req.readableEnded) for (const listener of watch.listeners.splice(0)) listener(value);
  },
};

/** Calls `listener` with `holder.body` once a parser has set it, or now if one has. It never touches the stream. */
export function whenParsed(holder: Holder, req: IncomingMessage, listener: (parsed: unknown) => void): void {
  const own = Object.getOwnPropertyDescriptor(holder, 'body');
  if (own && own.get === ACCESSORS.get && !req.readableEnded) holder[WATCH]?.listeners.push(listener);
  else if (req.readableEnded || (own ? !(own.configurable && own.writable) : 'body' in holder)) listener(holder.body);
  else {
    holder[WATCH] = { value: holder.body, req, listeners: [listener] };
    Object.defineProperty(holder, 'body', ACCESSORS);
  }
}
