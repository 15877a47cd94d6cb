/** Registered, as the routes and the router may come from two copies of this package. */
const NATIVE = Symbol.for('routype.native');

/** `native(handler)`. A wrapper, as the same controller may also serve other routes. */
export function markNative(handler: unknown): unknown {
  if (typeof handler !== 'function')
    throw new TypeError('native() takes one handler. Put middleware before it: [auth, native(controller)].');
  function native(this: unknown, ...args: unknown[]): unknown {
    return Reflect.apply(handler as () => unknown, this, args);
  }
  return Object.assign(native, { [NATIVE]: handler });
}

export const unwrapNative = (handler: unknown): unknown =>
  typeof handler === 'function' ? Reflect.get(handler, NATIVE) : undefined;
