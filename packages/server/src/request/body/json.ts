import { charsetOf } from '@routype/core/internal';
import secureJson from 'secure-json-parse';
import { bodyError, FORBIDDEN_KEY } from '../../errors';
import { decodeText, decodeUtf8, describeBadText } from '../text/charset';
import { collect, concat, type Decoder } from './decoder';

/** What to do with keys that could change a prototype, as Fastify's options of the same purpose say. */
export interface PrototypeKeys {
  readonly protoAction: 'error' | 'remove' | 'ignore';
  readonly constructorAction: 'error' | 'remove' | 'ignore';
}

/** Some clients name a charset and send UTF-8 all the same. UTF-16 and UTF-32 are told by their NULs. */
function decodeJsonText(bytes: Buffer, contentType: string): string {
  const utf8 = bytes[0] === 0 || bytes[1] === 0 ? undefined : decodeUtf8(bytes);
  const text = utf8 ?? decodeText(bytes, charsetOf(contentType));
  if (text !== undefined) return text;
  throw bodyError(400, `The body is not valid JSON: ${describeBadText(charsetOf(contentType))}.`);
}

export function parseJson(bytes: Buffer, contentType: string, prototypeKeys?: PrototypeKeys): unknown {
  const text = decodeJsonText(bytes, contentType);
  try {
    return secureJson.parse(text, null, prototypeKeys);
  } catch (error) {
    const isForbidden = error instanceof Error && error.message.startsWith('Object contains forbidden');
    throw bodyError(400, isForbidden ? FORBIDDEN_KEY : 'The body is not valid JSON.');
  }
}

export const jsonDecoder = (prototypeKeys?: PrototypeKeys): Decoder => ({
  open: (contentType) =>
    collect((chunks) => (chunks.length > 0 ? parseJson(concat(chunks), contentType, prototypeKeys) : undefined)),
  adopt: (parsed) => parsed,
});
