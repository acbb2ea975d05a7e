/** Valid by construction: axiom instances, combined by modus ponens and necessitation, and then disguised. */

import { and, type Binary, box, dia, type Formula, imp, not, or } from '../src/formula/formula.js';
import { entriesInOrder, requires, WEAKEST_LOGIC } from '../src/formula/logic.js';
import { cutToModalDepth, fitsModalDepth } from '../src/formula/modal-depth.js';
import type { Random } from '../src/support/random.js';
import { disguise } from './disguise.js';
import type { Generator, Parameters } from './generator.js';
import { smallFormula } from './random.js';
import { schemas } from './schema.js';

/** All are implications. Their order decides what a seed generates. */
const AXIOMS = {
  ik: schemas(
    'A -> B -> A',
    '(A -> B -> C) -> (A -> B) -> A -> C',
    'A & B -> A',
    'A -> A | B',
    '(A -> C) & (B -> C) -> A | B -> C',
    'false -> A',
    '[](A -> B) -> []A -> []B',
    '[](A -> B) -> <>A -> <>B',
    '<>(A | B) -> <>A | <>B',
    '(<>A -> []B) -> [](A -> B)',
    '<>false -> false',
  ),
  transitive: schemas('<><>A -> <>A', '[]A -> [][]A'),
  /** Theorems of IK whose proofs need the confluences. */
  confluent: schemas('~~[]A -> []~~A', '<>~~A -> ~~<>A', '<>(A -> B) -> []A -> <>B', '[]A & <>B -> <>(A & B)'),
  reflexive: schemas('[]A -> A', 'A -> <>A'),
  serial: schemas('[]A -> <>A'),
  symmetric: schemas('A -> []<>A', '<>[]A -> A', 'A & <>B -> <>(B & <>A)'),
  euclidean: schemas('<>A -> []<>A', '<>[]A -> []A', '<><>A -> []<>A', '[][]A -> [][][]A', '<>A -> <><>A'),
};

export const validByConstruction: Generator = (random, parameters) => {
  let formula = theorem(random, parameters, parameters.size - 4);
  for (let left = random.below(3); left > 0; left--) {
    const disguised = disguise(random, parameters, formula);
    if (fitsModalDepth(disguised, parameters.modalDepth)) formula = disguised;
  }
  return { formula, expected: 'valid' };
};

/** An implication of about this size. */
function theorem(random: Random, parameters: Parameters, size: number): Formula {
  const { modalDepth, logic = WEAKEST_LOGIC } = parameters;
  const axioms = entriesInOrder(logic, AXIOMS).flat();
  // One level is kept for the modalities of the axioms and rules.
  const forSides = modalDepth ? { ...parameters, modalDepth: modalDepth - 1 } : parameters;
  const side = (): Formula => smallFormula(random, forSides, 2 + size / 10);
  let current = random.pick(axioms).instance(side) as Binary;
  // A theorem stays one if all its modalities are left out, as R may be the identity.
  if (!fitsModalDepth(current, modalDepth)) current = cutToModalDepth(current, 0) as Binary;
  while (current.size < size - 2) {
    const { left: a, right: b } = current;
    const room = size - current.size;
    // Each is what modus ponens gives from an axiom and from A -> B, or from its necessitation.
    const next = random.pick<() => Formula>([
      () => imp(box(a), box(b)),
      () => imp(dia(a), dia(b)),
      () => imp(not(b), not(a)),
      () => imp(a, not(not(b))),
      ...(requires(logic, 'transitive') ? [() => imp(dia(dia(a)), dia(b)), () => imp(box(a), box(box(b)))] : []),
      ...(requires(logic, 'symmetric') ? [() => imp(a, box(dia(b))), () => imp(dia(box(a)), b)] : []),
      ...(requires(logic, 'euclidean') ? [() => imp(dia(a), box(dia(b))), () => imp(dia(box(a)), box(b))] : []),
      () => imp(and(side(), a), b),
      () => imp(a, or(side(), b)),
      (c = side()) => imp(imp(b, c), imp(a, c)),
      (c = side()) => imp(and(box(imp(c, a)), dia(c)), dia(b)),
      (c = side()) => imp(imp(box(current), c), c),
      () => (requires(logic, 'serial') ? imp(box(a), dia(b)) : imp(and(box(a), dia(side())), dia(b))),
      () => combined(random, current, theorem(random, parameters, room / 2) as Binary),
    ])();
    current = (fitsModalDepth(next, modalDepth) ? next : weakened(random, current, side())) as Binary;
  }
  return current;
}

/** A step that adds no modality. */
function weakened(random: Random, { left: a, right: b }: Binary, c: Formula): Formula {
  return random.pick([imp(and(c, a), b), imp(a, or(c, b)), imp(imp(b, c), imp(a, c)), imp(not(b), not(a))]);
}

function combined(random: Random, first: Binary, second: Binary): Formula {
  const join = random.pick([and, or]);
  return imp(join(first.left, second.left), join(second.right, first.right));
}
