import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { builtCommand, projectRoot, scratchFolder } from './cli.js';

const readme = readFileSync(join(projectRoot, 'README.md'), 'utf8');
export const blocks = (language) =>
  [...readme.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);

export function shell(line) {
  const cwd = scratchFolder();
  symlinkSync(join(projectRoot, 'corpus'), join(cwd, 'corpus'));
  const script = `set -o pipefail; birel() { "${process.execPath}" "${builtCommand}" "$@"; }; ${line}`;
  return spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8' });
}
