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

const withoutListings = (page) => readFileSync(join(projectRoot, page), 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them of headings. */
const anchorsOf = (page) =>
  [...withoutListings(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves({ page, target }) {
  const [path, anchor] = target.split('#');
  const file = path ? join(dirname(page), path) : page;
  return existsSync(join(projectRoot, file)) && (anchor === undefined || anchorsOf(file).includes(anchor));
}

test('every link in the manual leads to a file, and to a heading that it has', () => {
  const pages = ['README.md', ...readdirSync(join(projectRoot, 'docs')).map((name) => join('docs', name))].filter(
    (page) => page.endsWith('.md'),
  );
  const links = pages.flatMap((page) =>
    [
      ...withoutListings(page)
        .replace(/`[^`]*`/g, '')
        .matchAll(/(?:\]\(|<img src=")(?!http)([^)"]+)/g),
    ].map(([, target]) => ({ page, target })),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !resolves(link))).toEqual([]);
  expect(resolves({ page: 'README.md', target: 'docs/ci.md#no-such-heading' })).toBe(false);
});
