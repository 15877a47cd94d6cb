// The contenders that use routype.
import { contract, createRouter } from '@routype/core';
import { Item, NewItem, Page, RESOURCES, service } from './model.js';

const resources = RESOURCES.map((name) => ({
  one: contract(`${name}.one`, `/${name}/<id:int>`, { GET: { responses: { 200: Item } } }),
  list: contract(`${name}.list`, `/${name}?<page:uint=1>&<sort:new|top=new>`, { GET: { responses: { 200: Page } } }),
  create: contract(`${name}.create`, `/${name}`, { POST: { body: NewItem, responses: { 201: Item } } }),
}));

export const contracts = resources.flatMap(Object.values);

/** Handlers that return their response, or with `respond`, `native` ones that send it by themselves. */
export async function typedRouter(framework, kind, bodyOf, respond) {
  const { handle, native, typedRouter } = await import(`@routype/${framework}`);
  const handler = (status, load) =>
    respond
      ? native(async (request, response) => respond(request, response, status, await load(request)))
      : async (request) => ({ status, body: await load(request) });
  return typedRouter(
    resources.map(({ one, list, create }) => [
      handle(one, { GET: handler(200, (request) => service.one(request.params.id)) }),
      handle(list, { GET: handler(200, (request) => service.list(request.query)) }),
      handle(create, { POST: handler(201, (request) => service.create(bodyOf(request))) }),
    ]),
    { validateResponses: kind !== 'unchecked' },
  );
}

const matcher = createRouter(contracts);

const readJson = (stream) =>
  new Promise((resolve) => {
    const chunks = [];
    stream.on('data', (chunk) => chunks.push(chunk)).on('end', () => resolve(JSON.parse(Buffer.concat(chunks))));
  });

/** The limit: core's matcher and Zod, and nothing else. Resolves to `[status, body]`. */
export async function bare(req) {
  const found = matcher.match(req.method, req.url);
  if (found.kind !== 'found') return [400, {}];
  if (req.method === 'POST') {
    const parsed = NewItem.safeParse(await readJson(req));
    return parsed.success ? [201, Item.parse(await service.create(parsed.data))] : [400, {}];
  }
  const { id } = found.params;
  return [200, id === undefined ? Page.parse(await service.list(found.query)) : Item.parse(await service.one(id))];
}
