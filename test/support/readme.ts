import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { builtCommand, projectRoot, scratchFolder } from './cli.js';

export const blocks = (language, page = 'README.md') =>
  [...readFileSync(join(projectRoot, page), 'utf8').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(
    ([, text]) => text,
  );

export function workingFolder() {
  const cwd = scratchFolder();
  symlinkSync(join(projectRoot, 'corpus'), join(cwd, 'corpus'));
  return cwd;
}

export function shell(line, cwd = workingFolder()) {
  const script = `set -o pipefail; birel() { "${process.execPath}" "${builtCommand}" "$@"; }; ${line}`;
  return spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8' });
}
