import { expect, test } from 'vitest';
import { read } from '../support/files.js';

test.each([
  ['f', '% about it\n#a % fine', { box: '#' }, ['box(a)']],
  ['f', '# about it\n%a # fine', { box: '%' }, ['box(a)']],
  ['f', '# about it\n#box a # fine', { box: '#box' }, ['box(a)']],
  ['f', '/*a', { box: '/', dia: '*' }, ['box(dia(a))']],
  ['f', 'set(a)', { box: 'set' }, ['box(a)']],
  ['f', 'formula\n#a\n#b', { box: '#' }, ['box(a)', 'box(b)']],
  ['f', 'name,formula\nx,"a,b"', { and: ',' }, ['and(a, b)']],
  ['f.tsv', 'formula\tname\n#a,b\tx', { and: ',', box: '#' }, ['and(box(a), b)']],
  ['f', 'benchmark formulas\nbegin\n1: #a\nend', { box: '#' }, ['box(a)']],
  ['test_provable', '#a -> b <-> c', { box: '#' }, ['imp(box(a), iff(b, c))']],
])('%s with %j is read under %j', async (name, text, notation, trees) => {
  expect(await read({ [name]: text }, name, { notation })).toMatchObject({ trees, errors: [], warnings: [] });
});

test.each([
  ['f.p', 'fof(a, conjecture, a).', 'the format tptp has a grammar of its own'],
  ['f', 'sos(formulas).\na.\nend_of_list.', 'the format ksp has a grammar of its own'],
  ['f', '# some remark', 'under this notation, "#" starts no comment'],
])('%s with %j is refused under a notation', async (name, text, message) => {
  const { errors } = await read({ [name]: text }, name, { notation: { box: '#' } });
  expect(errors).toEqual([expect.stringContaining(message)]);
});

test.each(['a -> #a', 'rain -> #rain'])('%s, which is cut short at a "#", is refused for that sign', async (f) => {
  expect((await read({ f })).errors).toEqual([expect.stringContaining("--notation 'box=#'")]);
});

test.each(['Axioms and theorems', 'A or B', '-draft', '[1] Simpson', 'Input --> output'])(
  'the title %j does not make a table a plain file',
  async (title) => {
    expect(await read({ f: `${title}\nname,formula\nx,a` })).toMatchObject({ trees: ['a'], errors: [] });
  },
);

test('misleading atoms are refused, unless the format has settled them or the notation is plain', async () => {
  const files = {
    a: 'Lp -> p\nMq -> q\np',
    'b.csv': 'formula\nT',
    'c.p': "fof(a, conjecture, 'T' => bot).",
    d: 'benchmark formulas\nbegin\n1: Lp -> top\nend',
    test_provable: 'not -> F',
  };
  const { errors, trees } = await read(files, '');
  expect(errors.map((error) => error.split(' ')[0])).toEqual(['a:1:1:', 'a:2:1:', 'b.csv:2:1:']);
  expect(trees).toEqual(['p', 'imp(T, bot)', 'imp(Lp, top)', 'imp(not, F)']);
  const plain = await read(files, '', { notation: { plain: true } });
  expect([plain.errors, plain.trees.length]).toEqual([[], 7]);
});
