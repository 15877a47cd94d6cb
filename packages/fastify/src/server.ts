import { freeName } from '@routype/core/internal/syntax';
import type { DefinedRoute } from '@routype/server';
import type { FastifyInstance } from 'fastify';
import type { RawRequest, Registration } from './registration';
import { Routing } from './routing';

/** A registered symbol, so that two copies of this package share one constraint and one pair of decorators. */
const TYPED_SERVER: unique symbol = Symbol.for('routype.server');

/** Whose a value of the constraint is: a typed route's, or a hidden route's that says which requests it takes. */
interface Owner {
  readonly registration?: Registration | undefined;
  readonly route?: DefinedRoute | undefined;
  readonly claim?: ((routing: Routing, raw: RawRequest) => boolean) | undefined;
}

/** An owner on one node of Fastify's tree. A node has few, and a chain of them costs less to read than a map. */
interface Stored extends Owner {
  readonly key: string;
  /** One for each of the node's routes that has the key. */
  bits: number;
  readonly next: Stored | undefined;
}

/** What Fastify keeps for our constraint on each node. */
class NodeStore {
  private first: Stored | undefined = undefined;

  constructor(
    private readonly server: TypedServer,
    private readonly owners: ReadonlyMap<string, Owner>,
  ) {}

  set(key: string, bits: number): void {
    const { registration, route, claim } = this.owners.get(key) ?? {};
    const stored = this.find(key);
    if (stored) stored.bits = bits;
    else this.first = { key, bits, registration, route, claim, next: this.first };
  }

  /** At boot Fastify asks by key, and for a request with what `deriveConstraint` gave. */
  get(asked: string | RawRequest): number | null {
    return typeof asked === 'string' ? (this.find(asked)?.bits ?? null) : this.server.choose(asked, this.first);
  }

  private find(key: string): Stored | undefined {
    let each = this.first;
    while (each && each.key !== key) each = each.next;
    return each;
  }
}

/**
 * What the typed routers of one Fastify server share. Each typed route is a real Fastify route, with a constraint
 * that lets our matchers choose among those on a node of Fastify's tree. When they choose none, Fastify goes on.
 */
export class TypedServer {
  readonly registrations: Registration[] = [];
  /** The name of the constraint. */
  readonly constraint: string;
  private readonly slot: symbol = Symbol('typed routing');
  /** By the value of the constraint. */
  private readonly owners: Map<string, Owner> = new Map();
  /** How many routes are on each node. */
  private readonly crowds: Map<string, number> = new Map();

  private constructor(app: FastifyInstance) {
    this.constraint = freeName('typedRoute', { has: (name) => app.hasConstraintStrategy(name) });
    app.addConstraintStrategy({
      name: this.constraint,
      // One parameter: with three, Fastify would take this for asynchronous.
      deriveConstraint: (raw) => raw as never,
      storage: () => new NodeStore(this, this.owners) as never,
    });
  }

  static of(app: FastifyInstance): TypedServer {
    const server: object & { [TYPED_SERVER]?: TypedServer } = app.server;
    server[TYPED_SERVER] ??= new TypedServer(app);
    return server[TYPED_SERVER];
  }

  /** A value for the constraint that no other route has. */
  newKey(name: string, owner: Owner): string {
    const key = freeName(name, this.owners);
    this.owners.set(key, owner);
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

  /** The bits of those routes on a node that take a request. Hidden routes are asked only if no typed one does. */
  choose(raw: RawRequest, first: Stored | undefined): number | null {
    let routing = this.routingOf(raw);
    if (routing.url !== raw.url || routing.serving) routing = this.route(raw);
    let bits = 0;
    for (const { registration, match } of routing.winners) {
      for (let each = first; each; each = each.next) {
        if (each.route === match?.route && each.registration === registration) bits |= each.bits;
      }
    }
    if (bits !== 0 && routing.url?.[0] !== '/') routing.dropOrigin();
    if (bits === 0) for (let each = first; each; each = each.next) if (each.claim?.(routing, raw)) bits |= each.bits;
    return bits || null;
  }
}
