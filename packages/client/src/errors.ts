/** A response that the contract does not declare: another status, another type of body, or a missing header. */
export class ResponseError extends Error {
  override name = 'ResponseError';
  readonly status: number;
  /** Parsed if it is JSON, a string if it is text, and otherwise a `Blob`. */
  readonly body: unknown;
  readonly headers: Headers;

  constructor(message: string, { status, body, headers }: { status: number; body: unknown; headers: Headers }) {
    super(message);
    this.status = status;
    this.body = body;
    this.headers = headers;
  }
}
