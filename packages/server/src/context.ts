import { isRecord } from '@routype/core/internal';

// A group's `context` runs as one more of its guards. Each adapter writes that guard in its host's way.

const contextGuards = new WeakSet<object>();

/** Marks a guard as one that stands for a `context`. */
export function asContextGuard<Guard extends object>(guard: Guard): Guard {
  contextGuards.add(guard);
  return guard;
}

/** The guards for a preflight. It has no credentials and reaches no handler, so a `context` runs only if a guard follows. */
export function preflightGuards(use: readonly unknown[]): readonly unknown[] {
  let end = use.length;
  while (end > 0 && contextGuards.has(Object(use[end - 1]))) end--;
  return use.slice(0, end);
}

/** Puts what a `context` returned on the request, or on its state. Call it only if the request is unanswered. */
export function putContext(target: object, fields: unknown): void {
  if (!isRecord(fields)) {
    throw new TypeError("A group's context must return an object of fields. To refuse, throw, or answer the request.");
  }
  for (const [name, value] of Object.entries(fields)) {
    // Hosts have getters of their own, such as Fastify 4's `context`, that cannot be assigned to.
    if (name === '__proto__' || !Reflect.set(target, name, value)) {
      Object.defineProperty(target, name, { value, writable: true, enumerable: true, configurable: true });
    }
  }
}
