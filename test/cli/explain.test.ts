import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readJsonValues } from '../../src/formats/json-values.js';
import { evaluate } from '../../src/library/reading.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { birel, jsonLines } from '../support/cli.js';
import { folderWith } from '../support/files.js';

const saved = (name, text) => join(folderWith({ [name]: text }), name);

test.each([
  ['a, a -> b |- b | c', 'a & (a -> b) -> b | c'],
  ['a ⊢ b', 'a -> b'],
  [String.raw`\Box a, b \vdash a`, '[]a & b -> a'],
  ['|= a|b', 'a | b'],
  ['a|- b', 'a -> b'],
])('the sequent %s is %s', (text, formula) => expect(printFormula(parseFormula(text))).toBe(formula));

test.each([
  ['a, b', '1:2: "," parts the premises'],
  ['a |- b, c', '1:7: a sequent has one conclusion'],
  ['a |- b |- c', '1:8: a sequent has one conclusion'],
  ['(a, b) |- c', '1:3: "," cannot stand within brackets'],
  ['a, |- b', '1:4: expected a formula'],
  ['a |-', 'expected a formula after "|-"'],
])('%s is refused', (text, message) => expect(() => parseFormula(text)).toThrow(message));

test('an assumption holds everywhere, and a premise only here', () => {
  const verdicts = (...words) =>
    jsonLines(birel(['decide', ...words, '--logic', 'both', '--json']).stdout).map(
      ({ logic, verdict }) => `${logic} ${verdict}`,
    );
  expect(verdicts('a |- []a')).toEqual(['is4 invalid', 'ik4 invalid']);
  expect(verdicts('[][]b & <>a', '--assume', 'a', '--assume', 'a -> b')).toEqual(['is4 valid', 'ik4 invalid']);
});

test('the plain answer says which direction of an equivalence fails', () => {
  expect(birel(['decide', 'a <-> ~~a']).stdout).toContain('it fails from right to left.');
  expect(birel(['decide', '--file', saved('f.txt', '~~a <-> a\n')]).stdout).toContain('(it fails from left to right)');
});

test('`check` and `eval` read a result that is laid out over lines', () => {
  const [result] = jsonLines(birel(['decide', '[]a -> a', '--logic', 'ik4', '--json', '--explain']).stdout);
  expect(result.explanation).toContain('neither 0 nor any later world sees a world');
  const file = saved('result.json', JSON.stringify(result, undefined, 2));
  expect(birel(['check', file]).stdout).toBe('1 accepted, 0 rejected\n');
  expect(jsonLines(birel(['eval', '[]false', '--model', file, '--json']).stdout)).toMatchObject([
    { logic: 'ik4', forcedAt: [0] },
  ]);
});

test('a value that is cut off names its line, and the others are still read', async () => {
  const read = [];
  for await (const item of readJsonValues(
    saved('v.json', '{"a": "{"}\n{"b": [\n{\n "c": 1\n}\n[\n{"d": 1},\n{"e": 1}\n]\n'),
    () => {},
  ))
    read.push(item instanceof Error ? item.place.line : Object.keys(item.value)[0]);
  expect(read).toEqual(['a', 2, 'c', 'd', 'e']);
});

describe("a user's model", () => {
  const chain = {
    worlds: 3,
    le: [],
    r: [
      [0, 1],
      [1, 2],
    ],
    valuation: { a: [2] },
  };

  test('is closed as the logic asks', () => {
    expect(['is4', 'ik4'].map((logic) => evaluate('<>a', chain, { logic }).forcedAt)).toEqual([
      [0, 1, 2],
      [0, 1],
    ]);
  });

  test('that is none is refused with the failing square', () => {
    const file = saved('m.json', JSON.stringify({ ...chain, le: [[0, 2]], r: [[0, 1]] }));
    expect(birel(['eval', 'a', '--model', file])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        'm.json:1: is no model of IS4: forward confluence fails: 0 ≤ 2 and 0 R 1, but no u has 2 R u and 1 ≤ u',
      ),
    });
  });

  test.each([
    [{ r: [[0, 3]] }, 'there is no world 3'],
    [{ worlds: 1e12 }, 'a model has 1 to'],
    [{ le: undefined }, 'field le'],
    [{ le: [[2, 1]], r: [] }, 'not monotone'],
  ])('with %j is refused', (change, message) => expect(() => evaluate('a', { ...chain, ...change })).toThrow(message));
});
