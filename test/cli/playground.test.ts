import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { noticesFor } from '../../scripts/build/notices.js';
import { builtCommand, projectRoot } from '../support/cli.js';
import { folderWith } from '../support/files.js';

const playground = (cwd, ...flags) =>
  spawnSync(process.execPath, [builtCommand, 'playground', ...flags], { cwd, encoding: 'utf8' });

test('the page names no other file, and replaces only an earlier page unless it is told where to go', () => {
  const cwd = folderWith({ 'birel-playground.html': 'mine' });
  expect(playground(cwd)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('is not a page that birel wrote'),
  });
  expect(playground(cwd, '--out', 'birel-playground.html').status).toBe(0);
  expect(playground(cwd)).toMatchObject({ status: 0, stdout: expect.stringContaining('Wrote birel-playground.html') });
  expect(readFileSync(join(cwd, 'birel-playground.html'), 'utf8').match(/(src|href)="[^"]*"/g)).toEqual([
    'href="data:,"',
  ]);
});

test('the page has the notice of all that it holds', () => {
  const page = readFileSync(join(projectRoot, 'dist', 'playground.html'), 'utf8');
  const notices = [...page.matchAll(/<details><summary>(\S+)[^<]*<\/summary><pre>([^<]*)<\/pre>/g)];
  const mit = (holder) => expect.stringMatching(new RegExp(`${holder}.*Permission is hereby granted`, 's'));
  expect(Object.fromEntries(notices.map(([, name, text]) => [name, text]))).toEqual({
    birel: mit('Copyright'),
    preact: mit('Jason Miller'),
    'pure-rand': mit('Nicolas DUBIEN'),
    'cadical-wasm': mit('David Greenspan'),
    CaDiCaL: mit('Armin Biere'),
    '@viz-js/viz': mit('Michael Daines'),
    Graphviz: expect.stringMatching(/source code is at https:\S+\.tar\.gz.*Eclipse Public License - v/s),
    Expat: mit('Thai Open Source'),
    Emscripten: mit('Emscripten Authors'),
    musl: mit('Rich Felker'),
  });
});

test('a bundled package without a notice fails the build', () => {
  const folder = folderWith({
    'node_modules/outer/node_modules/@some/bare/package.json': '{ "name": "@some/bare", "license": "MIT" }',
    'node_modules/outer/LICENSE': 'for the outer one alone',
  });
  const inputs = { [join(folder, 'node_modules/outer/node_modules/@some/bare/index.js')]: {} };
  expect(() => noticesFor([{ inputs }])).toThrow('@some/bare is bundled, but has no licence notice');
});
