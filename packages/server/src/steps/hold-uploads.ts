import type { RouteMatch } from '../match';

type Handler = (this: unknown, request: object, ...others: unknown[]) => unknown;

/**
 * A client may leave while the handler still reads its files, so they are kept until that has finished. Returns the
 * step that comes just before the handler, and the handler to run.
 */
export function holdUploadsFor(given: unknown): [note: (match: RouteMatch) => undefined, handler: Handler] {
  const matches = new WeakMap<object, RouteMatch>();
  function handler(this: unknown, request: object, ...others: unknown[]): unknown {
    const release = matches.get(request)?.uploads?.hold();
    let result: unknown;
    try {
      result = (given as Handler).call(this, request, ...others);
      return result;
    } finally {
      if (result instanceof Promise) result.then(release, release);
      else release?.();
    }
  }
  return [(match) => void matches.set(match.request, match), handler];
}
