import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPAGATION, ProofLog } from '../../src/sat/proof-log.js';
import { Solver } from '../../src/sat/solver.js';
import { Random } from '../../src/support/random.js';

const GIVEN = 1;

/** Variable 0 switches the clauses on, so that only assumptions make a call fail. */
function load(variables, clauses, meter = () => true) {
  const log = new ProofLog();
  const solver = new Solver(log, meter);
  for (let count = 0; count <= variables; count++) solver.addVariable();
  for (const clause of clauses) solver.addClause([1, ...clause], log.add(GIVEN, [1, ...clause], []));
  return { solver, log };
}

function followsByPropagation(log, id) {
  const [rule, clause, premises] = [log.rule(id), log.clause(id), log.premises(id)];
  const falsified = new Set(clause);
  if (rule !== PROPAGATION || clause.some((literal) => falsified.has(literal ^ 1))) return true;
  return premises.some((premise) => {
    const left = log.clause(premise).filter((literal) => !falsified.has(literal));
    expect(left.length).toBeLessThan(2);
    falsified.add(left[0] ^ 1);
    return left.length === 0;
  });
}

function expectRefutation(log, { core, step }, assumptions) {
  expect(assumptions).toEqual(expect.arrayContaining(core));
  expect(new Set(log.clause(step))).toEqual(new Set(core.map((literal) => literal ^ 1)));
  expect(log.usedBy(step).ids.every((id) => followsByPropagation(log, id))).toBe(true);
}

test('every answer comes with a model or with a proof, call after call', () => {
  const literal = fc.integer({ min: 2, max: 17 });
  const clauses = fc.array(fc.uniqueArray(literal, { minLength: 1, maxLength: 3 }), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(clauses, fc.array(fc.array(literal, { maxLength: 4 }), { minLength: 3 }), (given, calls) => {
      const { solver, log } = load(8, given);
      for (const assumptions of calls.map((call) => [0, ...call])) {
        const answer = solver.solve(assumptions);
        const holds = (some) => solver.values[some] === 1;
        if (answer === 'satisfiable')
          expect(assumptions.every(holds) && given.every((clause) => clause.some(holds))).toBe(true);
        else expectRefutation(log, answer, assumptions);
      }
    }),
    { numRuns: 300 },
  );
});

test('a clause may come between calls, whatever the trail makes of it', () => {
  const literal = fc.integer({ min: 2, max: 11 });
  const round = fc.tuple(fc.uniqueArray(literal, { minLength: 1, maxLength: 3 }), fc.array(literal, { maxLength: 1 }));
  fc.assert(
    fc.property(
      fc.array(literal, { maxLength: 3 }),
      fc.array(round, { maxLength: 20, size: 'max' }),
      (shared, rounds) => {
        const { solver, log } = load(5, []);
        const given = [];
        for (const [clause, own] of rounds) {
          given.push(clause);
          solver.addClause([1, ...clause], log.add(GIVEN, [1, ...clause], []));
          const assumptions = [0, ...shared, ...own];
          const answer = solver.solve(assumptions);
          const holds = (some) => solver.values[some] === 1;
          if (answer !== 'satisfiable') expectRefutation(log, answer, assumptions);
          else expect(assumptions.every(holds) && given.every((each) => each.some(holds))).toBe(true);
        }
      },
    ),
    { numRuns: 300 },
  );
});

test('a hard call survives pauses and clause deletion', () => {
  const random = Random.seeded(3);
  const variables = Array.from({ length: 170 }, (_, index) => 2 * index + 2);
  const clauses = Array.from({ length: 780 }, () =>
    random
      .shuffled(variables)
      .slice(0, 3)
      .map((literal) => literal + random.below(2)),
  );
  const { solver, log } = load(variables.length, clauses, () => false);
  let pauses = 0;
  let answer = solver.solve([0]);
  for (; answer === 'paused'; answer = solver.solve([0])) pauses++;
  expect(pauses).toBeGreaterThan(10);
  expect(solver.conflicts).toBeGreaterThan(2000);
  expectRefutation(log, answer, [0]);
});

test('refuting each model in turn meets every one once, and ends in a proof of the empty clause', () => {
  const literal = fc.integer({ min: 2, max: 17 });
  fc.assert(
    fc.property(fc.array(fc.uniqueArray(literal, { minLength: 2, maxLength: 3 }), { maxLength: 8 }), (given) => {
      const { solver, log } = load(8, given);
      solver.addClause([0], log.add(GIVEN, [0], []));
      const met = [];
      let answer = solver.solve([]);
      for (; answer === 'satisfiable'; answer = solver.solve([])) {
        const denials = Array.from({ length: 18 }, (_, each) => each).filter((each) => solver.values[each] < 0);
        met.push(`${denials}`);
        solver.refute(denials, log.add(GIVEN, denials, []));
      }
      const isModel = (_, bits) =>
        given.every((clause) => clause.some((each) => ((bits >> ((each >> 1) - 1)) & 1) === (each & 1)));
      const models = Array.from({ length: 256 }).filter(isModel).length;
      expect([met.length, new Set(met).size]).toEqual([models, models]);
      expectRefutation(log, answer, []);
    }),
    { numRuns: 20 },
  );
});
