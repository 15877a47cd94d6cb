import { type Body, type DeclaredResponse, findByKind, findByType, listTypes } from '@routype/core/internal';
import { Blob } from 'buffer';
import { type Draft, invalidResponse } from './encoder';
import { findHeader } from './headers';
import { isStreamable } from './source';

/** The kinds of body that could carry a value, the likeliest first. */
function listKinds(value: unknown): Body['kind'][] {
  if (typeof value === 'string') return ['text', 'json'];
  if (value instanceof Uint8Array || value instanceof ArrayBuffer || value instanceof Blob) return ['binary'];
  if (!isStreamable(value)) return ['json'];
  return 'pipe' in value || 'getReader' in value ? ['binary', 'events'] : ['events', 'binary'];
}

/** The member of `media.oneOf` that a response is: by the `Content-Type` that it has, or else by its value. */
export function chooseBody(draft: Draft, { bodies }: DeclaredResponse): Body | undefined {
  if (bodies.length < 2) return bodies[0];
  const { status, headers, body: value } = draft;
  const type = findHeader(headers, 'content-type')?.toString();
  const body = type
    ? findByType(bodies, type)
    : findByKind(bodies, listKinds(value), value instanceof Blob ? value.type : '');
  if (body) return body;
  const declared = bodies.flatMap(listTypes).join(' or ');
  throw invalidResponse(
    draft,
    `returned a ${status} body of the type ${type}, where its contract declares ${declared}`,
  );
}
