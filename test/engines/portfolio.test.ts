import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { hardFormula } from '../../scripts/check/hard-formula.js';
import { Budget, OutOfBudget } from '../../src/engines/budget.js';
import { KruskalSearch } from '../../src/engines/kruskal/kruskal-search.js';
import { LemmaSearch, lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { decideProblem } from '../../src/engines/portfolio.js';
import { RejectedCertificate } from '../../src/engines/run-engine.js';
import { smallCountermodel } from '../../src/engines/small-countermodel.js';
import { isPaperLogic, LOGICS } from '../../src/formula/logic.js';
import { FormulaStore } from '../../src/formula/store.js';
import { checkCountermodel } from '../../src/kernel/countermodel.js';
import { corpusRows } from '../support/corpus.js';
import { problem, problems, run } from '../support/formulas.js';

const AUTO = { engine: 'auto', limits: {} };

afterEach(() => vi.restoreAllMocks());

test('the lemma search goes first', async () => {
  expect(await decideProblem(problem('[]a -> a'), AUTO)).toMatchObject({ verdict: 'valid', engine: 'lemmas' });
});

test('if the lemma search never ends, the others still get their turns', async () => {
  vi.spyOn(LemmaSearch.prototype, 'run').mockReturnValue(undefined);
  expect(await decideProblem(problem('a | ~a'), AUTO)).toMatchObject({ verdict: 'invalid', engine: 'bounded' });
  expect(await decideProblem(problem('[]a -> a'), AUTO)).toMatchObject({ verdict: 'valid', engine: 'layers' });
});

test('if no other engine ever ends, the Kruskal search does, and it loses no work between its turns', async () => {
  vi.spyOn(LemmaSearch.prototype, 'run').mockReturnValue(undefined);
  vi.spyOn(Budget.prototype, 'slice').mockReturnValue(new OutOfBudget(undefined, 'steps', ''));
  const { formula, logic, expected } = corpusRows('endless.csv')[46];
  const alone = await decideProblem(problem(formula, logic), { ...AUTO, engine: 'kruskal' });
  const turns = vi.spyOn(KruskalSearch.prototype, 'run');
  expect(await decideProblem(problem(formula, logic), AUTO)).toMatchObject({
    verdict: expected,
    engine: 'kruskal',
    counters: alone.counters,
  });
  expect(turns.mock.calls.length).toBeGreaterThan(2);
});

test('the limit is for all engines together', async () => {
  const decision = await decideProblem(problem(hardFormula()), { ...AUTO, limits: { steps: 2_000_000 } });
  expect(decision).toMatchObject({
    verdict: 'unknown',
    engine: 'auto',
    reason: expect.stringContaining('step limit of 2000000 reached'),
  });
});

test('a rejected certificate is an error, never an answer', async () => {
  const countermodel = { worlds: 1, root: 0, le: [[0, 0]], r: [[0, 0]], valuation: {} };
  vi.spyOn(LemmaSearch.prototype, 'run').mockReturnValue({ verdict: 'invalid', countermodel });
  await expect(decideProblem(problem('a -> a'), AUTO)).rejects.toThrow(RejectedCertificate);
});

describe("a certificate over the kernel's limits is a spent budget", () => {
  const claimOf = (worlds) => ({ verdict: 'invalid', countermodel: { worlds, root: 0, le: [], r: [], valuation: {} } });
  const spent = (limit) => ({ verdict: 'unknown', exhausted: 'size', reason: expect.stringContaining(limit) });

  test('by its worlds', () => {
    expect(run(() => claimOf(100_001), problem('a'))).toMatchObject(spent('1 to 100000 worlds, not 100001'));
  });

  test('by its worlds times the subformulas', () => {
    expect(run(() => claimOf(100_000), problem(`${'~'.repeat(22_000)}a`))).toMatchObject(spent('22002 subformulas'));
  });

  test('by a full table, but by no other failure of the kernel', () => {
    const posed = problem('a -> a');
    const proved = run(lemmaSearch(), posed);
    const failingWith = (message) => {
      vi.spyOn(FormulaStore.prototype, 'add').mockImplementation(() => {
        throw new RangeError(message);
      });
      return run(() => proved, posed);
    };
    expect(failingWith('Set maximum size exceeded')).toMatchObject(spent("the proof is over the kernel's limit"));
    expect(() => failingWith('Maximum call stack size exceeded')).toThrow(RangeError);
  });

  test.each([100_000, 0, Infinity])('but a wrong one of %d worlds is still an error', (worlds) => {
    expect(() => run(() => claimOf(worlds), problem('a'))).toThrow(RejectedCertificate);
  });

  test('and auto goes on without that engine', async () => {
    vi.spyOn(LemmaSearch.prototype, 'run').mockReturnValue(claimOf(100_001));
    expect(await decideProblem(problem('a | ~a'), AUTO)).toMatchObject({ verdict: 'invalid', engine: 'bounded' });
  });
});

test("a slice ends at its own limit, and lets its parent's through", () => {
  const budget = new Budget({ steps: 100 });
  expect(budget.slice(10, (slice) => slice.spend(11))).toMatchObject({
    resource: 'steps',
    reason: 'step limit of 10 reached',
  });
  expect(() => budget.slice(1000, (slice) => slice.spend(90))).toThrow(
    expect.objectContaining({ reason: 'step limit of 100 reached' }),
  );
});

test('a countermodel made small is still one, and no larger', () => {
  fc.assert(
    fc.property(problems('invalid'), (posed) => {
      const { countermodel } = run(lemmaSearch({ classical: false }), posed);
      const small = smallCountermodel(posed, countermodel);
      checkCountermodel(posed, small);
      expect([small.root, small.worlds <= countermodel.worlds]).toEqual([0, true]);
    }),
  );
});

test('outside IS4 and IK4, no edge of a small countermodel can go', () => {
  const logic = LOGICS.filter((each) => !isPaperLogic(each)).join();
  fc.assert(
    fc.property(problems('invalid', { logic }), (posed) => {
      const small = smallCountermodel(posed, run(lemmaSearch({ classical: false }), posed).countermodel);
      checkCountermodel(posed, small);
      for (const edge of small.r) {
        const r = small.r.filter((other) => other !== edge);
        expect(() => checkCountermodel(posed, { ...small, r })).toThrow();
      }
    }),
  );
});

test('a serial countermodel can lose the worlds that only seriality asks for', () => {
  const worlds = [0, 1, 2, 3, 4, 5];
  const countermodel = {
    worlds: 6,
    root: 0,
    le: worlds.map((world) => [world, world]),
    r: worlds.map((world) => [world, Math.min(world + 1, 5)]),
    valuation: { a: [0], b: [1], c: [2], d: [3] },
  };
  const posed = problem('~(a & []~a & <>(b & ~a & []~b & [](~a & ~b & []~c) & <>(c & <>(d & ~a & ~b))))', 'ikd');
  expect(smallCountermodel(posed, countermodel).worlds).toBe(4);
});

test('when the budget ends, the reason also names an engine that had to leave', async () => {
  vi.spyOn(LemmaSearch.prototype, 'run').mockImplementation(() => {
    throw new OutOfBudget(undefined, 'memory', 'memory limit of 1 MB reached');
  });
  const { reason } = await decideProblem(problem('a -> []<>a', 'ikb'), { ...AUTO, limits: { steps: 100_000 } });
  expect(reason).toMatch(/^lemmas: memory limit of 1 MB reached; no countermodel of up to \d+ worlds; step limit/);
});
