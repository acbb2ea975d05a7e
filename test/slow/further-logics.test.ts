/** The logics are kept apart, and a further frame condition fails to compile. Nothing may go wrong in silence. */
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand, jsonLines, projectRoot, scratchFolder } from '../support/cli.js';

const run = (args, input) =>
  jsonLines(spawnSync(process.execPath, [builtCommand, ...args, '--json'], { input, encoding: 'utf8' }).stdout);
const decided = (formulas, logic, engine) =>
  run(['decide', '--file', '-', '--logic', logic, '--engine', engine, '--certificate'], formulas.join('\n'));
const checked = (results) => run(['check', '-'], results.map((result) => JSON.stringify(result)).join('\n'));

const OF_IK4 = ['[]a -> [][]a', '<><>a -> <>a'];
const TRANSLATED = ['[]~~a -> [][]~~a', '~<>a -> ~<><>a'];
const OF_IK = '<>(a | b) -> <>a | <>b';
const BY_NEIGHBOURS = /^step \d+ \((next|prev)\): the clause does not follow by this rule$/;

test.each([
  ['lemma', OF_IK4, 'lemmas', { classical: false }, { logic: 'ik' }, BY_NEIGHBOURS],
  ['classical', TRANSLATED, 'lemmas', { classical: true }, { logic: 'ik' }, BY_NEIGHBOURS],
  ['labelled', OF_IK4, 'layers', { system: 'labIK4s' }, { system: 'labIKs' }, /: R need not be transitive in IK$/],
])(
  'in IK, `check` refuses the %s proofs that use transitivity, and no other',
  (_, formulas, engine, kind, forIk, why) => {
    const results = decided([...formulas, OF_IK], 'ik4', engine);
    expect(results.slice(0, 2)).toMatchObject([{ proof: kind }, { proof: kind }]);
    const passedOff = results.map((result) => ({ ...result, logic: 'ik', proof: { ...result.proof, ...forIk } }));
    const refusal = { status: 'rejected', reason: expect.stringMatching(why) };
    expect(checked(passedOff)).toMatchObject([refusal, refusal, { status: 'accepted' }]);
  },
);

test('`check` accepts a path of two steps as a countermodel in IK alone', () => {
  const le = [0, 1, 2].map((world) => [world, world]);
  const r = [0, 1].map((world) => [world, world + 1]);
  const countermodel = { worlds: 3, root: 0, le, r, valuation: { a: [1] } };
  const result = { version: 1, name: 'four', formula: OF_IK4[0], verdict: 'invalid', countermodel };
  expect(checked(['ik', 'ikd', 'ikb', 'ik4', 'ik5'].map((logic) => ({ ...result, logic })))).toMatchObject([
    { status: 'accepted' },
    { status: 'rejected', reason: 'R is not serial: 2 has no successor' },
    { status: 'rejected', reason: 'R is not symmetric: 0 R 1, but not 1 R 0' },
    { status: 'rejected', reason: 'R is not transitive: 0 R 1 R 2, but not 0 R 2' },
    { status: 'rejected', reason: 'R is not Euclidean: 0 R 1 and 0 R 1, but not 1 R 1' },
  ]);
});

test('`tsc` points at the gaps that a further condition, and a logic with it, leave', () => {
  const copy = scratchFolder();
  for (const path of ['src', 'generators', 'package.json', 'tsconfig.json'])
    cpSync(join(projectRoot, path), join(copy, path), { recursive: true });
  symlinkSync(join(projectRoot, 'node_modules'), join(copy, 'node_modules'));
  const file = join(copy, 'src/formula/logic.ts');
  const source = readFileSync(file, 'utf8')
    .replace('FRAME_CONDITIONS = [', "FRAME_CONDITIONS = ['dense', ")
    .replace('ik: [],', "ik: [], ikc4: ['dense'],");
  writeFileSync(file, source);
  const { stdout } = spawnSync(join(copy, 'node_modules', '.bin', 'tsc'), [], { cwd: copy, encoding: 'utf8' });
  const faulty = stdout.match(/[\w-]+(?=\.ts\(\d)/g);
  const gaps = {
    inKernel: 'logic countermodel labelled-proof translate',
    inSearch: 'frames model-finder complete-frame',
    inFuzzing: 'chains clauses families small-model valid laws',
    inFormats: 'classical-status standard-translation',
  };
  expect(Object.values(gaps).flatMap((names) => names.split(' ').filter((name) => !faulty.includes(name)))).toEqual([]);
});
