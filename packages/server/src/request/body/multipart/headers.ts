import { isUtf8 } from 'buffer';
import { bodyError, truncate } from '../../../errors';
import { decodeText } from '../../text/charset';

/** What the headers of one part say. */
export interface PartHeaders {
  readonly name: string;
  /** `undefined` if it names none, and `''` for a file input with no file. */
  readonly filename: string | undefined;
  readonly contentType: string | undefined;
}

/** Clients disagree on how to escape a quote, so a quoted value ends at the quote that the next parameter follows. */
const PARAMETER = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"((?:\\"(?![ \t]*$)|[^"]|"(?![ \t]*(?:;|$)))*)"|([^;]*))/g;

/** The parameters of a header, by lower-case name. */
export function readParameters(header: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, plain = ''] of header.matchAll(PARAMETER)) {
    if (quoted === undefined && plain.startsWith('"'))
      throw bodyError(400, `The form has a header whose ${truncate(name)} has no closing quote.`);
    parameters.set(name.toLowerCase(), quoted?.replace(/\\(["\\])/g, '$1') ?? plain.trim());
  }
  return parameters;
}

/** Browsers send a name as UTF-8, with three characters as percent escapes. Old clients send Latin-1. */
function decodeName(binary: string): string {
  const bytes = Buffer.from(binary, 'latin1');
  return (isUtf8(bytes) ? bytes.toString() : binary).replace(/%(22|0A|0D)/g, decodeURIComponent);
}

/** `UTF-8''na%C3%AFve.txt`, of RFC 8187. */
function decodeExtended(value: string): string {
  const [, charset, escaped = ''] = /^([\w-]*)'[\w-]*'(.*)$/s.exec(value) ?? [];
  const binary = escaped.replace(/%([\da-f]{2})/gi, (_all, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const text = charset === undefined ? undefined : decodeText(Buffer.from(binary, 'latin1'), charset || undefined);
  if (text === undefined) throw bodyError(400, "The form has a filename* that is not like UTF-8''name.txt.");
  return text;
}

/** Without the folders that some clients send, and without `.` or `..`. */
const toBaseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).replace(/^\.\.?$/, '');

export function readPartHeaders(text: string): PartHeaders {
  const headers = new Map<string, string>();
  for (const line of text.split(/\r\n(?![ \t])/)) {
    const colon = line.indexOf(':');
    if (colon > 0)
      headers.set(
        line.slice(0, colon).toLowerCase(),
        line
          .slice(colon + 1)
          .replaceAll('\r\n', '')
          .trim(),
      );
  }
  const parameters = readParameters(headers.get('content-disposition') ?? '');
  const [name, plain, extended] = ['name', 'filename', 'filename*'].map((key) => parameters.get(key));
  if (name === undefined) throw bodyError(400, 'A part of the form has no Content-Disposition with a name.');
  const encoding = headers.get('content-transfer-encoding') ?? 'binary';
  if (!/^(binary|[78]bit)$/i.test(encoding))
    throw bodyError(
      400,
      `A part of the form has Content-Transfer-Encoding: ${truncate(encoding)}. Send its own bytes.`,
    );
  const path = extended === undefined ? plain && decodeName(plain) : decodeExtended(extended);
  return { name: decodeName(name), filename: path && toBaseName(path), contentType: headers.get('content-type') };
}
