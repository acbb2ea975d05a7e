import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineSplitter } from '../../src/formats/line-splitter.js';
import { fileLines } from '../../src/runs/file-lines.js';
import { folderWith, read } from '../support/files.js';

test('lines do not depend on where the chunks end', () => {
  const text = fc.string({ unit: fc.constantFrom('a', '□', '\r', '\n') });
  const property = fc.property(
    text,
    fc.constantFrom('utf8', 'utf16le'),
    fc.integer({ min: 2, max: 5 }),
    (body, encoding, size) => {
      const bytes = Buffer.from(`\ufeff${body}`, encoding);
      const splitter = new LineSplitter('f');
      const lines = [];
      for (let at = 0; at < bytes.length; at += size) lines.push(...splitter.split(bytes.subarray(at, at + size)));
      const expected = `\ufeff${body}`.split(/\r\n|\r|\n/);
      if (expected.at(-1) === '') expected.pop();
      expect([...lines, ...splitter.finish()].map((line) => line.text)).toEqual(expected);
    },
  );
  fc.assert(property, { numRuns: 300 });
});

test('a CRLF across two reads counts in the span of its line', () => {
  const folder = folderWith({ f: `${'a'.repeat(65_535)}\r\nb\r` });
  expect([...fileLines(join(folder, 'f'))].map(({ lineBreak, span }) => [lineBreak, span])).toEqual([
    ['\r\n', [0, 65_537]],
    ['\r', [65_537, 65_539]],
  ]);
});

test.each([
  ['f.p', 'fof(g, conjecture, a).\n /* open'],
  ['f.ksp', 'sos(formulas). a\n /* open'],
  ['f.intohylo', 'begin p1\n /* open'],
])('%s names a comment that is never closed', async (name, text) => {
  expect((await read({ [name]: text })).errors).toEqual([`${name}:2:2: the comment is never closed`]);
});

test('a quoted heading may hold the delimiter', async () => {
  const { trees, errors } = await read({ 'f.csv': '"source, ""year""",formula\nx,a\n' });
  expect([trees, errors]).toEqual([['a'], []]);
});

test('a first formula of any length is read, even if it names an atom "formula"', async () => {
  const { entries } = await read({ f: `${'formula | '.repeat(11_000)}a\nb\n` });
  expect(entries.map(({ formula }) => formula.size)).toEqual([22_001, 1]);
});
