import { hideInherited, isRecord, splitUrl, type Values } from '@routype/core/internal';
import { carryEdits, snapshot } from './edits';

// Puts typed values where handlers look for them, and takes them away again.

/** Writes typed values into an object. A declared name that has no value must not show the host's text. */
export function putTyped(target: Values, typed: Values, declared: readonly { name: string | undefined }[]): Values {
  for (const { name } of declared) {
    if (name === undefined) continue;
    if (Object.hasOwn(typed, name)) target[name] = typed[name];
    else {
      delete target[name];
      hideInherited(target, name);
    }
  }
  return target;
}

export const copyOf = (values: unknown): Values => (isRecord(values) ? { ...values } : {});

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

/** Hides `holder.query` behind `values`, in whichever way its property allows. Gives the function that undoes it. */
function cover(holder: { query?: unknown }, values: Values, isStale: () => boolean): () => void {
  const own = Object.getOwnPropertyDescriptor(holder, 'query');
  if (!own || own.configurable) {
    const uncover = (): unknown => (own ? Object.defineProperty(holder, 'query', own) : delete holder.query);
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
    return uncover;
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

const searchOf = ({ url = '' }: Holder): string => splitUrl(url)[1];

/** Shows typed values as `holder.query`, for as long as the request has the URL that they came from. */
export class QueryOverlay {
  private search = '';
  private before: Values = {};
  private uncover: (() => void) | undefined;

  constructor(
    private readonly holder: Holder,
    values: Values,
    /** Whether the request has been forwarded to another path. */
    private readonly hasMovedOn: () => boolean,
  ) {
    this.show(values);
  }

  /** If the URL has changed, drops the values. While the route still runs, a copy of the new query takes their place. */
  refresh(): void {
    if (!this.uncover || !this.isStale()) return;
    this.remove();
    if (!this.hasMovedOn()) this.show(copyOf(this.holder.query));
  }

  /** Puts the host's query back, with the edits that were made in the meantime. */
  remove(): void {
    const { holder, before, uncover } = this;
    if (!uncover) return;
    const now = this.isStale() ? undefined : copyOf(holder.query);
    uncover();
    this.uncover = undefined;
    if (!now || !carryEdits(before, now, {})) return;
    // Express 5 parses anew each time, and would forget them.
    const { query } = holder;
    if (carryEdits(before, now, query) && query !== holder.query)
      Reflect.defineProperty(holder, 'query', plainProperty(query));
  }

  private show(values: Values): void {
    this.search = searchOf(this.holder);
    this.before = snapshot(values);
    this.uncover = cover(this.holder, values, () => this.isStale());
  }

  private isStale(): boolean {
    return searchOf(this.holder) !== this.search || this.hasMovedOn();
  }
}
