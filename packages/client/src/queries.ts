import { CALL_INFO, type Call, type CallInfo, type CallInput } from './client';
import { ResponseError } from './errors';
import { assertJson } from './request';

type Success<Response> = Response extends { status: infer Status extends number; body: infer Body }
  ? number extends Status
    ? Body
    : `${Status}` extends `2${string}`
      ? undefined extends Body
        ? Exclude<Body, undefined> | null
        : Body
      : never
  : never;

type QueryOptions<Data> = {
  queryKey: readonly unknown[];
  queryFn: (context: { signal: AbortSignal }) => Promise<Data>;
};

type MutationOptions<Input, Data> = { mutationKey: readonly unknown[]; mutationFn: (input: Input) => Promise<Data> };

type IsStream<Data> = 0 extends 1 & Data ? false : Data extends AsyncIterable<unknown> ? true : false;

type Options<Call> = Call extends (...input: infer Input) => Promise<infer Response>
  ? {
      /** For `useMutation`. The variables are the call's input. */
      // biome-ignore lint/suspicious/noConfusingVoidType: `void` is how TanStack Query allows `mutate()` with no argument
      mutationOptions(): MutationOptions<[] extends Input ? Input[0] | void : Input[0], Success<Response>>;
    } & (true extends IsStream<Success<Response>>
      ? unknown
      : {
          /** For `useQuery`, `prefetchQuery` and the like. */
          queryOptions(...input: Input): QueryOptions<Success<Response>>;
        })
  : never;

/** Options for TanStack Query, for each method of each contract of a client. */
export type Queries<Api> = {
  readonly [Name in keyof Api]: { readonly [Method in keyof Api[Name]]: Options<Api[Name][Method]> } & {
    /** A prefix of all keys of this contract, for `invalidateQueries`. */
    key(): readonly unknown[];
  };
};

/** TanStack Query takes a resolved promise for success, and does not allow `undefined` as data. */
async function fetchData(call: Call, input: CallInput | undefined): Promise<unknown> {
  const response = await call(input);
  if (response.status >= 200 && response.status < 300) return response.body ?? null;
  const { method, name } = call[CALL_INFO];
  throw new ResponseError(`${method} of "${name}" got the status ${response.status}.`, response);
}

function queryKey({ baseUrl, name, method, link }: CallInfo, input: CallInput): unknown[] {
  // Two files would look alike in a key, and share one cached result.
  assertJson(input.body);
  let href: string | null = null;
  try {
    href = link(input);
  } catch {
    // A query with `enabled: false` may not have its values yet. If it runs, it rejects with this error.
  }
  return [baseUrl, name, method, href, JSON.parse(JSON.stringify(input.body ?? null))];
}

function createOptions(call: Call): object {
  const info = call[CALL_INFO];
  const { baseUrl, name, method, operation } = info;
  const mutationOptions = (): MutationOptions<CallInput | undefined, unknown> => ({
    mutationKey: [baseUrl, name, method],
    mutationFn: (input) => fetchData(call, input),
  });
  const queryOptions = (input: CallInput = {}): QueryOptions<unknown> => ({
    queryKey: queryKey(info, input),
    queryFn: ({ signal }) =>
      fetchData(call, { ...input, signal: input.signal ? AbortSignal.any([signal, input.signal]) : signal }),
  });
  // A stream can be read only once, so it cannot be cached.
  const hasEvents = Object.values(operation.responses).some(({ bodies }) =>
    bodies.some(({ kind }) => kind === 'events'),
  );
  return hasEvents ? { mutationOptions } : { queryOptions, mutationOptions };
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
