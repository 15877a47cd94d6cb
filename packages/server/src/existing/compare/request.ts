import { type AnyIssue, isJsonType, type MaybePromise } from '@routype/core/internal';
import type { IncomingHttpHeaders } from 'http';
import { RequestError } from '../../errors';
import { adoptBody, decodeNothing, tooLarge } from '../../request/body/adopt';
import type { DeclaredBodies, Received } from '../../request/body/declared';
import type { RequestSource, ValidatePart } from '../../request/parts';
import { readQueryFields } from '../../request/query';
import type { Field } from '../../request/text/fields';
import { isBlank } from '../../values';
import { findChanges } from './changes';
import { type Finding, finding, fromIssues, toFindings, withCause } from './mismatch';

/** The copy that `observe` has made of a request. */
export class CopiedRequest implements RequestSource {
  /** What the app's parser made of the body. `undefined` if it was too large, or never parsed. */
  body: unknown = undefined;
  /** What the controller got, if the framework's own schema came in between. */
  converted: unknown = undefined;

  constructor(
    readonly headers: IncomingHttpHeaders,
    private readonly url: string,
  ) {}

  queryFields(): readonly Field[] {
    return readQueryFields(this.url);
  }

  receiveBody(declared: DeclaredBodies): MaybePromise<Received | undefined> {
    const { headers, body: parsed } = this;
    const contentType = headers['content-type'] ?? '';
    const size = Number(headers['content-length'] ?? 0);
    const wasSent = size > 0 || headers['transfer-encoding'] !== undefined;
    // Express 4's parsers leave `{}` where they have parsed nothing.
    const isParsed = parsed !== undefined && (!isBlank(parsed) || (wasSent && isJsonType(contentType)));
    if (!wasSent && !isParsed) return decodeNothing(declared, contentType);
    const member = declared.find(contentType, isParsed);
    if (!member) throw declared.unsupported();
    if (member.limit !== undefined && size > member.limit) throw tooLarge(member.limit);
    const canAdopt = member.kind === 'json' || (member.kind === 'form' && !/multipart/i.test(contentType));
    return isParsed && canAdopt ? adoptBody(declared, headers, parsed) : undefined;
  }
}

function fromError(error: unknown): Finding[] {
  if (!(error instanceof RequestError)) throw error;
  if (error.refusal) return toFindings(error.refusal.schema, error.refusal.issues);
  return error.status === 400 ? fromIssues(error.issues) : error.issues.map(({ message }) => finding('', message));
}

const CONVERTED = "The route's own schema converts the body, and native() would get it as it was sent";

/** What enforcing would do to a request. Of one that the app has rejected, only what the contract rejects too is of interest. */
export async function compareRequest(
  parts: readonly (readonly [AnyIssue['in'], ValidatePart])[],
  request: CopiedRequest,
  wasAccepted: boolean,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const [part, validate] of parts) {
    const converted = part === 'body' ? request.converted : undefined;
    const explain = (found: Finding[]): Finding[] => (converted === undefined ? found : withCause(found, CONVERTED));
    try {
      const { schema, input, output } = (await validate(request)) ?? {};
      // A query's defaults are not reported, as those of a pattern are not.
      const only = part === 'query' ? 'stripped' : undefined;
      if (schema && wasAccepted) findings.push(...explain(findChanges(schema, converted ?? input, output, only)));
    } catch (error) {
      findings.push(...explain(fromError(error)));
    }
  }
  return findings;
}
