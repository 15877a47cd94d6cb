import type { Issue } from 'routype';

export const reply = <Status extends number, Body>(status: Status, body: Body) => ({ status, body });

const errors = (messages: string[]) => ({ errors: { body: messages } });

export const rejection = <Status extends number>(status: Status, ...messages: string[]) =>
  reply(status, errors(messages));

/** RealWorld's response to a bad query or body. Each server sends it from `badRequest`. */
export const invalid = (issues: Issue[]) =>
  errors(
    issues.map((issue) => (issue.in === 'body' && issue.name ? `${issue.name}: ${issue.message}` : issue.message)),
  );
