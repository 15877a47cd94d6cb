import { isSlot, type Segment, type Slot } from '../pattern/syntax';
import { startsRest } from '../pattern/variants';
import { isWord, type Member } from '../types/param-type';
import { encodeLiteral } from '../url/encode';

// Ranks routes by specificity. Each segment gets a sort key, its "shape". Equal shapes match the same URLs, and the
// smaller one is more specific, so one string comparison both orders the tree and finds conflicts.
//
// The first character is the kind of segment, and the rest breaks ties:
//
//   1  a literal          /users          the text
//   2  a list of words    /<ext:css|js>   the words, sorted
//   3  a mixed segment    /v<n:int>.json  more literal characters first, then its parameters' types
//   4  a parameter        /<id:int>       the type's rank: uuid comes before int, and int before string
//   5  a wildcard         /**path         with a suffix first, then with more segments after it

const digits = (count: number): string => String(count).padStart(4, '0');

/** Two parsers may give one name to different custom types. These numbers tell them apart. */
const serials = new WeakMap<object, number>();
let serial = 0;

export function customTypeId(custom: object): number {
  const number = serials.get(custom) ?? ++serial;
  serials.set(custom, number);
  return number;
}

/** A union such as `int|slug` ranks as its least specific type, and after that type alone. */
function slotShape({ kind, members }: Slot, ignoreCase: boolean): string {
  if (kind === 'rest') return '';
  const texts = members.map((member: Member) =>
    isWord(member)
      ? `"${encodeLiteral(member, ignoreCase)}`
      : member.displayName + (member.custom ? customTypeId(member.custom) : ''),
  );
  if (kind === 'words') return `0000${[...new Set(texts)].sort().join(' ')}`;
  const rank = Math.max(...members.map((member) => (isWord(member) ? 0 : member.rank)));
  return `${digits(rank)}${members.length > 1 ? 1 : 0}${texts.join(' ')}`;
}

/** `last` says that the segment ends its pattern, which matters only for `**`. */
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
  // Subtracted, so that more literal characters sort first.
  return rank + digits(9999 - literalLength) + text;
}

/** The shape of several segments. The pattern's end sorts before any further segment. */
export const computeShape = (segments: readonly Segment[], ignoreCase: boolean): string =>
  segments.map((segment, index) => segmentShape(segment, ignoreCase, index === segments.length - 1)).join('\0');
