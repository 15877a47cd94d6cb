import type { StoredDeclaration } from '../contract/operation';
import type { ParserConfig, Syntax } from '../pattern/syntax';

/** A registered symbol, so that a second copy of this package, such as a global CLI, can read it. */
export const DEFINITION: unique symbol = Symbol.for('routype.definition');

/** A group's `context`, as it stands among a route's guards. It is called with the framework's request. */
export interface ContextGuard {
  readonly context: (...args: unknown[]) => unknown;
}

/** The framework whose handlers a route holds. */
export interface Framework {
  /** As in `routype/express`. */
  readonly name: string;
  /** What a method accepts, for messages. */
  readonly expects: string;
  accepts(handler: unknown): boolean;
  /** Whether the framework tells two handlers of one path and method apart, so that they do not conflict. */
  differByConstraints?(first: unknown, second: unknown): boolean;
}

/** What a route knows beyond its public face. */
export interface Definition {
  readonly syntax: Syntax;
  /** The keys of its handlers, or the methods of its contract; `ALL` if it has neither. */
  readonly methods: readonly string[];
  readonly framework: Framework | undefined;
  /** The options of the parser that read its pattern. */
  readonly config: ParserConfig;
  /** For each guard in `use`, an object that is the same on all routes of that guard's group. */
  readonly guardIds: readonly object[];
  /** Reports a likely mistake, to its parser's `onWarning` or to the console. */
  readonly warn: (message: string) => void;
  /** What it was warned of, if its pattern looks like another router's. */
  readonly warning: string | undefined;
}

/** A route as the inside of the router sees it. */
export interface DefinedRoute {
  readonly name: string;
  readonly pattern: string;
  readonly handlers: Readonly<Record<string, unknown>>;
  readonly meta: Readonly<Record<string, unknown>> | undefined;
  readonly use: readonly unknown[];
  /** Set on a contract. */
  readonly methods?: Readonly<Record<string, StoredDeclaration>> | undefined;
  readonly [DEFINITION]: Definition;
}

export const hasHandlers = (route: DefinedRoute): boolean => Object.keys(route.handlers).length > 0;

/** What a route has for a method: for HEAD its HEAD or else its GET, and failing that its ALL. */
export const findHandler = ({ handlers }: DefinedRoute, method: string): unknown =>
  handlers[method] ?? (method === 'HEAD' ? handlers.GET : undefined) ?? handlers.ALL;

/** Whether the framework chooses between two routes by something other than the path, such as a header. */
export function differByConstraints(first: DefinedRoute, second: DefinedRoute, method: string): boolean {
  const framework = first[DEFINITION].framework ?? second[DEFINITION].framework;
  return framework?.differByConstraints?.(findHandler(first, method), findHandler(second, method)) ?? false;
}
