import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Budget } from '../../src/engines/budget.js';
import { Audit } from '../../src/engines/kruskal/audit.js';
import { Draft } from '../../src/engines/kruskal/draft.js';
import { KruskalSearch } from '../../src/engines/kruskal/kruskal-search.js';
import { lemmaSearch } from '../../src/engines/lemmas/lemma-search.js';
import { decideProblem } from '../../src/engines/portfolio.js';
import { Theory } from '../../src/engines/theory/theory.js';
import { projectRoot } from '../support/cli.js';
import { corpusRows } from '../support/corpus.js';
import { readJson } from '../support/files.js';
import { problem, problems, run } from '../support/formulas.js';

const audited = (options) => (posed, context) => new KruskalSearch(posed, context, options, new Audit()).run(Infinity);
const LIMITS = { steps: 5_000_000 };

test.each(['named.csv', 'generated.csv', 'kruskal.csv', 'endless.csv'])(
  '%s is decided rightly, under the audit',
  (file) => {
    const rows = corpusRows(file);
    expect(rows.map((row) => run(audited({}), problem(row.formula, row.logic), LIMITS).verdict)).toEqual(
      rows.map(({ expected }) => expected),
    );
  },
);

test('so is each formula on which the paper has a fault or a suspect', () => {
  const folder = join(projectRoot, 'corpus', 'findings');
  for (const { formula, logic } of readdirSync(folder).map((name) => readJson(join(folder, name)))) {
    const posed = problem(formula, logic);
    expect(run(audited({}), posed, LIMITS).verdict).toBe(run(lemmaSearch(), posed).verdict);
  }
});

test('it agrees with the lemma search under any options', () => {
  const options = fc.record({ phase: fc.constantFrom('all', 'outputs'), tasks: fc.constantFrom('newest', 'oldest') });
  fc.assert(
    fc.property(
      problems(),
      options,
      (posed, drawn) => run(audited(drawn), posed).verdict === run(lemmaSearch(), posed).verdict,
    ),
    { numRuns: 300 },
  );
});

describe('in IKD4', () => {
  test.each([
    ['[]a -> <>a', 'valid'],
    ['<><><>true', 'valid'],
    ['[]a -> <>[]<>a', 'valid'],
    ['[]a -> a', 'invalid'],
    ['<>a -> <><>a', 'invalid'],
    ['[]~~a -> ~~[]a', 'invalid'],
  ])('%s is %s', (text, verdict) => {
    expect(run(audited({}), problem(text, 'ikd4')).verdict).toBe(verdict);
  });

  test('it agrees with IK4 under the premise that every world has a successor', () => {
    const texts = [...corpusRows('kruskal.csv'), ...corpusRows('endless.csv').slice(0, 15)].map((row) => row.formula);
    expect(texts.map((text) => run(audited({}), problem(text, 'ikd4'), LIMITS).verdict)).toEqual(
      texts.map((text) => run(lemmaSearch(), problem(`<>true & []<>true -> (${text})`, 'ik4')).verdict),
    );
  });

  test('the audit catches worlds that ask for no successor', () => {
    onTestFinished(() => vi.restoreAllMocks());
    vi.spyOn(Theory.prototype, 'defineSeriality').mockReturnValue(undefined);
    expect(() => run(audited({}), problem('a', 'ikd4'))).toThrow('a label has no successor');
  });
});

test('pausing changes nothing', () => {
  const { formula, logic } = corpusRows('kruskal.csv')[0];
  const inTurns = (posed, context) => {
    const search = new KruskalSearch(posed, context, {});
    for (;;) {
      const certificate = search.run(1);
      if (certificate) return certificate;
    }
  };
  expect(run(inTurns, problem(formula, logic))).toEqual(run(audited({}), problem(formula, logic)));
});

test('the worked run of the manual: a guess fails, one lemma mends it, and each layer is reported', async () => {
  const growth = [];
  const posed = problem('<>b & ~<>a -> a | ~a', 'ik4');
  const decision = await decideProblem(
    posed,
    { engine: 'kruskal', limits: {} },
    { onLayer: (layer) => growth.push(layer) },
  );
  expect(growth.map(({ height, labels }) => `${labels} at ${height}`)).toEqual(['1 at 0', '2 at 0', '2 at 1']);
  expect(decision.counters).toMatchObject({ 'kruskal.lemmas': 1, 'kruskal.guards': 1, 'kruskal.retries': 1 });
  expect(decision.countermodel).toMatchObject({
    worlds: 4,
    r: [
      [0, 1],
      [2, 3],
    ],
    valuation: { a: [2], b: [1, 3] },
  });
});

