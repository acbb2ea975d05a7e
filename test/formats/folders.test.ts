import { expect, test } from 'vitest';
import { read } from '../support/files.js';

const PROSE = 'Some words of prose.\nAnd more of them.';

test('a folder stands for its files, in order, without its documents', async () => {
  const files = {
    'b/x.p': 'fof(g,conjecture,b).',
    'a.txt': 'a & a',
    'license-axioms.txt': '[]a',
    'readme-examples.txt': '<>a',
    'notes.txt': PROSE,
    'readme-v1.txt': Buffer.from('By G\xf6del', 'latin1'),
    LICENSE: PROSE,
    'README.md': '# hi',
    'c.ax': 'fof(x,axiom,c).',
    d: '~d',
  };
  expect(await read(files, '.')).toMatchObject({
    trees: ['and(a, a)', 'b', 'not(d)', 'box(a)', 'dia(a)'],
    errors: [],
    warnings: [
      expect.stringContaining('notes.txt: passed over'),
      expect.stringContaining('readme-v1.txt: passed over'),
    ],
  });
});

test.each([
  ['c.csv', 'name,formulas,expected\nk,a,valid', 'c.csv:1: no header row has a "formula" column; rename "formulas"'],
  ['other.txt', 'p > q\nq > p', 'other.txt:1:3: unexpected ">"'],
  ['prose.txt', PROSE, 'prose.txt:1:'],
  ['notes.txt', `${PROSE}\np > q`, 'notes.txt:1:'],
  ['notes.txt', Buffer.from('\xaca', 'latin1'), 'notes.txt:1: not UTF-8'],
  ['empty.txt', '', 'empty.txt: holds no formula'],
  ['k.ksp.gz', '', 'k.ksp.gz: archives and spreadsheets are not read'],
])('%s with %j is an error in a folder, and costs no other file', async (name, content, error) => {
  const { trees, errors } = await read({ 'a.txt': '~a', [name]: content, 'z.txt': '~z' }, '.');
  expect([trees, errors[0]]).toEqual([['not(a)', 'not(z)'], expect.stringContaining(error)]);
});
