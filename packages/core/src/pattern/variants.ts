import { Build } from '../build';
import { type Fail, isSlot, type Part, type Piece, type Variant } from './syntax';

function expand(parts: readonly Part[]): Piece[][] {
  if (Build.Tuned && !parts.some(({ kind }) => kind === 'optional')) return [parts as Piece[]];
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
  const segments: Piece[][] = [];
  // Each segment is made with its first piece: an array that starts empty grows room for 17.
  let open = false;
  pieces.forEach((piece, index) => {
    if (piece.kind === 'slash') {
      if (open) fail(piece.at, 'empty segment');
    } else if (open) segments.push([piece]);
    else if (index === 0) fail(piece.at, 'no leading slash');
    else {
      const segment = segments.at(-1) as Piece[];
      const last = segment.pop() as Piece;
      if (piece.kind === 'rest') fail(piece.at, 'misplaced **');
      if (isCaptured(last) && isCaptured(piece)) fail(piece.at, 'touching parameters');
      if (isSlot(last) || isSlot(piece)) segment.push(last, piece);
      else segment.push({ ...last, text: last.text + piece.text });
    }
    open = piece.kind === 'slash';
  });
  return { segments, slash: open || pieces.length === 0 };
}

/** Every variant, present before absent, from the left. Each is checked too. */
export const variantsOf = (parts: readonly Part[], fail: Fail): Variant[] =>
  expand(parts).map((pieces) => toVariant(pieces, fail));

/** Whether a segment is `**` and nothing else. */
export const isBareRest = (segment?: readonly Piece[]): boolean => segment?.length === 1 && segment[0]?.kind === 'rest';

export const startsRest = (segment: readonly Piece[]): boolean => segment[0]?.kind === 'rest';
