// biome-ignore-all lint/suspicious/noConstEnum: the hot loop needs the offsets inlined
import { followForks, packForks } from './forks';
import type { Edge, Leaf, Node } from './node';
import { buildStaticTable, type StaticPath, type StaticTable } from './static-paths';

// On a large table most of a lookup is waiting for memory. So the finished tree is packed into one array of
// integers. A node is the index of its first cell, and 0 is none. Only this file and forks.ts know the layout.

const enum Cell {
  /** The children that literals lead to, as `packForks` returns them. */
  Literals,
  /** The most specific child that an edge leads to. */
  DynamicChild,
  /** The index of its first leaf in `leaves`. */
  Leaf,
  /** The index of the literal or edge that leads here, in `texts` or in `edges`. */
  IncomingEdge,
  /** After a literal: its length. */
  Length,
  /** After an edge: the parent's next most specific child. */
  Sibling = Length,
}

export interface Tree {
  readonly cells: readonly number[];
  readonly root: number;
  readonly staticTable: StaticTable;
  readonly texts: readonly string[];
  readonly edges: readonly Edge[];
  readonly leaves: readonly (Leaf | undefined)[];
  /** Whether some literal or word holds an escape, and so has more than one encoding. */
  readonly escapes: boolean;
  /** Whether the other trailing slash is a miss. */
  readonly strict: boolean;
}

const methodKey = ({ method }: Leaf): string => (method === 'GET' ? '' : method === 'ALL' ? '~' : method);

function indexIn<IncomingEdge>(places: Map<IncomingEdge, number>, incomingEdge: IncomingEdge): number {
  const place = places.get(incomingEdge) ?? places.size;
  places.set(incomingEdge, place);
  return place;
}

/** Takes every node, each after its parent and so the root first. Children are written before their parent. */
export function pack(nodes: readonly Node[], strict: boolean, edgesHoldEscapes: boolean): Tree {
  const cells = [0];
  // Equal literals and edges are stored once, and so stay in the CPU cache.
  const texts = new Map<string, number>();
  const edges = new Map<Edge, number>();
  const leaves: (Leaf | undefined)[] = [undefined];
  const staticPaths: StaticPath[] = [];

  for (const node of [...nodes].reverse()) {
    const { incomingEdge, path, literals } = node;
    const forks = literals
      ? packForks(
          cells,
          Array.from(literals, ([text, { packed }]) => ({ text, node: packed })),
        )
      : 0;
    let dynamicChildren = 0;
    for (const [, { packed }] of node.dynamicChildren
      ? [...node.dynamicChildren].sort(([a], [b]) => (a.id < b.id ? 1 : -1))
      : []) {
      cells[packed + Cell.Sibling] = dynamicChildren;
      dynamicChildren = packed;
    }
    const own = node.leaves.sort((a, b) => +(methodKey(a) > methodKey(b)) - +(methodKey(a) < methodKey(b)));
    own.forEach((leaf, index) => {
      leaf.next = own[index + 1];
    });
    if (path && own[0]) staticPaths.push({ path, leaf: own[0] });

    node.packed = cells.length;
    cells.push(forks, dynamicChildren, own[0] ? leaves.push(own[0]) - 1 : 0);
    if (typeof incomingEdge === 'string') cells.push(indexIn(texts, incomingEdge), incomingEdge.length);
    else cells.push(indexIn(edges, incomingEdge), 0);
  }

  return {
    root: nodes[0]?.packed ?? 0,
    cells,
    // These were sliced from patterns. V8 compares fresh copies faster.
    texts: JSON.parse(JSON.stringify([...texts.keys()])),
    staticTable: buildStaticTable(staticPaths),
    edges: [...edges.keys()],
    leaves,
    escapes: edgesHoldEscapes || [...texts.keys()].some((text) => text.includes('%')),
    strict,
  };
}

/** The child whose literal is the segment at `start`, or 0. */
export function literalChild({ cells, texts }: Tree, node: number, path: string, start: number, end: number): number {
  const child = followForks(cells, cells[node + Cell.Literals] ?? 0, path, start, end);
  if (child === 0) return 0;
  const stop = start + (cells[child + Cell.Length] ?? 0);
  if (stop > end || (stop < end && path.charCodeAt(stop) !== 47)) return 0;
  return path.slice(start, stop) === texts[cells[child + Cell.IncomingEdge] ?? 0] ? child : 0;
}

export function literalLength({ cells }: Tree, child: number): number {
  return cells[child + Cell.Length] ?? 0;
}

/** The most specific child that an edge leads to, or 0. */
export function firstDynamicChild({ cells }: Tree, node: number): number {
  return cells[node + Cell.DynamicChild] ?? 0;
}

export function nextDynamicSibling({ cells }: Tree, child: number): number {
  return cells[child + Cell.Sibling] ?? 0;
}

export function edgeTo({ cells, edges }: Tree, child: number): Edge {
  return edges[cells[child + Cell.IncomingEdge] ?? 0] as Edge;
}

export function firstLeaf({ cells, leaves }: Tree, node: number): Leaf | undefined {
  return leaves[cells[node + Cell.Leaf] ?? 0];
}
