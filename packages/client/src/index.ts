export { createClient } from './client';
export { ResponseError } from './errors';
export { createQueries } from './queries';
export type { Queries } from './query-types';
export type { Client, ClientOptions, ClientResponse, Json } from './types';
