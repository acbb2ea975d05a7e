import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readFormulas } from '../../src/formats/read-formulas.js';
import { folderWith, read } from '../support/files.js';

test.each([
  ['f.txt', '#a > a\nb # in words\n'],
  ['f.txt', 'a %a\nb\n'],
  ['f.csv', 'formula\n#a => a\nb\n'],
  ['f.csv', 'name,formula\nx,a % a -> b\ny,b\n'],
  ['f.txt', 'benchmark formulas\nbegin\n#a => a\n1: b\nend\n'],
  ['test_provable', '#a -> a\nb\n'],
])('a comment in %s that looks like a formula is refused, unless the notation is plain: %j', async (name, text) => {
  const { trees, errors } = await read({ [name]: text });
  expect([trees, errors]).toEqual([['b'], [expect.stringContaining('looks like a formula')]]);
  const plain = await read({ [name]: text }, name, { notation: { plain: true } });
  expect([plain.trees.at(-1), plain.errors]).toEqual(['b', []]);
});

test.each([
  ['f.txt', 'atom"a#b" -> atom"c%d" # in words'],
  ['f.csv', 'formula\n"atom""a#b"" -> atom""c%d"""'],
  ['f.txt', 'benchmark formulas\nbegin\n1: atom"a#b" -> atom"c%d"\nend'],
])('no comment starts within a quoted atom in %s', async (name, text) => {
  expect(await read({ [name]: text })).toMatchObject({ trees: ['imp(a#b, c%d)'], errors: [] });
});

test('each file of a folder that gives no formula is named', async () => {
  expect(await read({ 'a.txt': '', 'b.csv': 'formula\n', 'c.txt': '# notes\n', d: '~d' }, '')).toMatchObject({
    errors: ['a.txt: holds no formula', 'b.csv: holds no formula', 'c.txt: holds no formula'],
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
