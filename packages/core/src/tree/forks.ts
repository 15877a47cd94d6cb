// biome-ignore-all lint/suspicious/noConstEnum: the hot loop needs the offsets inlined

// Finds the one literal child that could match, by testing single characters: one tells `users` from `repos`.

/** The cells of a fork. It picks a branch by the low bits of one character of the segment. */
const enum Fork {
  Offset,
  Mask,
  Branches,
}

const SLASH = 47;
/** Not just ASCII's seven: a lone surrogate has no escape, so it stays in a literal. */
const ALL_BITS = 0xffff;

/** A literal, and the packed node that it leads to. */
export interface Literal {
  readonly text: string;
  readonly node: number;
}

/** The literals by the low bits of their character at an offset. Each ends in a slash. */
function groupsAt(literals: Literal[], offset: number, mask: number): Map<number, Literal[]> {
  const groups = new Map<number, Literal[]>();
  for (const literal of literals) {
    const bits = (literal.text.charCodeAt(offset) || SLASH) & mask;
    if (!groups.get(bits)?.push(literal)) groups.set(bits, [literal]);
  }
  return groups;
}

/** The offset that tells most literals apart. */
function offsetFor(literals: Literal[]): number {
  let best = 0;
  for (let at = 0, most = 1; most < literals.length && literals.every(({ text }) => text.length >= at); at++) {
    const { size } = groupsAt(literals, at, ALL_BITS);
    if (size > most) {
      best = at;
      most = size;
    }
  }
  return best;
}

/** Writes forks until one literal is left. Returns that literal's node, or the first fork's index, negated. */
export function packForks(cells: number[], literals: Literal[]): number {
  if (literals.length <= 1) return literals[0]?.node ?? 0;
  const offset = offsetFor(literals);
  const { size } = groupsAt(literals, offset, ALL_BITS);
  let mask = 1;
  while (mask < size - 1 || groupsAt(literals, offset, mask).size < size) mask = mask * 2 + 1;
  const branches = new Array<number>(mask + 1).fill(0);
  groupsAt(literals, offset, mask).forEach((group, bits) => {
    branches[bits] = packForks(cells, group);
  });
  const fork = cells.length;
  cells.push(offset, mask, ...branches);
  return -fork;
}

/** Follows what `packForks` returned to the only node whose literal could stand at `start`, or to 0. */
export function followForks(cells: readonly number[], first: number, path: string, start: number, end: number): number {
  let node = first;
  while (node < 0) {
    const at = start + (cells[Fork.Offset - node] ?? 0);
    const branch = (at < end ? path.charCodeAt(at) : SLASH) & (cells[Fork.Mask - node] ?? 0);
    node = cells[Fork.Branches - node + branch] ?? 0;
  }
  return node;
}
