import { isJsonType, matchesType } from '@routype/core/internal';
import { isUtf8 } from 'buffer';
import secureJson from 'secure-json-parse';
import { bodyError } from '../../errors';
import { charsetOf, decodeText, describeBadText } from './charset';
import { concat, type Decoder } from './decoder';

export const FORBIDDEN_KEY = 'The body has a forbidden key: __proto__ or constructor.prototype.';

/** What to do with keys that could change a prototype, as Fastify's options of the same purpose say. */
export interface PrototypeKeys {
  readonly protoAction: 'error' | 'remove' | 'ignore';
  readonly constructorAction: 'error' | 'remove' | 'ignore';
}

function parse(bytes: Buffer, contentType: string, prototypeKeys: PrototypeKeys | undefined): unknown {
  // Some clients name a charset and send UTF-8 all the same. UTF-16 and UTF-32 are told by their NULs.
  const charset = isUtf8(bytes) && bytes[0] !== 0 && bytes[1] !== 0 ? undefined : charsetOf(contentType);
  const text = decodeText(bytes, charset);
  if (text === undefined) throw bodyError(400, `The body is not valid JSON: ${describeBadText(charset)}.`);
  try {
    return secureJson.parse(text, null, prototypeKeys);
  } catch (error) {
    const isForbidden = error instanceof Error && error.message.startsWith('Object contains forbidden');
    throw bodyError(400, isForbidden ? FORBIDDEN_KEY : 'The body is not valid JSON.');
  }
}

/** With no `type`, any JSON type is accepted. */
export const jsonDecoder = (type: string | undefined, prototypeKeys?: PrototypeKeys): Decoder => ({
  expects: `The body must be JSON, with Content-Type: ${type ?? 'application/json'}.`,
  accepts: type ? (contentType) => matchesType(type, contentType) : isJsonType,
  decode: (chunks, contentType) => (chunks.length > 0 ? parse(concat(chunks), contentType, prototypeKeys) : undefined),
  adopt: (parsed) => parsed,
});
