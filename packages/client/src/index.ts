export { createClient } from './client';
export { ResponseError } from './errors';
export { createQueries, type Queries } from './queries';
export type { Client, ClientOptions, ClientResponse, Json } from './types';
