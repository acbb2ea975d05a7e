/** The text of exported files. scripts/check/rocq-export.js gives them to coqc. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resultOf } from '../../src/decide/result-of.js';
import { and, atom } from '../../src/formula/formula.js';
import { warningAbout } from '../../src/render/rocq/limits.js';
import { PackedNumbers } from '../../src/render/rocq/packed.js';
import { RocqFile } from '../../src/render/rocq/rocq-file.js';
import { statementOf } from '../../src/render/rocq/statement.js';
import { countermodelTerm } from '../../src/render/rocq/terms.js';
import { inert } from '../../src/render/rocq/text.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { treeTerm } from '../rocq-oracle/questions.js';
import { projectRoot } from '../support/cli.js';

const PIECES = ['"', '(', '*', ')', '\\', 'u0022', '\n', '\0', '\u202e', 'א', '\ud835', '\udc9c', 'α', ' ', '.'];
const awkwardText = fc.string({ unit: fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary' })) });

const decided = (formula, { name = 'formula', logic = 'is4', engine = 'auto' } = {}) =>
  resultOf({ name, formula, logic }, { engine, limits: {}, translate: false, certificate: 'as found' });

function fileOf(...results) {
  const file = new RocqFile();
  for (const result of results) file.add(result);
  return file.text();
}

/** What is left without comments, and with empty strings. As in Rocq, comments nest, and a string counts inside them. */
function codeOf(text) {
  let [code, depth] = ['', 0];
  for (const [token] of text.matchAll(/"[^"]*"|\(\*|\*\)|[^"(*]+|./gs)) {
    if (token === '(*') depth++;
    else if (token === '*)') depth--;
    else if (depth === 0) code += token.startsWith('"') ? '""' : token;
  }
  return code;
}

test('escaped text can be read back, and has nothing that ends a string or a comment, hides or reorders', () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      const escaped = inert(text);
      expect(escaped.replace(/\\u(.{4})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))).toBe(text);
      expect(escaped).not.toMatch(/"|\(\*|\*\)|[\p{C}\p{Zl}\p{Zp}\p{sc=Hebrew}\p{sc=Arabic}]/u);
    }),
    { numRuns: 2000 },
  );
  expect(inert("α₁ p_2' a*b")).toBe("α₁ p_2' a*b");
});

test('no name of an atom or an entry changes the code of a file', async () => {
  const lastParts = async (name, entry) => {
    const text = fileOf({ ...(await decided(atom(name), { name: entry })), original: entry });
    return codeOf(text.slice(text.indexOf('Module Certificates.'))).replace(/\s+/g, ' ');
  };
  const plain = await lastParts('a', 'b');
  expect(plain).toContain('Theorem verdict : ~ valid IS4 (""). Proof.');
  await fc.assert(
    fc.asyncProperty(awkwardText, awkwardText, async (name, entry) => {
      expect(await lastParts(name, entry)).toBe(plain);
    }),
  );
});

test('an atom is spelled the same in the statement, the tree and the certificate', () => {
  const [name, spelled] = ['"*)', '"\\u0022\\u002a)"'];
  expect(statementOf({ formula: atom(name), logic: 'ik' }, 'valid')).toBe(`  valid IK (${spelled})`);
  expect(treeTerm(atom(name))).toBe(`(TAtom ${spelled}%string)`);
  expect(countermodelTerm({ worlds: 1, root: 0, le: [], r: [], valuation: { [name]: [0] } })).toContain(`[${spelled}]`);
});

test('a long statement is broken into lines, but not within a name', () => {
  const statement = statementOf(
    { formula: parseFormula(Array(60).fill('atom"a b"').join(' & ')), logic: 'it' },
    'invalid',
  );
  expect(Math.max(...statement.split('\n').map((line) => line.length))).toBeLessThanOrEqual(110);
  expect(statement.replaceAll('\n    ', ' ')).toBe(`  ~ valid IT (${Array(60).fill('"a b"').join(' ∧ ')})`);
});

test('a file opens with Logic.v, and holds just the checkers that it needs, once', async () => {
  const [invalid, lemmas, labelled] = await Promise.all([
    decided(parseFormula('a')),
    decided(parseFormula('a -> a')),
    decided(parseFormula('a -> a'), { engine: 'layers' }),
  ]);
  const checkersIn = (...results) => fileOf(...results).match(/(?<=^Definition check_)(countermodel|l\w+_proof)\b/gm);
  expect(checkersIn(invalid, invalid)).toEqual(['countermodel']);
  expect(checkersIn(lemmas)).toEqual(['lemma_proof']);
  expect(checkersIn(labelled, lemmas, invalid, lemmas)).toEqual(['countermodel', 'labelled_proof', 'lemma_proof']);
  const text = fileOf(labelled, lemmas, invalid);
  const logic = readFileSync(join(projectRoot, 'rocq', 'Logic.v'), 'utf8');
  expect(/^Module Logic\.\n.*?^End Logic\./ms.exec(text)[0]).toContain(logic.slice(logic.indexOf('Inductive formula')));
  expect(/^Module (\w+)/m.exec(text)[1]).toBe('Logic');
  expect(codeOf(text).match(/\bRequire\b|\bBirel\b|\bAdmitted\b|\bAxiom\b/g)).toEqual(['Require']);
});

/** As rocq/Export/Packed.v reads them. */
function unpacked(strings) {
  const [numbers, followers] = [[], new Map()];
  for (const [digits] of strings
    .join('')
    .replace(/["\n]/g, '')
    .matchAll(/[P-o]*[0-O]/g)) {
    const code = [...digits].reduce((high, digit) => 32n * high + BigInt((digit.charCodeAt(0) - 48) % 32), 0n);
    const last = numbers.at(-1) ?? 0n;
    const known = followers.get(last) ?? [];
    const number = code < 24n ? known[code] : code - 24n;
    followers.set(last, [number, ...known.filter((other) => other !== number)].slice(0, 24));
    numbers.push(number);
  }
  return numbers;
}

test('packed numbers can be read back', () => {
  const number = fc.oneof(fc.constant(0n), fc.bigInt(0n, 40n), fc.bigInt(0n, 2n ** 70n));
  fc.assert(
    fc.property(fc.array(number, { maxLength: 1500, size: 'max' }), (numbers) => {
      const packed = new PackedNumbers();
      for (const value of numbers) packed.push(value);
      expect(unpacked(packed.strings())).toEqual(numbers);
    }),
    { numRuns: 30 },
  );
});

test.each([-1, 0.5, Number.NaN])('a certificate with the world %d is refused', (root) => {
  expect(() => countermodelTerm({ worlds: 1, root, le: [], r: [], valuation: {} })).toThrow('a natural number');
});

test('what coqc may not manage gets a warning with the cause', () => {
  expect(warningAbout(parseFormula(`${'~'.repeat(4999)}a`))).toBeUndefined();
  expect(warningAbout(parseFormula(`${'~'.repeat(5000)}a`))).toContain('is nested 5,000 levels deep');
  expect(warningAbout(atom('α'.repeat(2501)))).toContain('an atom with a very long name');
  const doubled = (times) => (times === 0 ? atom('a') : and(doubled(times - 1), doubled(times - 1)));
  expect(warningAbout(doubled(15))).toBeUndefined();
  expect(warningAbout(doubled(16))).toContain('has 131,071 symbols');
});
