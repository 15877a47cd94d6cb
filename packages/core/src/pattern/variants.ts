import type { Fail } from './messages';
import { isSlot, type Part, type Piece, type Segment, type Slot, type Variant } from './syntax';

const isPiece = (part: Part): part is Piece => part.kind !== 'optional';

function expand(parts: readonly Part[]): (readonly Piece[])[] {
  if (parts.every(isPiece)) return [parts];
  let rows: Piece[][] = [[]];
  for (const part of parts) {
    if (part.kind === 'optional') {
      const endings = [...expand(part.parts), []];
      rows = rows.flatMap((row) => endings.map((ending) => row.concat(ending)));
    } else for (const row of rows) row.push(part);
  }
  return rows;
}

const isCaptured = (piece: Piece): boolean => isSlot(piece) && piece.position >= 0;

function toVariant(pieces: readonly Piece[], fail: Fail): Variant {
  // Each segment is made with its first piece: an array that starts empty grows room for 17.
  const segments: [Piece, ...Piece[]][] = [];
  let afterSlash = false;
  for (const piece of pieces) {
    if (piece.kind === 'slash') {
      if (afterSlash) fail(piece.at, 'empty segment');
    } else if (afterSlash) segments.push([piece]);
    else {
      const segment = segments.at(-1);
      const last = segment?.pop();
      if (!segment || !last) return fail(piece.at, 'no leading slash');
      if (piece.kind === 'rest') fail(piece.at, 'misplaced **');
      if (isCaptured(last) && isCaptured(piece)) fail(piece.at, 'touching parameters');
      if (isSlot(last) || isSlot(piece)) segment.push(last, piece);
      else segment.push({ ...last, text: last.text + piece.text });
    }
    afterSlash = piece.kind === 'slash';
  }
  return { segments, slash: afterSlash || pieces.length === 0 };
}

/** Every variant, present before absent, from the left. Each is checked too. */
export const expandVariants = (parts: readonly Part[], fail: Fail): Variant[] =>
  expand(parts).map((pieces) => toVariant(pieces, fail));

export const startsRest = (segment: Segment): boolean => segment[0].kind === 'rest';

/** Whether a segment is `**` and nothing else. */
export const isBareRest = (segment: Segment | undefined): boolean => segment?.length === 1 && startsRest(segment);

/** Whether a variant ends in a bare `**`, which keeps a trailing slash in its value. */
export const isOpenEnded = ({ segments, slash }: Variant): boolean => !slash && isBareRest(segments.at(-1));

export const slotsIn = (segments: readonly Segment[]): Slot[] => segments.flat().filter(isSlot);
