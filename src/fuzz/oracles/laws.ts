/** Facts about the logics that tie one formula's verdict to another's. */

import { z } from 'zod';
import { DEFAULT_PARAMETERS } from '../../../generators/generator.js';
import { smallFormula } from '../../../generators/random.js';
import { logicSchema } from '../../formats/option-schemas.js';
import { atom, box, type Formula, or } from '../../formula/formula.js';
import {
  type Logic,
  liesWithin,
  PAPER_LOGICS,
  type Problem,
  requires,
  type ShownFor,
  type Verdict,
} from '../../formula/logic.js';
import { negativeTranslation } from '../../formula/translate.js';
import { atomsOf, substitute } from '../../formula/traverse.js';
import { Random } from '../../support/random.js';
import { printFormula } from '../../syntax/print.js';
import { logicsFor } from '../engine-logics.js';
import { evidenceIn, type Opinion, type Oracle, spansCube } from './oracle.js';

const LAWS = ['inclusion', 'renaming', 'substitution', 'necessitation', 'disjunction'] as const;

export const lawCheckSchema = z.object({
  oracle: z.literal('law'),
  law: z.enum(LAWS),
  seed: z.number().int(),
  /** Those over which inclusion runs. Default: IS4 and IK4. */
  logics: z.array(logicSchema).readonly().optional(),
});
type LawCheck = z.infer<typeof lawCheckSchema>;

export const laws: Oracle<LawCheck> = {
  plan(planning) {
    const { settings, random, seed } = planning;
    if (!random.chance(settings.sample)) return [];
    const law = random.pick(LAWS);
    const isOverCube = law === 'inclusion' && spansCube(planning);
    return [{ oracle: 'law', law, seed, ...(isOverCube && { logics: logicsFor(settings.engine) }) }];
  },
  async consult(check, { problem, decision, decideOther }) {
    const { law } = check;
    let opinion: Opinion = 'cannot tell';
    if (decision.verdict === 'unknown') return opinion;
    for (const other of consequencesOf(check, problem, decision.verdict)) {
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
function consequencesOf(
  { law, seed, logics = PAPER_LOGICS }: LawCheck,
  { formula, logic }: Problem,
  verdict: Verdict,
): Problem[] {
  const random = Random.seeded(seed);
  const replacing = (replacement: (name: string, index: number) => Formula): Formula =>
    substitute(
      formula,
      new Map(random.shuffled(atomsOf(formula)).map((name, index) => [name, replacement(name, index)])),
    );
  const isValid = verdict === 'valid';
  switch (law) {
    case 'inclusion': {
      const follows = (other: Logic): boolean => (isValid ? liesWithin(logic, other) : liesWithin(other, logic));
      // A logic lies within its classical counterpart, which the negative translation stands for.
      const formulas = isValid ? [formula, negativeTranslation(formula)] : [formula];
      return formulas.flatMap((same) => logics.filter(follows).map((other) => ({ formula: same, logic: other })));
    }
    case 'renaming':
      return [{ formula: replacing((_, index) => atom(`q${index}`)), logic }];
    case 'substitution':
      return isValid ? [{ formula: replacing(() => smallFormula(random, DEFAULT_PARAMETERS, 4)), logic }] : [];
    case 'necessitation':
      return isValid || requires(logic, 'reflexive') ? [{ formula: box(formula), logic }] : [];
    case 'disjunction': {
      // A disjunction is valid only if a disjunct is, and a renamed formula has the verdict of the original.
      // Two countermodels fit above the freest frame of the logic, whose conditions only ask for edges and successors.
      const renamed = replacing((_, index) => atom(index === 0 ? 'a' : `q${index}`));
      return [{ formula: or(formula, renamed), logic }] satisfies ShownFor<
        'serial' | 'reflexive' | 'symmetric' | 'transitive' | 'euclidean'
      >;
    }
  }
}
