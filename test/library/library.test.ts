import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { printFormula } from '../../src/syntax/print.js';
import { KURUCZ } from '../support/formulas.js';
import {
  address,
  check,
  decide,
  decideCube,
  draw,
  explain,
  InputError,
  parse,
  print,
  walk,
} from '../support/library.js';

const pigeons = (holes) => printFormula(FAMILIES.pigeonhole.member(holes));

test('a long search leaves the caller free, and ends with its signal, also while it waits for a thread', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const endless = Array.from({ length: 8 }, () => decide(hardFormula(), { signal }).catch((reason) => reason));
  expect((await decide('a -> a')).verdict).toBe('valid');
  controller.abort('enough');
  expect(new Set(await Promise.all(endless))).toEqual(new Set(['enough']));
  await expect(decide('a', { signal })).rejects.toBe('enough');
  const result = await decide(pigeons(7));
  expect([result.counters.steps > 60_000, check(result)]).toEqual([true, { status: 'accepted' }]);
});

test('no thread keeps a program alive', () => {
  const program = `import { decide } from '${address}'; console.log((await decide('a -> a', { readable: true })).proof.system);`;
  expect(spawnSync(process.execPath, ['--input-type=module', '-e', program], { encoding: 'utf8' })).toMatchObject({
    status: 0,
    stdout: 'labIS4s\n',
  });
});

test('formulas are parsed and printed, and bad ones refused from a worker too', async () => {
  expect([print(parse('□a ⊢ a')), print('[]a', { syntax: 'latex' })]).toEqual(['[]a -> a', '\\Box a']);
  const error = await decide('a &', { readable: true }).catch((thrown) => thrown);
  expect([error instanceof InputError, error.place.column]).toEqual([true, 4]);
});

test('a result is explained and drawn, unless its certificate is forged', async () => {
  const result = await decide('a | ~a');
  expect(explain(result)).toContain('0 does not force a | ~a, since');
  expect(await draw(result, 'svg')).toContain('<svg');
  expect(() => explain({ ...result, formula: 'a -> a' })).toThrow('rejected');
});

test('a walk and the cube take a width, and a walk a range of layers', async () => {
  const walked = await walk(KURUCZ, { layers: 3, draw: 'tikz', drawLayers: '1-5', width: '5cm' });
  expect(walked.picture).toContain('Layers 1 to 2');
  expect(walked.warnings).toEqual([expect.stringContaining('no layer 5')]);
  expect((await decideCube('a', { draw: 'tikz', width: '4cm' })).warnings).toEqual([
    expect.stringContaining('too small'),
  ]);
  await expect(walk('a', { draw: 'svg', width: '5cm' })).rejects.toThrow('width needs');
  await expect(walk('a', { drawLayers: '1' })).rejects.toThrow('drawLayers needs draw');
});

test.each([
  [{ seed: 2 }, 'seed has no effect'],
  [{ layers: 1, lift: 'widest' }, 'lift has no effect'],
  [{ without: ['shrink'], shrink: 'as-printed' }, 'shrink has no effect'],
])('a walk refuses the options %o', async (options, message) => {
  await expect(walk('~~a', options)).rejects.toThrow(message);
});

test("a walk has the paper's widths, its explanation and its picture", async () => {
  expect(await walk(KURUCZ, { branch: 'late', lift: '0,1,2,7,10', explain: true, draw: 'dot' })).toMatchObject({
    widths: [1, 1, 3, 5, 7, 7],
    explanation: expect.stringContaining('The leaf loop fires'),
    picture: expect.stringContaining('digraph'),
  });
});

test('a logic may have any of its names, and the result has the main one', async () => {
  const result = await decide('[]a -> [][]a', { logic: 'IKT' });
  expect([result.logic, result.verdict]).toEqual(['it', 'invalid']);
  expect(await draw(result, 'text')).toContain('R is reflexive. All other edges of R are listed.');
  expect((await walk('~~a', { logic: 'IKT4' })).logic).toBe('is4');
  await expect(walk('~~a', { logic: 'MIPC' })).rejects.toThrow('does not support IS5');
  await expect(decide('a', { logic: 'ik', assume: ['a'] })).rejects.toThrow('refused in IK');
});

test('the cube has a checked result for each logic, its frontier and its picture', async () => {
  const { results, ...rest } = await decideCube('[]a -> <>a', { draw: 'text' });
  expect(results.map((result) => check(result).status)).toEqual(Array(15).fill('accepted'));
  const heir = results.find(({ inheritedFrom, countermodel }) => inheritedFrom && countermodel);
  expect(heir.countermodel).toBe(results.find(({ logic }) => logic === heir.inheritedFrom).countermodel);
  expect(rest).toEqual({
    weakestValid: ['ikd'],
    strongestInvalid: ['ikb5'],
    picture: expect.stringContaining('[+IKD]'),
  });
  expect(await decideCube('[]a', { assume: ['a'] })).toMatchObject({
    weakestValid: ['ik4', 'ik5'],
    notAsked: ['ik', 'ikd', 'it', 'ikb', 'ikdb', 'iktb'],
  });
  await expect(decideCube('a', { engine: 'layers' })).rejects.toThrow('the engine layers does not support IK,');
  await expect(decideCube('a', { logic: 'ik' })).rejects.toThrow('there is no option "logic"');
});

test.each([
  [{ timeout: 0 }, 'option timeout: '],
  [{ steps: Number.NaN }, 'option steps: expected a positive number'],
  [{ logic: 'both' }, 'option logic: '],
  [{ assume: [1] }, 'option assume: '],
  [{ signal: {} }, 'option signal: '],
  [{ colour: 1 }, 'there is no option "colour"'],
])('the options %o are refused by name', async (options, message) => {
  const error = await decide('a', options).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringContaining(message)]);
});

test('a limit may be infinite, and an option that is undefined is not there', async () => {
  const options = { timeout: Infinity, steps: Infinity, logic: undefined, colour: undefined };
  expect((await decide('a -> a', options)).verdict).toBe('valid');
});
