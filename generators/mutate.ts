/** Small changes to a formula. They keep no verdict. */
import { binary, type Formula, unary } from '../src/formula/formula.js';
import { changeAt, occurrencesOf, operandsOf } from '../src/formula/traverse.js';
import type { Random } from '../src/support/random.js';
import type { Parameters } from './generator.js';
import { randomAtom, smallFormula } from './random.js';

const UNARY = ['not', 'box', 'dia'] as const;
const BINARY = ['and', 'or', 'imp'] as const;

export function mutate(random: Random, parameters: Parameters, formula: Formula): Formula {
  return changeAt(formula, random.below(formula.size), (part) =>
    random.pick<() => Formula>([
      () => (part.depth === 0 ? randomAtom(random, parameters) : random.pick(operandsOf(part))),
      () => withOtherConnective(random, parameters, part),
      () => unary(random.pick(UNARY), part),
      () => unary('not', unary('not', part)),
      () => smallFormula(random, parameters, Math.min(part.size + 2, 6)),
      () => {
        const [left, right] = random.shuffled([part, smallFormula(random, parameters, 3)]);
        return binary(random.pick(BINARY), left, right);
      },
    ])(),
  );
}

/** Puts a part of `donor` in the place of a part of `formula`, or beside it. */
export function cross(random: Random, formula: Formula, donor: Formula): Formula {
  const graft = random.pick(occurrencesOf(donor));
  return changeAt(formula, random.below(formula.size), (part) =>
    random.chance(0.5) ? binary('and', part, graft) : graft,
  );
}

function withOtherConnective(random: Random, parameters: Parameters, part: Formula): Formula {
  if ('operand' in part) return unary(random.pick(UNARY), part.operand);
  if (!('left' in part)) return randomAtom(random, parameters);
  const [left, right] = random.shuffled([part.left, part.right]);
  return binary(random.pick(BINARY), left, right);
}
