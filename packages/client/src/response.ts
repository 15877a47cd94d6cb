import type { MethodContract } from '@routype/core';
import type { ClientResponse } from './types';

/** An answer that the contract does not declare: another status, or a body that is not JSON. */
export class ResponseError extends Error {
  override name = 'ResponseError';
  readonly status: number;
  /** Parsed if it is JSON, and otherwise text. */
  readonly body: unknown;
  readonly headers: Headers;

  constructor(message: string, { status, body, headers }: ClientResponse) {
    super(message);
    this.status = status;
    this.body = body;
    this.headers = headers;
  }
}

function parsed(text: string): { value: unknown } | undefined {
  try {
    return { value: JSON.parse(text) };
  } catch {
    return undefined;
  }
}

/** Whether a schema takes the lack of a body. */
export async function takesNothing(schema: NonNullable<MethodContract['body']>): Promise<boolean> {
  try {
    return !(await Object(schema['~standard']).validate(undefined)).issues;
  } catch {
    return false;
  }
}

/** The schemas are not asked about a body: it is their output, which they need not take as input. */
export async function readResponse(
  response: Response,
  name: string,
  method: string,
  { responses }: MethodContract,
): Promise<ClientResponse> {
  const { status, headers } = response;
  const text = await response.text();
  const json = parsed(text);
  const answer = { status, headers, body: json ? json.value : text };
  const schema = responses?.[status];
  if (responses && schema === undefined) {
    throw new ResponseError(
      `${method} of "${name}" got the status ${status}, which its contract does not declare.`,
      answer,
    );
  }
  if (schema === null || method === 'HEAD' || (text === '' && (!schema || (await takesNothing(schema))))) {
    return { status, headers, body: undefined };
  }
  if (schema && !json)
    throw new ResponseError(`${method} of "${name}" got a ${status} whose body is not JSON.`, answer);
  return answer;
}
