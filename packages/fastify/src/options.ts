import type { Issue } from '@routype/core';
import type { HostOptions } from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';

/** What `typedRouter` takes after the routes. `trailingSlash` and `caseSensitive` default to the instance's settings. */
export interface TypedRouterOptions
  extends HostOptions<
    FastifyRequest,
    (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply) => unknown,
    (this: FastifyInstance, request: FastifyRequest, reply: FastifyReply, issues: Issue[]) => unknown
  > {}
