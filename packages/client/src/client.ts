import type { MethodContract } from '@routype/core';
import { readResponse, takesNothing } from './response';
import type {
  CallOptions,
  Client,
  ClientOptions,
  ClientResponse,
  ContractList,
  ContractsIn,
  HeadersGiven,
} from './types';

interface AnyContract {
  readonly name: string;
  readonly methods: Readonly<Record<string, MethodContract>>;
  href(params?: unknown, query?: unknown): string;
}

interface Given extends CallOptions {
  params?: unknown;
  query?: unknown;
  body?: unknown;
}

function checkKeys(given: object, known: readonly string[], owner: string): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`${owner} takes no "${unknown}". It takes ${known.join(', ')}.`);
}

function contractsIn(given: unknown): AnyContract[] {
  if (!Array.isArray(given)) throw new TypeError('createClient takes an array of contracts: createClient([book]).');
  const named = new Map<string, AnyContract>();
  for (const each of given.flat(Infinity)) {
    if (!each?.methods)
      throw new TypeError(`createClient takes what contract() makes, which "${each?.name ?? each}" is not.`);
    if ((named.get(each.name) ?? each) !== each)
      throw new TypeError(`Two contracts are named "${each.name}". Rename one.`);
    named.set(each.name, each);
  }
  return [...named.values()];
}

function addHeaders(headers: Headers, given: HeadersGiven | undefined): void {
  const entries = given && Symbol.iterator in given ? new Headers(given) : Object.entries(given ?? {});
  for (const [name, value] of entries) {
    if (value === undefined) headers.delete(name);
    else headers.set(name, value);
  }
}

/** An object with no required key may be left out of a call, and is then sent as `{}`. */
async function bodyFor({ body: schema }: MethodContract, body: unknown): Promise<string | undefined> {
  if (body !== undefined) return JSON.stringify(body);
  return !schema || (await takesNothing(schema)) ? undefined : '{}';
}

/** Makes a client of contracts: `await createClient([book], { baseUrl: '/api' }).book.GET({ params: { id: 7 } })`. */
export function createClient<const List extends ContractList>(
  contracts: List,
  options: ClientOptions = {},
): Client<ContractsIn<List>> {
  checkKeys(options, ['baseUrl', 'headers', 'fetch'], 'createClient');
  const base = String(options.baseUrl ?? '').replace(/\/+$/, '');
  if (/[?#]/.test(base)) throw new TypeError('baseUrl goes before each path, so it cannot have a query or a fragment.');

  const callOf =
    (contract: AnyContract, method: string, declared: MethodContract) =>
    async (given: Given = {}): Promise<ClientResponse> => {
      checkKeys(given, ['params', 'query', 'body', 'headers', 'signal'], `${method} of "${contract.name}"`);
      const url = base + contract.href(given.params, given.query);
      const body = await bodyFor(declared, given.body);
      const headers = new Headers({
        ...(declared.responses && { Accept: 'application/json' }),
        ...(body !== undefined && { 'Content-Type': 'application/json' }),
      });
      addHeaders(headers, typeof options.headers === 'function' ? await options.headers() : options.headers);
      addHeaders(headers, given.headers);
      // Not called as a method of `options`: a browser's `fetch` refuses any `this` but the window.
      const send = options.fetch ?? fetch;
      return readResponse(
        await send(url, { method, headers, body, signal: given.signal }),
        contract.name,
        method,
        declared,
      );
    };

  const callsOf = (contract: AnyContract): object =>
    Object.fromEntries(
      Object.entries(contract.methods).map(([method, declared]) => [method, callOf(contract, method, declared)]),
    );
  return Object.fromEntries(contractsIn(contracts).map((contract) => [contract.name, callsOf(contract)])) as never;
}
