export { createClient } from './client';
export { ResponseError } from './errors';
export type { Client, ClientOptions, ClientResponse, Json } from './types';
