import { type AnyIssue, andThen, isJsonType, isRecord, type Values } from '@routype/core/internal';
import type { IncomingMessage } from 'http';
import { type CopiedResponse, copyResponse, MAX_OBSERVED_BYTES } from './capture/copied-response';
import { copyJson } from './capture/json-form';
import { whenParsed } from './capture/parsed-body';
import { classifyBody, readJson, type SentBody } from './capture/sent';
import { type Finding, finding, fromIssues } from './compare/mismatch';
import { CopiedRequest, compareRequest } from './compare/request';
import { compareResponse, findRepeatedText } from './compare/response';
import type { ObservedMethod } from './observed-method';

/** How a URL has matched a contract. */
export interface UrlMatch {
  readonly issues: readonly AnyIssue[];
  /** The typed parameters and query keys. */
  readonly values: Values;
  /** Whether only a lenient router takes the URL for this path. */
  readonly isLenient: boolean;
  /** Whether `typedRouter`, with its default options, would not. */
  readonly isUnrouted: boolean;
  /** The values that the contract's parameter types reject. */
  readonly invalidValues: readonly string[];
}

/** Node's response, or Fastify's reply. */
export interface ResponseHead {
  readonly statusCode: number;
  getHeader(name: string): unknown;
}

/** The app's own validation, whose place `badRequest` takes, and its guards, which still come before the contract. */
const EXPECTED_REJECTIONS = [400, 401, 403, 413, 415, 422, 429];

const UNROUTED = finding(
  '',
  'The framework routes this URL here and typedRouter would not, as it differs in case, slashes or escapes. ' +
    'See the options trailingSlash and caseSensitive.',
);

function copyParsed(parsed: unknown): unknown {
  try {
    const body = classifyBody(parsed);
    return typeof parsed === 'string'
      ? parsed
      : body.kind === 'value'
        ? copyJson(parsed, MAX_OBSERVED_BYTES).value
        : readJson(body, undefined, MAX_OBSERVED_BYTES)?.value;
  } catch {
    return undefined;
  }
}

/** One request that `observe` is watching. The adapter shows it the bodies as they pass, and then calls `finish`. */
export class Observation {
  private readonly request: CopiedRequest;
  private handlers: CopiedResponse | undefined = undefined;
  private finalBody: SentBody | undefined = undefined;
  /** Whether the framework's route has each invalid value as a parameter. If not, it is another route, such as `/users/me`. */
  private isSameRoute: boolean;

  constructor(
    private readonly observed: ObservedMethod,
    private readonly req: IncomingMessage,
    private readonly url: UrlMatch,
  ) {
    this.request = new CopiedRequest(req.headers, req.url ?? '');
    this.isSameRoute = url.invalidValues.length === 0;
  }

  private get wantsRequestBody(): boolean {
    return this.observed.operation.bodies.length > 0;
  }

  /** A second call is for the body after the framework's own schema. */
  seeRequestBody(parsed: unknown): void {
    if (!this.wantsRequestBody) return;
    if (this.request.body === undefined) this.request.body = copyParsed(parsed);
    else if (isJsonType(this.req.headers['content-type'] ?? '')) this.request.converted = copyParsed(parsed);
  }

  /** Copies `holder.body` as soon as a parser sets it, before a controller can edit it. */
  watchRequestBody(holder: { body?: unknown }): void {
    if (this.wantsRequestBody) whenParsed(holder, this.req, (parsed) => this.seeRequestBody(parsed));
  }

  /** The response as the handler sends it. `request` is the framework's: a typed route's response is enforced already. */
  seeHandlersResponse(
    body: SentBody,
    head: ResponseHead,
    request: { typedRoute?: { route: { handlers: object } } | undefined },
  ): void {
    if (Object.keys(request.typedRoute?.route.handlers ?? {}).length === 0) this.handlers = this.copy(body, head);
  }

  /** The body as it goes out. `params` are the framework's own. */
  seeResponse(body: SentBody, head: ResponseHead, params: unknown): void {
    this.finalBody = this.copy(body, head)?.body;
    const values = !this.isSameRoute && isRecord(params) ? Object.values(params) : [];
    this.isSameRoute ||= this.url.invalidValues.every((value) => values.includes(value));
  }

  /** Call it once the response is sent. */
  finish(head: ResponseHead, hasOwnSchema = false): void {
    const { observed, url, handlers } = this;
    const status = head.statusCode;
    // A 404 shows that the framework did not route this URL to the path after all, unless it is the controller's own JSON.
    const isOwn404 = url.invalidValues.length > 0 && isJsonType(`${head.getHeader('content-type')}`);
    if (!this.isSameRoute || (url.isLenient && status === 404 && !isOwn404)) return;
    const final = {
      method: this.req.method,
      status,
      body: this.finalBody,
      getHeader: (name: string) => (name === 'content-encoding' ? undefined : head.getHeader(name)),
    };
    observed.requests++;
    observed.seenStatuses.add(status);
    observed.report(status, 'request', () => this.compareRequest(handlers ?? final));
    observed.report(status, 'response', () => compareResponse(observed.operation, { final, handlers, hasOwnSchema }));
  }

  private compareRequest(response: CopiedResponse): Finding[] | Promise<Finding[]> {
    const { observed, url, request } = this;
    const { status } = response;
    const isCompared = !EXPECTED_REJECTIONS.includes(status);
    // No route would match a bad parameter, so neither a guard nor `badRequest` would respond.
    const inUrl = fromIssues(url.issues.filter((issue) => isCompared || issue.in === 'path'));
    const inParts =
      isCompared && observed.parts.length > 0 ? compareRequest(observed.parts, request, status < 400) : [];
    return andThen(inParts, (found) => {
      const all = [...inUrl, ...found];
      return all.length > 0 ? all : url.isUnrouted ? [UNROUTED] : findRepeatedText(url.values, response);
    });
  }

  private copy(body: SentBody, head: ResponseHead): CopiedResponse | undefined {
    const { operation } = this.observed;
    if (!operation.isExhaustive) return undefined;
    const getHeader = (name: string): unknown => head.getHeader(name);
    return copyResponse(operation, { method: this.req.method, status: head.statusCode, body, getHeader });
  }
}
