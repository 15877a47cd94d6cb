import type { QueryKey, Variant } from '../pattern/syntax';
import type { DefinedRoute } from '../route/definition';
import type { Reader, Step } from './steps';

/** One method of one variant of a route. It copies the fields of a result, so that a lookup need not read the route. */
export interface Leaf {
  readonly method: string;
  /** The node's next leaf. GET is first and ALL last. */
  next: Leaf | undefined;
  /** Whether the path must end in a slash; `undefined` if either will do. */
  readonly slash: boolean | undefined;
  /** Variants that the route tries before this one, but that the walk meets later. */
  readonly earlierVariants: readonly EarlierVariant[] | undefined;
  /** The keys of `params`, if each capture is simply the value of one key. */
  readonly names: readonly string[] | undefined;
  readonly query: readonly QueryKey[] | undefined;
  readonly name: string;
  readonly pattern: string;
  readonly handler: unknown;
  readonly route: DefinedRoute;
  readonly variant: Variant;
}

export interface EarlierVariant {
  readonly steps: Step | undefined;
  readonly slash: boolean | undefined;
  readonly openEnded: boolean;
}

/** A dynamic segment that leads to a node, such as `<id:int>`. Equal edges are one object. */
export interface Edge {
  readonly shape: string;
  /** The shape, and what else changes the values: how a `**` ends, and whether it has a name. */
  readonly id: string;
  /** Set if one slot takes all the text, or all up to `suffix`. Otherwise the text is split among `steps`. */
  readonly reader: Reader | undefined;
  /** The `.json` of a last `**path.json`, encoded. Empty for any other edge. */
  readonly suffix: string;
  readonly steps: Step | undefined;
  /** Whether it starts with `**`, and so stands for all the rest of its pattern. */
  readonly tail: boolean;
  readonly openEnded: boolean;
}

/** A place between two segments, while the tree is being built. */
export interface Node {
  /** The literal or the edge that leads here. */
  readonly incomingEdge: string | Edge;
  /** The path up to here, if it is all literals. */
  readonly path: string | undefined;
  literals: Map<string, Node> | undefined;
  dynamicChildren: Map<Edge, Node> | undefined;
  readonly leaves: Leaf[];
  /** Its index once it is packed. */
  packed: number;
}
