import type { Shape } from './shape';

// What the recorder writes, and the command reads.

/** The variable that tells a process where to record. */
export const FOLDER_VARIABLE = 'ROUTYPE_DRAFT_FOLDER';

export interface BodyShape {
  readonly kind: 'json' | 'form' | 'text' | 'binary' | 'events' | 'empty';
  /** The media type, without its parameters. */
  readonly type?: string;
  readonly shape?: Shape;
}

/** What a Fastify route's own schemas declare. */
export interface DeclaredShapes {
  readonly query?: Shape;
  readonly body?: Shape;
  /** By Fastify's key, such as `200`, `4xx` or `default`. */
  readonly responses?: Readonly<Record<string, Shape>>;
}

/** One method of one of the app's routes. */
export interface RouteEntry {
  /** In upper case, or `ALL`. */
  readonly method: string;
  /** The framework's own template, with its mounts. A RegExp is written out between backticks. */
  readonly template: string;
  readonly declared?: DeclaredShapes;
}

/** One request and its response. A body is left out if it was not seen. */
export interface ExchangeEntry extends RouteEntry {
  readonly status: number;
  readonly query: Shape;
  readonly request?: BodyShape;
  readonly response?: BodyShape;
}

export type Entry = RouteEntry | ExchangeEntry;

export const isExchange = (entry: Entry): entry is ExchangeEntry => 'status' in entry;
