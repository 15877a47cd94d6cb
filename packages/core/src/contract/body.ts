import { DEFAULT_TYPES, FORM_TYPES, isJsonType, matchesType, mediaTypeOf } from './media-types';
import type { AnySchema, Media, SchemaMap } from './types';

interface Common {
  /** The `Content-Type`, or a range such as `image/*`, if one was declared. */
  readonly type: string | undefined;
  /** The declared type, or the default for its kind. */
  readonly contentType: string;
  readonly limit: number | undefined;
}

/** One media type of a request or a response. Test `kind` to narrow it. */
export type Body = Common &
  (
    | { readonly kind: 'json' | 'form'; readonly schema: AnySchema }
    | { readonly kind: 'text' | 'binary'; readonly schema?: undefined }
    | { readonly kind: 'events'; readonly schema?: undefined; readonly events: SchemaMap }
  );

export function toBody({ '~media': kind, schema, type, limit }: Media): Body {
  const common = { kind, type, contentType: type ?? DEFAULT_TYPES[kind], limit };
  return (kind === 'events' ? { ...common, events: schema } : { ...common, schema }) as Body;
}

/** The types to name in a message or a document, without their parameters. */
export const listTypes = ({ kind, type, contentType }: Body): readonly string[] =>
  kind === 'form' && !type ? FORM_TYPES : [mediaTypeOf(contentType)];

/** With no declared type, JSON accepts any JSON type, and bytes any type at all. */
export function acceptsType(body: Body, contentType: string): boolean {
  if (!body.type && body.kind === 'json') return isJsonType(contentType);
  return (!body.type && body.kind === 'binary') || listTypes(body).some((type) => matchesType(type, contentType));
}

/** From 0 for an exact match of the type, to 3 for a body that accepts anything. */
function looseness(body: Body, contentType: string): number {
  if (listTypes(body).includes(mediaTypeOf(contentType))) return 0;
  if (body.kind === 'json') return 1;
  return /^\w+\/\*/.test(body.type ?? '') ? 2 : 3;
}

/** The body that a `Content-Type` picks. An exact type beats a range. */
export function findByType(bodies: readonly Body[], contentType: string): Body | undefined {
  const fitting = bodies.filter((body) => acceptsType(body, contentType));
  return fitting.length > 1
    ? fitting.sort((a, b) => looseness(a, contentType) - looseness(b, contentType))[0]
    : fitting[0];
}
