import { isSlot, type Piece, type Segment } from '../pattern/syntax';
import { startsRest } from '../pattern/variants';
import { formatTypes } from '../types/param-type';

function pieceText(piece: Piece): string {
  if (!isSlot(piece)) return piece.text;
  if (piece.kind === 'rest') return `**${piece.name ?? ''}`;
  const type = piece.kind === 'words' ? piece.members.join('|') : formatTypes(piece.members);
  if (!piece.name) return piece.kind === 'words' ? `{${type}}` : '*';
  return type === 'string' ? `<${piece.name}>` : `<${piece.name}:${type}>`;
}

/** A segment in the manual's encoding. */
export const segmentText = (segment: Segment): string => segment.map(pieceText).join('');

export const withArticle = (noun: string): string => `${/^[aeio]/i.test(noun) ? 'an' : 'a'} ${noun}`;

/** The kind of a segment, as the rules of specificity name it. */
export function segmentKind(segment: Segment | undefined): string {
  if (!segment) return "the pattern's end";
  const first = segment[0];
  const text = segmentText(segment);
  if (startsRest(segment)) return `the wildcard ${text}`;
  if (segment.length > 1) return `the mixed segment ${text}`;
  if (!isSlot(first)) return `the literal "${text}"`;
  return `the ${first.kind === 'words' ? 'list' : 'parameter'} ${text}`;
}

export function valueText(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`;
  return JSON.stringify(value, (_key, item) => (typeof item === 'bigint' ? `${item}n` : item)) ?? String(value);
}
