import { HrefError } from '../errors';
import { isSlot, type Optional, type Part, type Piece, type Slot } from '../pattern/syntax';
import type { DefinedRoute } from '../route/definition';
import { findUnsafeReason } from '../url/decode';
import { encodeLiteral } from '../url/encode';
import { encode, isSimple } from './values';

/** Decoded text by position; `undefined` for a slot in an absent optional part. */
export type RawValues = readonly (string | undefined)[];

/** A path with gaps: what is written for one choice of optional parts. */
export interface Template {
  readonly gaps: readonly Gap[];
  readonly tail: string;
}

interface Gap {
  /** The literal text before the slot. */
  readonly lead: string;
  readonly slot: Slot;
  readonly endsSegment: boolean;
}

/** The name of a parameter in an error message. */
export const nameOf = ({ name, position }: Slot): string => name ?? `*${position}`;

export const hasText = (part: Part, texts: RawValues): boolean =>
  part.kind === 'optional'
    ? part.parts.some((inner) => hasText(inner, texts))
    : isSlot(part) && texts[part.position] !== undefined;

export const optionalsIn = (parts: readonly Part[]): Optional[] =>
  parts.flatMap((part) => (part.kind === 'optional' ? [part, ...optionalsIn(part.parts)] : []));

/** The template that has the optional parts for which there is some text. */
export function templateFor(parts: readonly Part[], texts: RawValues): Template {
  const present = (list: readonly Part[]): Piece[] =>
    list.flatMap((part) => (part.kind !== 'optional' ? part : hasText(part, texts) ? present(part.parts) : []));
  const gaps: Gap[] = [];
  let lead = '';
  present(parts).forEach((piece, index, pieces) => {
    if (!isSlot(piece)) lead += piece.kind === 'literal' ? encodeLiteral(piece.text) : '/';
    else if (piece.position < 0) lead += encodeLiteral(String(piece.members[0]));
    else {
      gaps.push({ lead, slot: piece, endsSegment: (pieces[index + 1]?.kind ?? 'slash') === 'slash' });
      lead = '';
    }
  });
  return { gaps, tail: lead };
}

function writeSlot(route: DefinedRoute, slot: Slot, text: string | undefined): string {
  const { kind, name, members } = slot;
  if (text === undefined) {
    if (kind === 'rest' && !name) return '';
    throw new HrefError(route.name, nameOf(slot), name ? 'is missing.' : 'has no name. Name it, or use fill().');
  }
  const cause = kind !== 'words' && (text || kind === 'rest' ? findUnsafeReason(text, kind === 'rest') : 'is empty');
  if (cause) throw new HrefError(route.name, nameOf(slot), `${cause}.`);
  if (members.includes(text)) return encodeLiteral(text);
  const encoded = encode(route, nameOf(slot), text);
  return kind === 'rest' ? encoded.replaceAll('%2F', '/') : encoded;
}

export function writePath(route: DefinedRoute, { gaps, tail }: Template, texts: RawValues): string {
  let path = '';
  for (const { lead, slot, endsSegment } of gaps) {
    const text = texts[slot.position];
    const written = text !== undefined && isSimple(text) ? text : writeSlot(route, slot, text);
    // An empty `**` with no suffix takes its slash with it.
    path += written === '' && endsSegment ? lead.slice(0, -1) : lead + written;
  }
  return path + tail || '/';
}
