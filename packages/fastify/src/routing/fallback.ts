import { splitUrl } from '@routype/core/internal';
import { type HttpResponse, respondToMiss } from '@routype/server';
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify';
import { send } from '../send';
import { servesHead } from './add-routes';
import type { TypedServer } from './constraint';
import { spreadUrl, urlShape } from './fastify-url';
import type { RequestState } from './lookup';
import { type RawRequest, type Registration, type RouterMatch, servingRoute } from './registration';

// A hidden route takes what no typed route serves, and sends the 405, 400, 308 and `notFound`. Each router has its own,
// so that the hooks of its scope see those responses.

type Outcome = Exclude<RouterMatch['result'], { kind: 'matched' }>;

const NOT_FOUND: Outcome = { kind: 'not-found' };

/** Among routers on one app, the one that knows most about a request responds to it. */
const PRIORITIES = { 'not-found': 0, 'method-not-allowed': 1, 'bad-request': 2, redirect: 3, failed: 4 };

/** What the fallback makes of a lookup. A route may match although Fastify's router did not bring the request to it. */
function fallbackOutcome(lookup: RouterMatch, method: string | undefined): Outcome {
  const { registration, result, url } = lookup;
  if (result.kind !== 'matched') return result;
  const route = servingRoute(lookup);
  if (!route) return NOT_FOUND;
  if (method === 'HEAD' && !servesHead(route, registration.instance)) {
    const others = registration.engine.matcher.match('', url);
    if (others.kind === 'method-not-allowed') return others;
  }
  const { maxParamLength } = registration.instance;
  const segments = splitUrl(url)[0].split('/');
  if (segments.every((segment) => segment.length <= maxParamLength)) return NOT_FOUND;
  const message = `A segment is longer than this server's maxParamLength, ${maxParamLength}.`;
  return { kind: 'bad-request', status: 414, issues: [{ in: 'path', message }] };
}

function priority(lookup: RouterMatch, method: string | undefined): number {
  const { kind } = fallbackOutcome(lookup, method);
  const passesOn = kind === 'method-not-allowed' && lookup.registration.engine.options.methodNotAllowed === 'next';
  return passesOn ? 0 : PRIORITIES[kind];
}

/** The methods of all routers on the path, less a HEAD that Fastify was told not to expose. */
function listAllowed({ matches }: RequestState, method: string | undefined): string[] {
  const methods = matches.flatMap((lookup) => {
    const outcome = fallbackOutcome(lookup, method);
    if (outcome.kind !== 'method-not-allowed') return [];
    const { engine, instance } = lookup.registration;
    const head = engine.matcher.search('HEAD', lookup.url).leaf?.route;
    return outcome.allow.filter((allowed) => allowed !== 'HEAD' || !head || servesHead(head, instance));
  });
  return [...new Set(methods)].sort();
}

/** Of one router's lookups, the one with the highest priority. */
const pickBest = ({ matches }: RequestState, own: readonly Registration[], method: string | undefined): RouterMatch =>
  matches
    .filter(({ registration }) => own.includes(registration))
    .reduce((best, lookup) => (priority(lookup, method) > priority(best, method) ? lookup : best));

/** Whether a router's fallback route takes a request. It yields to the framework's routes and to other routers. */
function claims(
  app: FastifyInstance,
  own: readonly Registration[],
  state: RequestState,
  { method, url = '' }: RawRequest,
): boolean {
  const best = pickBest(state, own, method);
  const ownPriority = priority(best, method);
  if (ownPriority === PRIORITIES.failed) return true;
  if (ownPriority === 0 && (best.result.kind === 'method-not-allowed' || !best.registration.engine.options.notFound))
    return false;
  // A typed route further on in Fastify's tree may yet serve it, unless it is known not to.
  const isAhead = (winner: RouterMatch): boolean => winner !== best && fallbackOutcome(winner, method) === NOT_FOUND;
  if (state.winners.some(isAhead) || state.matches.some((other) => priority(other, method) > ownPriority)) return false;
  return !app.findRoute({ method: method as HTTPMethods, url, constraints: {} });
}

function fallbackResponse(
  own: readonly Registration[],
  state: RequestState,
  request: FastifyRequest,
): HttpResponse | undefined {
  const { method, originalUrl } = request;
  const best = pickBest(state, own, method);
  const outcome = fallbackOutcome(best, method);
  if (outcome.kind === 'failed') throw outcome.error;
  const miss = outcome.kind === 'method-not-allowed' ? { ...outcome, allow: listAllowed(state, method) } : outcome;
  return respondToMiss(miss, method, originalUrl, best.registration.engine.options);
}

/** Fastify allows at most 31 routes with the same method and URL shape. This leaves room for others on `/*`. */
const FALLBACKS_PER_SHAPE = 12;

/** The URLs that match every path under the prefix. Past a few routers they start with a parameter, which can be spread. */
function catchAllUrls(app: FastifyInstance, server: TypedServer, own: readonly Registration[]): string[] {
  const count = (url: string): number => server.countRoute(urlShape(app.prefix + url, true));
  if (count('/*') < FALLBACKS_PER_SHAPE) return app.prefix ? ['/*', '/'] : ['/*'];
  const hasRoot = own.some(({ engine }) => engine.matcher.search(undefined, '/').leaf);
  const spread = ['/:part', '/:part/*'].map((url) => spreadUrl(url, count(url)));
  return hasRoot && count('/') < FALLBACKS_PER_SHAPE ? [...spread, '/'] : spread;
}

export function addFallback(
  app: FastifyInstance,
  server: TypedServer,
  own: readonly Registration[],
  methods: readonly string[],
): void {
  function claim(state: RequestState, raw: RawRequest): boolean {
    try {
      return claims(app, own, state, raw);
    } catch {
      return true; // A custom type threw. It will again in the hook, where Fastify can catch it.
    }
  }
  const key = server.addTarget('(hidden)', { claim });
  const notFound = (_request: FastifyRequest, reply: FastifyReply): void => reply.callNotFound();
  for (const url of catchAllUrls(app, server, own)) {
    app.route({
      method: [...methods] as HTTPMethods[],
      url,
      constraints: { [server.constraint]: key },
      exposeHeadRoute: false,
      schema: { hide: true } as object,
      config: { routypeHidden: true },
      // After the onRequest hooks, such as a rate limit, and before any body is read.
      preParsing(request, reply, _payload, done) {
        const response = fallbackResponse(own, server.stateOf(request.raw), request);
        if (response) send(response, request, reply, done);
        else notFound(request, reply);
      },
      handler: notFound,
    });
  }
}
