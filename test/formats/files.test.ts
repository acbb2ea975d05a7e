import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { read } from '../support/files.js';

const PLAIN = '# two formulas\n¬a -> b\n[]é\n';
const CSV = 'name,logic,expected,formula\none,is4,invalid,¬a -> b\ntwo,ik4,valid,[]é\n';
const TREES = ['imp(not(a), b)', 'box(é)'];

const SAVED_AS = {
  clean: (text) => text,
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'no last line break': (text) => text.trimEnd(),
  'blank rows': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'no-break spaces': (text) => text.replaceAll(' ', '\u00a0'),
  'decomposed accents': (text) => text.normalize('NFD'),
};

const CSV_SAVED_AS = {
  ...SAVED_AS,
  semicolons: (text) => text.replaceAll(',', ';'),
  tabs: (text) => text.replaceAll(',', '\t'),
  'other letter case': (text) => text.replace(/logic|expected|formula|i[sk]4|\w*valid/g, (word) => word.toUpperCase()),
  'a title': (text) => `My formulas, December,,\n,,,\n${text}`,
  'a Markdown fence': (text) => `\`\`\`csv\n${text}\`\`\`\n`,
  'a full stop after a verdict': (text) => text.replaceAll('valid,', 'valid.,'),
  'a separator hint': (text) => `sep=;\n${text.replaceAll(',', ';')}`,
  'quoted cells': (text) => text.replace(/[^,\n]+/g, '"$&"'),
  'padded cells': (text) => text.replaceAll(',', ' , '),
  'empty rows and columns': (text) => text.replaceAll('\n', ',,\n,,,,,\n'),
  'a cell over two lines': (text) => text.replace('¬a -> b', '"¬a\n-> b"'),
};

test.each(Object.keys(SAVED_AS))('a plain file with %s', async (variant) => {
  expect(await read({ 'f.txt': SAVED_AS[variant](PLAIN) })).toMatchObject({ trees: TREES, errors: [] });
});

describe.each(['f.csv', 'no-extension'])('a table in %s', (name) => {
  test.each(Object.keys(CSV_SAVED_AS))('with %s', async (variant) => {
    const { trees, entries, errors } = await read({ [name]: CSV_SAVED_AS[variant](CSV) });
    expect({ trees, errors }).toEqual({ trees: TREES, errors: [] });
    expect(entries.map((entry) => [entry.name, entry.logic, entry.expected(entry.logic)])).toEqual([
      ['one', 'is4', 'invalid'],
      ['two', 'ik4', 'valid'],
    ]);
  });
});

test.each([
  ['f.txt', 'a\nb &\nc # fine\n', 'f.txt:2:4: expected a formula after "&"'],
  ['f.csv', 'name,formula\nx,a\ny,b &\nz,c\n', 'f.csv:3:6: expected a formula after "&"'],
  ['f.csv', 'name,formula\nx,a\ny,"b\nz,c\n', 'f.csv:3: a quotation mark is misplaced or never closed'],
  ['f.csv', 'name,formula\nx,a\ny,z,b\nz,c\n', 'f.csv:3: 3 cells under 2 headings: quote any cell that holds ","'],
  [
    'f.csv',
    'logic,formula\nis4,a\ns5,b\n,c\n',
    'f.csv:3: the logic "s5" is none of ik, ikd, it, ikb, ikdb, iktb, ik4, ikd4, is4, ik5, ikd5, ik45, ikd45, ikb5, is5',
  ],
  [
    'f.csv',
    'formula,expected\na,\nb,maybe\nc,valid\n',
    'f.csv:3: the expected verdict "maybe" is none of valid, invalid and unknown',
  ],
  ['f.txt', 'benchmark formulas\nbegin\n1: a\n2: b v\n3: c\nend\n', 'f.txt:4:7: expected a formula after "v"'],
  ['f.txt', 'benchmark formulas\nbegin\n1: a\n2: c\n', 'f.txt:4: "end" is missing: the file may be cut short'],
])('one bad line in %s costs only itself: %j', async (name, text, error) => {
  expect(await read({ [name]: text })).toMatchObject({ trees: ['a', 'c'], errors: [error] });
});

test.each([
  [{ 'f.csv': 'name,text\nx,a\n' }, 'f.csv', 'no header row has a "formula" column'],
  [{ 'f.csv': 'formula,Formula\na,b\n' }, 'f.csv', 'f.csv:1: two columns are named "formula"'],
  [{ 'f.txt': '# nothing\n' }, 'f.txt', 'f.txt: holds no formula'],
  [{}, 'gone.txt', 'gone.txt: no such file or directory'],
])('a file that cannot be used says why: %j', async (files, name, error) => {
  expect((await read(files, name)).errors).toEqual([expect.stringContaining(error)]);
});

test('an LWB title gives only the verdicts that carry over from classical logic', async () => {
  const verdicts = async (title) => {
    const [{ expected }] = (
      await read({ 'f.txt': `benchmark formulas ${title}.txt\nbegin\n1: box p0 v dia(~p0)\nend\n` })
    ).entries;
    return [expected('is4', false), expected('is4', true), expected('ik4', true)];
  };
  expect(await verdicts('s4_x_n')).toEqual(['invalid', 'invalid', 'invalid']);
  expect(await verdicts('s4_x_p')).toEqual([undefined, 'valid', undefined]);
  expect(await verdicts('k_x_p')).toEqual([undefined, 'valid', 'valid']);
  expect(await verdicts('kt_x_n')).toEqual([undefined, undefined, undefined]);
});

test.each(['f.txt', 'f.csv', 'f.p'])('any bytes in %s give formulas or errors that name the file', async (name) => {
  const pieces = fc.constantFrom(
    ...'formula logic , ; " \n \r begin end 1: a & ( ) fof( conjecture . % /* \' include( \0'.split(' '),
  );
  const contents = fc.oneof(fc.uint8Array(), fc.string({ unit: pieces, maxLength: 30 }));
  await fc.assert(
    fc.asyncProperty(contents, async (content) => {
      const { trees, errors } = await read({ [name]: content });
      return trees.length + errors.length > 0 && errors.every((error) => error.startsWith(name));
    }),
    { numRuns: 300 },
  );
});
