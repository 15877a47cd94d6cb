// biome-ignore-all lint/suspicious/noConstEnum: the hot loop needs the offsets inlined
import { Build } from '../build';
import { type Literal, packForks } from './forks';
import type { Edge, Leaf, Node } from './node';
import { type Shortcut, type Shortcuts, tableOf } from './shortcuts';

// On a large table most of a lookup is waiting for memory. So the finished tree is packed into
// one array of integers. A node is the index of its first cell, and 0 is none.

/** The cells of a node, from its index. */
export const enum Cell {
  /** The only child that a literal leads to; or, negated, a fork among several. */
  Literal,
  /** The most specific child that an edge leads to. */
  Varying,
  /** Its first leaf in `leaves`, or 0. */
  Leaf,
}

/** The further cells of a node that a literal leads to. */
export const enum LiteralCell {
  Length = 3,
  /** Its place in `texts`. */
  Text,
}

/** The further cells of a node that an edge leads to. */
export const enum EdgeCell {
  /** Its place in `edges`. */
  Edge = 3,
  /** The parent's next most specific child. */
  Next,
}

/** The cells of a fork. It picks a way by the low bits of one character of the segment. */
export const enum Fork {
  Offset,
  Mask,
  Ways,
}

export interface Tree {
  readonly cells: readonly number[];
  readonly root: number;
  readonly shortcuts: Shortcuts;
  readonly texts: readonly string[];
  readonly edges: readonly Edge[];
  readonly leaves: readonly (Leaf | undefined)[];
  /** Whether some literal holds an escape, and so has more than one spelling. */
  readonly escapes: boolean;
  /** Whether the other trailing slash is a miss. */
  readonly strict: boolean;
}

const methodKey = ({ method }: Leaf): string => (method === 'GET' ? '' : method === 'ALL' ? '~' : method);

/** Takes every node, each after its parent and so the root first. Children are written before their parent. */
export function pack(nodes: readonly Node[], strict: boolean): Tree {
  const cells = [0];
  const texts = new Map<string, number>();
  const edges: Edge[] = [];
  const leaves: (Leaf | undefined)[] = [undefined];
  const literalPaths: Shortcut[] = [];

  for (const node of [...nodes].reverse()) {
    const { way, path, literals } = node;
    const literal = Build.Tuned && literals ? packForks(cells, [...literals.values()] as Literal[]) : 0;
    let varying = 0;
    for (const [, { packed }] of node.varying ? [...node.varying].sort(([a], [b]) => (a.id < b.id ? 1 : -1)) : []) {
      cells[packed + EdgeCell.Next] = varying;
      varying = packed;
    }
    const own = node.leaves.sort((a, b) => +(methodKey(a) > methodKey(b)) - +(methodKey(a) < methodKey(b)));
    own.forEach((leaf, index) => {
      leaf.next = own[index + 1];
    });
    if (Build.Tuned && path && own[0]) literalPaths.push({ path, leaf: own[0] });

    node.packed = cells.length;
    cells.push(literal, varying, own[0] ? leaves.push(own[0]) - 1 : 0);
    if (Build.Tuned && typeof way === 'string') {
      // Equal literals share one text, which then stays in the processor's cache.
      if (!texts.has(way)) texts.set(way, texts.size);
      cells.push(way.length, texts.get(way) as number);
    } else cells.push(edges.push(way as Edge) - 1, 0);
  }

  return {
    root: (nodes[0] as Node).packed,
    cells,
    // These were sliced from patterns. The engine compares fresh copies faster.
    texts: Build.Tuned ? JSON.parse(JSON.stringify([...texts.keys()])) : [],
    shortcuts: Build.Tuned ? tableOf(literalPaths) : [],
    edges,
    leaves,
    escapes: Build.Tuned > 0 && [...texts.keys()].some((text) => text.includes('%')),
    strict,
  };
}
