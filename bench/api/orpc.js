import { os } from '@orpc/server';
import { Item, NewItem, Page, Params, Query, RESOURCES, service } from './model.js';

export const router = Object.fromEntries(
  RESOURCES.map((name) => [
    name,
    {
      one: os
        .route({ method: 'GET', path: `/${name}/{id}` })
        .input(Params)
        .output(Item)
        .handler(({ input }) => service.one(input.id)),
      list: os
        .route({ method: 'GET', path: `/${name}` })
        .input(Query)
        .output(Page)
        .handler(({ input }) => service.list(input)),
      create: os
        .route({ method: 'POST', path: `/${name}`, successStatus: 201 })
        .input(NewItem)
        .output(Item)
        .handler(({ input }) => service.create(input)),
    },
  ]),
);
