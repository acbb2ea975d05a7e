import { fault } from './fault.js';

const bounded = 'src/engines/bounded';

export const KERNEL_FAULTS = [
  fault(
    'bounded',
    'boxes ignore ≤',
    `${bounded}/enumerate.ts`,
    'acrossSuccessors(own, a, -1, batch);\n        keepWhereTrueAbove(own, batch);',
    'acrossSuccessors(own, a, -1, batch);',
  ),
  fault(
    'bounded',
    'frames rooted by R alone',
    `${bounded}/frames.ts`,
    'image(le, reached) | image(r, reached)',
    'image(r, reached)',
  ),
  fault(
    'kernel',
    'backward confluence unchecked',
    'src/kernel/countermodel.ts',
    '  checkBackwardConfluence(le, r, checkpoint);\n',
    '',
  ),
  fault(
    'kernel',
    'forward confluence unchecked',
    'src/kernel/countermodel.ts',
    '  checkForwardConfluence(ge, r, checkpoint);\n',
    '',
  ),
  fault(
    'kernel',
    'monotonicity unchecked',
    'src/kernel/countermodel.ts',
    'if (y >= 0) reject(`the valuation',
    'if (false) reject(`the valuation',
  ),
  fault(
    'kernel',
    'reflexivity allowed in IK4',
    'src/kernel/lemma-proof.ts',
    'this.#rIs.reflexive && is(-target)',
    'is(-target)',
  ),
  fault(
    'kernel',
    'a disjunction read as a conjunction',
    'src/kernel/lemma-proof.ts',
    'is(a, b) || (a === b && is(a))',
    'is(a, b) || is(a)',
  ),
  fault(
    'kernel',
    'the last clause unchecked',
    'src/kernel/lemma-proof.ts',
    "reject('the last clause is not the formula');",
    ';',
  ),
  fault(
    'kernel',
    'an empty proof accepted',
    'src/kernel/lemma-proof.ts',
    'const last = clauses.at(-1);',
    'const last = clauses.at(-1); if (last === undefined) return;',
  ),
  fault(
    'kernel',
    'terms may use later variables',
    'src/kernel/lemma-terms.ts',
    '!literals.every((literal) => isLiteral(literal, variable - 1))',
    'false',
  ),
  fault('kernel', 'open branches unchecked', 'src/kernel/labelled-proof.ts', "reject('a branch is left open');", ';'),
];
