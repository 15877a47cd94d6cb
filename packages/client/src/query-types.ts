import type { ResponseError } from './errors';

// As in types.ts, what is not exported here is written out in a user's declaration files.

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

type Failure<Response> = Response extends { status: infer Status extends number; body: infer Body }
  ? Status extends unknown
    ? `${Status}` extends `2${string}`
      ? never
      : { readonly status: Status; readonly body: Body }
    : never
  : never;

type WithStatus<Failed, Status> = Failed extends { status: infer Own }
  ? [Own & Status] extends [never]
    ? never
    : Failed
  : never;

type PageParams<Data, Param> = {
  initialPageParam: Param;
  getNextPageParam: (lastPage: Data, pages: Data[], lastParam: Param, params: Param[]) => Param | null | undefined;
  getPreviousPageParam?: (
    firstPage: Data,
    pages: Data[],
    firstParam: Param,
    params: Param[],
  ) => Param | null | undefined;
};

type ForQueries<Input extends unknown[], Data> = {
  /** For `useQuery`, `prefetchQuery` and the like. */
  queryOptions(...input: Input): QueryOptions<Data>;
  /** TanStack's `skipToken` may stand in for the input. */
  queryOptions<Given extends Input[0] | symbol>(
    input: Given,
  ): { queryKey: readonly unknown[]; queryFn: QueryOptions<Data>['queryFn'] | Extract<Given, symbol> };
  // The first again, as `ReturnType` and `Parameters` read the last signature.
  queryOptions(...input: Input): QueryOptions<Data>;
  /**
   * For `useInfiniteQuery`. `input` gives the call's input for each page, and any other option is passed on.
   * @example infiniteOptions({ input: (page) => ({ query: { page } }), initialPageParam: 1, getNextPageParam: (last) => last.next })
   */
  infiniteOptions<Param, Others extends object = Record<never, never>>(
    options: { input: (pageParam: Param) => Input[0] } & PageParams<Data, Param> & Others,
  ): Omit<Others, 'input' | keyof PageParams<Data, Param>> &
    PageParams<Data, Param> & {
      queryKey: readonly unknown[];
      queryFn: (context: { pageParam: Param; signal: AbortSignal }) => Promise<Data>;
    };
};

type Options<Call> = Call extends (...input: infer Input) => Promise<infer Response>
  ? {
      /** For `useMutation`. The variables are the call's input. */
      // biome-ignore lint/suspicious/noConfusingVoidType: `void` is how TanStack Query allows `mutate()` with no argument
      mutationOptions(): MutationOptions<[] extends Input ? Input[0] | void : Input[0], Success<Response>>;
      /**
       * Whether an error is a response that this method declares. It narrows `error.body`.
       * @example if (queries.book.GET.isError(error, 404)) show(error.body.message);
       */
      isError<Status extends Failure<Response>['status'] = Failure<Response>['status']>(
        error: unknown,
        status?: Status,
      ): error is ResponseError & WithStatus<Failure<Response>, Status>;
    } & (true extends IsStream<Success<Response>> ? unknown : ForQueries<Input, Success<Response>>)
  : never;

/** Options for TanStack Query, for each method of each contract of a client. */
export type Queries<Api> = {
  readonly [Name in keyof Api]: { readonly [Method in keyof Api[Name]]: Options<Api[Name][Method]> } & {
    /** A prefix of all keys of this contract, for `invalidateQueries`. */
    key(): readonly unknown[];
  };
};
