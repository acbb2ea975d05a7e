/** Real results, changed in one place. A change may leave a true certificate, so an independent judge decides. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { forcing, matrix, repair } from '../../generators/small-model.js';
import { parseFormula } from '../../src/syntax/parse.js';
import { check, decide, InputError } from '../support/library.js';

async function results(generator, engine, count) {
  const decided = [];
  for (const { formula, logic } of fc.sample(formulaArbitrary(generator, { size: 20 }), count))
    decided.push(await decide(formula, { logic, engine, steps: 200_000 }));
  return fc.constantFrom(...decided.filter(({ verdict }) => verdict !== 'unknown'));
}

const isRejected = (result) => check(result).status === 'rejected';
const RUNS = { numRuns: 400 };

describe.each(['lemmas', 'layers'])('proofs by %s', async (engine) => {
  const proved = await results('valid', engine, 60);
  const withSteps = (result, steps) => ({ ...result, proof: { ...result.proof, steps } });

  test('are accepted as they are', () => {
    fc.assert(fc.property(proved, (result) => check(JSON.parse(JSON.stringify(result))).status === 'accepted'));
  });

  test('are rejected for another formula, even a valid one', () => {
    const changes = fc.constantFrom(
      (text) => `[](${text})`,
      (text) => `(${text}) & true`,
      (text) => `z -> ${text}`,
      () => 'a | ~a',
    );
    fc.assert(
      fc.property(proved, changes, (result, change) => isRejected({ ...result, formula: change(result.formula) })),
      RUNS,
    );
  });

  test('are rejected for the other verdict', () => {
    fc.assert(fc.property(proved, (result) => isRejected({ ...result, verdict: 'invalid' })));
  });

  test('are rejected at a step that uses reflexivity, if they call themselves proofs in IK4', async () => {
    const renamed = engine === 'lemmas' ? { logic: 'ik4' } : { system: 'labIK4s' };
    const drawn = fc.sample(proved, 60).filter(({ logic }) => logic === 'is4');
    let forgeries = 0;
    for (const result of [await decide('[]a -> a', { engine }), ...drawn]) {
      if ((await decide(result.formula, { logic: 'ik4' })).verdict === 'valid') continue;
      const { status, reason } = check({ ...result, logic: 'ik4', proof: { ...result.proof, ...renamed } });
      expect([status, reason]).toEqual(['rejected', expect.stringMatching(/^step \d+ /)]);
      forgeries++;
    }
    expect(forgeries).toBeGreaterThan(0);
  });

  test('are rejected with a step changed', () => {
    const negateFirst = ([rule, [first, ...rest], premises]) => [rule, [-first, ...rest], premises];
    const moveLabel = (step) => ({ ...step, labels: step.labels.with(0, 1e6) });
    // Flipping a literal of the last clause always breaks a proof. Earlier, a weaker clause may still do its job.
    const breaks = (result, at) => {
      const { steps } = result.proof;
      const index = engine === 'lemmas' ? steps.length - 1 : at % steps.length;
      return isRejected(
        withSteps(result, steps.with(index, engine === 'lemmas' ? negateFirst(steps[index]) : moveLabel(steps[index]))),
      );
    };
    fc.assert(fc.property(proved, fc.nat(), breaks), RUNS);
  });

  test('are rejected with any one step emptied', () => {
    const emptied = (step) => (engine === 'lemmas' ? [step[0], [], step[2]] : { ...step, labels: [] });
    fc.assert(
      fc.property(proved, fc.nat(), (result, at) => {
        const { steps } = result.proof;
        return isRejected(withSteps(result, steps.with(at % steps.length, emptied(steps[at % steps.length]))));
      }),
      RUNS,
    );
  });
});

test('a classical proof is rejected where it is not enough', async () => {
  const formulas = [['false'], ['atom', 'a'], ['imp', 1, 0], ['or', 1, 2]];
  const steps = [
    ['start', [2, 1], []],
    ['start', [3, -1], []],
    ['start', [3, -2], []],
    ['units', [3], [1, 2, 0]],
  ];
  const proof = {
    system: 'lemmas',
    version: 1,
    logic: 'is4',
    formulas,
    goal: 3,
    terms: [1, 2, 3].map((row) => ['formula', row]),
    steps,
  };
  const claim = (classical) =>
    check({ formula: 'a | ~a', logic: 'is4', verdict: 'valid', proof: { ...proof, classical } }).reason;
  expect(claim(true)).toBe('a classical proof is not enough for a formula of this shape');
  expect(claim(false)).toBe('step 0 (start): the clause does not follow by this rule');
});

describe('countermodels', async () => {
  const refuted = await results('invalid', 'lemmas', 100);

  function isGenuine({ formula, logic, countermodel: { worlds, root, le, r, valuation } }) {
    const asMatrix = (pairs) => matrix(worlds, (x, y) => pairs.some((pair) => pair[0] === x && pair[1] === y));
    const truths = Object.entries(valuation).map(([name, set]) => [
      name,
      Array.from({ length: worlds }, (_, world) => set.includes(world)),
    ]);
    const model = { le: asMatrix(le), r: asMatrix(r), valuation: new Map(truths) };
    return !forcing(model, parseFormula(formula))[root] && !repair(model, logic);
  }

  const toggled = (items, item) =>
    items.some((other) => `${other}` === `${item}`)
      ? items.filter((other) => `${other}` !== `${item}`)
      : [...items, item];
  const within = (result, change) => ({
    ...result,
    countermodel: { ...result.countermodel, ...change(result.countermodel) },
  });
  const CHANGES = {
    '≤-edge': (result, x, y) => within(result, ({ le, worlds }) => ({ le: toggled(le, [x % worlds, y % worlds]) })),
    'R-edge': (result, x, y) => within(result, ({ r, worlds }) => ({ r: toggled(r, [x % worlds, y % worlds]) })),
    valuation: (result, x, y) =>
      within(result, ({ valuation, worlds }) => ({
        valuation: { ...valuation, ['abc'[y % 3]]: toggled(valuation['abc'[y % 3]] ?? [], x % worlds) },
      })),
    logic: (result) => ({ ...result, logic: result.logic === 'is4' ? 'ik4' : 'is4' }),
    formula: (result, x) => ({ ...result, formula: `(${result.formula}) | ${['a', '~a', '[]b', '<>c'][x % 4]}` }),
  };

  test.each(Object.keys(CHANGES))('with a changed %s are rejected unless they are still countermodels', (name) => {
    const forgeries = fc
      .sample(fc.tuple(refuted, fc.nat(), fc.nat()), RUNS.numRuns)
      .map((drawn) => CHANGES[name](...drawn));
    expect(forgeries.filter((forged) => isRejected(forged) === isGenuine(forged))).toEqual([]);
    expect(forgeries.filter(isRejected).length).toBeGreaterThan(40);
  });
});

test('junk anywhere in a result gives an answer or an InputError, never a crash', async () => {
  const originals = [
    await decide('<>(a | b) -> <>a | <>b'),
    await decide('[]a -> [][]a', { engine: 'layers' }),
    await decide('a | ~a'),
  ];
  const junk = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.integer({ min: -20, max: 20 }),
    fc.constantFrom(1e9, 2 ** 53, 0.5, 'length', '__proto__'),
  );
  const planted = (value, [step, ...path], what) => {
    const keys = typeof value === 'object' && value !== null ? Object.keys(value) : [];
    if (step === undefined || keys.length === 0) return what;
    const key = keys[step % keys.length];
    return Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: planted(value[key], path, what) });
  };
  const survives = ({ formula, logic, verdict, proof, countermodel }, path, what) => {
    try {
      return ['accepted', 'rejected', 'skipped'].includes(
        check(
          planted(
            { formula, logic, verdict, ...(proof ? { proof } : { countermodel }) },
            [path[0] % 8 === 0 ? path[1] : 3, ...path],
            what,
          ),
        ).status,
      );
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(
    fc.property(fc.constantFrom(...originals), fc.array(fc.nat(), { minLength: 2, maxLength: 5 }), junk, survives),
    { numRuns: 3000 },
  );
});
