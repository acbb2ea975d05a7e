import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { Budget } from '../../src/engines/budget.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { Theory } from '../../src/engines/theory/theory.js';
import { and, box, dia, not, or } from '../../src/formula/formula.js';
import { negativeTranslation } from '../../src/formula/translate.js';
import { objectionTo } from '../../src/kernel/certify.js';
import { proofAsText } from '../../src/render/proofs/print-proof.js';
import { hallViolators } from '../../src/sat/counting/matching.js';
import { Random } from '../../src/support/random.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { printFormula } from '../../src/syntax/print.js';
import { problem, run } from '../support/formulas.js';
import {
  complete,
  EXCLUSIONS,
  hasMatching,
  matchingOf,
  mutilatedBoard,
  SEATS,
  sparse,
  transposed,
} from '../support/pigeons.js';

afterEach(() => vi.restoreAllMocks());

const matching = (graph, options) => matchingOf(graph, Random.seeded(1), options);
const CROWDED = complete(12, 11);

describe.each([
  ['classical', true],
  ['lemmas', false],
])('with the counters %s.*', (prefix, classical) => {
  /** The verdict on a denied formula, and whether that search counted. Translated, it is left to the classical one. */
  function denied(formula, logic = 'ik') {
    const posed = { formula: classical ? negativeTranslation(not(formula)) : not(formula), logic };
    const { verdict, counters } = run(lemmaSearch({ classical }), posed, { steps: 8e6 });
    return [verdict, counters[`${prefix}.overflows`] > 0];
  }

  test.each(Object.keys(EXCLUSIONS))('a shuffled pigeonhole formula that says "%s" is counted', (way) => {
    expect(denied(matching(CROWDED, { exclude: EXCLUSIONS[way] }))).toEqual(['valid', true]);
  });

  test.each([
    ['denied seats', () => matching(CROWDED, { seat: not })],
    ['seats of all kinds', () => matching(CROWDED, { seat: SEATS.mixed })],
    ['too few pigeons to fill the holes', () => matching(transposed(CROWDED), { perfect: true })],
    ['a mutilated chessboard', () => matching(mutilatedBoard(12), { perfect: true })],
    ['pigeons at a successor', () => dia(matching(CROWDED))],
    ['pigeons that a predecessor asks for', () => and(box(matching(CROWDED)), dia(dia(parseFormula('true')))), 'ik4'],
    ['pigeons that a decision chooses', () => or(matching(CROWDED), matching(CROWDED, { letter: 'q' }))],
  ])('so is one with %s', (_, formula, logic) => expect(denied(formula(), logic)).toEqual(['valid', true]));

  test('a random graph is refuted just if it has no matching', () => {
    let counted = 0;
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(29, 30), fc.integer({ min: 3, max: 5 }), (seed, holes, degree) => {
        const random = Random.seeded(seed);
        const graph = sparse(30, holes, degree, random);
        const [verdict, hasCounted] = denied(matchingOf(graph, random));
        expect(verdict).toBe(hasMatching(graph) ? 'invalid' : 'valid');
        counted += Number(hasCounted);
      }),
      { numRuns: 10 },
    );
    expect(counted).toBeGreaterThan(0);
  });

  test('a way out is not lost by counting', () => {
    const withSpareHole = CROWDED.map((holes, pigeon) => (pigeon === 0 ? [...holes, 11] : holes));
    expect(denied(matching(withSpareHole))[0]).toBe('invalid');
    // The search takes the smaller disjunct first.
    const roomy = matching(complete(14, 14), { letter: 'q' });
    expect(denied(or(dia(matching(CROWDED)), dia(roomy)))).toEqual(['invalid', true]);
  });
});

test('an atom may be the seat of two pigeons, in different holes', () => {
  // Without the underscore, p1_11 and p11_1 are the same.
  const text = printFormula(FAMILIES.pigeonhole.member(13)).replaceAll('_', '');
  expect(run(lemmaSearch(), problem(text), { steps: 8e6 }).verdict).toBe('valid');
});

test('a violator is found just if there is no matching, and has one hole too few', () => {
  const graphs = fc.array(fc.uniqueArray(fc.nat(7), { maxLength: 4 }), { maxLength: 9 });
  fc.assert(
    fc.property(graphs, (graph) => {
      const violators = [...hallViolators(new Map(graph.map((holes) => [{ seats: holes }, holes])), () => {})];
      expect(violators.length === 0).toBe(hasMatching(graph));
      for (const violator of violators) expect(new Set([...violator.values()].flat()).size).toBe(violator.size - 1);
    }),
  );
});

test('a formula that is hard for another reason is not counted', () => {
  const { verdict, counters } = run(lemmaSearch(), problem(hardFormula()), { steps: 2e6 });
  expect([verdict, counters['classical.overflows']]).toEqual(['unknown', 0]);
  expect(counters['classical.conflicts']).toBeGreaterThan(2000);
});

const POSED = { formula: FAMILIES.pigeonhole.member(8), logic: 'is4' };

test('the printed proof names the terms of the counter, which written out would be exponential', () => {
  const { proof, counters } = run(lemmaSearch(), POSED);
  expect(counters['lemmas.overflows']).toBe(1);
  expect(proofAsText(POSED.formula, proof).length).toBeLessThan(200 * proof.steps.length);
});

test.each([0, 50, 150])('the kernel rejects a counter whose gate %i is not what its clauses say', (faulty) => {
  const { extension } = Theory.prototype;
  vi.spyOn(Theory.prototype, 'extension').mockImplementation(function (parts) {
    return extension.call(this, this.extensions.length === faulty ? parts.map((part) => part ^ 1) : parts);
  });
  const certificate = lemmaSearch()(POSED, { budget: new Budget(), counters: {} });
  expect(objectionTo(POSED, certificate)).toMatch(/\(start\): the clause does not follow/);
});
