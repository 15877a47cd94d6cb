import type { DefinedRoute } from '../definition';
import type { QueryKey, Slot } from '../pattern/syntax';
import type { ParamType } from '../types/param-type';
import type { Form } from './forms';
import type { Step } from './split';

/** One method of one variant of a route. It repeats what a result needs, which spares a lookup the route itself. */
export interface Leaf {
  readonly method: string;
  /** The node's next leaf. GET is first and ALL last. */
  next: Leaf | undefined;
  /** Whether the path must end in a slash; `undefined` if either will do. */
  readonly slash: boolean | undefined;
  /** Variants that the route tries before this one, but that the walk meets later. */
  readonly rivals: readonly Rival[] | undefined;
  /** Set if `params` is no more than one key for each slot. */
  readonly form: Form | undefined;
  readonly query: readonly QueryKey[] | undefined;
  readonly name: string;
  readonly pattern: string;
  readonly handler: unknown;
  readonly route: DefinedRoute;
  readonly slots: readonly Slot[];
}

export interface Rival {
  readonly steps: readonly Step[];
  readonly slash: boolean | undefined;
  readonly open: boolean;
}

/** The way to a node, other than by a literal segment. Equal edges are one object. */
export interface Edge {
  readonly shape: string;
  /** The shape, and what else changes the values: how a `**` ends, and whether it has a name. */
  readonly id: string;
  /** Set if the segment is one slot. Otherwise `steps` are split. */
  readonly slot: Slot | undefined;
  /** Set if that slot has a single type. */
  readonly type: ParamType | undefined;
  readonly steps: readonly Step[] | undefined;
  /** Whether it starts with `**`, and so stands for all the rest of its pattern. */
  readonly tail: boolean;
  /** Whether it ends in a bare `**`, which keeps a trailing slash. */
  readonly open: boolean;
}

/** A place between two segments, while the tree is being built. */
export interface Node {
  /** The literal or the edge that leads here. */
  readonly way: string | Edge;
  /** The path up to here, if it is all literals. */
  readonly path: string | undefined;
  literals: Map<string, Node> | undefined;
  varying: Map<Edge, Node> | undefined;
  readonly leaves: Leaf[];
  /** Its index once it is packed. */
  packed: number;
}