test('step 1: in a ring a type may be barred before it fails, but a barred type is never taken again', () => {
  const posed = problem('[]~[](a | ~a) & []<><>(b & d) & []~(a & d) & [](b -> <>c) & [](a & <>d -> []a) -> false');
  const { place } = Draft.prototype;
  const { retry } = Audit.prototype;
  const barred = { whenTaken: 0, whenFailing: 0 };
  let draft: Draft;
  const isBarred = (world, wish) => wish.bars.some((bar) => bar.every((literal) => draft.worlds.holds(world, literal)));
  onTestFinished(() => vi.restoreAllMocks());
  vi.spyOn(Draft.prototype, 'place').mockImplementation(function (world, wish, before) {
    draft = this;
    if (isBarred(world, wish)) barred.whenTaken++;
    return place.call(this, world, wish, before);
  });
  vi.spyOn(Audit.prototype, 'retry').mockImplementation(function (world, wish) {
    if (wish && isBarred(world, wish)) barred.whenFailing++;
    retry.call(this, world, wish);
  });
  expect(run(audited({}), posed, LIMITS).verdict).toBe(run(lemmaSearch(), posed).verdict);
  expect(barred.whenFailing).toBeGreaterThan(0);
  expect(barred.whenTaken).toBe(0);
});

test('a memory budget is kept', () => {
  const { formula, logic } = corpusRows('endless.csv')[46];
  const search = new KruskalSearch(
    problem(formula, logic),
    { budget: new Budget({ megabytes: 0.5 }), counters: {} },
    {},
  );
  expect(() => search.run(Infinity)).toThrow(expect.objectContaining({ resource: 'memory' }));
});

describe('the audit refuses a forged trace', () => {
  // The variables are a, G, next(a) and prev(a). Label 0 needs ¬G and sees label 1, which has a.
  const TERMS = [
    ['formula', 1],
    ['formula', 2],
    ['next', 1],
    ['prev', 1],
    ['next', 4],
  ];
  const leaf = (direction, variable) => ({ direction, variable, literals: [1], children: [] });
  const layer = { labels: [[-2], [1]], edges: [[0, 1]] };
  const lemma = { layer, at: 0, K: { literals: [], children: [leaf('next', 3)] }, G: 2, clause: [2, -3] };
  const withChild = (child) => ({ ...lemma, K: { literals: [], children: [child] }, clause: [2, -child.variable] });
  const audit = (guards = [3, 4, 5]) => {
    const made = new Audit();
    made.stock(TERMS, 2, guards);
    made.query({ wants: [], guards: [] });
    return made;
  };

  test.each([
    [{ ...lemma, clause: [2] }, 'the clause is not K → G'],
    [withChild(leaf('next', 4)), 'a pattern is not its tree'],
    [withChild({ direction: 'next', variable: 5, literals: [], children: [leaf('prev', 4)] }), 'a prev under a next'],
    [withChild(leaf('prev', 4)), 'K does not occur at x'],
    [{ ...lemma, at: 1 }, 'x does not need the denial of G'],
  ])('of a lemma: %#', (forged, complaint) => {
    expect(() => audit().lemma(forged)).toThrow(complaint);
  });

  test('of guards, or of a later layer', () => {
    expect(() => audit([]).lemma(lemma)).toThrow('a pattern of K is no guard');
    const taught = audit();
    taught.lemma(lemma);
    taught.layer({ ...layer, edges: [] });
    expect(() =>
      taught.layer({
        labels: [[-2], [], [1]],
        edges: [
          [0, 1],
          [1, 2],
        ],
      }),
    ).toThrow('occurs in a later layer');
  });

  describe('of a map', () => {
    const chain = {
      labels: [[-2, 1], [], [1]],
      edges: [
        [0, 1],
        [1, 2],
      ],
    };
    const mapping = (lifted, images) => () => audit().map({ lifted, layer: chain, images });

    test('but not one that skips a label', () => expect(mapping(layer, [0, 2])).not.toThrow());

    test.each([
      ['that is missing', layer, undefined],
      ['that loses a literal', layer, [0, 1]],
      ['that loses an edge', layer, [0, 0]],
      ['that turns an edge round', { labels: [[1], [1]], edges: [[0, 1]] }, [2, 0]],
      ['that loses a cycle', { labels: [[]], edges: [[0, 0]] }, [1]],
      ['into no label', { labels: [[]], edges: [] }, [3]],
    ])('%s', (_, lifted, images) => expect(mapping(lifted, images)).toThrow('step 6'));
  });

  test('of a query', () => {
    const made = audit();
    const holds = (literal) => literal === 1;
    made.world(0, holds);
    made.retry(0);
    made.world(0, holds);
    expect(() => made.retry(0)).toThrow('failed twice on one type');
    expect(() => made.world(1, holds)).toThrow('two worlds of one type');
  });
});
