import { Decoder } from '../support/decoder.js';

export interface SplitLine {
  readonly number: number;
  readonly text: string;
  /** Empty for a last line that has none. */
  readonly lineBreak: string;
}

/**
 * Cuts a file's chunks of bytes into lines of text, which end at LF, CRLF or CR. A pipe must not wait for what follows a CR,
 * so a CRLF that two chunks share is given as CR. Throws an `InputError` if the bytes are not text.
 */
export class LineSplitter {
  readonly #decoder: Decoder;
  /** The line that has not ended yet: its number, and its text so far. */
  number = 1;
  unended = '';
  #followsCr = false;

  constructor(file: string) {
    this.#decoder = new Decoder(file);
  }

  /** The lines that end in this chunk. */
  *split(bytes: Buffer): Generator<SplitLine> {
    const chunk = this.#decoder.decode(bytes, this.number, false);
    if (chunk === '') return;
    const find = (character: string, from: number): number => {
      const at = chunk.indexOf(character, from);
      return at < 0 ? Infinity : at;
    };
    let start = Number(this.#followsCr && chunk[0] === '\n');
    for (let cr = find('\r', start), lf = find('\n', start); Math.min(cr, lf) < Infinity; ) {
      const stop = Math.min(cr, lf);
      const lineBreak = stop === lf ? '\n' : lf === cr + 1 ? '\r\n' : '\r';
      yield { number: this.number++, text: this.unended + chunk.slice(start, stop), lineBreak };
      this.unended = '';
      start = stop + lineBreak.length;
      if (cr < start) cr = find('\r', start);
      if (lf < start) lf = find('\n', start);
    }
    this.unended += chunk.slice(start);
    this.#followsCr = chunk.endsWith('\r');
  }

  /** The last line, if it has no line break. A writer that was killed may have stopped within a character. */
  *finish({ mayBeTorn = false } = {}): Generator<SplitLine> {
    const text = this.unended + this.#decoder.decode(Buffer.alloc(0), this.number, !mayBeTorn);
    if (text !== '') yield { number: this.number, text, lineBreak: '' };
  }
}
