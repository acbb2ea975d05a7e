/** The inner loops, each on a fixed input. A task throws if its result is wrong, and gives the work that it did. */

import { FAMILIES } from '../generators/families.js';
import { DEFAULT_PARAMETERS } from '../generators/generator.js';
import { caseAt } from '../generators/registry.js';
import { Enumerator } from '../src/engines/bounded/enumerate.js';
import { Budget } from '../src/engines/budget.js';
import { embeddingTask, liftingTask } from '../src/engines/layers/index.js';
import { lemmaSearch } from '../src/engines/lemmas/lemma-search.js';
import { runEngine } from '../src/engines/run-engine.js';
import type { Problem } from '../src/formula/logic.js';
import { type Certificate, certify } from '../src/kernel/certify.js';
import { positive } from '../src/sat/literal.js';
import { ProofLog } from '../src/sat/proof-log.js';
import { Solver } from '../src/sat/solver.js';
import { Random } from '../src/support/random.js';
import { parseFormula } from '../src/syntax/parse.js';
import { printFormula } from '../src/syntax/print.js';

/** Prepares the input, which is not timed, and gives the task. */
export type HotPath = () => () => number;

function ensure(holds: boolean, what: string): void {
  if (!holds) throw new Error(`wrong result: ${what}`);
}

/** A task whose work is what it spends from a budget. */
function spending(budget: Budget, work: () => void): () => number {
  return () => {
    const before = budget.steps;
    work();
    return budget.steps - before;
  };
}

function checking(problem: Problem, size: (certificate: Certificate) => number): () => number {
  const certificate = lemmaSearch()(problem, { budget: new Budget(), counters: {} }) as Certificate;
  return () => size(certify(problem, certificate));
}

/** A walk on Kurucz's formula whose layers grow by two labels each. */
const GROWING = {
  problem: { formula: FAMILIES['kurucz-wide'].member(2), logic: 'is4' },
  options: { branch: 'late', lift: 'root', layers: 24, without: ['leaf'] },
} as const;

export const HOT_PATHS: Readonly<Record<string, HotPath>> = {
  parse: () => {
    const text = printFormula(caseAt({ ...DEFAULT_PARAMETERS, generator: 'random', size: 2000 }, 1, 0).formula);
    return () => {
      ensure(parseFormula(text).size === 2000, 'the parsed size');
      return text.length;
    };
  },

  /** Random 3-SAT, well past the threshold. A selector switches the clauses on, as the solver's own must be satisfiable. */
  cdcl: () => {
    const random = Random.seeded(1);
    const variables = Array.from({ length: 100 }, (_, variable) => positive(variable + 1));
    const clauses = Array.from({ length: 480 }, () =>
      random
        .shuffled(variables)
        .slice(0, 3)
        .map((literal) => literal + random.below(2)),
    );
    return () => {
      const log = new ProofLog();
      let work = 0;
      const solver = new Solver(log, (ticks) => {
        work += ticks;
        return true;
      });
      const selector = positive(solver.addVariable());
      for (const _ of variables) solver.addVariable();
      for (const clause of clauses) solver.addClause([selector ^ 1, ...clause], log.add(1, clause, []));
      ensure(typeof solver.solve([selector]) === 'object', 'the clauses are unsatisfiable');
      return work;
    };
  },

  'kernel-proof': () =>
    checking({ formula: FAMILIES.pigeonhole.member(6), logic: 'is4' }, (certificate) =>
      'proof' in certificate ? certificate.proof.steps.length : 0,
    ),

  'kernel-model': () =>
    checking({ formula: FAMILIES['binary-tree'].member(7), logic: 'is4' }, (certificate) =>
      'countermodel' in certificate ? certificate.countermodel.r.length : 0,
    ),

  enumeration: () => {
    const enumerator = new Enumerator({ formula: parseFormula('[](a -> b | c) & <>a -> <>b | <>c'), logic: 'ik4' });
    const budget = new Budget();
    return spending(budget, () => ensure(enumerator.search(3, budget) === undefined, 'the formula is valid'));
  },

  lifting: () => {
    const budget = new Budget();
    const labelsAdded = liftingTask(GROWING.problem, GROWING.options, budget);
    return spending(budget, () => ensure(labelsAdded() === 0, 'the lifted width'));
  },

  embedding: () => {
    const budget = new Budget();
    const embeds = embeddingTask(GROWING.problem, GROWING.options, budget, [12, 22]);
    return spending(budget, () => ensure(embeds(), 'the lower layer embeds'));
  },

  /** 100 cases of the default mix, decided and checked. */
  'small-formulas': () => {
    const cases = Array.from({ length: 100 }, (_, index) =>
      caseAt({ ...DEFAULT_PARAMETERS, generator: 'mix' }, 1, index),
    );
    const budget = new Budget();
    return spending(budget, () => {
      for (const problem of cases) {
        const { verdict } = runEngine('lemmas', lemmaSearch(), problem, { budget, counters: {} });
        ensure(verdict !== 'unknown' && verdict === (problem.expected ?? verdict), printFormula(problem.formula));
      }
    });
  },
};
