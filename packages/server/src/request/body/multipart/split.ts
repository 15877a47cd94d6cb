import { bodyError, type RequestError } from '../../../errors';
import { MAX_FIELDS, tooManyFields } from '../../text/fields';

// Finds the parts of a multipart body (RFC 2046) as its bytes arrive. busboy does this too, but it hides a part's own
// headers, misreads some file names, and goes on parsing past its limit on parts.

/** Gets each part in turn. */
export interface PartListener {
  /** The lines of its headers, with one character for each byte. */
  onStart(headers: string): void;
  onData(bytes: Buffer): void;
  onEnd(): void;
}

const MAX_HEADER_BYTES = 16_384;

const EMPTY: Buffer = Buffer.alloc(0);
const [CR, DASH] = [0x0d, 0x2d];

export const malformed = (): RequestError => bodyError(400, 'The form is cut short, or is not valid multipart data.');

export class PartSplitter {
  private readonly delimiter: Buffer;
  private state: 'preamble' | 'headers' | 'content' | 'epilogue' = 'preamble';
  /** Bytes that cannot be judged until more have come. The first delimiter has no line break before it, so it gets one. */
  private held: Buffer = Buffer.from('\r\n');
  private parts = 0;

  constructor(
    boundary: string,
    private readonly listener: PartListener,
  ) {
    this.delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1');
  }

  write(chunk: Buffer): void {
    let rest: Buffer | undefined = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    this.held = EMPTY;
    while (rest && this.state !== 'epilogue')
      rest = this.state === 'headers' ? this.readHeaders(rest) : this.readContent(rest);
  }

  end(): void {
    if (this.state !== 'epilogue') throw malformed();
  }

  /** Reads up to the next delimiter. Returns the bytes after it, or nothing if it has not come yet. */
  private readContent(bytes: Buffer): Buffer | undefined {
    const found = bytes.indexOf(this.delimiter);
    const end = found >= 0 ? found : this.findDelimiterStart(bytes);
    if (this.state === 'content' && end > 0) this.listener.onData(bytes.subarray(0, end));
    if (found < 0) {
      this.held = bytes.subarray(end);
      return undefined;
    }
    if (this.state === 'content') this.listener.onEnd();
    this.state = 'headers';
    return bytes.subarray(found + this.delimiter.length);
  }

  /** Where the last bytes start to look like a delimiter. A boundary has no CR, so that can only be at the last one. */
  private findDelimiterStart(bytes: Buffer): number {
    const from = Math.max(0, bytes.length - this.delimiter.length);
    const at = bytes.subarray(from).lastIndexOf(CR);
    const tail = bytes.subarray(from + at);
    return at >= 0 && tail.equals(this.delimiter.subarray(0, tail.length)) ? from + at : bytes.length;
  }

  /** Reads what follows a delimiter: the two dashes of the last, or a part's headers. */
  private readHeaders(bytes: Buffer): Buffer | undefined {
    if (bytes[0] === DASH && bytes[1] === DASH) {
      this.state = 'epilogue';
      return undefined;
    }
    const end = bytes.subarray(0, MAX_HEADER_BYTES).indexOf('\r\n\r\n');
    if (end < 0) {
      if (bytes.length >= MAX_HEADER_BYTES) throw malformed();
      this.held = bytes;
      return undefined;
    }
    const text = bytes.toString('latin1', 0, end + 2);
    if (!/^[ \t]*\r\n/.test(text)) throw malformed();
    if (++this.parts > MAX_FIELDS) throw tooManyFields();
    this.listener.onStart(text);
    this.state = 'content';
    // A part with no content may share one line break between its headers and the next delimiter.
    const isBare = bytes.subarray(end + 2, end + 2 + this.delimiter.length).equals(this.delimiter);
    return bytes.subarray(end + (isBare ? 2 : 4));
  }
}
