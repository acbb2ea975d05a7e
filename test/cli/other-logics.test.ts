/** `check`, `eval` and `convert` beyond IS4 and IK4. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { check, evaluate, print } from '../../src/library/reading.js';
import { birel, jsonLines, scratchFolder } from '../support/cli.js';

const PATH = { worlds: 3, le: [], r: [0, 1].map((world) => [world, world + 1]), valuation: { a: [0] } };

test.each([
  ['IK', []],
  ['IKT', [0]],
  ['ikb', [1]],
  ['ik5', []],
  ['IKB4', [0, 1, 2]],
])('R is closed as %s asks', (logic, forcedAt) => {
  expect(evaluate('<>a', PATH, { logic }).forcedAt).toEqual(forcedAt);
});

test('`eval` answers in each logic of a list, and names the world that keeps R from being serial', () => {
  const words = ['eval', '<>true', '--model', '-', '--logic', 'ik,ID,ikd5', '--json'];
  const { stdout, stderr, status } = birel(words, { input: JSON.stringify(PATH) });
  expect(jsonLines(stdout)).toMatchObject([
    { logic: 'ik', forcedAt: [0, 1] },
    { logic: 'ikd5', forcedAt: [0, 1, 2] },
  ]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/no model of IKD: .* world 2 has no successor/)]);
});

test('a result may name its logic by another name', () => {
  const countermodel = { worlds: 1, root: 0, le: [[0, 0]], r: [], valuation: {} };
  const checked = (logic) => check({ formula: '<>true', logic, verdict: 'invalid', countermodel }).status;
  expect([checked('IKB4'), checked('ID')]).toEqual(['accepted', 'rejected']);
  expect(() => checked('s5')).toThrow('logic');
});

test.each([
  ['ik', ''],
  ['ID', 'serial'],
  ['iktb', 'reflexive symmetric'],
  ['is4', 'transitive reflexive'],
  ['ikd45', 'transitive serial euclidean'],
])('the standard translation for %s says that R is: %s', (logic, conditions) => {
  expect((print('a', { syntax: 'tptp-fo', logic }).match(/(?<=fof\(r_)\w+/g) ?? []).join(' ')).toBe(conditions);
});

test('`convert` writes one file for each logic of a list', () => {
  const out = scratchFolder();
  birel(['convert', '[]a', '--to', 'nxf', '--logic', 'IKT,ikb5', '--out', out]);
  const systemIn = (name) => /\$modal_system_(\w+)/.exec(readFileSync(join(out, name), 'utf8'))[1];
  expect(readdirSync(out).map((name) => [name, systemIn(name)])).toEqual([
    ['formula-ikb5.p', 'KB5'],
    ['formula-it.p', 'T'],
  ]);
});

test.each([
  ['latex', 'the syntax latex names no logic'],
  ['tptp-fo', '--out DIR writes one file for each logic'],
])('`convert --to %s --logic all` is refused before anything is printed', (syntax, why) => {
  const outcome = birel(['convert', 'a', '--to', syntax, '--logic', 'all']);
  expect(outcome).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(why) });
});

test('`--logic` shapes global premises even in a syntax that names no logic', () => {
  const input = 'tff(x, axiom, a). tff(g, conjecture, [.] b).';
  const outcome = birel(['convert', '-', '--logic', 'ik5'], { input });
  expect(outcome).toMatchObject({ stdout: 'a & []a & [][]a -> []b\n', stderr: '' });
});
