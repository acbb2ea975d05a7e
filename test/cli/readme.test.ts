import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand, projectRoot, scratchFolder } from '../support/cli.js';

const readme = readFileSync(join(projectRoot, 'README.md'), 'utf8');
const blocks = (language) =>
  [...readme.matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(([, text]) => text);

function shell(line) {
  const cwd = scratchFolder();
  symlinkSync(join(projectRoot, 'corpus'), join(cwd, 'corpus'));
  const script = `set -o pipefail; birel() { "${process.execPath}" "${builtCommand}" "$@"; }; ${line}`;
  return spawnSync('bash', ['-c', script], { cwd, encoding: 'utf8' });
}

// The npm commands would rebuild what the other tests are running; scripts/check-package.sh runs those.
const COMMANDS = blocks('sh').flatMap((text) => text.split('\n').filter((line) => line.startsWith('birel ')));

test.each(COMMANDS)('%s', (line) => {
  // A hunt without a rule is meant to find something.
  expect(shell(line)).toMatchObject({ status: line.startsWith('birel hunt') ? 1 : 0, stderr: '' });
});

test('the session in the README is what the command prints', () => {
  const [[prompt, ...output]] = blocks('console').map((text) => text.split('\n'));
  const timeless = (text) => text.replace(/[\d.]+ ms/, '');
  expect(timeless(shell(prompt.slice(2)).stdout)).toBe(timeless(output.join('\n')));
});

test('every link in the manual leads somewhere', () => {
  const pages = ['README.md', ...readdirSync(join(projectRoot, 'docs')).map((name) => join('docs', name))].filter(
    (page) => page.endsWith('.md'),
  );
  const links = pages.flatMap((page) =>
    [
      ...readFileSync(join(projectRoot, page), 'utf8')
        .replace(/`[^`]*`/g, '')
        .matchAll(/\]\((?!http)([^)#]+)/g),
    ].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((target) => !existsSync(join(projectRoot, target)))).toEqual([]);
});
