import { Busboy } from '@fastify/busboy';
import { File } from 'buffer';
import { bodyError } from '../../errors';
import { describeBadText } from './charset';
import { concat } from './decoder';
import { type Field, MAX_FIELDS, tooManyFields } from './form-fields';

/** Browsers and curl write these three characters of a name as percent escapes. */
const unescapeName = (name: string): string => name.replace(/%(22|0A|0D)/g, decodeURIComponent);

/** busboy writes U+FFFD for bytes that are not UTF-8, and says nothing. */
const hasLostText = (fields: readonly Field[], chunks: Buffer[]): boolean =>
  fields.some(([, value]) => typeof value === 'string' && value.includes('\ufffd')) &&
  !concat(chunks).includes('\ufffd');

/** The fields and files of a `multipart/form-data` body, in order. */
export function parseMultipart(chunks: Buffer[], contentType: string): Promise<Field[]> {
  return new Promise((resolve, reject) => {
    if (!/;\s*boundary\s*=\s*[^\s;]/i.test(contentType))
      throw bodyError(400, 'The form has no boundary in its Content-Type.');
    const malformed = (): void => reject(bodyError(400, 'The form is cut short, or is not valid multipart data.'));
    const fields: Field[] = [];
    try {
      const limits = { parts: MAX_FIELDS, fieldSize: Infinity };
      const parser = new Busboy({ headers: { 'content-type': contentType }, limits });
      parser.on('field', (name = '', value) => fields.push([unescapeName(name), value]));
      parser.on('file', (name = '', stream, filename, _encoding, type) => {
        const field: Field = [unescapeName(name), undefined];
        const parts: Buffer[] = [];
        fields.push(field);
        stream.on('data', (part: Buffer) => parts.push(part)).on('error', malformed);
        stream.on('end', () => {
          // A file input with no file is sent as an empty file with an empty name.
          if (filename || parts.length > 0) field[1] = new File(parts, unescapeName(filename ?? ''), { type });
        });
      });
      parser.on('partsLimit', () => reject(tooManyFields()));
      parser.on('error', malformed).on('finish', () => {
        if (hasLostText(fields, chunks))
          reject(bodyError(400, `The form cannot be read: ${describeBadText(undefined)}.`));
        else resolve(fields);
      });
      for (const chunk of chunks) parser.write(chunk);
      parser.end();
    } catch {
      malformed();
    }
  });
}
