import type { DefinedRoute } from '@routype/core/internal';
import { freeName } from '@routype/core/internal/syntax';
import type { FastifyInstance } from 'fastify';
import { RequestState } from './lookup';
import { type RawRequest, type Registration, servingRoute } from './registration';

/** A registered symbol, so that two copies of this package share one constraint and one pair of decorators. */
const TYPED_SERVER: unique symbol = Symbol.for('routype.server');

/** What a value of the constraint stands for: a typed route, or a fallback route with a test of which requests it takes. */
interface Target {
  readonly registration?: Registration | undefined;
  readonly route?: DefinedRoute | undefined;
  readonly claim?: ((state: RequestState, raw: RawRequest) => boolean) | undefined;
}

/** A target on one node of Fastify's tree. A node has few, and a linked list of them is faster to read than a map. */
interface Entry extends Target {
  readonly key: string;
  /** find-my-way's bitmask of the node's handlers that have this key. */
  bits: number;
  readonly next: Entry | undefined;
}

/** What find-my-way keeps for our constraint on each node. */
class NodeStore {
  private first: Entry | undefined = undefined;

  constructor(
    private readonly server: TypedServer,
    private readonly targets: ReadonlyMap<string, Target>,
  ) {}

  set(key: string, bits: number): void {
    const { registration, route, claim } = this.targets.get(key) ?? {};
    const entry = this.find(key);
    if (entry) entry.bits = bits;
    else this.first = { key, bits, registration, route, claim, next: this.first };
  }

  /** At boot this is called with a key, and for a request with what `deriveConstraint` returned. */
  get(wanted: string | RawRequest): number | null {
    return typeof wanted === 'string' ? (this.find(wanted)?.bits ?? null) : this.server.choose(wanted, this.first);
  }

  private find(key: string): Entry | undefined {
    let entry = this.first;
    while (entry && entry.key !== key) entry = entry.next;
    return entry;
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
  private readonly stateKey: symbol = Symbol('routype state');
  /** By the value of the constraint. */
  private readonly targets: Map<string, Target> = new Map();
  private readonly routeCountByShape: Map<string, number> = new Map();

  private constructor(app: FastifyInstance) {
    this.constraint = freeName('typedRoute', { has: (name) => app.hasConstraintStrategy(name) });
    app.addConstraintStrategy({
      name: this.constraint,
      // One parameter: with three, Fastify would take this for asynchronous.
      deriveConstraint: (raw) => raw as never,
      storage: () => new NodeStore(this, this.targets) as never,
    });
  }

  static of(app: FastifyInstance): TypedServer {
    const server: object & { [TYPED_SERVER]?: TypedServer } = app.server;
    server[TYPED_SERVER] ??= new TypedServer(app);
    return server[TYPED_SERVER];
  }

  /** Returns a value for the constraint that no other route has. */
  addTarget(name: string, target: Target): string {
    const key = freeName(name, this.targets);
    this.targets.set(key, target);
    return key;
  }

  /** Counts one more route with a URL shape. Returns how many there were before. */
  countRoute(shape: string): number {
    const count = this.routeCountByShape.get(shape) ?? 0;
    this.routeCountByShape.set(shape, count + 1);
    return count;
  }

  /** The request's state from when it was routed, whatever hooks have done to its URL since. */
  stateOf(raw: RawRequest): RequestState {
    return (raw as RawRequest & Record<symbol, RequestState | undefined>)[this.stateKey] ?? this.route(raw);
  }

  private route(raw: RawRequest): RequestState {
    const state = new RequestState(raw, this.registrations);
    (raw as RawRequest & Record<symbol, RequestState>)[this.stateKey] = state;
    return state;
  }

  /** find-my-way's bitmask of the handlers that should serve this request. Fallback routes count only if no typed one does. */
  choose(raw: RawRequest, first: Entry | undefined): number | null {
    let state = this.stateOf(raw);
    if (state.url !== raw.url || state.active) state = this.route(raw);
    let bits = 0;
    for (const winner of state.winners) {
      const route = servingRoute(winner);
      for (let entry = first; entry; entry = entry.next) {
        if (entry.route === route && entry.registration === winner.registration) bits |= entry.bits;
      }
    }
    if (bits !== 0 && state.url?.[0] !== '/') state.dropOrigin();
    if (bits === 0)
      for (let entry = first; entry; entry = entry.next) if (entry.claim?.(state, raw)) bits |= entry.bits;
    return bits || null;
  }
}
