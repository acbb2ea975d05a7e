/** A file or standard input, a line at a time. */
import { createReadStream } from 'node:fs';
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { withoutMark } from '../support/decoder.js';
import { fileError } from '../support/files.js';
import { LineSplitter, type SplitLine } from './line-splitter.js';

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
export async function* readLines(path: string): AsyncGenerator<Line> {
  const file = displayName(path);
  const splitter = new LineSplitter(file);
  try {
    for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
      for (const line of splitter.split(chunk)) yield withoutFileMarks(line);
      if (splitter.unended.length > LONGEST_LINE) {
        const place = { file, line: splitter.number };
        throw new InputError(`the line is over the limit of ${LONGEST_LINE / 2 ** 20} MB`, place);
      }
    }
    for (const line of splitter.finish()) yield withoutFileMarks(line);
  } catch (error) {
    throw fileError(error, file);
  }
}

/** A file may start with a byte-order mark, and DOS ends one with Ctrl-Z. Joined files have them in the middle. */
function withoutFileMarks({ number, text }: SplitLine): Line {
  return { number, text: withoutMark(text.endsWith('\x1a') ? text.slice(0, -1) : text) };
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
