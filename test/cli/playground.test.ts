import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand } from '../support/cli.js';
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
