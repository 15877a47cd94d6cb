import { type Answer, answerTo, hasHandlers, splitUrl } from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify';
import { write } from './answers';
import type { RawRequest, Registration, Visit } from './registration';
import type { Routing } from './routing';
import { servesHead } from './serve';
import type { TypedServer } from './server';
import { nodeOf, spread } from './skeleton';

// A hidden route takes what no typed route serves, and answers 405, 400, 308 and `notFound`. Each router has its own,
// so that the hooks of its scope see those answers.

type SchemaResult = Visit['outcome'];

const NOT_FOUND: SchemaResult = { kind: 'not-found' };

/** Among routers on one app, the one that knows most about a request answers it. */
const WEIGHTS = { 'not-found': 0, 'method-not-allowed': 1, 'bad-request': 2, redirect: 3, found: 4, failed: 5 };

/** The verdict on a request that a route matches, but that Fastify's router did not bring to it. */
function unserved(
  { registration: { matcher, instance }, match, target }: Visit,
  method: string | undefined,
): SchemaResult {
  if (!match || !hasHandlers(match.route)) return NOT_FOUND;
  if (method === 'HEAD' && !servesHead(match.route, instance)) {
    const others = matcher.match('', target);
    if (others.kind === 'method-not-allowed') return others;
  }
  const { maxParamLength } = instance;
  const segments = splitUrl(target)[0].split('/');
  if (segments.every((segment) => segment.length <= maxParamLength)) return NOT_FOUND;
  const message = `A segment is longer than this server's maxParamLength, ${maxParamLength}.`;
  return { kind: 'bad-request', status: 414, issues: [{ in: 'path', message }] };
}

const verdictOf = (visit: Visit, method: string | undefined): SchemaResult =>
  visit.match ? unserved(visit, method) : visit.outcome;

function weightOf(visit: Visit, method: string | undefined): number {
  const { kind } = verdictOf(visit, method);
  return kind === 'method-not-allowed' && visit.registration.options.methodNotAllowed === 'next' ? 0 : WEIGHTS[kind];
}

/** The methods of all routers on the path, less a HEAD that Fastify was told not to expose. */
function listAllowedMethods({ visits }: Routing, method: string | undefined): string[] {
  const methods = visits.flatMap((visit) => {
    const result = verdictOf(visit, method);
    if (result.kind !== 'method-not-allowed') return [];
    const { matcher, instance } = visit.registration;
    const head = matcher.search('HEAD', visit.target).leaf?.route;
    return result.allow.filter((allowed) => allowed !== 'HEAD' || !head || servesHead(head, instance));
  });
  return [...new Set(methods)].sort();
}

/** Of a router's visits, the one that knows most. */
const bestOf = ({ visits }: Routing, own: readonly Registration[], method: string | undefined): Visit =>
  visits
    .filter(({ registration }) => own.includes(registration))
    .reduce((best, visit) => (weightOf(visit, method) > weightOf(best, method) ? visit : best));

/** Whether a router's hidden route takes a request. It yields to native routes and to other routers. */
function claims(
  app: FastifyInstance,
  own: readonly Registration[],
  routing: Routing,
  { method, url = '' }: RawRequest,
): boolean {
  const visit = bestOf(routing, own, method);
  const weight = weightOf(visit, method);
  if (weight === WEIGHTS.failed) return true;
  if (weight === 0 && (visit.outcome.kind === 'method-not-allowed' || !visit.registration.options.notFound))
    return false;
  // A typed route further on in Fastify's tree may yet serve it, unless it is known not to.
  const isAhead = (winner: Visit): boolean => winner !== visit && verdictOf(winner, method) === NOT_FOUND;
  if (routing.winners.some(isAhead) || routing.visits.some((other) => weightOf(other, method) > weight)) return false;
  return !app.findRoute({ method: method as HTTPMethods, url, constraints: {} });
}

function answerOf(own: readonly Registration[], routing: Routing, request: FastifyRequest): Answer {
  const { method, originalUrl } = request;
  const visit = bestOf(routing, own, method);
  const result = verdictOf(visit, method);
  if (result.kind === 'failed') throw result.error;
  const outcome =
    result.kind === 'method-not-allowed' ? { ...result, allow: listAllowedMethods(routing, method) } : result;
  const passOn = (_request: FastifyRequest, reply: FastifyReply): void => reply.callNotFound();
  return answerTo<unknown>(outcome, method, originalUrl, visit.registration.options) ?? { fallback: passOn };
}

/** Fastify allows at most 31 routes with the same method and URL shape. This leaves room for others on `/*`. */
const HIDDEN_PER_NODE = 12;

/** The URLs that take every path under the prefix. Past a few routers they start with a parameter, which can be spread. */
function urlsFor(app: FastifyInstance, server: TypedServer, own: readonly Registration[]): string[] {
  const join = (url: string): number => server.join(nodeOf(app.prefix + url, true));
  if (join('/*') < HIDDEN_PER_NODE) return app.prefix ? ['/*', '/'] : ['/*'];
  const hasRoot = own.some(({ matcher }) => matcher.search(undefined, '/').leaf);
  const spreadOut = ['/:part', '/:part/*'].map((url) => spread(url, join(url)));
  return hasRoot && join('/') < HIDDEN_PER_NODE ? [...spreadOut, '/'] : spreadOut;
}

export function addFallback(
  app: FastifyInstance,
  server: TypedServer,
  own: readonly Registration[],
  methods: readonly string[],
): void {
  function claim(routing: Routing, raw: RawRequest): boolean {
    try {
      return claims(app, own, routing, raw);
    } catch {
      return true; // A custom type threw. It will again in the hook, where Fastify can catch it.
    }
  }
  const key = server.newKey('(hidden)', { claim });
  for (const url of urlsFor(app, server, own)) {
    app.route({
      method: [...methods] as HTTPMethods[],
      url,
      constraints: { [server.constraint]: key },
      exposeHeadRoute: false,
      schema: { hide: true } as object,
      config: { routypeHidden: true },
      // After the onRequest hooks, such as a rate limit, and before any body is read.
      preParsing: (request, reply, _payload, done) =>
        write(answerOf(own, server.routingOf(request.raw), request), request, reply, done),
      handler: (_request, reply) => reply.callNotFound(),
    });
  }
}
