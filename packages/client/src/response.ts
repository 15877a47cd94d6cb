import {
  type AnySchema,
  acceptsUndefined,
  type Body,
  charsetOf,
  findByType,
  findResponse,
  isJsonType,
  isProblemSchema,
  isRecord,
  listTypes,
  matchesType,
  type Operation,
  PROBLEM_TYPE,
  validateAsync,
} from '@routype/core/internal';
import { ResponseError } from './errors';
import { readEvents } from './events';
import type { ClientResponse } from './types';

const TEXT_TYPE = /^\s*text\/|[/+](xml|yaml|javascript|x-ndjson|x-www-form-urlencoded)\s*(;|$)|;\s*charset=/i;

function parseJson(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

const typeOf = (response: Response): string => response.headers.get('content-type') ?? '';

async function readText(response: Response): Promise<string> {
  const charset = charsetOf(typeOf(response)) ?? 'utf-8';
  const bytes = await response.arrayBuffer();
  try {
    return new TextDecoder(charset, { ignoreBOM: /^utf-?8$/i.test(charset) }).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** A body that the contract says nothing of, by its `Content-Type`: parsed JSON, a string or a `Blob`. */
async function readByType(response: Response): Promise<unknown> {
  const type = typeOf(response);
  if (!isJsonType(type) && TEXT_TYPE.test(type)) return readText(response);
  const blob = await response.blob();
  if (type && !isJsonType(type) && blob.size > 0) return blob;
  const text = await blob.text();
  // With no type at all, bytes that are not UTF-8 are no text.
  return (parseJson(text) ?? { value: !type && text.includes('\ufffd') ? blob : text }).value;
}

/** The router's own 4xx, as opposed to a handler's. */
const isRouterProblem = (response: Response, body: unknown): boolean =>
  matchesType(PROBLEM_TYPE, typeOf(response)) &&
  isRecord(body) &&
  body.type === 'about:blank' &&
  (Array.isArray(body.issues) || response.status === 405);

/** Whether a schema of the app's own is one for the router's document: it accepts it, and keeps its `issues`. */
async function describesProblem(schema: AnySchema, body: unknown): Promise<boolean> {
  try {
    const result = await validateAsync(schema, body);
    return !result.issues && isRecord(result.value) && 'issues' in result.value;
  } catch {
    return false;
  }
}

type ObjectSchema = { required?: string[]; properties?: Record<string, { type?: unknown }> };

/** A key that every output of the schema has, and that the body lacks. With no JSON Schema, none is known. */
function findMissingKey(schema: AnySchema, body: unknown): string | undefined {
  try {
    const { jsonSchema } = schema['~standard'] as { jsonSchema?: { output(options: object): ObjectSchema } };
    const { required = [], properties = {} } = jsonSchema?.output({ target: 'draft-2020-12' }) ?? {};
    return required.find((key) => properties[key]?.type !== undefined && !(isRecord(body) && key in body));
  } catch {
    return undefined;
  }
}

type Fail = (what: string, body: unknown) => never;

/** The schema does not validate the body: that is its output, which it need not accept as input. */
async function readJson(response: Response, schema: AnySchema, fail: Fail): Promise<unknown> {
  const { status } = response;
  const text = await response.text();
  if (text === '' && (await acceptsUndefined(schema))) return undefined;
  // A handler may send a string under a type of its own. `text/plain` and HTML are what mocks and proxies send.
  const isOwnText = /^text\/(?!html|plain)/i.test(typeOf(response));
  if (isOwnText && !(await validateAsync(schema, text)).issues) return text;

  const { value } = parseJson(text) ?? fail(`a ${status} whose body is not JSON`, text);
  if (isProblemSchema(schema)) {
    const result = await validateAsync(schema, value);
    return result.issues ? fail(`a ${status} whose body is not a problem document`, value) : result.value;
  }
  if (isRouterProblem(response, value) && !(await describesProblem(schema, value)))
    fail(
      `the router's own ${status}, and not the body that its contract declares. Declare ${status}: problem to get it`,
      value,
    );
  return value;
}

async function readDeclared(response: Response, declared: Body, subject: string, fail: Fail): Promise<unknown> {
  if (declared.kind === 'json') return readJson(response, declared.schema, fail);
  const expected = declared.kind === 'binary' && !declared.type ? '*/*' : declared.contentType;
  const type = typeOf(response);
  if (!matchesType(expected, type) || (expected === '*/*' && response.status >= 400 && matchesType(PROBLEM_TYPE, type)))
    fail(
      `a ${response.status} of the type "${type}", where its contract declares ${expected}`,
      await readByType(response),
    );
  if (declared.kind === 'events') return readEvents(response, declared, subject);
  return declared.kind === 'text' ? readText(response) : response.blob();
}

/** `subject` names the call in errors. `isRedirected` says that the response is another URL's. */
export async function readResponse(
  response: Response,
  operation: Operation,
  method: string,
  subject: string,
  isRedirected: boolean,
): Promise<ClientResponse> {
  const { status, headers } = response;
  const fail: Fail = (what, body) => {
    throw new ResponseError(`${subject} got ${what}.`, { status, headers, body });
  };
  if (!operation.isExhaustive) {
    const body = await readByType(response);
    return { status, headers, body: body === '' ? undefined : body };
  }
  if (response.type === 'opaqueredirect')
    fail('a redirect, whose status and Location a browser hides from scripts', undefined);
  if (isRedirected) {
    const what = `a redirect to ${response.url}, which its contract does not declare. To follow it, pass init: { redirect: 'follow' }`;
    fail(what, await readByType(response));
  }

  const declared = findResponse(operation, status);
  if (!declared) return fail(`the status ${status}, which its contract does not declare`, await readByType(response));
  for (const [name, schema] of declared.headers) {
    // Browsers never show `Set-Cookie`.
    if (headers.has(name) || name === 'set-cookie' || (await acceptsUndefined(schema))) continue;
    const what = `a ${status} without the header ${name}. Across origins, the server must list it in Access-Control-Expose-Headers`;
    await response.body?.cancel();
    fail(what, undefined);
  }
  const { bodies, isOneOf } = declared;
  const member = bodies.length > 1 ? findByType(bodies, typeOf(response)) : bodies[0];
  if (!member && bodies.length > 0) {
    const expected = bodies.flatMap(listTypes).join(' or ');
    fail(
      `a ${status} of the type "${typeOf(response)}", where its contract declares ${expected}`,
      await readByType(response),
    );
  }
  const media = isOneOf && { media: member?.kind };
  if (member && method !== 'HEAD') {
    const body = await readDeclared(response, member, subject, fail);
    // A range or `default` also covers the errors of the framework and of proxies, whose JSON has another shape.
    const isInRange = member.kind === 'json' && !(status in operation.responses);
    const missing = isInRange ? findMissingKey(member.schema, body) : undefined;
    return missing === undefined
      ? { status, headers, body, ...media }
      : fail(`a ${status} whose body has no "${missing}"`, body);
  }
  await response.arrayBuffer();
  return { status, headers, body: undefined, ...media };
}
