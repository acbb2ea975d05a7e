/** A file's lines with their places in it, so that a table can be cut short without being written again. */
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import iconv from 'iconv-lite';
import { wideEncodingOf } from '../formats/lines.js';

export interface FileLine {
  readonly number: number;
  readonly text: string;
  /** Empty for a last line that has none. */
  readonly lineBreak: string;
  /** In bytes, with the line break. A file in UTF-16 or UTF-32 gives none. */
  readonly span?: readonly [start: number, end: number];
}

const CR = 13;
const LF = 10;

/** Lines end at LF, CRLF or CR. */
export function* fileLines(path: string): Generator<FileLine> {
  const descriptor = openSync(path, 'r');
  try {
    let rest = Buffer.alloc(0);
    for (let offset = 0, number = 1, isLast = false; !isLast; ) {
      const chunk = Buffer.allocUnsafe(Math.max(1 << 16, rest.length));
      const length = readSync(descriptor, chunk);
      let bytes = Buffer.concat([rest, chunk.subarray(0, length)]);
      // Only a spreadsheet writes these, and what it can hold fits in memory.
      const wide = offset === 0 ? wideEncodingOf(bytes) : undefined;
      if (wide !== undefined) bytes = Buffer.from(iconv.decode(readFileSync(path), wide));
      isLast = length === 0 || wide !== undefined;
      let start = 0;
      for (const [stop, end] of lineEnds(bytes, isLast)) {
        const span = wide === undefined ? ([offset + start, offset + end] as const) : undefined;
        const lineBreak = bytes.toString('latin1', stop, end);
        yield { number: number++, text: bytes.toString('utf8', start, stop), lineBreak, span };
        start = end;
      }
      offset += start;
      rest = bytes.subarray(start);
    }
  } finally {
    closeSync(descriptor);
  }
}

/** For each whole line, where its text stops and where its line break does. */
function* lineEnds(bytes: Buffer, isLast: boolean): Generator<[stop: number, end: number]> {
  const find = (byte: number, from: number): number => (bytes.indexOf(byte, from) + 1 || bytes.length + 1) - 1;
  for (let start = 0, cr = -1, lf = -1; start < bytes.length; ) {
    if (cr < start) cr = find(CR, start);
    if (lf < start) lf = find(LF, start);
    const stop = Math.min(cr, lf);
    // The next chunk may go on with the line, or with the LF of its CRLF.
    if (!isLast && stop >= bytes.length - Number(stop === cr)) return;
    start = Math.min(bytes.length, stop + (stop === cr && lf === cr + 1 ? 2 : 1));
    yield [stop, start];
  }
}
