import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../support/cli.js';
import { blocks, shell } from '../support/readme.js';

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
