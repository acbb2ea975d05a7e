/** Facts about the logics that tie one formula's verdict to another's. */
import { DEFAULT_PARAMETERS } from '../../../generators/generator.js';
import { smallFormula } from '../../../generators/random.js';
import { atom, box, type Formula, or } from '../../formula/formula.js';
import type { Problem, Verdict } from '../../formula/logic.js';
import { negativeTranslation } from '../../formula/translate.js';
import { atomsOf, substitute } from '../../formula/traverse.js';
import type { Random } from '../../support/random.js';
import type { Law } from './trial.js';

/** The problems that, by the law, have the same verdict as this one. */
export function consequencesOf(law: Law, { formula, logic }: Problem, verdict: Verdict, random: Random): Problem[] {
  const replacing = (replacement: (name: string, index: number) => Formula): Formula =>
    substitute(
      formula,
      new Map(random.shuffled(atomsOf(formula)).map((name, index) => [name, replacement(name, index)])),
    );
  const isValid = verdict === 'valid';
  switch (law) {
    case 'inclusion':
      // IK4 lies within IS4, and IS4 within classical S4, which the negative translation stands for.
      if (!isValid) return [{ formula, logic: 'ik4' }];
      return [formula, negativeTranslation(formula)].map((same) => ({ formula: same, logic: 'is4' }));
    case 'renaming':
      return [{ formula: replacing((_, index) => atom(`q${index}`)), logic }];
    case 'substitution':
      return isValid ? [{ formula: replacing(() => smallFormula(random, DEFAULT_PARAMETERS, 4)), logic }] : [];
    case 'necessitation':
      return isValid || logic === 'is4' ? [{ formula: box(formula), logic }] : [];
    case 'disjunction':
      // A disjunction is valid only if a disjunct is, and a renamed formula has the verdict of the original.
      return [
        {
          formula: or(
            formula,
            replacing((_, index) => atom(index === 0 ? 'a' : `q${index}`)),
          ),
          logic,
        },
      ];
  }
}
