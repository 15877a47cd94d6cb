import { isStandardSchema } from '../schema/standard';
import { isRecord } from '../values';
import { DEFAULT_TYPES, FORM_TYPES, isJsonType, mediaTypeOf } from './media-types';
import type { AnySchema, Media, MediaKind, SchemaMap } from './types';

interface MediaOptions {
  /** The `Content-Type`, or a range such as `image/*`. A request of another type gets a 415. */
  readonly type?: string;
  /**
   * The most bytes that a request may have. A larger one gets a 413.
   * @default the router's `bodyLimit`
   */
  readonly limit?: number;
}

export const A_SCHEMA = 'a Standard Schema, such as one of Zod, Valibot or ArkType';

export const isMedia = (value: unknown): value is Media => isRecord(value) && '~media' in value;

function findTypeProblem(kind: MediaKind, type: unknown): string | undefined {
  if (typeof type !== 'string' || !/^(\*\/\*|[\w.+-]+\/([\w.+-]+|\*))(;[ -~]*)?$/.test(type))
    return "a media type such as 'text/csv', or a range such as 'image/*'";
  if (kind === 'json' && !isJsonType(type)) return 'application/json, or end in +json';
  if (kind === 'form' && !FORM_TYPES.includes(type)) return FORM_TYPES.join(' or ');
  return kind === 'events' && mediaTypeOf(type) !== DEFAULT_TYPES.events ? DEFAULT_TYPES.events : undefined;
}

function createMedia<Kind extends MediaKind, Schema>(
  kind: Kind,
  schema: Schema,
  options: MediaOptions = {},
): Media<Kind, Schema> {
  const fail = (problem: string): never => {
    throw new TypeError(`media.${kind}: ${problem}.`);
  };
  if ((kind === 'json' || kind === 'form') && !isStandardSchema(schema)) fail(`the first argument must be ${A_SCHEMA}`);
  if (!isRecord(options as unknown) || Object.keys(options).some((key) => key !== 'type' && key !== 'limit'))
    fail('the options are { type, limit }');
  const { type, limit } = options;
  const expectedType = type !== undefined && findTypeProblem(kind, type);
  if (expectedType) fail(`type must be ${expectedType}`);
  if (limit !== undefined && !(Number.isSafeInteger(limit) && limit > 0))
    fail('limit must be a whole number of bytes above 0');
  return { '~media': kind, schema, type, limit };
}

const warnedForms = new WeakSet<object>();

/** Bodies with a media type. Each goes wherever a body's schema does. */
export const media = {
  /**
   * JSON with its own `Content-Type` or limit.
   * @example media.json(Patch, { type: 'application/merge-patch+json' })
   */
  json: <Schema extends AnySchema>(schema: Schema, options?: MediaOptions): Media<'json', Schema> =>
    createMedia('json', schema, options),

  /**
   * A URL-encoded or multipart request. A file is a `File`, held in memory.
   * @example media.form(z.object({ title: z.string(), cover: z.file() }), { limit: 5_000_000 })
   */
  form<Schema extends AnySchema>(schema: Schema, options?: MediaOptions): Media<'form', Schema> {
    const form = createMedia('form', schema, options);
    if (!('jsonSchema' in schema['~standard']) && !warnedForms.has(schema)) {
      warnedForms.add(schema);
      console.warn(
        'routype: media.form got a schema with no JSON Schema, so numbers and booleans stay strings. ' +
          'Use Zod 4 or ArkType, or wrap a Valibot schema in toStandardJsonSchema.',
      );
    }
    return form;
  },

  /**
   * A string. The type defaults to `text/plain`.
   * @example media.text({ type: 'text/csv' })
   */
  text: (options?: MediaOptions): Media<'text', undefined> => createMedia('text', undefined, options),

  /**
   * The exact bytes of a request, or a download. The type defaults to `application/octet-stream`.
   * @example media.binary({ type: 'image/*' })
   */
  binary: (options?: MediaOptions): Media<'binary', undefined> => createMedia('binary', undefined, options),

  /**
   * A response of server-sent events, with a schema for the data of each.
   * @example media.events({ token: z.string(), done: Usage })
   */
  events<Schemas extends SchemaMap>(schemas: Schemas, options?: Pick<MediaOptions, 'type'>): Media<'events', Schemas> {
    const entries = isRecord(schemas) && !isStandardSchema(schemas) ? Object.entries(schemas) : [];
    if (entries.length === 0 || !entries.every(([, schema]) => isStandardSchema(schema)))
      throw new TypeError('media.events: pass a schema for each event name, as in { token: z.string() }.');
    if (entries.some(([name]) => !/^[^\r\n]+$/.test(name)))
      throw new TypeError("media.events: an event's name cannot be empty or contain a line break.");
    return createMedia('events', schemas, options);
  },
};
