import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJsonValues } from '../../src/formats/json-values.js';
import { fileLines } from '../../src/runs/file-lines.js';
import { fileHolds, readText } from '../../src/support/files.js';
import { folderWith, read } from '../support/files.js';

const fileWith = (bytes) => join(folderWith({ f: bytes }), 'f');
const inUtf16 = (text) => Buffer.from(text, 'utf16le');
const inUtf32 = (text) => inUtf16([...text].map((character) => `${character}\0`).join(''));

const READERS = {
  formulas: async (bytes) => {
    const { errors } = await read({ f: bytes });
    if (errors.length > 0) throw new Error(errors[0]);
  },
  JSON: async (bytes) => {
    for await (const _ of readJsonValues(fileWith(bytes)));
  },
  'whole files': async (bytes) => readText(fileWith(bytes)),
  tables: async (bytes) => [...fileLines(fileWith(bytes))],
};

describe.each(Object.keys(READERS))('the reader of %s', (reader) => {
  test.each([
    ['code page 850', Buffer.from('b\r\na -> \xaa\xaaa\n', 'latin1'), /f:2: not UTF-8 text; save the file as UTF-8$/],
    ['UTF-16 without a mark', inUtf16('a -> a\n'), /f:1: not UTF-8 text: .* UTF-16 without a byte-order mark; save/],
    ['UTF-32', inUtf32('\ufeffa -> a\n'), /f:1: not UTF-8 text: .* UTF-32 .*; save/],
    ['broken UTF-16', inUtf16('\ufeffa -> \ud800a\n'), /f: not the UTF-16 that its byte-order mark announces; save/],
  ])('refuses %s by name', async (_, bytes, message) => {
    await expect(READERS[reader](bytes)).rejects.toThrow(message);
  });
});

test('a fault far into a file has its line', async () => {
  const bytes = Buffer.concat([Buffer.from('# □□□□□□□□□\n'.repeat(5000)), Buffer.from('\xaca\n', 'latin1')]);
  expect((await read({ f: bytes })).errors).toEqual(['f:5001: not UTF-8 text; save the file as UTF-8']);
});

test('a whole file is read without its byte-order mark', () => {
  const text = '\ufeff{"a": "□\ufffd"}\r\n';
  for (const bytes of [Buffer.from(text), inUtf16(text), inUtf16(text).swap16()])
    expect(readText(fileWith(bytes))).toBe(text.slice(1));
});

test('a character that is cut off is refused, but for the torn end of a table', async () => {
  const torn = Buffer.from('□a\na & □').subarray(0, -1);
  expect((await read({ f: torn })).errors).toEqual(['f:2: not UTF-8 text; save the file as UTF-8']);
  expect([...fileLines(fileWith(torn))]).toMatchObject([{ span: [0, 5] }, { lineBreak: '' }]);
});

test("a file that is not text is not birel's", () => {
  expect(
    [Buffer.from('birel'), Buffer.from('birel\xaa', 'latin1')].map((bytes) => fileHolds(fileWith(bytes), 'birel')),
  ).toEqual([true, false]);
});
