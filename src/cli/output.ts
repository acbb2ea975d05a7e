/** Standard output and error. They are written directly, as Node's streams take a sixth of a short run to load. */
import { fstatSync } from 'node:fs';
import type { InputError } from '../formula/input-error.js';
import { writeAll } from '../support/files.js';
import { EXIT, raiseExitStatus } from './exit-status.js';

const STDOUT = 1;
const STDERR = 2;
const mayBeTerminal = (descriptor: number): boolean => fstatSync(descriptor).isCharacterDevice();

export function errorsGoToTerminal(): boolean {
  return mayBeTerminal(STDERR) && process.env.TERM !== 'dumb' && process.stderr.isTTY;
}

let hasStatus = false;

/** Replaces the status line. Any other output takes it away first. */
export function writeStatus(text: string): void {
  if (hasStatus || text !== '') writeAll(STDERR, `\r\x1b[K${text}`);
  hasStatus = text !== '';
}

let isOutputClosed = false;
let whenUnread: (() => void) | undefined;

/** `act` is called if there is more to print after the reader has closed standard output. By default, that is dropped. */
export function onUnreadOutput(act: () => void): void {
  whenUnread = act;
}

export function writeOut(text: string): void {
  if (isOutputClosed) {
    whenUnread?.();
    return;
  }
  if (hasStatus && process.stdout.isTTY) writeStatus('');
  try {
    // Windows consoles need the stream to show anything but ASCII.
    if (process.platform === 'win32' && mayBeTerminal(STDOUT)) process.stdout.write(text);
    else writeAll(STDOUT, text);
  } catch (error) {
    if (!['EPIPE', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    isOutputClosed = true;
  }
}

const LINES_BETWEEN_PAUSES = 64;
let printed = 0;

export async function printLine(text: string): Promise<void> {
  writeOut(`${text}\n`);
  // Ctrl-C is heard only while waiting.
  if (++printed % LINES_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
}

export function warn(message: string): void {
  try {
    writeStatus('');
    writeAll(STDERR, `birel: ${message}\n`);
  } catch {
    // There is nobody left to warn, but the work can go on.
  }
}

/** Reports a bad part of the input. The rest is still worked on. */
export function reportBadInput(error: InputError): void {
  warn(error.message);
  raiseExitStatus(EXIT.badInput);
}

/** Reports that what was asked for was not checked or not written, which must not pass for success. */
export function reportUnchecked(message: string): void {
  warn(message);
  raiseExitStatus(EXIT.unknown);
}

const COLOURS = { red: 31, green: 32, yellow: 33 } as const;

export function wantsColour({ NO_COLOR, TERM }: NodeJS.ProcessEnv, isTerminal: () => boolean): boolean {
  return !NO_COLOR && TERM !== 'dumb' && isTerminal();
}

export function coloured(colour: keyof typeof COLOURS, text: string): string {
  const isWanted = wantsColour(process.env, () => mayBeTerminal(STDOUT) && process.stdout.isTTY);
  return isWanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}
