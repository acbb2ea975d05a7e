export interface RawLine {
  readonly bytes: Buffer;
  /** Empty for a last line that has none. */
  readonly lineBreak: string;
}

const LF = 10;
export const CR = 13;

/**
 * Cuts chunks of bytes into lines, which end at LF, CRLF or CR. A pipe must not wait for what follows a CR, so a CRLF that
 * two chunks share is given as CR.
 */
export class LineSplitter {
  readonly #unended: Buffer[] = [];
  /** The bytes so far of the line that has not ended yet. */
  unendedLength = 0;
  #followsCr = false;

  /** The lines that end in this chunk. */
  *split(chunk: Buffer): Generator<RawLine> {
    if (chunk.length === 0) return;
    const find = (byte: number, from: number): number => {
      const at = chunk.indexOf(byte, from);
      return at < 0 ? Infinity : at;
    };
    let start = Number(this.#followsCr && chunk[0] === LF);
    for (let cr = find(CR, start), lf = find(LF, start); Math.min(cr, lf) < Infinity; ) {
      const stop = Math.min(cr, lf);
      const lineBreak = stop === lf ? '\n' : lf === cr + 1 ? '\r\n' : '\r';
      yield { bytes: this.#endWith(chunk.subarray(start, stop)), lineBreak };
      start = stop + lineBreak.length;
      if (cr < start) cr = find(CR, start);
      if (lf < start) lf = find(LF, start);
    }
    this.#unended.push(chunk.subarray(start));
    this.unendedLength += chunk.length - start;
    this.#followsCr = chunk.at(-1) === CR;
  }

  /** The last line, if it has no line break. */
  *finish(): Generator<RawLine> {
    if (this.unendedLength > 0) yield { bytes: this.#endWith(Buffer.alloc(0)), lineBreak: '' };
  }

  #endWith(piece: Buffer): Buffer {
    if (this.#unended.length === 0) return piece;
    this.unendedLength = 0;
    return Buffer.concat([...this.#unended.splice(0), piece]);
  }
}
