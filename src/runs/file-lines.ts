/** A file's lines with their places in it, so that a table can be cut short without being written again. */
import { closeSync, openSync, readSync } from 'node:fs';
import { LineSplitter, type SplitLine } from '../formats/line-splitter.js';

export interface FileLine extends SplitLine {
  /** In bytes of UTF-8, with the line break. */
  readonly span: readonly [start: number, end: number];
}

const CHUNK_BYTES = 1 << 16;
const CR = 13;

/** Throws an `InputError` if the file is not text. */
export function* fileLines(path: string): Generator<FileLine> {
  const descriptor = openSync(path, 'r');
  try {
    let end = 0;
    const placed = ({ number, text, lineBreak }: SplitLine): FileLine => {
      const start = end;
      end += Buffer.byteLength(text) + lineBreak.length;
      return { number, text, lineBreak, span: [start, end] };
    };
    const splitter = new LineSplitter(path);
    for (const chunk of chunksOf(descriptor)) for (const line of splitter.split(chunk)) yield placed(line);
    for (const line of splitter.finish({ mayBeTorn: true })) yield placed(line);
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
