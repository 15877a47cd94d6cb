// A whole API: 60 resources behind one login, with Zod on input and output. Every server in servers.js serves it.
import { z } from 'zod';

export const RESOURCES = Array.from({ length: 60 }, (_, index) => `things${index}`);

export const TOKEN = 'Bearer 0123456789abcdef';

/** The `refine` variant has a check of the user's own in every body and response, as real schemas do. */
const title = process.argv.includes('refine') ? z.string().refine((text) => text.trim() !== '') : z.string().min(1);

export const NewItem = z.object({ title, price: z.number().min(0), tags: z.array(z.string()) });
export const Item = NewItem.extend({ id: z.int(), owner: z.object({ id: z.int(), name: z.string() }) });
export const Page = z.object({ items: z.array(Item), page: z.int(), sort: z.string() });

// The contenders with no typed patterns validate the URL with these.
export const Params = z.object({ id: z.coerce.number().int() });
export const Query = z.object({
  page: z.coerce.number().int().min(0).default(1),
  sort: z.enum(['new', 'top']).default('new'),
});

/** `secret` is not in the schema, so each server must strip it. The `stripped` variant has none, for a server that does not. */
const HIDDEN = process.argv.includes('stripped') ? {} : { secret: 'x' };

const row = (id, fields) => ({
  title: `Item ${id}`,
  price: 9.5,
  tags: ['a', 'b'],
  ...fields,
  id,
  owner: { id: 1, name: 'Ada' },
  ...HIDDEN,
});

export const service = {
  one: async (id) => row(id),
  list: async ({ page, sort }) => ({
    items: Array.from({ length: 10 }, (_, index) => row(page * 10 + index)),
    page,
    sort,
  }),
  create: async (item) => row(7, item),
};

const NEW_ITEM = { title: 'A new item', price: 12, tags: ['new'] };

async function requestFor(resource, kind, n) {
  if (kind === 'one')
    return { method: 'GET', path: `/${resource}/${n}`, status: 200, expected: Item.parse(await service.one(n)) };
  if (kind === 'list') {
    const expected = Page.parse(await service.list({ page: n % 50, sort: 'top' }));
    return { method: 'GET', path: `/${resource}?page=${n % 50}&sort=top`, status: 200, expected };
  }
  const expected = Item.parse(await service.create(NEW_ITEM));
  return { method: 'POST', path: `/${resource}`, body: JSON.stringify(NEW_ITEM), status: 201, expected };
}

/** Of ten requests, six read an item, two list ten with a query, and two create one. */
const MIX = ['one', 'list', 'one', 'create', 'one', 'one', 'list', 'one', 'create', 'one'];

export const REQUESTS = await Promise.all(
  Array.from({ length: 600 }, (_, n) => requestFor(RESOURCES[(n * 7 + Math.floor(n / 60)) % 60], MIX[n % 10], n)),
);
