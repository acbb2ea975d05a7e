/** Facts about the logics that tie one formula's verdict to another's. */

import { z } from 'zod';
import { DEFAULT_PARAMETERS } from '../../../generators/generator.js';
import { smallFormula } from '../../../generators/random.js';
import { atom, box, type Formula, or } from '../../formula/formula.js';
import {
  type Problem,
  requires,
  type ShownFor,
  STRONGEST_LOGIC,
  type Verdict,
  WEAKEST_LOGIC,
} from '../../formula/logic.js';
import { printFormula } from '../../formula/print.js';
import { negativeTranslation } from '../../formula/translate.js';
import { atomsOf, substitute } from '../../formula/traverse.js';
import { Random } from '../../support/random.js';
import { evidenceIn, type Opinion, type Oracle } from './oracle.js';

const LAWS = ['inclusion', 'renaming', 'substitution', 'necessitation', 'disjunction'] as const;
type Law = (typeof LAWS)[number];

export const lawCheckSchema = z.object({ oracle: z.literal('law'), law: z.enum(LAWS), seed: z.number().int() });

export const laws: Oracle<z.infer<typeof lawCheckSchema>> = {
  plan: ({ settings, random, seed }) => [
    random.chance(settings.sample) && { oracle: 'law', law: random.pick(LAWS), seed },
  ],
  async consult({ law, seed }, { problem, decision, decideOther }) {
    let opinion: Opinion = 'cannot tell';
    if (decision.verdict === 'unknown') return opinion;
    for (const other of consequencesOf(law, problem, decision.verdict, Random.seeded(seed))) {
      const { verdict } = await decideOther(other);
      if (verdict === decision.verdict) opinion = 'agrees';
      if (verdict === decision.verdict || verdict === 'unknown') continue;
      const message = `the formula is ${decision.verdict}, but ${printFormula(other.formula)} is ${verdict} in ${other.logic}`;
      return { kind: 'broken-law', signature: law, message: `${law}: ${message}`, ...evidenceIn(decision) };
    }
    return opinion;
  },
  nameOf: ({ law }) => law,
};

/** The problems that, by the law, have the same verdict as this one. */
function consequencesOf(law: Law, { formula, logic }: Problem, verdict: Verdict, random: Random): Problem[] {
  const replacing = (replacement: (name: string, index: number) => Formula): Formula =>
    substitute(
      formula,
      new Map(random.shuffled(atomsOf(formula)).map((name, index) => [name, replacement(name, index)])),
    );
  const isValid = verdict === 'valid';
  switch (law) {
    case 'inclusion':
      // The strongest logic lies within its classical counterpart, which the negative translation stands for.
      if (!isValid) return [{ formula, logic: WEAKEST_LOGIC }];
      return [formula, negativeTranslation(formula)].map((same) => ({ formula: same, logic: STRONGEST_LOGIC }));
    case 'renaming':
      return [{ formula: replacing((_, index) => atom(`q${index}`)), logic }];
    case 'substitution':
      return isValid ? [{ formula: replacing(() => smallFormula(random, DEFAULT_PARAMETERS, 4)), logic }] : [];
    case 'necessitation':
      return isValid || requires(logic, 'reflexive') ? [{ formula: box(formula), logic }] : [];
    case 'disjunction': {
      // A disjunction is valid only if a disjunct is, and a renamed formula has the verdict of the original.
      const renamed = replacing((_, index) => atom(index === 0 ? 'a' : `q${index}`));
      return [{ formula: or(formula, renamed), logic }] satisfies ShownFor<'reflexive' | 'transitive'>;
    }
  }
}
