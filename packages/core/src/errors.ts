/** A message about a place in a pattern, with a caret under it. */
export function pointAt(routeName: string, pattern: string, index: number, problem: string): string {
  const from = Math.max(0, index - 80);
  return `Route "${routeName}": ${problem}\n  ${pattern.slice(from, index + 80)}\n  ${' '.repeat(index - from)}^`;
}

/** A pattern that cannot be read. The message points at the place and says how to fix it. */
export class PatternError extends Error {
  override name = 'PatternError';

  constructor(
    readonly routeName: string,
    readonly pattern: string,
    /** Where in the pattern the error is. */
    readonly index: number,
    problem: string,
  ) {
    super(pointAt(routeName, pattern, index, problem));
  }
}

/** Two routes that share a name, or that would match the very same requests. */
export class RouteConflictError extends Error {
  override name = 'RouteConflictError';

  constructor(first: { name: string; pattern: string }, second: { name: string; pattern: string }, problem: string) {
    super(`Routes "${first.name}" (${first.pattern}) and "${second.name}" (${second.pattern}) ${problem}`);
  }
}

/** Values that give no URL that would match back to them. */
export class HrefError extends Error {
  override name = 'HrefError';

  constructor(
    readonly routeName: string,
    /** The parameter or query key invalid, if there is one. */
    readonly parameter: string | undefined,
    problem: string,
  ) {
    super(`No URL for route "${routeName}": ${parameter ? `"${parameter}" ` : ''}${problem}`);
  }
}
