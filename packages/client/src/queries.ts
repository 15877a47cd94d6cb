import { findResponse } from '@routype/core/internal';
import { CALL_INFO, type Call, type CallInfo, type CallInput } from './client';
import { ResponseError } from './errors';
import type { Queries } from './query-types';
import { addHeaders, assertJson } from './request';

/** For each error that is a declared response, the declaration of its method. */
const declaredBy = /* @__PURE__ */ new WeakMap<object, object>();

/** TanStack Query takes a resolved promise for success, and does not allow `undefined` as data. */
async function fetchData(call: Call, input: CallInput | undefined): Promise<unknown> {
  const response = await call(input);
  if (response.status >= 200 && response.status < 300) return response.body ?? null;
  const { method, name, operation, declaration } = call[CALL_INFO];
  const error = new ResponseError(`${method} of "${name}" got the status ${response.status}.`, response);
  if (findResponse(operation, response.status)) declaredBy.set(error, declaration);
  throw error;
}

const withSignal = (input: CallInput = {}, signal: AbortSignal): CallInput => ({
  ...input,
  signal: input.signal ? AbortSignal.any([signal, input.signal]) : signal,
});

/** A query with `enabled: false` may not have its values yet. If it runs, it rejects with the error. */
function orNull<Value>(make: () => Value): Value | null {
  try {
    return make();
  } catch {
    return null;
  }
}

function queryKey({ baseUrl, name, method, operation, link }: CallInfo, input: CallInput = {}): unknown[] {
  // Two files would look alike in a key, and share one cached result.
  assertJson(input.body);
  const key = [baseUrl, name, method, orNull(() => link(input)), JSON.parse(JSON.stringify(input.body ?? null))];
  const given = orNull(() => addHeaders(new Headers(), input.headers));
  const declared = operation.headers
    .filter(([header]) => given?.has(header))
    .map(([header]) => [header, given?.get(header)]);
  return declared.length > 0 ? [...key, Object.fromEntries(declared)] : key;
}

interface InfiniteOptions {
  input(pageParam: unknown): CallInput | undefined;
  initialPageParam: unknown;
}

function createOptions(call: Call): object {
  const info = call[CALL_INFO];
  const { baseUrl, name, method, operation, declaration } = info;
  const forAll = {
    mutationOptions: () => ({
      mutationKey: [baseUrl, name, method],
      mutationFn: (input: CallInput | undefined) => fetchData(call, input),
    }),
    isError: (error: unknown, status?: number): boolean =>
      error instanceof ResponseError &&
      declaredBy.get(error) === declaration &&
      (status ?? error.status) === error.status,
  };
  // A stream can be read only once, so it cannot be cached.
  if (Object.values(operation.responses).some(({ bodies }) => bodies.some(({ kind }) => kind === 'events')))
    return forAll;

  function queryOptions(input?: CallInput | symbol): object {
    // It has a key of its own, or it would show the cached data of the call with no input.
    if (typeof input === 'symbol') return { queryKey: [baseUrl, name, method, 'skipped'], queryFn: input };
    const queryFn = ({ signal }: { signal: AbortSignal }): unknown => fetchData(call, withSignal(input, signal));
    return { queryKey: queryKey(info, input), queryFn };
  }

  function infiniteOptions(options: InfiniteOptions): object {
    if (typeof options?.input !== 'function')
      throw new TypeError(
        'infiniteOptions takes input as a function of the page: input: (page) => ({ query: { page } }).',
      );
    const { input, ...others } = options;
    return {
      ...others,
      queryKey: [...queryKey(info, input(others.initialPageParam)), 'infinite'],
      queryFn: ({ pageParam, signal }: { pageParam: unknown; signal: AbortSignal }) =>
        fetchData(call, withSignal(input(pageParam), signal)),
    };
  }

  return { ...forAll, queryOptions, infiniteOptions };
}

/**
 * Makes options for TanStack Query of a client. Their data is the body of a 2xx. Any other status rejects.
 * @example useQuery(createQueries(api).book.GET.queryOptions({ params: { id: 7 } }))
 */
export function createQueries<Api extends object>(client: Api): Queries<Api> {
  const entries = Object.entries(client ?? { client }).map(([name, calls]: [string, Record<string, Call>]) => {
    const methods = Object.entries(calls ?? {});
    const info = methods[0]?.[1]?.[CALL_INFO];
    if (!info) throw new TypeError('createQueries takes a client: createQueries(createClient([book])).');
    const options = methods.map(([method, call]) => [method, createOptions(call)]);
    return [name, { ...Object.fromEntries(options), key: () => [info.baseUrl, info.name] }];
  });
  return Object.fromEntries(entries);
}
