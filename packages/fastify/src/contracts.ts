import type { Readable } from 'node:stream';
import { checkBody, type DefinedRoute, type Received, readJson, refusalAnswer, termsOf } from '@routype/server';
import type { FastifyInstance, FastifyRequest, RouteHandlerMethod, RouteOptions } from 'fastify';
import getRawBody from 'raw-body';
import { write } from './answers';
import type { TypedRouterOptions } from './options';
import { replying } from './replies';

// A contract's body is parsed when a native route's is, so that hooks see it. What is wrong with it is told only
// after the last of them, so that a login comes first.

/** The requests whose body our parser could not read. */
const refused = new WeakMap<FastifyRequest, Received>();

function read(request: FastifyRequest, payload: Readable): Promise<Received> {
  const { raw, routeOptions } = request;
  // A `preParsing` hook that gives another stream has dealt with the encoding.
  return readJson(raw, (limit) => getRawBody(payload, { limit }), routeOptions.bodyLimit, payload !== raw);
}

async function parse(request: FastifyRequest, payload: Readable): Promise<unknown> {
  const received = await read(request, payload);
  if (!received.refusal) return received.value;
  refused.set(request, received);
  return undefined;
}

/**
 * Fastify's own parser refuses an empty body and `application/*+json`, so a scope of contracts gets ours. Any parser
 * that the app has added stays in charge.
 */
export function addParsers(app: FastifyInstance): void {
  if (!app.hasContentTypeParser('')) app.addContentTypeParser('*', parse);
  try {
    app.addContentTypeParser('application/json', parse);
  } catch (error) {
    // Fastify lets its default be replaced, and has no other way to tell that from the app's parser.
    if (Object(error).code !== 'FST_ERR_CTP_ALREADY_PRESENT') throw error;
  }
}

/** For a request that has no parsed body. Fastify 4 calls no parser for a DELETE that has no Content-Type. */
async function unparsed(request: FastifyRequest): Promise<Received> {
  const { raw } = request;
  return refused.get(request) ?? (raw.readableEnded || raw.readableDidRead ? { value: undefined } : read(request, raw));
}

/** A method's route options, with the checks of its contract. */
export function underContract(
  route: DefinedRoute,
  method: string,
  own: RouteOptions,
  options: TypedRouterOptions,
): RouteOptions {
  const terms = termsOf(route, method, options);
  if (!terms) return own;
  const { body: schema, settle } = terms;

  const inner = settle ? replying(own.handler, settle) : own.handler;
  const bodyLimit = own.bodyLimit ?? options.bodyLimit;
  if (!schema) return { ...own, bodyLimit, handler: inner };

  // In the handler, and not in a hook, as plugins add hooks of their own after a route's.
  const handler: RouteHandlerMethod = async function (request, reply) {
    const { body } = request;
    const checked = await checkBody(
      schema,
      body === undefined || refused.has(request) ? await unparsed(request) : { value: body },
    );
    if (checked.refusal) {
      const answer = refusalAnswer(checked.refusal, options);
      return new Promise<void>((resolve, reject) => {
        write(answer, request, reply, reject);
        reply.then(resolve, reject);
      });
    }
    request.body = checked.value;
    // A handler that returns nothing answers later, and `reply` waits for that.
    const result = inner.call(this, request, reply);
    return result === undefined ? reply : result;
  };

  return { ...own, bodyLimit, handler };
}
