/** A file's lines with their places in it, so that a table can be cut short without being written again. */
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import iconv from 'iconv-lite';
import { CR, LineSplitter, type RawLine } from '../formats/line-splitter.js';
import { wideEncodingOf } from '../formats/lines.js';

export interface FileLine {
  readonly number: number;
  readonly text: string;
  /** Empty for a last line that has none. */
  readonly lineBreak: string;
  /** In bytes, with the line break. A file in UTF-16 or UTF-32 gives none. */
  readonly span?: readonly [start: number, end: number];
}

const CHUNK_BYTES = 1 << 16;

export function* fileLines(path: string): Generator<FileLine> {
  const descriptor = openSync(path, 'r');
  try {
    const wide = wideEncodingOf(chunkAt(descriptor, 0));
    let [number, end] = [0, 0];
    const placed = ({ bytes, lineBreak }: RawLine): FileLine => {
      const start = end;
      end += bytes.length + lineBreak.length;
      return { number: ++number, text: bytes.toString(), lineBreak, span: wide ? undefined : [start, end] };
    };
    const splitter = new LineSplitter();
    // Only a spreadsheet writes the wide encodings, and what it can hold fits in memory.
    for (const chunk of wide ? [Buffer.from(iconv.decode(readFileSync(path), wide))] : chunksOf(descriptor))
      for (const line of splitter.split(chunk)) yield placed(line);
    for (const line of splitter.finish()) yield placed(line);
  } finally {
    closeSync(descriptor);
  }
}

function* chunksOf(descriptor: number): Generator<Buffer> {
  for (let offset = 0, chunk = chunkAt(descriptor, 0); chunk.length > 0; chunk = chunkAt(descriptor, offset)) {
    yield chunk;
    offset += chunk.length;
  }
}

/** It never ends within a CRLF, whose bytes must all count in the line's span. */
function chunkAt(descriptor: number, offset: number): Buffer {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  const length = readSync(descriptor, chunk, 0, CHUNK_BYTES, offset);
  return chunk.subarray(0, length > 1 && chunk[length - 1] === CR ? length - 1 : length);
}
