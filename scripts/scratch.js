/** What the check scripts share: a folder that goes away at the end, and the built command. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const scratch = mkdtempSync(join(tmpdir(), 'birel-check-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Gives the standard output, and throws on any other exit status than those listed. */
export function run(command, words, { statuses = [0], ...options } = {}) {
  const result = spawnSync(command, words, { cwd: scratch, encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
  if (statuses.includes(result.status)) return result.stdout;
  throw (
    result.error ??
    new Error(
      `${command} ${words.join(' ')} ended with ${result.status}:\n${result.stdout.slice(-1500)}${result.stderr}`,
    )
  );
}

export function birel(words, options) {
  return run(process.execPath, [join(root, 'dist', 'birel.cjs'), ...words], options);
}
