import { isStandardSchema } from '../schema/standard';
import { isRecord } from '../values';
import { DEFAULT_TYPES, FORM_TYPES, isJsonType, matchesType, mediaTypeOf } from './media-types';
import { isProblemSchema, PROBLEM_TYPE } from './problem';
import type { AnySchema, Media, SchemaMap } from './types';

interface Common {
  /** The `Content-Type`, or a range such as `image/*`, if one was declared. */
  readonly type: string | undefined;
  /** The declared type, or the default for its kind. */
  readonly contentType: string;
  readonly limit: number | undefined;
  readonly storage?: 'memory' | 'disk' | undefined;
}

/** Events by name, or with `unnamed` a stream of one kind that may close with `end`. */
interface Events {
  readonly events: SchemaMap;
  readonly unnamed: AnySchema | undefined;
  readonly end: string | undefined;
}

/** One media type of a request or a response. Test `kind` to narrow it. */
export type Body = Common &
  (
    | { readonly kind: 'json' | 'form'; readonly schema: AnySchema }
    | { readonly kind: 'text' | 'binary'; readonly schema?: undefined }
    | ({ readonly kind: 'events'; readonly schema?: undefined } & Events)
  );

export const isMedia = (value: unknown): value is Media => isRecord(value) && '~media' in value;

/** One body for each media type of a declaration. */
export function toBodies(declared: AnySchema | Media | null | undefined): Body[] {
  if (!declared) return [];
  if (!isMedia(declared)) {
    const type = isProblemSchema(declared) ? PROBLEM_TYPE : undefined;
    return toBodies({ '~media': 'json', schema: declared, type, limit: undefined });
  }
  const { '~media': kind, schema, type, limit, storage, end } = declared;
  if (kind === 'oneOf') return (schema as (AnySchema | Media)[]).flatMap(toBodies);
  const common = { type, contentType: type ?? DEFAULT_TYPES[kind], limit, storage };
  if (kind !== 'events') return [{ ...common, kind, schema } as Body];
  const unnamed = isStandardSchema(schema) ? schema : undefined;
  return [{ ...common, kind, events: unnamed ? {} : (schema as SchemaMap), unnamed, end }];
}

/** The types to name in a message or a document, without their parameters. */
export const listTypes = ({ kind, type, contentType }: Body): readonly string[] =>
  kind === 'form' && !type ? FORM_TYPES : [mediaTypeOf(contentType)];

/** With no declared type, JSON accepts any JSON type, and bytes any type at all. */
function acceptsType(body: Body, contentType: string): boolean {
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
  const first = bodies[0];
  if (first && bodies.length === 1) return acceptsType(first, contentType) ? first : undefined;
  const fitting = bodies.filter((body) => acceptsType(body, contentType));
  return fitting.length > 1
    ? fitting.sort((a, b) => looseness(a, contentType) - looseness(b, contentType))[0]
    : fitting[0];
}

/**
 * The body that a value picks. `kinds` are those that could carry it, the likeliest first. `ownType` is a `Blob`'s.
 * With none of them the first body is returned, whose encoder then says what is wrong with the value.
 */
export function findByKind(bodies: readonly Body[], kinds: readonly Body['kind'][], ownType = ''): Body | undefined {
  const fitting = kinds.flatMap((kind) => bodies.filter((body) => body.kind === kind));
  return (ownType ? findByType(fitting, ownType) : undefined) ?? fitting[0] ?? bodies[0];
}
