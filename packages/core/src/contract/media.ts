import { convertsText, hasJsonSchema, isStandardSchema } from '../schema/standard';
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

interface UploadOptions<Storage = 'memory' | 'disk'> extends MediaOptions {
  /**
   * With `'disk'` a request's files are written to a temporary folder, and removed after the response.
   * @default 'memory'
   */
  readonly storage?: Storage;
}

interface EventOptions extends Pick<MediaOptions, 'type'> {
  /**
   * The data of one last event, such as `[DONE]`. It is sent as it is, and only after a clean end.
   * @default there is no such event
   */
  readonly end?: string;
}

/** Says what to write in place of something that is no schema. Older libraries and JSON Schema have a way in. */
export function aSchema(given?: unknown): string {
  const wanted = 'a Standard Schema, such as one of Zod, Valibot or ArkType';
  const page = '(see "Keep your schemas" in docs/adopting.md)';
  if (!isRecord(given)) return wanted;
  if ('$_root' in given || 'isJoi' in given) return `${wanted}. Joi is one from version 18 ${page}`;
  if ('_def' in given) return `${wanted}. Zod is one from version 3.24 ${page}`;
  const isJsonSchema =
    typeof given.type === 'string' || ['properties', '$ref', 'anyOf', 'allOf', 'oneOf'].some((key) => key in given);
  if (isJsonSchema) return `${wanted}. Convert TypeBox or JSON Schema with z.fromJSONSchema ${page}`;
  return Object.values(given).some(isStandardSchema) ? `${wanted}. Wrap its fields in z.object` : wanted;
}

function findTypeProblem(kind: MediaKind, type: unknown): string | undefined {
  if (typeof type !== 'string' || !/^(\*\/\*|[\w.+-]+\/([\w.+-]+|\*))(;[ -~]*)?$/.test(type))
    return "a media type such as 'text/csv', or a range such as 'image/*'";
  if (kind === 'json' && !isJsonType(type)) return 'application/json, or end in +json';
  if (kind === 'form' && !FORM_TYPES.includes(type)) return FORM_TYPES.join(' or ');
  return kind === 'events' && mediaTypeOf(type) !== DEFAULT_TYPES.events ? DEFAULT_TYPES.events : undefined;
}

const EXTRA_OPTIONS: Partial<Record<MediaKind, string>> = { form: 'storage', binary: 'storage', events: 'end' };

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function findOptionProblem(kind: MediaKind, options: UploadOptions & EventOptions): string | undefined {
  const known = ['type', 'limit', EXTRA_OPTIONS[kind] ?? []].flat();
  if (!isRecord(options as unknown) || Object.keys(options).some((key) => !known.includes(key)))
    return `the options are { ${known.join(', ')} }`;
  const { type, limit, storage, end } = options;
  const expectedType = type !== undefined && findTypeProblem(kind, type);
  if (expectedType) return `type must be ${expectedType}`;
  if (limit !== undefined && !(Number.isSafeInteger(limit) && limit > 0))
    return 'limit must be a whole number of bytes above 0';
  if (storage !== undefined && storage !== 'memory' && storage !== 'disk') return "storage must be 'memory' or 'disk'";
  // An event's own data could be the same JSON, and would end the stream.
  if (end !== undefined && (typeof end !== 'string' || !/^[^\r\n]+$/.test(end) || isJson(end)))
    return "end must be one line of text that is not JSON, such as '[DONE]'";
  return undefined;
}

function createMedia<Kind extends MediaKind, Schema>(
  kind: Kind,
  schema: Schema,
  options: UploadOptions & EventOptions = {},
): Media<Kind, Schema> {
  const lacksSchema = (kind === 'json' || kind === 'form') && !isStandardSchema(schema);
  const problem = lacksSchema ? `the first argument must be ${aSchema(schema)}` : findOptionProblem(kind, options);
  if (problem) throw new TypeError(`media.${kind}: ${problem}.`);
  const { type, limit, ...others } = options;
  return { '~media': kind, schema, type, limit, ...others };
}

const warnedForms = /* @__PURE__ */ new WeakSet<object>();

/** Bodies with a media type. Each goes wherever a body's schema does. */
export const media = {
  /**
   * JSON with its own `Content-Type` or limit.
   * @example media.json(Patch, { type: 'application/merge-patch+json' })
   */
  json: <Schema extends AnySchema>(schema: Schema, options?: MediaOptions): Media<'json', Schema> =>
    createMedia('json', schema, options),

  /**
   * A URL-encoded or multipart request. A file is a `File`, held in memory unless `storage` is `'disk'`.
   * @example media.form(z.object({ title: z.string(), cover: z.file() }), { limit: 5_000_000 })
   */
  form<Schema extends AnySchema>(schema: Schema, options?: UploadOptions): Media<'form', Schema> {
    const form = createMedia('form', schema, options);
    if (!hasJsonSchema(schema) && !convertsText(schema) && !warnedForms.has(schema)) {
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
   * The exact bytes of a request, or a download. The type defaults to `application/octet-stream`. With
   * `storage: 'disk'` the handler gets a `Blob`.
   * @example media.binary({ type: 'image/*' })
   */
  binary: <Storage extends 'memory' | 'disk' = 'memory'>(options?: UploadOptions<Storage>) =>
    createMedia('binary', undefined, options) as 'disk' extends Storage
      ? Media<'binary', undefined> & { readonly storage: NoInfer<Storage> }
      : Media<'binary', undefined>,

  /**
   * A response of server-sent events: a schema for the data of each name, or one schema for events with no name.
   * @example media.events({ token: z.string(), done: Usage })
   * @example media.events(Chunk, { end: '[DONE]' })
   */
  events<Schemas extends SchemaMap | AnySchema>(schemas: Schemas, options?: EventOptions): Media<'events', Schemas> {
    if (isStandardSchema(schemas)) return createMedia('events', schemas, options);
    const entries = isRecord(schemas) ? Object.entries(schemas) : [];
    if (entries.length === 0 || !entries.every(([, schema]) => isStandardSchema(schema)))
      throw new TypeError(
        'media.events: pass one schema, or a schema for each event name, as in { token: z.string() }.',
      );
    if (entries.some(([name]) => !/^[^\r\n]+$/.test(name)))
      throw new TypeError("media.events: an event's name cannot be empty or contain a line break.");
    if (options?.end !== undefined)
      throw new TypeError(
        'media.events: end is for events with no name. With names, declare a last event of your own.',
      );
    return createMedia('events', schemas, options);
  },

  /**
   * Several media types for one body. `Content-Type` picks the member. With none, the value that is sent does.
   * @example media.oneOf(z.array(Book), media.text({ type: 'text/csv' }))
   */
  oneOf: <Members extends readonly [AnySchema | Media, ...(AnySchema | Media)[]]>(
    ...members: Members
  ): Media<'oneOf', Members> => createMedia('oneOf', members),
};
