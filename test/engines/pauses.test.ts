/** `auto` runs two engines turn by turn. A pause must lose no work, also in the middle of a call of the solver. */
import { afterEach, describe, expect, test, vi } from 'vitest';
import { FAMILIES } from '../../generators/families.js';
import { Audit } from '../../src/engines/kruskal/audit.js';
import { KruskalSearch } from '../../src/engines/kruskal/kruskal-search.js';
import { LemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { Solver } from '../../src/sat/solver.js';
import { run } from '../support/formulas.js';

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['kruskal', (posed, context) => new KruskalSearch(posed, context, {}, new Audit())],
  ['lemmas', (posed, context) => new LemmaSearch(posed, context, {})],
  ['birelational lemmas', (posed, context) => new LemmaSearch(posed, context, { classical: false })],
])('the %s search', (_, start) => {
  /** The outcome, and how often the search and the solver paused on the way. */
  function inTurns(formula, steps) {
    const solve = vi.spyOn(Solver.prototype, 'solve').mockClear();
    let pauses = 0;
    const search = (posed, context) => {
      const resumable = start(posed, context);
      for (; ; pauses++) {
        const certificate = resumable.run(steps);
        if (certificate !== undefined) return certificate;
      }
    };
    const outcome = run(search, { formula, logic: 'ik4' }, { steps: 20_000_000 });
    return { outcome, pauses, solverPauses: solve.mock.results.filter(({ value }) => value === 'paused').length };
  }

  test.each([
    ['at the root', FAMILIES.pigeonhole.member(6)],
    ['at a successor', FAMILIES['modal-pigeonhole'].member(6)],
  ])('goes on with a call of the solver that paused %s', (_, formula) => {
    const whole = inTurns(formula, Infinity);
    const cut = inTurns(formula, 2000);
    expect([whole.outcome.verdict, whole.pauses]).toEqual(['valid', 0]);
    expect(cut.outcome.verdict).toBe('valid');
    expect(cut.pauses).toBeGreaterThan(0);
    expect(cut.solverPauses).toBeGreaterThan(0);
    expect(cut.outcome.counters).toEqual(whole.outcome.counters);
    // Looking at the job in hand again costs a few steps. Solving it again would cost far more.
    expect(cut.outcome.steps).toBeLessThan(whole.outcome.steps * 1.01);
  });

  test('finds the same countermodel with pauses as without', () => {
    const formula = FAMILIES.fan.member(60);
    const cut = inTurns(formula, 2000);
    expect([cut.outcome.verdict, cut.pauses > 0]).toEqual(['invalid', true]);
    expect(cut.outcome.countermodel).toEqual(inTurns(formula, Infinity).outcome.countermodel);
  });
});
