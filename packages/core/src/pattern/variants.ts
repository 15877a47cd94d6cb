import type { Fail, Literal, Part, Piece } from './syntax';

/** A pattern with each optional part either present or absent. */
export interface Variant {
  readonly segments: Piece[][];
  /** Whether it ends in a slash. The root does. */
  readonly slash: boolean;
}

function expand(parts: readonly Part[]): Piece[][] {
  let rows: Piece[][] = [[]];
  for (const part of parts) {
    if (part.kind === 'optional') {
      const endings = [...expand(part.parts), []];
      rows = rows.flatMap((row) => endings.map((ending) => row.concat(ending)));
    } else for (const row of rows) row.push(part);
  }
  return rows;
}

const isCaptured = (piece?: Piece): boolean => !!piece && 'position' in piece && piece.position >= 0;

function toVariant(pieces: Piece[], fail?: Fail): Variant {
  const segments: Piece[][] = [];
  let segment: Piece[] | undefined;
  for (const piece of pieces) {
    const last = segment?.at(-1);
    if (piece.kind === 'slash') {
      if (segment && !last) fail?.(piece.at, 'empty segment');
      segment = [];
      segments.push(segment);
    } else if (!segment) fail?.(piece.at, 'no leading slash');
    else if (last?.kind === 'literal' && piece.kind === 'literal') {
      segment[segment.length - 1] = { ...last, text: last.text + (piece as Literal).text };
    } else {
      if (last && piece.kind === 'rest') fail?.(piece.at, 'misplaced **');
      if (isCaptured(last) && isCaptured(piece)) {
        fail?.(piece.at, 'touching parameters');
      }
      segment.push(piece);
    }
  }
  const slash = !segment?.length;
  if (slash) segments.pop();
  return { segments, slash };
}

/** Every variant, present before absent, from the left. With `fail`, each is checked too. */
export const variantsOf = (parts: readonly Part[], fail?: Fail): Variant[] =>
  expand(parts).map((pieces) => toVariant(pieces, fail));

/** Whether a segment is `**` and nothing else. */
export const isBareRest = (segment?: readonly Piece[]): boolean => segment?.length === 1 && segment[0]?.kind === 'rest';

export const startsRest = (segment: readonly Piece[]): boolean => segment[0]?.kind === 'rest';
