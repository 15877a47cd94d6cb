import type { Syntax } from '../pattern/syntax';

/** A registered symbol, so that a second copy of this package, such as a global CLI, can read it. */
export const DEFINITION: unique symbol = Symbol.for('routype.definition');

/** The framework whose handlers a route holds. */
export interface Host {
  /** As in `routype/express`. */
  readonly name: string;
  /** What a method takes, for messages. */
  readonly takes: string;
  accepts(handler: unknown): boolean;
  /** Whether the host tells two handlers of one path and method apart, so that they do not conflict. */
  tellsApart?(first: unknown, second: unknown): boolean;
}

/** What a route knows beyond its public face. */
export interface Definition {
  readonly syntax: Syntax;
  /** The keys of its handlers; `ALL` if it has none. */
  readonly methods: readonly string[];
  readonly host: Host | undefined;
  /** Reports a likely mistake, to its parser's `onWarning` or to the console. */
  readonly warn: (message: string) => void;
}

/** A route as the inside of the router sees it. */
export interface DefinedRoute {
  readonly name: string;
  readonly pattern: string;
  readonly handlers: Readonly<Record<string, unknown>>;
  readonly meta: Readonly<Record<string, unknown>> | undefined;
  readonly use: readonly unknown[];
  readonly [DEFINITION]: Definition;
}

export const hasHandlers = (route: DefinedRoute): boolean => Object.keys(route.handlers).length > 0;

/** Parameters or query keys, by name. */
export type Values = Record<string, unknown>;

export const isRecord = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What a route has for a method: for HEAD its HEAD or else its GET, and failing that its ALL. */
export const handlerOf = ({ handlers }: DefinedRoute, method: string): unknown =>
  handlers[method] ?? (method === 'HEAD' ? handlers.GET : undefined) ?? handlers.ALL;

/** Whether the host chooses between two routes by something other than the path, such as a header. */
export function areToldApart(first: DefinedRoute, second: DefinedRoute, method: string): boolean {
  const host = first[DEFINITION].host ?? second[DEFINITION].host;
  return host?.tellsApart?.(handlerOf(first, method), handlerOf(second, method)) ?? false;
}
