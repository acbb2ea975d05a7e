/** The one place where bytes become text. They are UTF-8, unless a byte-order mark announces UTF-16. */
import { InputError } from '../formula/input-error.js';

const MARKS: Readonly<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };
const REMEDY = 'save the file as UTF-8';
/** Decoding does not fail on UTF-32, nor on ASCII in UTF-16 without a mark, but leaves zeros in the first line. */
const STRAY_ZEROS = /^[^\n\0]*\n?\0+[^\0]/;

/** Takes one file's bytes in chunks. A byte-order mark stays in the text, where it counts towards offsets. */
export class Decoder {
  #decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(private readonly file: string) {}

  /** `line` is the one in which the chunk starts. Throws an `InputError` if the bytes are not text. */
  decode(chunk: Buffer, line: number, isLast: boolean): string {
    const isFirst = this.#decoder === undefined;
    this.#decoder ??= new TextDecoder(MARKS[chunk.toString('hex', 0, 2)], { fatal: true, ignoreBOM: true });
    let text: string;
    try {
      text = this.#decoder.decode(chunk, { stream: !isLast });
    } catch {
      throw this.#decoder.encoding === 'utf-8'
        ? new InputError(`not UTF-8 text; ${REMEDY}`, { file: this.file, line: line + linesBeforeFault(chunk) })
        : new InputError(`not the UTF-16 that its byte-order mark announces; ${REMEDY}`, { file: this.file });
    }
    if (!isFirst || !STRAY_ZEROS.test(text)) return text;
    const cause = 'it has zero bytes, as UTF-32 does, or UTF-16 without a byte-order mark';
    throw new InputError(`not UTF-8 text: ${cause}; ${REMEDY}`, { file: this.file, line });
  }
}

function linesBeforeFault(chunk: Buffer): number {
  // A chunk may start with the last three bytes of a character, which are no fault.
  const text = chunk.toString();
  const fault = Math.max(0, text.indexOf('\ufffd', text.startsWith('\ufffd') ? 3 : 0));
  return text.slice(0, fault).split(/\r\n?|\n/).length - 1;
}

export function withoutMark(text: string): string {
  return text[0] === '\ufeff' ? text.slice(1) : text;
}
