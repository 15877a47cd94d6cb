import { isSlot, type Segment, type Slot } from '../pattern/syntax';
import { startsRest } from '../pattern/variants';
import { isWord, type Member } from '../types/param-type';
import { encodeLiteral } from '../url/encode';

// A shape is a string. Equal shapes match the same text, and the lesser is the more specific,
// so one comparison serves both the order of the tree and the search for conflicts.

const digits = (count: number): string => String(count).padStart(4, '0');

/** Two parsers may give one name to different custom types. These numbers tell them apart. */
const serials = new WeakMap<object, number>();
let serial = 0;

export function customTypeId(custom: object): number {
  const number = serials.get(custom) ?? ++serial;
  serials.set(custom, number);
  return number;
}

function slotShape({ kind, members }: Slot, ignoreCase: boolean): string {
  if (kind === 'rest') return '';
  const texts = members.map((member: Member) =>
    isWord(member)
      ? `"${encodeLiteral(member, ignoreCase)}`
      : member.label + (member.custom ? customTypeId(member.custom) : ''),
  );
  if (kind === 'words') return `0000${[...new Set(texts)].sort().join(' ')}`;
  const rank = Math.max(...members.map((member) => (isWord(member) ? 0 : member.rank)));
  return `${digits(rank)}${members.length > 1 ? 1 : 0}${texts.join(' ')}`;
}

export function segmentShape(segment: Segment, ignoreCase: boolean, last?: boolean): string {
  const first = segment[0];
  if (segment.length === 1 && first.kind !== 'rest') {
    return isSlot(first)
      ? (first.kind === 'words' ? 2 : 4) + slotShape(first, ignoreCase)
      : `1${encodeLiteral(first.text, ignoreCase)}`;
  }
  let text = '';
  let literalLength = 0;
  for (const piece of segment) {
    text += isSlot(piece) ? `<${slotShape(piece, ignoreCase)}\t` : encodeLiteral(piece.text, ignoreCase);
    if (!isSlot(piece)) literalLength += piece.text.length;
  }
  const rank = startsRest(segment) ? `5${segment.length > 1 ? 0 : 1}${last ? 1 : 0}` : 3;
  return rank + digits(9999 - literalLength) + text;
}

/** The shape of several segments. The pattern's end sorts before any further segment. */
export const computeShape = (segments: readonly Segment[], ignoreCase: boolean): string =>
  segments.map((segment, index) => segmentShape(segment, ignoreCase, index === segments.length - 1)).join('\0');
