import { join } from 'node:path';
import { expect, test } from 'vitest';
import { warningAboutComment } from '../../src/formats/misleading-comments.js';
import { readFormulas } from '../../src/formats/read-formulas.js';
import { folderWith, read } from '../support/files.js';

test.each([
  '#a',
  '##p1',
  '#false',
  '# a => a',
  '#(rain & wet)',
  '#rain -> rain # the axiom t',
  '#a => !a;',
  '#-a v b',
  'b & a #a',
  '% []rain -> rain',
])('%j has a comment that looks like a formula', (line) => {
  expect(warningAboutComment(line)).toContain('looks like a formula');
});

test.each([
  '#',
  '########',
  '# ------',
  '#TODO',
  '## Axioms',
  '# K',
  '# box axioms',
  '# soundness & completeness',
  '# (easy)',
  '# Really?',
  '# the axiom []a -> a fails in IK4',
  '#!/usr/bin/env birel',
  '% Status : provable',
  'a -> a # identity',
  'atom"%a" & b',
])('%j has none', (line) => {
  expect(warningAboutComment(line)).toBeUndefined();
});

test.each([
  ['f.csv', 'formula\n#a => a\nb\n'],
  ['f.csv', 'name,formula\nx,b % a -> b\n'],
  ['f.txt', 'begin\n#a => a\n1: b\nend\n'],
])('such a comment in %s is warned of: %j', async (name, text) => {
  const { trees, warnings } = await read({ [name]: name === 'f.txt' ? `benchmark formulas\n${text}` : text });
  expect([trees, warnings]).toEqual([['b'], [expect.stringContaining('looks like a formula')]]);
});

test('many such comments are counted', async () => {
  const { warnings } = await read({ f: `${'#a => a\n'.repeat(40)}b` });
  expect(warnings.slice(5)).toEqual(['f: in all, 40 comments look like formulas']);
});

test('each file of a folder that gives no formula is named', async () => {
  expect(await read({ 'a.txt': '', 'b.csv': 'formula\n', 'c.txt': '# notes\n', d: '~d' }, '')).toMatchObject({
    errors: [],
    warnings: ['a.txt: holds no formula', 'b.csv: holds no formula', 'c.txt: holds no formula'],
  });
});

const FOF = 'fof(g, conjecture, a).';
const table = (...names) => `name,formula\n${names.map((name) => `${name},a\n`).join('')}`;

test.each([
  [{ 'a/1.p': FOF, 'a/2.p': FOF, 'b/1.p': FOF }, [''], ['a/1', '2', 'b/1']],
  [{ 'a/x/1.p': FOF, 'b/x/1.tptp': FOF, '1.p': FOF }, [''], ['1', 'a/x/1', 'b/x/1']],
  [{ '1.p': FOF, '1.tptp': FOF }, [''], ['1.p', '1.tptp']],
  [{ 'a/f.txt': '~a', 'b/f.txt': '~a' }, ['b/f.txt', 'a'], ['b/f.txt:1', 'a/f.txt:1']],
  [{ 'a/1.p': FOF }, ['a', 'a/1.p'], ['1', '1']],
  [{ 'a/t.csv': table('x', 'y'), 'b/t.csv': table('x', '') }, [''], ['a/x', 'y', 'b/x', 'b/t.csv:3']],
])('the files %j, read as %j, are named %j', async (files, paths, wanted) => {
  const folder = folderWith(files);
  const names = [];
  for await (const { name } of readFormulas(
    paths.map((path) => join(folder, path)),
    { warn: () => {} },
  ))
    names.push(name);
  expect(names).toEqual(wanted);
});
