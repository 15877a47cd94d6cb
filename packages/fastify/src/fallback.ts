import type { IncomingMessage } from 'node:http';
import { type BadRequest, cut, type DefinedRoute, hasHandlers, locationFor } from '@routype/core/internal';
import type { FastifyInstance, FastifyReply, FastifyRequest, HTTPMethods } from 'fastify';
import { type Fail, refuse, runFallback, sendProblem } from './answers';
import { FALLBACK_KEY } from './constraint';
import type { Registration, Visit } from './registration';
import { servesHead } from './serve';

// One hidden route takes what no typed route serves, and answers 405, 400, 308 and `notFound`.

type Verdict = Exclude<Visit['outcome'], { kind: 'found' }>;

/** Among routers on one app, the one that knows most about a request answers it. */
const WEIGHTS = { 'not-found': 0, 'method-not-allowed': 1, 'bad-request': 2, redirect: 3, found: 4, failed: 5 };

const registrations = new WeakMap<object, Registration[]>();

/** `allow`, less a HEAD that Fastify was told not to expose. */
function trueAllow({ matcher, instance }: Registration, target: string, allow: string[]): string[] {
  const head = allow.includes('HEAD') ? matcher.search('HEAD', target, false).leaf?.route : undefined;
  return head && !servesHead(head, instance) ? allow.filter((method) => method !== 'HEAD') : allow;
}

/** The verdict on a request that a route matches, but that Fastify's router did not bring to it. */
function unserved(
  registration: Registration,
  route: DefinedRoute,
  method: string | undefined,
  target: string,
): Verdict {
  const { matcher, instance } = registration;
  if (!hasHandlers(route)) return { kind: 'not-found' };
  if (method === 'HEAD' && !servesHead(route, instance)) {
    const others = matcher.match('', target);
    if (others.kind === 'method-not-allowed') return others;
  }
  const { maxParamLength } = instance;
  if (
    cut(target)[0]
      .split('/')
      .every((segment) => segment.length <= maxParamLength)
  )
    return { kind: 'not-found' };
  const message = `A segment is longer than this server's maxParamLength, ${maxParamLength}.`;
  return { kind: 'bad-request', status: 414, issues: [{ in: 'path', message }] } satisfies BadRequest;
}

function verdictOf(registration: Registration, raw: IncomingMessage, { outcome, found, target }: Visit): Verdict {
  try {
    const verdict = found ? unserved(registration, found.route, raw.method, target) : (outcome as Verdict);
    if (verdict.kind !== 'method-not-allowed') return verdict;
    if (registration.options.methodNotAllowed === 'next') return { kind: 'not-found' };
    return { kind: verdict.kind, allow: trueAllow(registration, target, verdict.allow) };
  } catch (error) {
    return { kind: 'failed', error };
  }
}

/** Gives the test of whether the hidden route takes a request. It yields to native routes and to other routers. */
export function claimsFor(
  app: FastifyInstance,
  registration: Registration,
): (raw: IncomingMessage, visit: Visit) => boolean {
  const peers = registrations.get(app.server) ?? [];
  registrations.set(app.server, peers);
  peers.push(registration);

  const weightOf = (peer: Registration, raw: IncomingMessage): number => {
    const visit = peer.current(raw);
    return WEIGHTS[visit.found && hasHandlers(visit.found.route) ? 'found' : verdictOf(peer, raw, visit).kind];
  };

  return (raw, visit) => {
    const { kind } = verdictOf(registration, raw, visit);
    if (kind === 'failed') return true;
    const passes = visit.outcome.kind === 'method-not-allowed' || !registration.options.notFound;
    if (kind === 'not-found' && passes) return false;
    if (peers.some((peer) => peer !== registration && weightOf(peer, raw) > WEIGHTS[kind])) return false;
    return !app.findRoute({ method: raw.method as HTTPMethods, url: raw.url as string, constraints: {} } as never);
  };
}

function answer(registration: Registration, request: FastifyRequest, reply: FastifyReply, fail: Fail): void {
  const { options } = registration;
  const verdict = verdictOf(registration, request.raw, registration.visited(request.raw));
  const run = (fallback: unknown): void =>
    runFallback(() => (fallback as (...given: unknown[]) => unknown).call(request.server, request, reply), reply, fail);

  switch (verdict.kind) {
    case 'failed':
      fail(verdict.error as Error);
      break;
    case 'not-found':
      run(options.notFound ?? (() => reply.callNotFound()));
      break;
    case 'redirect':
      reply.code(308).header('Location', locationFor(request.originalUrl, verdict.location)).send();
      break;
    case 'bad-request':
      refuse(verdict, options, request, reply, fail);
      break;
    case 'method-not-allowed':
      reply.code(request.method === 'OPTIONS' ? 204 : 405).header('Allow', verdict.allow.join(', '));
      if (request.method === 'OPTIONS') reply.send();
      else if (options.methodNotAllowed) run(options.methodNotAllowed);
      else sendProblem(reply, 405);
  }
}

export function addFallback(
  app: FastifyInstance,
  registration: Registration,
  constraint: string,
  methods: readonly string[],
): void {
  for (const url of app.prefix ? ['/*', '/'] : ['/*']) {
    app.route({
      method: [...methods] as HTTPMethods[],
      url,
      constraints: { [constraint]: FALLBACK_KEY },
      exposeHeadRoute: false,
      schema: { hide: true } as object,
      // After the onRequest hooks, such as a rate limit, and before any body is read.
      preParsing: (request, reply, _payload, done) => answer(registration, request, reply, done),
      handler: (_request, reply) => reply.callNotFound(),
    });
  }
}
