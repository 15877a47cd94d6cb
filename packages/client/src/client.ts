import type { MethodDeclaration } from '@routype/core';
import { createLinkCheck, DEFINITION, type DefinedRoute, type Operation, toOperation } from '@routype/core/internal';
import { encodeQuery } from './form';
import { addHeaders, encodeBody, listAccepted } from './request';
import { readResponse } from './response';
import type { Client, ClientOptions, ClientResponse, ContractList, ContractsIn, SuppliedHeaders } from './types';

type AnyContract = DefinedRoute & { href(params?: unknown, query?: unknown): string };

export interface CallInput {
  params?: unknown;
  query?: unknown;
  body?: unknown;
  headers?: object;
  signal?: AbortSignal;
  init?: RequestInit;
}

/** What `createQueries` needs to know of a call. */
export interface CallInfo {
  readonly baseUrl: string;
  readonly name: string;
  readonly method: string;
  readonly operation: Operation;
  /** The same object for every client of this method. */
  readonly declaration: object;
  link(input: CallInput): string;
}

export const CALL_INFO: unique symbol = /* @__PURE__ */ Symbol.for('routype.call');

export type Call = ((input?: CallInput) => Promise<ClientResponse>) & { readonly [CALL_INFO]: CallInfo };

function checkKeys(given: object, known: readonly string[], owner: string): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`${owner} takes no "${unknown}". It takes ${known.join(', ')}.`);
}

function checkInput(input: CallInput, subject: string): void {
  checkKeys(input, ['params', 'query', 'body', 'headers', 'signal', 'init'], subject);
  const reserved = ['method', 'body', 'headers', 'signal'].find((key) => key in (input.init ?? {}));
  if (reserved) throw new TypeError(`${subject} takes no "${reserved}" in init. The call itself sets it.`);
}

function listContracts(given: unknown): AnyContract[] {
  if (!Array.isArray(given)) throw new TypeError('createClient takes an array of contracts: createClient([book]).');
  const named = new Map<string, AnyContract>();
  for (const each of given.flat(Infinity)) {
    if (!each?.methods)
      throw new TypeError(`createClient takes what contract() returns, which "${each?.name ?? each}" is not.`);
    if ((named.get(each.name) ?? each) !== each)
      throw new TypeError(`Two contracts are named "${each.name}". Rename one.`);
    named.set(each.name, each);
  }
  return [...named.values()];
}

const declaresRedirect = ({ responses, isExhaustive }: Operation): boolean =>
  isExhaustive && Object.keys(responses).some((status) => /^30[12378]$/.test(status));

/** A redirect to HTTPS, or to the other trailing slash, still reaches the same route. */
function isSamePath(responseUrl: string, url: string): boolean {
  const pathOf = (each: string): string => new URL(each, responseUrl).pathname.replace(/\/$/, '');
  return pathOf(responseUrl) === pathOf(url);
}

/**
 * Makes a client of contracts.
 * @example const { status, body } = await createClient([book], { baseUrl: '/api' }).book.GET({ params: { id: 7 } });
 */
export function createClient<
  const List extends ContractList,
  Given extends ClientOptions['headers'] = ClientOptions['headers'],
>(contracts: List, options?: ClientOptions & { headers?: Given }): Client<ContractsIn<List>, SuppliedHeaders<Given>> {
  const settings: ClientOptions = options ?? {};
  checkKeys(settings, ['baseUrl', 'headers', 'fetch'], 'createClient');
  const baseUrl = String(settings.baseUrl ?? '').replace(/\/+$/, '');
  if (/[?#]/.test(baseUrl))
    throw new TypeError('baseUrl goes before each path, so it cannot have a query or a fragment.');
  const all = listContracts(contracts);
  const checkLink = createLinkCheck(all.filter((contract) => contract[DEFINITION]));

  function createCall(contract: AnyContract, method: string, declaration: MethodDeclaration): Call {
    const operation = toOperation(declaration);
    const subject = `${method} of "${contract.name}"`;
    const accept = listAccepted(operation);
    // `fetch` would follow a declared redirect, and return another route's response as this one's.
    const defaults: RequestInit = declaresRedirect(operation) ? { redirect: 'manual' } : {};

    function link({ params, query }: CallInput): string {
      const href = contract.href(params, operation.query ? undefined : query);
      checkLink(contract, method, href);
      return operation.query ? href + encodeQuery(query) : href;
    }

    async function call(input: CallInput = {}): Promise<ClientResponse> {
      checkInput(input, subject);
      const url = baseUrl + link(input);
      const ownType = addHeaders(new Headers(), input.headers).get('content-type');
      const { body, type } = await encodeBody(operation.bodies, input.body, ownType);
      const headers = new Headers();
      addHeaders(headers, { Accept: accept, 'Content-Type': type });
      addHeaders(headers, typeof settings.headers === 'function' ? await settings.headers() : settings.headers);
      // A `Content-Type: application/json` that is meant for all calls would lose a form's boundary.
      if (body !== undefined && type !== 'application/json') addHeaders(headers, { 'Content-Type': type });
      addHeaders(headers, input.headers);
      if (body instanceof FormData) headers.delete('content-type');
      // Not called as a method of `options`: a browser's `fetch` rejects any `this` but the window.
      const send = settings.fetch ?? fetch;
      const response = await send(url, { ...defaults, ...input.init, method, headers, body, signal: input.signal });
      const isRedirected = response.redirected && input.init?.redirect !== 'follow' && !isSamePath(response.url, url);
      return readResponse(response, operation, method, subject, isRedirected);
    }

    return Object.assign(call, { [CALL_INFO]: { baseUrl, name: contract.name, method, operation, declaration, link } });
  }

  const createCalls = (contract: AnyContract): object =>
    Object.fromEntries(
      Object.entries(contract.methods ?? {}).map(([method, declared]) => [
        method,
        createCall(contract, method, declared),
      ]),
    );
  return Object.fromEntries(all.map((contract) => [contract.name, createCalls(contract)])) as never;
}
