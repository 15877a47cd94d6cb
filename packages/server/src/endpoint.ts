import {
  type AnySchema,
  DEFINITION,
  type DefinedRoute,
  type Operation,
  type QueryKey,
  type Slot,
  toOperation,
} from '@routype/core/internal';
import type { RequestAdapter } from './adapter';
import { unwrapNative } from './existing/mark';
import type { AnyRouterOptions } from './options';

/** What is known about one method of one route before any request. `steps/order.ts` lists what a request to it runs. */
export class Endpoint {
  /** Set if the route is a contract. */
  readonly operation: Operation | undefined;
  /** The pattern's query keys. Empty if a schema declares the query, and `undefined` if nothing does. */
  readonly keys: readonly QueryKey[] | undefined;
  /** If not, the route only names and guards a framework route. */
  readonly hasHandler: boolean;
  /** Whether its handler is wrapped in `native`. */
  readonly isNative: boolean;
  /** Whether its body is read with `createEarlyReader`: that of a contract's method with JSON, or with no body. */
  readonly isReadEarly: boolean;
  /** Its first declared response, if that is only a JSON body. It is read for most requests, so it is kept close. */
  readonly usualStatus: number | undefined;
  readonly usualSchema: AnySchema | undefined;
  /** The request headers that the contract declares with a capital letter. */
  readonly mixedCaseHeaders: readonly string[];
  readonly slots: readonly Slot[];
  /** The route's pattern without its query. */
  readonly path: string;
  private readonly warnings: Set<string> = new Set();

  constructor(
    readonly route: DefinedRoute,
    /** A key of the route's handlers, or `ALL` if it has none. */
    readonly method: string,
    readonly adapter: RequestAdapter,
    readonly options: AnyRouterOptions,
  ) {
    const declared = route.methods?.[method];
    const { syntax } = route[DEFINITION];
    this.operation = declared && toOperation(declared);
    this.hasHandler = route.handlers[method] !== undefined;
    this.isNative =
      this.hasHandler && unwrapNative(adapter.splitHandlers(route.handlers[method]).handler) !== undefined;
    const bodies = this.operation?.bodies;
    this.isReadEarly =
      adapter.readsJsonEarly === true &&
      bodies !== undefined &&
      bodies.length < 2 &&
      bodies.every(({ kind }) => kind === 'json');
    const [status, response] = Object.entries(this.operation?.responses ?? {})[0] ?? [];
    const [body, otherBody] = response?.headers.length === 0 ? response.bodies : [];
    this.usualSchema = body?.kind === 'json' && !body.type && !otherBody ? body.schema : undefined;
    this.usualStatus = this.usualSchema && Number(status);
    this.keys = syntax.query ?? (this.operation?.query && []);
    this.mixedCaseHeaders = Object.keys(declared?.headers ?? {}).filter((name) => name !== name.toLowerCase());
    this.slots = syntax.slots;
    this.path = syntax.path;
  }

  /** Warns of a mistake that shows only when a request comes. `message` goes on from the route's name. */
  warnOnce(message: string): void {
    if (this.warnings.has(message)) return;
    this.warnings.add(message);
    this.route[DEFINITION].warn(`${this.method} of "${this.route.name}" ${message}`);
  }
}
