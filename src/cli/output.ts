import { once } from 'node:events';

/** Writes a result, and waits while the reader lags, so that a slow pipe does not fill memory. */
export async function printLine(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

export function warn(message: string): void {
  process.stderr.write(`birel: ${message}\n`);
}

const COLOURS = { red: 31, green: 32, yellow: 33 } as const;

export function coloured(colour: keyof typeof COLOURS, text: string): string {
  const wanted = process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return wanted ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}
