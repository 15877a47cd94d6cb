import { isThenable } from '../values';
import type { Validate } from './library';

// Zod must be told beforehand whether a parse is asynchronous. If it is, Zod takes its slow path. If it is not, the promise
// that a check returns is lost, and its rejection ends the process. So a copy of the schema reports its checks' promises
// here. The first one ends the parse, which starts again asynchronously and takes that promise for that call.

/** A call of a user's function that returned a promise in a synchronous parse. */
class StartedCall {
  constructor(
    readonly userFunction: unknown,
    readonly value: unknown,
    readonly result: Promise<unknown>,
    /** Gives the second parse what the function has reported to the first. */
    readonly carryOver: (context: never) => void,
  ) {}
}

let isInSyncParse = false;

/** The calls that a second parse has yet to reach. */
const startedCalls = /* @__PURE__ */ new Set<StartedCall>();

/** Each parse builds its own objects, so plain data is compared by its content. An instance may hide its own. */
function isSameValue(first: unknown, second: unknown): boolean {
  const instances: unknown[] = [];
  function describe(_key: string, value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return `${typeof value} ${String(value)}`;
    if (Array.isArray(value) || value.constructor?.name === 'Object') return value;
    return instances.includes(value) ? instances.indexOf(value) : instances.push(value) - 1;
  }
  try {
    return Object.is(first, second) || JSON.stringify(first, describe) === JSON.stringify(second, describe);
  } catch {
    return false; // It is circular.
  }
}

/** For where an asynchronous parse awaits any thenable, such as a query of Prisma's, and a synchronous one would not. */
export const thenableToPromise = (result: unknown): unknown => (isThenable(result) ? Promise.resolve(result) : result);

/** Call this when a user's function has returned a promise. It throws if the parse cannot wait. */
export function reportPromise<Context>(
  userFunction: unknown,
  value: unknown,
  result: Promise<unknown>,
  carryOver: (context: Context) => void,
): void {
  if (!isInSyncParse) return;
  result.catch(() => {});
  throw new StartedCall(userFunction, value, result, carryOver);
}

/** The result of this call, if the first parse has made it already. */
export function resumeCall(userFunction: unknown, value: unknown, context: unknown): Promise<unknown> | undefined {
  if (startedCalls.size === 0 || isInSyncParse) return undefined;
  const call = [...startedCalls].find((each) => each.userFunction === userFunction && isSameValue(each.value, value));
  if (!call) return undefined;
  startedCalls.delete(call);
  return call.result.finally(() => call.carryOver(context as never));
}

/** For a lazy schema that is built anew for each parse. The second parse must meet the functions that the first one did. */
export function sameForSecondParse<Built>(build: () => Built): () => Built {
  let last: Built | undefined;
  return () => {
    if (last === undefined || startedCalls.size === 0) last = build();
    return last;
  };
}

function parseInMode(isSync: boolean, parse: Validate, value: unknown): ReturnType<Validate> {
  const outer = isInSyncParse;
  isInSyncParse = isSync;
  try {
    return parse(value);
  } finally {
    isInSyncParse = outer;
  }
}

/** Zod 4 throws this for a promise from a check of another package's, which the copy does not watch. */
const isAsyncError = (thrown: unknown): boolean => (thrown as object | null)?.constructor?.name === '$ZodAsyncError';

/** Parses synchronously until a check returns a promise, and asynchronously from then on. */
export function syncFirst(parseSync: Validate, parseAsync: Validate): Validate {
  let isAsync = false;

  async function startAgain(value: unknown, call: StartedCall): Promise<Awaited<ReturnType<Validate>>> {
    startedCalls.add(call);
    try {
      return await parseInMode(false, parseAsync, value);
    } finally {
      startedCalls.delete(call);
    }
  }

  return (value) => {
    if (isAsync) return parseInMode(false, parseAsync, value);
    try {
      return parseInMode(true, parseSync, value);
    } catch (thrown) {
      if (!(thrown instanceof StartedCall || isAsyncError(thrown))) throw thrown;
      isAsync = true;
      return thrown instanceof StartedCall ? startAgain(value, thrown) : parseInMode(false, parseAsync, value);
    }
  };
}
