import { isRecord, splitUrl, type Values } from '@routype/core/internal';
import { copyEdits, isSame, shallowCopy, snapshot } from './snapshot';

// On Express and Koa `query` is a getter. This puts the typed values in front of it, and takes them away again.

/** Where a request keeps its override. With a WeakMap, V8 would keep every such request until a full collection. */
const OVERRIDE: unique symbol = Symbol.for('routype.query');

interface Holder {
  query?: unknown;
  readonly url?: string;
  [OVERRIDE]?: QueryOverride;
}

const plainProperty = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

const readInherited = (holder: Holder): unknown => Reflect.get(Object.getPrototypeOf(holder), 'query', holder);

/** One pair of accessors for all requests. New ones for each would also outlive it, and give it a hidden class of its own. */
const ACCESSORS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Holder) {
    const override = this[OVERRIDE];
    return override ? override.read() : readInherited(this);
  },
  set(this: Holder, value: unknown) {
    const override = this[OVERRIDE];
    if (override) override.write(value);
    else Reflect.set(Object.getPrototypeOf(this), 'query', value, this);
  },
};

function refill(target: Values, values: Values): void {
  for (const name of Object.keys(target)) delete target[name];
  for (const [name, value] of Object.entries(values)) Reflect.defineProperty(target, name, plainProperty(value));
}

/** Sanitizers for Express 5 define a `query` that cannot be redefined, and some one that cannot be written. */
function overrideLockedQuery(holder: Holder, values: Values): () => unknown {
  const { query } = holder;
  if (Reflect.set(holder, 'query', values)) return () => Reflect.set(holder, 'query', query);
  if (!isRecord(query) || query !== holder.query || !Object.isExtensible(query)) {
    throw new TypeError('Earlier middleware has locked the query. Define it with { configurable: true }.');
  }
  const kept = { ...query };
  refill(query, values);
  return () => refill(query, kept);
}

/** Shows typed values as `holder.query`, for as long as the request has the URL that they came from. */
export class QueryOverride {
  /** That of a router which has forwarded the request here, and not left. */
  private readonly outer: QueryOverride | undefined;
  private url = '';
  private values: Values | undefined = undefined;
  /** `values`, or what middleware has assigned since. */
  private current: unknown = undefined;
  private before: Values | undefined = undefined;
  /** The holder's own `query`, if it had one. */
  private hidden: PropertyDescriptor | undefined = undefined;
  private unlock: (() => unknown) | undefined = undefined;

  constructor(
    private readonly holder: Holder,
    values: Values,
    /** Whether the request has been forwarded to another path. */
    private readonly isForwarded?: () => boolean,
  ) {
    this.outer = holder[OVERRIDE];
    this.show(values);
  }

  /** The holder's query, without typed values from a URL that it no longer has. */
  static currentQuery(holder: Holder): unknown {
    const override = holder[OVERRIDE];
    if (override?.isStale()) {
      override.remove();
      // While the route still runs, a copy of the new query takes their place.
      if (!override.isForwarded?.()) override.show(shallowCopy(holder.query));
    }
    return holder.query;
  }

  read(): unknown {
    if (this.current !== this.values || !this.isStale()) return this.current;
    const { hidden, holder, outer } = this;
    if (hidden && hidden.get !== ACCESSORS.get) return hidden.get?.call(holder) ?? hidden.value;
    return hidden && outer ? outer.read() : readInherited(holder);
  }

  write(value: unknown): void {
    this.current = value;
  }

  /**
   * Puts the framework's query back, with the edits that were made in the meantime. Once the route has ended, our
   * accessors stay and pass everything on, as deleting a property slows every later use of the request.
   */
  remove(hasRouteEnded = false): void {
    const { holder, before, hidden } = this;
    if (!before) return;
    const edited = this.isStale() || isSame(holder.query, before) ? undefined : shallowCopy(holder.query);
    if (this.unlock) this.unlock();
    else if (hidden) Object.defineProperty(holder, 'query', hidden);
    else if (!hasRouteEnded || Object.getOwnPropertyDescriptor(holder, 'query')?.get !== ACCESSORS.get)
      delete holder.query;
    holder[OVERRIDE] = this.outer;
    this.before = undefined;
    if (!edited) return;
    // Express 5 parses the query again on each read, and would forget the edits.
    const { query } = holder;
    if (copyEdits(before, edited, query) && query !== holder.query)
      Reflect.defineProperty(holder, 'query', plainProperty(query));
  }

  private show(values: Values): void {
    const { holder } = this;
    this.url = holder.url ?? '';
    this.values = this.current = values;
    this.before = snapshot(values);
    this.hidden = Object.getOwnPropertyDescriptor(holder, 'query');
    this.unlock = this.hidden && !this.hidden.configurable ? overrideLockedQuery(holder, values) : undefined;
    holder[OVERRIDE] = this;
    if (!this.unlock) Object.defineProperty(holder, 'query', ACCESSORS);
  }

  private isStale(): boolean {
    const { url = '' } = this.holder;
    return (url !== this.url && splitUrl(url)[1] !== splitUrl(this.url)[1]) || this.isForwarded?.() === true;
  }
}
