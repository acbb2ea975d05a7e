import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_PARAMETERS } from '../../generators/generator.js';
import { LOGICS } from '../../src/formula/logic.js';
import { laws } from '../../src/fuzz/oracles/laws.js';
import { trialFor } from '../../src/fuzz/trial.js';
import { Random } from '../../src/support/random.js';
import { birel } from '../support/cli.js';
import { casesOf, folderWith } from '../support/files.js';
import { problem } from '../support/formulas.js';
import { fuzz, meets } from '../support/runs.js';

const SETTINGS = { ...DEFAULT_PARAMETERS, generator: 'mix', engine: 'lemmas', steps: 1000, worlds: 3, sample: 1 };
const DECISIONS = { valid: { verdict: 'valid' }, invalid: { verdict: 'invalid', countermodel: {} } };

/** What inclusion says if the engine gives the other verdict in the logic `odd`, and where it asked. */
async function byInclusion(settings, logic, verdict, odd) {
  const posed = problem('[]a -> a', logic);
  const check = Array.from({ length: 40 }, (_, seed) =>
    trialFor({ ...SETTINGS, ...settings }, posed, Random.seeded(seed)),
  )
    .flatMap(({ checks }) => checks)
    .find(({ law }) => law === 'inclusion');
  const asked = new Set();
  const decideOther = async (other) => {
    asked.add(other.logic);
    return DECISIONS[(other.logic === odd) === (verdict === 'valid') ? 'invalid' : 'valid'];
  };
  const opinion = await laws.consult(check, { problem: posed, decision: DECISIONS[verdict], decideOther });
  return { opinion, asked: [...asked].sort().join(' ') };
}

test.each([
  [{ logic: 'all' }, 'it', 'valid', 'iktb is4 is5 it'],
  [{ logic: 'all' }, 'is4', 'invalid', 'ik ik4 ikd ikd4 is4 it'],
  [{ logic: 'ikb5' }, 'ikb5', 'invalid', 'ik ik4 ik45 ik5 ikb ikb5'],
  [{ logic: 'both' }, 'is4', 'invalid', 'ik4 is4'],
  [{ logic: 'ik4' }, 'ik4', 'valid', 'ik4 is4'],
])('under %j, what is in %s %s is tried in %s', async (settings, logic, verdict, asked) => {
  expect(await byInclusion(settings, logic, verdict)).toEqual({ opinion: 'agrees', asked });
  const { opinion } = await byInclusion(settings, logic, verdict, asked.split(' ')[0]);
  expect(opinion).toMatchObject({ kind: 'broken-law', signature: 'inclusion' });
});

test('a campaign on all logics meets each, and says which cases an engine could not check', () => {
  const { out, status, stdout } = fuzz([
    '--logic',
    'all',
    '--count',
    '150',
    '--sample',
    '0.2',
    '--cross-check',
    'layers',
    '--cross-steps',
    '5000',
  ]);
  const cases = casesOf(out);
  const beyond = cases.filter(({ logic }) => logic !== 'is4' && logic !== 'ik4');
  expect([status, new Set(cases.map(({ logic }) => logic))]).toEqual([0, new Set(LOGICS)]);
  expect(cases.filter((row) => !meets('layers')(row))).toEqual(beyond);
  expect(beyond.filter((row) => row.verdict === 'valid' && !row.confirmed_by.includes('enumeration'))).toEqual([]);
  expect(stdout).toContain(
    `The engine layers supports only IS4, IK4, and so did not meet ${beyond.length} of 150 cases.`,
  );
});

test.each([
  [[], /Logics: I[SK]4 in 1 case; I[SK]4 did not run\.\n/],
  [['--logic', 'MIPC'], /Logics: IS5 in 1 case\.\n/],
  [['--logic', 'ikt,ikb4,ik', '--generator', 'fan'], /Logics: IT in 1 case; IKB5, IK did not run\.\n/],
])('with %j, the last lines speak of the logics that were asked for', (flags, sentence) => {
  expect(fuzz([...flags, '--count', '1']).stdout).toMatch(sentence);
});

test.each([
  [['--logic', 'all', '--engine', 'layers'], 'the engine layers does not support IK,'],
  [
    ['--logic', 'is5', '--cross-check', 'kruskal'],
    '--cross-check names the engine kruskal, which does not support IS5',
  ],
  [['--logic', 'ik,it', '--shrink', 'as-printed'], '--shrink is for the engine layers, which does not support IK,'],
])('%j is refused by name', (flags, why) => {
  expect(fuzz(flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(why) });
});

test("so is an engine that lacks a file's logic, or that of a formula to reduce", () => {
  const file = join(folderWith({ 'own.csv': 'formula,logic\na,is4\na,ikb\n' }), 'own.csv');
  const refusal = { status: 2, stderr: expect.stringContaining('the engine layers does not support IKB,') };
  expect(fuzz(['--file', file, '--engine', 'layers'])).toMatchObject(refusal);
  expect(birel(['reduce', 'a', '--logic', 'ikb', '--engine', 'layers'])).toMatchObject(refusal);
});
