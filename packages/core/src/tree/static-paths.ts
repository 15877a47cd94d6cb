import type { Leaf } from './node';

// A walk tries literals first, so for a path that is all literals it is known where it first
// arrives. This table goes straight there. It decides nothing: whatever it lacks is walked to.

export interface Shortcut {
  readonly path: string;
  /** The first leaf of the node. */
  readonly leaf: Leaf;
}

export type Shortcuts = readonly (Shortcut | undefined)[];

/** Hashes by the length and two characters, which needs no pass over the path. */
function placeOf(path: string, size: number): number {
  const { length } = path;
  return (length * 61 + path.charCodeAt(length - 1) * 17 + path.charCodeAt(length >> 1)) & (size - 1);
}

export function tableOf(shortcuts: readonly Shortcut[]): Shortcuts {
  const table = new Array<Shortcut | undefined>(16 << Math.log2(shortcuts.length)).fill(undefined);
  for (const shortcut of shortcuts) table[placeOf(shortcut.path, table.length)] = shortcut;
  return table;
}

/** The first leaf of the node whose path is this very text. */
export function staticLeaf(table: Shortcuts, target: string): Leaf | undefined {
  const shortcut = table[placeOf(target, table.length)];
  return shortcut !== undefined && shortcut.path === target ? shortcut.leaf : undefined;
}
