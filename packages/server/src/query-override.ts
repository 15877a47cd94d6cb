import { isRecord, splitUrl, type Values } from '@routype/core/internal';
import { copyEdits, shallowCopy, snapshot } from './compare';

// On Express and Koa `query` is a getter. This puts the typed values in front of it, and takes them away again.

function refill(target: Values, values: Values): void {
  for (const name of Object.keys(target)) delete target[name];
  for (const [name, value] of Object.entries(values)) Reflect.defineProperty(target, name, plainProperty(value));
}

const plainProperty = (value: unknown): PropertyDescriptor => ({
  value,
  writable: true,
  enumerable: true,
  configurable: true,
});

/** Hides `holder.query` behind `values`, in whichever way its property allows. Returns the function that undoes it. */
function overrideQuery(holder: { query?: unknown }, values: Values, isStale: () => boolean): () => void {
  const own = Object.getOwnPropertyDescriptor(holder, 'query');
  if (!own || own.configurable) {
    const restore = (): unknown => (own ? Object.defineProperty(holder, 'query', own) : delete holder.query);
    let shown: unknown = values;
    const hidden = (): unknown =>
      own ? (own.get?.call(holder) ?? own.value) : Reflect.get(Object.getPrototypeOf(holder), 'query', holder);
    Object.defineProperty(holder, 'query', {
      enumerable: true,
      configurable: true,
      get: () => (shown === values && isStale() ? hidden() : shown),
      set(value) {
        shown = value;
      },
    });
    return restore;
  }

  // Sanitizers for Express 5 define a property that cannot be redefined, and some one that cannot be written.
  const { query } = holder;
  if (Reflect.set(holder, 'query', values)) return () => Reflect.set(holder, 'query', query);
  if (!isRecord(query) || query !== holder.query || !Object.isExtensible(query)) {
    throw new TypeError('Earlier middleware has locked the query. Define it with { configurable: true }.');
  }
  const kept = { ...query };
  refill(query, values);
  return () => refill(query, kept);
}

interface Holder {
  query?: unknown;
  readonly url?: string;
}

const queryString = ({ url = '' }: Holder): string => splitUrl(url)[1];

/** Shows typed values as `holder.query`, for as long as the request has the URL that they came from. */
export class QueryOverride {
  private search = '';
  private before: Values = {};
  private restore: (() => void) | undefined;

  constructor(
    private readonly holder: Holder,
    values: Values,
    /** Whether the request has been forwarded to another path. */
    private readonly isForwarded: () => boolean,
  ) {
    this.show(values);
  }

  /** If the URL has changed, drops the values. While the route still runs, a copy of the new query takes their place. */
  refresh(): void {
    if (!this.restore || !this.isStale()) return;
    this.remove();
    if (!this.isForwarded()) this.show(shallowCopy(this.holder.query));
  }

  /** Puts the framework's query back, with the edits that were made in the meantime. */
  remove(): void {
    const { holder, before, restore } = this;
    if (!restore) return;
    const now = this.isStale() ? undefined : shallowCopy(holder.query);
    restore();
    this.restore = undefined;
    if (!now || !copyEdits(before, now, {})) return;
    // Express 5 parses the query again on each read, and would forget the edits.
    const { query } = holder;
    if (copyEdits(before, now, query) && query !== holder.query)
      Reflect.defineProperty(holder, 'query', plainProperty(query));
  }

  private show(values: Values): void {
    this.search = queryString(this.holder);
    this.before = snapshot(values);
    this.restore = overrideQuery(this.holder, values, () => this.isStale());
  }

  private isStale(): boolean {
    return queryString(this.holder) !== this.search || this.isForwarded();
  }
}
