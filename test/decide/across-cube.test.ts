import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { acrossCube, inheritedResult } from '../../src/decide/across-cube.js';
import { checkResult } from '../../src/decide/check-result.js';
import { decideAll } from '../../src/decide/decide-all.js';
import { askedOf, resultOf } from '../../src/decide/result-of.js';
import { LOGICS } from '../../src/formula/logic.js';
import { frontierTold } from '../../src/render/cube/frontier.js';
import { COVERS, PLACES } from '../../src/render/cube/layout.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { trees } from '../support/formulas.js';

const OPTIONS = { engine: 'auto', limits: {}, translate: false, certificate: 'as found' };
const named = (text, logic) => ({ name: 'formula', formula: parseFormula(text), logic });

async function cubeOf(text, options = {}) {
  const results = [];
  for await (const result of acrossCube(
    LOGICS.map((logic) => named(text, logic)),
    { ...OPTIONS, ...options },
  ))
    results.push(result);
  return results;
}

const AXIOMS = ['[]a -> <>a', '[]a -> a', 'a -> []<>a', '[]a -> [][]a', '<>a -> []<>a'];

test("each logic gets its own search's verdict, and a certificate that passes there", async () => {
  for (const text of [...AXIOMS, ...fc.sample(trees(), { numRuns: 15, seed: 1 }).map(printFormula)]) {
    const results = await cubeOf(text, { certificate: 'readable' });
    expect(results.map(({ logic }) => logic).sort()).toEqual(LOGICS.toSorted());
    for (const result of results) {
      expect(result.verdict).toBe((await resultOf(named(text, result.logic), OPTIONS)).verdict);
      expect(checkResult(result, {})).toEqual({ status: 'accepted' });
    }
  }
});

test('a theorem of IK takes one search, unless an engine is named', async () => {
  const sources = async (options) =>
    (await cubeOf('[](a & b) -> []a', options)).map(({ inheritedFrom }) => inheritedFrom);
  expect(await sources()).toEqual([undefined, ...Array(14).fill('ik')]);
  expect(await sources({ engine: 'lemmas' })).toEqual(Array(15).fill(undefined));
});

test('nothing is inherited that the kernel rejects, whatever inclusion says', async () => {
  const heir = (source, text, logic) => inheritedResult(source, askedOf(named(text, logic), false))?.verdict;
  const [proved, refuted] = await Promise.all(['it', 'ik'].map((logic) => resultOf(named('[]a -> a', logic), OPTIONS)));
  expect([heir(proved, '[]a -> a', 'is4'), heir(refuted, '[]a -> a', 'ikb5')]).toEqual(['valid', 'invalid']);
  expect(heir(proved, '[]a -> b', 'is4')).toBeUndefined();
  expect(heir({ ...proved, logic: 'ik' }, '[]a -> a', 'ik4')).toBeUndefined();
  expect(heir({ ...refuted, logic: 'is5' }, '[]a -> a', 'it')).toBeUndefined();
});

test('the easy logics are settled before a hard one gets its whole budget', async () => {
  const text = `[]false -> (${printFormula(FAMILIES.pigeonhole.member(7))})`;
  const questions = ['ik', 'it', 'is4'].map((logic) => named(text, logic));
  const { value } = await acrossCube(questions, OPTIONS).next();
  expect([value.logic, value.verdict]).toEqual(['it', 'valid']);
});

test('a fault in one search is reported, and costs no logic its result', async () => {
  const readings = async function* () {
    yield { name: 'formula', formula: parseFormula('[]a -> a'), place: {} };
  };
  let calls = 0;
  const around = (work) => {
    if (++calls === 20) throw new Error('planted');
    return work();
  };
  const options = {
    ...OPTIONS,
    limits: { megabytes: 16 },
    logic: 'all',
    workers: 1,
    isAllThere: true,
    cubeCertificate: 'omitted',
  };
  const { value } = await decideAll(readings(), options, { around }).next();
  expect(value.internalError).toBe('internal error: planted');
  expect(value.outcomes.filter(({ result }) => result.verdict !== 'unknown')).toHaveLength(15);
});

test('with an unknown logic, the frontier is only the known one', () => {
  const verdicts = { ...Object.fromEntries(LOGICS.map((logic) => [logic, 'valid'])), ik: 'unknown' };
  expect(frontierTold(verdicts)).toEqual([
    ['valid', 'in 14 of 15 logics; the weakest known are IKD, IKB, IK4 and IK5'],
    ['unknown', 'in IK'],
  ]);
});

test('the cube has its 26 lines, and each rises or goes right, as the caption says', () => {
  expect(COVERS).toHaveLength(26);
  expect(COVERS.filter(([a, b]) => PLACES[b].x < PLACES[a].x || PLACES[b].y < PLACES[a].y)).toEqual([]);
});
