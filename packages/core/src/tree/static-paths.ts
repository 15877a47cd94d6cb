import type { Leaf } from './node';

// A hash table for fully static paths such as `/health`. It is only a cache: a path that it lacks, or that lost a hash
// collision, is found by walking the tree.

export interface StaticPath {
  readonly path: string;
  /** The first leaf of the node. */
  readonly leaf: Leaf;
}

export type StaticTable = readonly (StaticPath | undefined)[];

/** Hashes by the length and two characters, which needs no pass over the path. */
function hashPath(path: string, size: number): number {
  const { length } = path;
  return (length * 61 + path.charCodeAt(length - 1) * 17 + path.charCodeAt(length >> 1)) & (size - 1);
}

export function buildStaticTable(entries: readonly StaticPath[]): StaticTable {
  const table = new Array<StaticPath | undefined>(16 << Math.log2(entries.length)).fill(undefined);
  for (const entry of entries) table[hashPath(entry.path, table.length)] = entry;
  return table;
}

/** The first leaf of the node whose path is this very text. */
export function staticLeaf(table: StaticTable, url: string): Leaf | undefined {
  const entry = table[hashPath(url, table.length)];
  return entry !== undefined && entry.path === url ? entry.leaf : undefined;
}
