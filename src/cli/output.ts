import { once } from 'node:events';
import type { InputError } from '../formula/input-error.js';
import { EXIT, raiseExitStatus } from './exit-status.js';

const LINES_BETWEEN_PAUSES = 64;
let printed = 0;

/** Writes a result, and waits while the reader lags, so that a slow pipe does not fill memory. */
export async function printLine(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
  // Writing to a file never waits, and Ctrl-C is heard only while waiting.
  else if (++printed % LINES_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
}

export function warn(message: string): void {
  process.stderr.write(`birel: ${message}\n`);
}

/** Reports a bad part of the input. The rest is still worked on. */
export function reportBadInput(error: InputError): void {
  warn(error.message);
  raiseExitStatus(EXIT.badInput);
}

const COLOURS = { red: 31, green: 32, yellow: 33 } as const;

export function coloured(colour: keyof typeof COLOURS, text: string): string {
  const wanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return wanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}
