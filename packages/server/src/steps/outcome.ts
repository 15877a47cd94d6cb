import { isRecord, type MaybePromise } from '@routype/core/internal';
import { isError } from '../errors';
import type { RouteMatch } from '../match';
import { discardBody } from '../request/body/discard';
import { type Draft, invalidResponse } from '../response/encoder';
import { NO_HEADERS } from '../response/headers';
import type { HttpResponse } from '../response/types';
import { isResponseLike, toResponse } from '../response/validate';
import { applyFields } from './context';

// What happens after the user's code has run. An adapter reports what it saw, and acts on the answer. No adapter decides
// for itself, so a mistake in a login has one result on every framework, and that result never lets the request in.

/** What the adapter saw a step do. If it did several of these, the first in this list counts. */
export type Effect = 'passedOn' | 'responded' | 'setStatus' | 'nothing';

/** Run the next step, stop, leave the step to respond or pass on by itself, or send this response. */
export type Outcome = 'continue' | 'done' | 'wait' | HttpResponse;

/** `handler` is that of a method with `responses`, and `openHandler` that of a contract's method with none. */
export type DecidedKind = 'guard' | 'context' | 'handler' | 'openHandler';

/**
 * What a step returned. A `refusal` is a `response` with a status from 300, and `nearRefusal` has such a status in the
 * wrong form, as `{ status: 401, message }` does. An adapter reports the framework's own response object as nothing.
 */
type Returned = 'nothing' | 'error' | 'refusal' | 'nearRefusal' | 'response' | 'object' | 'other';

const RESPONSE_KEYS = ['status', 'body', 'headers'];

const isRefusalStatus = (status: unknown): boolean =>
  (typeof status === 'number' || typeof status === 'string') && /^[345]\d\d$/.test(`${status}`);

const listOtherKeys = (value: object): string[] => Object.keys(value).filter((key) => !RESPONSE_KEYS.includes(key));

function classify(kind: DecidedKind, value: unknown): Returned {
  if (value === undefined || value === null) return 'nothing';
  if (!isRecord(value)) return 'other';
  if (value.constructor !== Object && isError(value)) return 'error';
  if (kind === 'handler') return isResponseLike(value) ? 'response' : 'object';
  const { status, statusCode } = value;
  if (status === undefined && statusCode === undefined) return 'object';
  const isExact = isResponseLike(value) && listOtherKeys(value).length === 0;
  if (isRefusalStatus(status) || isRefusalStatus(statusCode)) return isExact ? 'refusal' : 'nearRefusal';
  // `{ status: 200 }` alone is more likely a health check's own JSON.
  return isExact && /^2\d\d$/.test(`${status}`) && (status !== 200 || 'body' in value) ? 'response' : 'object';
}

type Action = 'done' | 'wait' | 'send' | 'applyFields';

interface Rule {
  readonly effects: readonly Effect[];
  /** All, if it is left out. */
  readonly returned?: readonly Returned[];
  readonly when?: (match: RouteMatch) => boolean;
  readonly action: Action;
}

const ACTED: readonly Effect[] = ['passedOn', 'responded'];
const IDLE: readonly Effect[] = ['setStatus', 'nothing'];

/** Koa sends nothing until its middleware has returned. So a status alone is a response, and a later one replaces it. */
const isStaged = ({ endpoint, res }: RouteMatch): boolean =>
  endpoint.adapter.stagesResponse === true && !res.headersSent;

const isStatusHarmless = ({ res }: RouteMatch): boolean => res.statusCode < 300;

