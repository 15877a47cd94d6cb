import { freeName } from '@routype/core/internal/syntax';
import type { FastifyInstance } from 'fastify';
import type { RawRequest, Registration } from './registration';
import { Routing } from './routing';

/** A registered symbol, so that two copies of this package share one constraint and one pair of decorators. */
const TYPED_SERVER: unique symbol = Symbol.for('routype.server');

type Claim = (routing: Routing, raw: RawRequest) => boolean;

/**
 * What the typed routers of one Fastify server share. Each typed route is a real Fastify route, with a constraint
 * that lets our matchers choose among those on a node of Fastify's tree. When they choose none, Fastify goes on.
 */
export class TypedServer {
  readonly registrations: Registration[] = [];
  /** The name of the constraint. */
  readonly constraint: string;
  private readonly slot: symbol = Symbol('typed routing');
  private readonly keys: Set<string> = new Set();
  /** For each hidden route, by its key: whether it takes a request. */
  private readonly claims: Map<string, Claim> = new Map();
  /** How many routes are on each node. */
  private readonly crowds: Map<string, number> = new Map();

  private constructor(app: FastifyInstance) {
    this.constraint = freeName('typedRoute', { has: (name) => app.hasConstraintStrategy(name) });
    app.addConstraintStrategy({
      name: this.constraint,
      // One parameter: with three, Fastify would take this for asynchronous.
      deriveConstraint: (raw) => raw as never,
      storage: () => {
        // Each value is a set of bits, one for each route on the node that has the key.
        const stored = new Map<string, number>();
        const claims = new Map<string, Claim>();
        return {
          set: (key: string, bits) => {
            stored.set(key, Number(bits));
            const claim = this.claims.get(key);
            if (claim) claims.set(key, claim);
          },
          // At boot Fastify asks by key, and for a request with what `deriveConstraint` gave.
          get: (asked: string | RawRequest) =>
            (typeof asked === 'string' ? (stored.get(asked) ?? null) : this.choose(asked, stored, claims)) as never,
        };
      },
    });
  }

  static of(app: FastifyInstance): TypedServer {
    const server: object & { [TYPED_SERVER]?: TypedServer } = app.server;
    server[TYPED_SERVER] ??= new TypedServer(app);
    return server[TYPED_SERVER];
  }

  /** A value for the constraint that no other route has. With a `claim` it is for a hidden route. */
  newKey(name: string, claim?: Claim): string {
    const key = freeName(name, this.keys);
    this.keys.add(key);
    if (claim) this.claims.set(key, claim);
    return key;
  }

  /** Counts one more route on a node. Gives how many were there before. */
  join(node: string): number {
    const crowd = this.crowds.get(node) ?? 0;
    this.crowds.set(node, crowd + 1);
    return crowd;
  }

  /** What routing made of a request, whatever hooks have done to its URL since. */
  routingOf(raw: RawRequest): Routing {
    return (raw as RawRequest & Record<symbol, Routing | undefined>)[this.slot] ?? this.route(raw);
  }

  private route(raw: RawRequest): Routing {
    const routing = new Routing(raw, this.registrations);
    (raw as RawRequest & Record<symbol, Routing>)[this.slot] = routing;
    return routing;
  }

  private choose(
    raw: RawRequest,
    stored: ReadonlyMap<string, number>,
    claims: ReadonlyMap<string, Claim>,
  ): number | null {
    let routing = this.routingOf(raw);
    if (routing.url !== raw.url || routing.serving) routing = this.route(raw);
    let bits = 0;
    for (const { registration, match } of routing.winners)
      bits |= stored.get(registration.keys.get(match?.route.name ?? '') ?? '') ?? 0;
    if (bits !== 0 && routing.url?.[0] !== '/') routing.dropOrigin();
    if (bits === 0) for (const [key, claim] of claims) if (claim(routing, raw)) bits |= stored.get(key) ?? 0;
    return bits || null;
  }
}
