import type { Node } from './node';

// Among a node's literals, a few single characters single out the only one that could match.

export type Literal = Node & { way: string };

/** The literals by the low bits of their character at an offset. Each ends in a slash. */
function groupsAt(literals: Literal[], offset: number, mask: number): Map<number, Literal[]> {
  const groups = new Map<number, Literal[]>();
  for (const literal of literals) {
    const bits = (literal.way.charCodeAt(offset) || 47) & mask;
    if (!groups.get(bits)?.push(literal)) groups.set(bits, [literal]);
  }
  return groups;
}

/** The offset that tells most literals apart. */
function offsetFor(literals: Literal[]): number {
  let best = 0;
  for (let at = 0, most = 1; most < literals.length && literals.every(({ way }) => way.length >= at); at++) {
    const { size } = groupsAt(literals, at, 127);
    if (size > most) {
      best = at;
      most = size;
    }
  }
  return best;
}

/** Writes forks until one literal is left. Gives what `Cell.Literal` holds. */
export function packForks(cells: number[], literals: Literal[]): number {
  if (literals.length === 1) return (literals[0] as Literal).packed;
  const offset = offsetFor(literals);
  const { size } = groupsAt(literals, offset, 127);
  let mask = 1;
  while (mask < size - 1 || groupsAt(literals, offset, mask).size < size) mask = mask * 2 + 1;
  const ways = new Array<number>(mask + 1).fill(0);
  groupsAt(literals, offset, mask).forEach((group, bits) => {
    ways[bits] = packForks(cells, group);
  });
  const fork = cells.length;
  cells.push(offset, mask, ...ways);
  return -fork;
}
