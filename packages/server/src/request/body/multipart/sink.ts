import { charsetOf, isJsonType, type MaybePromise, mediaTypeOf } from '@routype/core/internal';
import { File, isUtf8 } from 'buffer';
import { bodyError } from '../../../errors';
import { decodeText, describeBadText, isUtf8Charset } from '../../text/charset';
import type { ExpectedType } from '../../text/expected-type';
import { type Field, type FieldValue, fieldError, JsonPart, splitName } from '../../text/fields';
import { nestFields } from '../../text/nest';
import { concat, type Disk, type Sink } from '../decoder';
import { parseJson } from '../json';
import { type PartHeaders, readParameters, readPartHeaders } from './headers';
import { type PartListener, PartSplitter } from './split';

type Kind = 'text' | 'json' | 'file';

/** Clients differ: one sends JSON as a Blob with a file name, and another a file with none. So the schema has a say. */
function kindOf({ filename, contentType = '' }: PartHeaders, expected: ExpectedType): Kind {
  const allows = (type: string): boolean => expected.allows(type) || expected.item(0).allows(type);
  if (isJsonType(contentType) && !allows('file') && (allows('object') || expected.allows('array'))) return 'json';
  if (filename !== undefined || mediaTypeOf(contentType) === 'application/octet-stream') return 'file';
  return contentType && allows('file') && !allows('string') ? 'file' : 'text';
}

function toText(bytes: Buffer, { name, contentType = '' }: PartHeaders): string {
  const charset = charsetOf(contentType);
  const isPlain = !charset || isUtf8Charset(charset);
  // Not through `decodeText`, which would drop a leading U+FEFF.
  const text = isPlain ? (isUtf8(bytes) ? bytes.toString() : undefined) : decodeText(bytes, charset);
  if (text === undefined) throw fieldError([name], `It cannot be read: ${describeBadText(charset)}.`);
  return text;
}

/** Reads a `multipart/form-data` body. */
export class MultipartSink implements Sink, PartListener {
  private splitter: PartSplitter | undefined = undefined;
  /** A file on disk is a promise, until it has been written. */
  private readonly fields: [name: string, value: MaybePromise<FieldValue>][] = [];
  private bytesInMemory = 0;
  private part!: { readonly headers: PartHeaders; readonly kind: Kind; readonly chunks: Buffer[]; isEmpty: boolean };

  constructor(
    private readonly contentType: string,
    private readonly expected: ExpectedType,
    private readonly disk: Disk | undefined,
  ) {}

  write(chunk: Buffer): MaybePromise<void> {
    if (!this.splitter) {
      const boundary = readParameters(this.contentType).get('boundary');
      if (!boundary) throw bodyError(400, 'The form has no boundary in its Content-Type.');
      this.splitter = new PartSplitter(boundary, this);
    }
    this.splitter.write(chunk);
    return this.disk?.uploads.drain();
  }

  async end(): Promise<unknown> {
    if (!this.splitter) return undefined;
    this.splitter.end();
    const fields: Field[] = [];
    for (const [name, value] of this.fields) fields.push([name, await value]);
    return nestFields(fields, this.expected);
  }

  onStart(text: string): void {
    const headers = readPartHeaders(text);
    this.part = {
      headers,
      kind: kindOf(headers, this.expected.at(splitName(headers.name))),
      chunks: [],
      isEmpty: true,
    };
  }

  onData(bytes: Buffer): void {
    const { part, disk } = this;
    part.isEmpty = false;
    if (disk && part.kind === 'file') {
      disk.uploads.write(bytes);
      return;
    }
    this.bytesInMemory += bytes.length;
    if (disk && this.bytesInMemory > disk.memoryLimit)
      throw bodyError(413, `The form's text fields are larger than ${disk.memoryLimit} bytes.`);
    // A slice would keep its whole chunk alive, and with it the files that are on disk.
    part.chunks.push(disk ? Buffer.from(bytes) : bytes);
  }

  onEnd(): void {
    const { headers, kind, chunks, isEmpty } = this.part;
    const { name, filename = '', contentType = 'text/plain' } = headers;
    const type = mediaTypeOf(contentType);
    if (kind === 'text') this.fields.push([name, toText(concat(chunks), headers)]);
    // A file input with no file is sent as an empty file with an empty name.
    else if (isEmpty && (kind === 'json' || !filename)) return;
    else if (kind === 'json') this.fields.push([name, new JsonPart(parseJson(concat(chunks), contentType))]);
    else this.fields.push([name, this.disk?.uploads.finish(type, filename) ?? new File(chunks, filename, { type })]);
  }
}