/** The first rule that fits decides. Whatever is not listed is an error. */
const RULES: Record<DecidedKind, readonly Rule[]> = {
  guard: [
    { effects: ACTED, action: 'done' },
    { effects: IDLE, returned: ['refusal'], action: 'send' },
    { effects: ['setStatus'], returned: ['object'], when: isStaged, action: 'done' },
    { effects: ['setStatus'], returned: ['object', 'response'], when: isStatusHarmless, action: 'wait' },
    { effects: ['setStatus'], returned: ['nothing', 'other'], action: 'wait' },
    { effects: ['nothing'], returned: ['nothing', 'other', 'object', 'response'], action: 'wait' },
  ],
  context: [
    { effects: ['nothing'], returned: ['object', 'response'], action: 'applyFields' },
    { effects: ACTED, action: 'done' },
    { effects: IDLE, returned: ['refusal'], action: 'send' },
    { effects: ['setStatus'], returned: ['object'], when: isStatusHarmless, action: 'applyFields' },
    { effects: ['setStatus'], returned: ['nothing', 'other', 'object'], when: isStaged, action: 'done' },
  ],
  handler: [
    { effects: IDLE, returned: ['response'], action: 'send' },
    { effects: ACTED, returned: ['response'], when: isStaged, action: 'send' },
    { effects: ACTED, action: 'done' },
    { effects: ['setStatus'], returned: ['nothing'], when: isStaged, action: 'done' },
  ],
  openHandler: [
    { effects: ACTED, action: 'done' },
    { effects: IDLE, returned: ['response', 'refusal'], action: 'send' },
    { effects: IDLE, returned: ['nothing', 'other', 'object', 'nearRefusal'], action: 'wait' },
  ],
};

function findAction(match: RouteMatch, kind: DecidedKind, effect: Effect, returned: Returned): Action | undefined {
  for (const rule of RULES[kind]) {
    if (rule.effects.includes(effect) && (rule.returned?.includes(returned) ?? true) && (rule.when?.(match) ?? true))
      return rule.action;
  }
  return undefined;
}

/** What the user did, and what to write instead. */
function describeMistake({ res }: RouteMatch, kind: DecidedKind, effect: Effect, value: unknown): string {
  const returned = classify(kind, value);
  if (returned === 'nearRefusal') {
    const { status, statusCode } = value as Record<string, unknown>;
    const others = listOtherKeys(value as object);
    return (
      `returned the status ${JSON.stringify(isRefusalStatus(status) ? status : statusCode)}` +
      `${others.length > 0 ? `, beside ${others.join(', ')}` : ''}. ` +
      'To respond, return only { status, body, headers }, where status is a number'
    );
  }
  if (kind === 'handler') {
    const what = returned === 'nothing' ? 'nothing, and has not responded' : 'something else';
    return `must return { status, body }. It returned ${what}. If it responds by itself, wrap it in native()`;
  }
  return effect === 'setStatus'
    ? `set the status ${res.statusCode} and sent no response. To reject, it must return { status, body } or throw`
    : 'must return an object of fields. To reject, return { status, body } or throw';
}

/** Decides what follows once a step has returned, or its promise has resolved. Throws for a mistake. */
export function decide(match: RouteMatch, kind: DecidedKind, effect: Effect, value: unknown): MaybePromise<Outcome> {
  const returned = classify(kind, value);
  const action = findAction(match, kind, effect, returned);
  if (action === 'done' || action === 'wait') return action;
  if (action === 'applyFields') {
    applyFields(match, value as Record<string, unknown>);
    return 'continue';
  }
  const source: Draft['source'] = kind === 'openHandler' ? 'handler' : kind;
  if (source !== 'handler') discardBody(match);
  if (action === 'send') return toResponse(match, value, source);
  throw returned === 'error' ? value : invalidResponse({ match, source }, describeMistake(match, kind, effect, value));
}

/**
 * Decides whether a guard that calls `next` may pass the request on. `effect` is what it did before that. One that has
 * refused the request, and lacks a `return`, may not. A 404 is often set in front of the handler that renders it.
 */
export function decideOnNext(match: RouteMatch, effect: Effect): Outcome {
  const status = match.res.statusCode;
  if (effect === 'nothing' || status < 300) return 'continue';
  if (effect === 'responded' && (status !== 404 || !isStaged(match))) return 'done';
  return status < 400 || status === 404 ? 'continue' : { kind: 'empty', status, headers: NO_HEADERS };
}
