import fc from 'fast-check';
import { formulaArbitrary } from '../../generators/arbitraries.js';
import { Budget } from '../../src/engines/budget.js';
import { runEngine } from '../../src/engines/run-engine.js';
import { atom, binary, FALSE, TRUE, unary } from '../../src/formula/formula.js';
import { fold } from '../../src/formula/traverse.js';
import { parseFormula } from '../../src/syntax/parse.js';

export const KURUCZ = '[](a -> <>b & <>c) & []~~d & []~~e -> false';
export const TWIN_MERGE = {
  is4: '~[](p -> []~d) & [](p -> ~(<>c & <>d)) -> [](p -> []~c)',
  ik4: '~[][]~d & []~(<>c & <>d) -> [][]~c',
};

export const problem = (text, logic = 'is4') => ({ formula: parseFormula(text), logic });

/** A search's outcome, after the kernel, with its counters. */
export function run(search, posed, limits = {}) {
  const context = { budget: new Budget(limits), counters: {} };
  return { ...runEngine('lemmas', search, posed, context), counters: context.counters, steps: context.budget.steps };
}

export const problems = (generator = 'mix', options = {}) =>
  formulaArbitrary(generator, options).map((drawn) => ({
    ...drawn,
    text: drawn.formula,
    formula: parseFormula(drawn.formula),
  }));

/** Trees with every connective, over the given names. */
export const trees = (names = fc.constantFrom('a', 'b', 'c')) =>
  fc.letrec((tie) => ({
    formula: fc.oneof(
      { maxDepth: 5 },
      fc.oneof(names.map(atom), fc.constantFrom(TRUE, FALSE)),
      fc.tuple(fc.constantFrom('not', 'box', 'dia'), tie('formula')).map((parts) => unary(...parts)),
      fc
        .tuple(fc.constantFrom('and', 'or', 'imp', 'iff'), tie('formula'), tie('formula'))
        .map((parts) => binary(...parts)),
    ),
  })).formula;

/** The tree written out in full, with no help from the product's printer. */
export const inFull = (formula) =>
  fold(formula, (node, operands) =>
    node.depth === 0 ? (node.name ?? `<${node.kind}>`) : `${node.kind}(${operands.join(', ')})`,
  );
