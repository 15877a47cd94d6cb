import { type AnySchema, isRecord, MAX_ISSUES } from '@routype/core/internal';
import { truncate } from '../../errors';
import { type Finding, finding, loggedPath } from './mismatch';

const MESSAGES = {
  stripped: 'The contract does not declare it, so it would be stripped.',
  added: 'It is missing, and the schema would fill it in.',
  changed: 'The schema would change its value.',
};

export type Change = keyof typeof MESSAGES;

const toJson = (value: unknown): unknown => (value instanceof Date ? value.toJSON() : value);

/** How a schema's output differs from what is sent today, as JSON would show it. */
export function findChanges(schema: AnySchema, sent: unknown, output: unknown, only?: Change): Finding[] {
  const findings: Finding[] = [];
  const path: PropertyKey[] = [];

  function report(change: Change): void {
    if (findings.length === MAX_ISSUES || (only && change !== only)) return;
    // A stripped key is no declared name. It may be a client's, so it is kept from forging a line of the log.
    const key = String(path.at(-1)).slice(0, 64).replace(/\p{C}/gu, '?');
    const places =
      change === 'stripped' && path.length > 0
        ? [loggedPath(schema, path.slice(0, -1)), key]
        : [loggedPath(schema, path)];
    const logged = `${places.filter(Boolean).join('.') || 'the body'} would be ${change}`;
    findings.push(finding(truncate(path.map(String).join('.')), MESSAGES[change], logged));
  }
  function enter(key: PropertyKey, before: unknown, after: unknown): void {
    if (before === after) return;
    path.push(key);
    visit(toJson(before), toJson(after));
    path.pop();
  }
  function visit(before: unknown, after: unknown): void {
    if (Array.isArray(before) && Array.isArray(after) && before.length === after.length) {
      for (let index = 0; index < before.length; index++) enter(index, before[index], after[index]);
    } else if (isRecord(before) && isRecord(after)) {
      for (const key in before) enter(key, before[key], Object.hasOwn(after, key) ? after[key] : undefined);
      for (const key in after) if (!Object.hasOwn(before, key)) enter(key, undefined, after[key]);
    } else if (before !== after) report(after === undefined ? 'stripped' : before === undefined ? 'added' : 'changed');
  }
  visit(toJson(sent), toJson(output));
  return findings;
}
