/** The one place where bytes become text: any common encoding, any line ending, a line at a time. */
import { createReadStream } from 'node:fs';
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { fileError } from '../support/files.js';
import { LineSplitter } from './line-splitter.js';

export interface Line {
  readonly number: number;
  readonly text: string;
  /** Left by the detection of a plain file, for its reader. */
  formula?: Formula;
}

export type Warn = (message: string) => void;

export const STANDARD_INPUT = '-';
/** A certificate is one line, and may be long. V8's strings end at twice this. */
const LONGEST_LINE = 2 ** 28;

export function displayName(path: string): string {
  return path === STANDARD_INPUT ? 'stdin' : path;
}

/** Throws an `InputError` if the file cannot be read. */
export async function* readLines(path: string, warn: Warn = () => {}): AsyncGenerator<Line> {
  const file = displayName(path);
  let number = 0;
  let hasWarned = false;
  try {
    for await (const bytes of splitLines(
      asEightBit(path === STANDARD_INPUT ? process.stdin : createReadStream(path)),
    )) {
      number++;
      if (bytes === undefined) {
        throw new InputError(`the line is over the limit of ${LONGEST_LINE / 2 ** 20} MB`, { file, line: number });
      }
      let text = decodeUtf8(bytes);
      if (text === undefined) {
        text = (await import('iconv-lite')).default.decode(bytes, 'windows-1252');
        if (!hasWarned)
          warn(`${file}:${number}: not UTF-8, so read as Windows-1252; if that is wrong, save it as UTF-8`);
        hasWarned = true;
      }
      // DOS ends a file with Ctrl-Z.
      yield { number, text: text.endsWith('\x1a') ? text.slice(0, -1) : text };
    }
  } catch (error) {
    throw fileError(error, file);
  }
}

// Drops a byte-order mark from any line, as joined files have them in the middle.
const UTF8 = new TextDecoder('utf-8', { fatal: true });

function decodeUtf8(bytes: Buffer): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Recodes UTF-16 and UTF-32 to UTF-8, and passes everything else through. */
async function* asEightBit(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: { write(bytes: Buffer): string } | null | undefined;
  for await (const chunk of chunks) {
    if (decoder === undefined) {
      const encoding = wideEncodingOf(chunk);
      decoder = encoding === undefined ? null : (await import('iconv-lite')).default.getDecoder(encoding);
    }
    yield decoder === null ? chunk : Buffer.from(decoder.write(chunk));
  }
}

/** By the byte-order mark or, without one, by where the zero bytes of ASCII characters fall. */
export function wideEncodingOf(start: Buffer): 'utf-32le' | 'utf-32be' | 'utf-16le' | 'utf-16be' | undefined {
  const head = start.toString('hex', 0, 4);
  if (head === 'fffe0000') return 'utf-32le';
  if (head === '0000feff') return 'utf-32be';
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  const sample = start.subarray(0, 256);
  const zerosAt = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (Math.max(zerosAt(0), zerosAt(1)) * 5 <= sample.length) return undefined;
  return zerosAt(1) > zerosAt(0) ? 'utf-16le' : 'utf-16be';
}

/** Gives `undefined` in place of a line that is too long. */
async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  const splitter = new LineSplitter();
  for await (const chunk of chunks) {
    for (const { bytes } of splitter.split(chunk)) yield bytes;
    if (splitter.unendedLength > LONGEST_LINE) yield undefined;
  }
  for (const { bytes } of splitter.finish()) yield bytes;
}

/** Lines that can be put back, for readers that must look ahead. */
export class LineQueue {
  readonly #source: AsyncIterator<Line>;
  readonly #returned: Line[] = [];

  constructor(source: AsyncIterable<Line>) {
    this.#source = source[Symbol.asyncIterator]();
  }

  async take(): Promise<Line | undefined> {
    return this.#returned.pop() ?? (await this.#source.next()).value;
  }

  putBack(lines: readonly Line[]): void {
    for (const line of lines.toReversed()) this.#returned.push(line);
  }

  async close(): Promise<void> {
    await this.#source.return?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Line> {
    for (let line = await this.take(); line !== undefined; line = await this.take()) yield line;
  }
}

export async function joinLines(lines: AsyncIterable<Line>): Promise<string> {
  const texts: string[] = [];
  for await (const { text } of lines) texts.push(text);
  return texts.join('\n');
}
