import { expect, test } from 'vitest';
import { read } from '../support/files.js';

async function rowsIn(text) {
  const { entries, errors } = await read({ 'f.csv': text });
  return [...errors, ...entries.map(({ name, logic, expected }) => [name, logic, expected(logic ?? 'is4')])];
}

test.each([
  'name,formula,Expected verdict,Logics',
  'Test name,Formula,expected_result,modal-logic',
  'Names|formula|ExpectedStatus|Logic name',
  'name,formula,expected:,logic,status,system,expected_ms',
])('the header %s is read', async (header) => {
  const row = 'x,[]a -> a,invalid,ik'.replaceAll(',', header.includes('|') ? '|' : ',');
  expect(await rowsIn(`${header}\n${row}`)).toEqual([['x', 'ik', 'invalid']]);
});

test.each([
  ['expcted', 'expected'],
  ['exepcted', 'expected'],
  ['expected in s4', 'expected'],
  ['verdict', 'expected'],
  ['status', 'expected'],
  ['valid?', 'expected'],
  ['logik', 'logic'],
  ['target logic', 'logic'],
  ['system', 'logic'],
  ['nmae', 'name'],
])('a column %s is refused, as it may mean %s', async (heading, column) => {
  expect(await rowsIn(`formula,${heading}\na,`)).toEqual([
    expect.stringContaining(`f.csv:1: the column "${heading}" may mean "${column}": name it`),
  ]);
});

test('two columns that mean the same are refused', async () => {
  expect(await rowsIn('formula,logic,Logics\na,ik,it')).toEqual([expect.stringContaining('both mean "logic"')]);
});

test.each(['note,time,author name,frame,game,valid_in', 'index,verdict,outcome'])(
  '%s are other columns',
  async (others) => {
    expect(await rowsIn(`formula,${others}\na,1,valid`)).toEqual([['f.csv:2', undefined, undefined]]);
  },
);

test('a row whose name starts with # is a row, and a comment in words is none', async () => {
  const rows = [
    '#1,a | ~a,valid',
    '#2,a',
    '# 3,a',
    '#k,box a',
    '# checked, March',
    '# one, two, three, four',
    '#see, for one thing',
    '# alone',
  ];
  const read = await rowsIn(`name,formula,expected,note\n${rows.join('\n')}`);
  expect(read).toEqual([
    ['#1', undefined, 'valid'],
    ...['#2', '# 3', '#k'].map((name) => [name, undefined, undefined]),
  ]);
  expect(await rowsIn('name,formula,note\n#1,a &')).toEqual([expect.stringContaining('f.csv:2:7: expected a formula')]);
});

test.each(['formula,name\n#p > p', 'name,formula\n#p > p', 'formula\n#a -> a'])(
  'the formula in %j is no comment',
  async (text) => {
    expect(await rowsIn(text)).toEqual([expect.stringContaining('f.csv:2:1: ambiguous')]);
  },
);

test('a row above the header is not lost in silence', async () => {
  expect(await rowsIn('My formulas, December\nd,[]a -> <>a\nname,formula\nt,a')).toEqual([
    'f.csv:2: this row stands above the header, in line 3; move it below',
    ['t', undefined, undefined],
  ]);
});

test('tables that were joined keep their own columns', async () => {
  expect(await rowsIn('name,formula\nx,a\nformula,name,logic\nb,y,ik')).toEqual([
    ['x', undefined, undefined],
    ['y', 'ik', undefined],
  ]);
});
