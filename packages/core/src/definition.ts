import type { Syntax } from './pattern/syntax';

/** A registered symbol, so that a second copy of this package, such as a global CLI, can read it. */
export const DEFINITION: unique symbol = Symbol.for('routype.definition');

/** The framework whose handlers a route holds. */
export interface Host {
  /** As in `routype/express`. */
  readonly name: string;
  /** What a method takes, for messages. */
  readonly takes: string;
  accepts(handler: unknown): boolean;
}

/** What a route knows beyond its public face. */
export interface Definition {
  readonly syntax: Syntax;
  /** The keys of its handlers; `ALL` if it has none. */
  readonly methods: readonly string[];
  readonly host: Host | undefined;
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
