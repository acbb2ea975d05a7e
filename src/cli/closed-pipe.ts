/**
 * When a reader such as `head` closes standard output, a command goes on without printing, so that its files are whole
 * and its status is true. One whose work may have no end asks here to be ended instead.
 */
import { statSync } from 'node:fs';
import { EXIT, raiseExitStatus } from './exit-status.js';
import { onUnreadOutput } from './output.js';

/** What a command reads: the argument `-` is standard input, as `--file -` is. */
export function pathsOf(argument: string | undefined, { file = [] }: { readonly file?: string[] }): string[] {
  return argument === '-' ? ['-', ...file] : file;
}

/** Standard input, a pipe or a terminal, as against a file or a folder. */
export function isStream(path: string): boolean {
  if (path === '-') return true;
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** For a command that reads nothing, and whose output is all its work. */
export function endWithReader(): void {
  onUnreadOutput(() => process.exit());
}

/** A stream may have no end, so its rest is left unread, and the status is then not green. */
export function leaveStreamsWithReader(paths: readonly string[]): void {
  if (!paths.some(isStream)) return;
  onUnreadOutput(() => {
    raiseExitStatus(EXIT.unknown);
    process.exit();
  });
}
