import * as onExpress from '@routype/express';
import * as onFastify from '@routype/fastify';
import { same } from './same.js';

declare module '@routype/express' {
  interface TypedRequest {
    tenant: string;
  }
}

declare module '@routype/fastify' {
  interface TypedRequest<Params, Query> {
    tenant: string;
  }
}

onExpress.route('a', '/<id:int>', { GET: (req) => same<[typeof req.tenant], [string]>() });
onFastify.route('a', '/<id:int>', { GET: (request) => same<[typeof request.tenant], [string]>() });
