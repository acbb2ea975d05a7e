import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { certify } from '../../src/kernel/certify.js';
import { parsePrinted } from '../../src/syntax/parse.js';
import { problem } from '../support/formulas.js';

const SAMPLES = readFileSync(new URL('../samples/v1/certificates.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

function checkpointsIn(asked, certificate) {
  let count = 0;
  certify(asked, certificate, () => count++);
  return count;
}

test('a proof of either system has a checkpoint at each step', () => {
  const proved = SAMPLES.filter(({ proof }) => proof !== undefined);
  expect(new Set(proved.map(({ proof }) => proof.system === 'lemmas')).size).toBe(2);
  for (const { formula, logic, verdict, proof } of proved)
    expect(checkpointsIn({ formula: parsePrinted(formula), logic }, { verdict, proof })).toBe(proof.steps.length);
});

const LOOPS = [0, 1].map((world) => [world, world]);
const countermodel = { worlds: 2, root: 0, le: [...LOOPS, [0, 1]], r: LOOPS, valuation: { a: [1] } };

test('a model has one for each atom and subformula, and for each world in the conditions that are not linear', () => {
  const [atoms, subformulas, conditions] = [1, 4, 5];
  expect(checkpointsIn(problem('a | ~a', 'ik45'), { verdict: 'invalid', countermodel })).toBe(
    atoms + subformulas + conditions * countermodel.worlds,
  );
});

test('what a checkpoint throws ends the check', () => {
  const stop = () => {
    throw new Error('time is up');
  };
  expect(() => certify(problem('a | ~a'), { verdict: 'invalid', countermodel }, stop)).toThrow('time is up');
});
