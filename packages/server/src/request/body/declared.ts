import { type Body, findByType, listTypes } from '@routype/core/internal';
import { bodyError, type RequestError } from '../../errors';
import { binaryDecoder } from './binary';
import type { Decoder } from './decoder';
import { formDecoder } from './form';
import { jsonDecoder, type PrototypeKeys } from './json';
import { textDecoder } from './text';

const JSON_DECODER = jsonDecoder();

/** A new media type is a decoder in this folder, and a line here. */
function createDecoder(body: Body, prototypeKeys: PrototypeKeys | undefined): Decoder {
  switch (body.kind) {
    case 'form':
      return formDecoder(body.schema);
    case 'text':
      return textDecoder();
    case 'binary':
      return binaryDecoder(body.storage === 'disk');
    default:
      return prototypeKeys ? jsonDecoder(prototypeKeys) : JSON_DECODER;
  }
}

/** A body that has been decoded, and the member of the declaration that it is for. */
export interface Received {
  readonly body: Body;
  readonly value: unknown;
}

/** The bodies that an operation accepts, each with its decoder. */
export class DeclaredBodies {
  /** The member that stands for a request with no body: one whose schema may accept that. */
  readonly fallback: Body;
  private readonly decoders: readonly Decoder[];

  /** `bodies` is not empty. */
  constructor(
    private readonly bodies: readonly Body[],
    prototypeKeys?: PrototypeKeys,
  ) {
    this.fallback = bodies.find(({ schema }) => schema) ?? (bodies[0] as Body);
    this.decoders = bodies.map((body) => createDecoder(body, prototypeKeys));
  }

  /** `isParsed` is for what another parser has made. A bare schema validates any of that, such as a form. */
  find(contentType: string, isParsed = false): Body | undefined {
    const { bodies, fallback } = this;
    const acceptsAny = isParsed && bodies.length === 1 && fallback.kind === 'json' && !fallback.type;
    return acceptsAny ? fallback : findByType(bodies, contentType);
  }

  decoderOf(body: Body): Decoder {
    return this.decoders[this.bodies.indexOf(body)] as Decoder;
  }

  /** The 415 for a type that `find` has no member for. */
  unsupported(): RequestError {
    const { bodies, fallback } = this;
    const names: Record<string, string> = bodies.length > 1 ? {} : { json: 'be JSON, with', form: 'be a form, with' };
    const types = bodies.flatMap(listTypes).join(' or ');
    return bodyError(415, `The body must ${names[fallback.kind] ?? 'have'} Content-Type: ${types}.`);
  }
}
