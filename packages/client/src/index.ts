export { createClient } from './client';
export { ResponseError } from './response';
export type { Client, ClientOptions, ClientResponse, Json } from './types';
