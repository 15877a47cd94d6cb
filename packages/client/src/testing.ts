import { createServer, type RequestListener, Server } from 'http';
import { createClient } from './client';
import { fetchFrom } from './testing/fetch';
import type { Client, ClientOptions, ContractList, ContractsIn, SuppliedHeaders } from './types';

/** An app of Express, Koa or Fastify, or a server of Node's. */
type App =
  | ((...args: never[]) => unknown)
  | { callback(): unknown }
  | { ready(): unknown; routing: unknown }
  | { listen: unknown };

async function toServer(app: App): Promise<Server> {
  if (app instanceof Server) return app;
  if (typeof app === 'function') return createServer(app as RequestListener);
  if ('callback' in app) return createServer(app.callback() as RequestListener);
  const fastify = app as { ready(): unknown; routing: RequestListener; server: unknown };
  await fastify.ready();
  return fastify.server instanceof Server ? fastify.server : createServer(fastify.routing);
}

const isApp = (app: App): boolean =>
  typeof app === 'function' || app instanceof Server || ['callback', 'routing'].some((name) => name in Object(app));

/**
 * Makes a client that calls an Express, Koa or Fastify app in memory, with no port and nothing to close. The app's
 * middleware runs. `baseUrl` is the path that the router is mounted at.
 * @example const { status, body } = await createTestClient(app, [book]).book.GET({ params: { id: 7 } });
 */
export function createTestClient<
  const List extends ContractList,
  Given extends ClientOptions['headers'] = ClientOptions['headers'],
>(
  app: App,
  contracts: List,
  options?: Omit<ClientOptions, 'fetch'> & { headers?: Given },
): Client<ContractsIn<List>, SuppliedHeaders<Given>> {
  if (!isApp(app))
    throw new TypeError(
      'createTestClient takes an app of Express, Koa or Fastify, and then its contracts: createTestClient(app, [book]).',
    );
  if (options && 'fetch' in options) throw new TypeError('createTestClient takes no "fetch": it calls the app itself.');
  let server: Promise<Server> | undefined;
  async function fetch(url: string, init: RequestInit): Promise<Response> {
    // At the first call, so that a test may still add to the app.
    server ??= toServer(app);
    return fetchFrom(await server, url, init);
  }
  const baseUrl = new URL(options?.baseUrl ?? '', 'http://localhost');
  return createClient<List, Given>(contracts, { ...options, baseUrl, fetch });
}
