/** All small models are tried on the formula. */
import { z } from 'zod';
import { Enumerator } from '../../engines/bounded/enumerate.js';
import { Budget } from '../../engines/budget.js';
import type { Search } from '../../engines/engine.js';
import type { Decision } from '../../engines/portfolio.js';
import { runEngine } from '../../engines/run-engine.js';
import { positiveWhole } from '../../formats/option-schemas.js';
import { atom, box, conjunction, dia, FALSE, imp } from '../../formula/formula.js';
import type { Problem } from '../../formula/logic.js';
import { FormulaStore } from '../../formula/store.js';
import { atomsOf } from '../../formula/traverse.js';
import { type Countermodel, forcingIn, isDiscrete } from '../../kernel/countermodel.js';
import { compareClaims } from './engines.js';
import { CHEAP_BONUS, evidenceIn, type Opinion, type Oracle } from './oracle.js';

export const enumerationCheckSchema = z.object({
  oracle: z.literal('enumeration'),
  worlds: positiveWhole.max(4),
  /** The enumerator is itself checked against any countermodel, and not just a telling one. */
  ofInvalid: z.boolean(),
});

/** With many atoms a size has too many models, and the enumerator stops at a smaller one. */
const MOST_ENUMERATION_STEPS = 1_000_000;
const PINNED_ATOMS = 3;

export const enumeration: Oracle<z.infer<typeof enumerationCheckSchema>> = {
  plan: ({ settings: { worlds, sample }, random }) => [
    worlds > 0 && { oracle: 'enumeration', worlds, ofInvalid: random.chance(sample * CHEAP_BONUS) },
  ],
  consult({ worlds, ofInvalid }, { problem, decision }) {
    if (!isTelling(decision, worlds)) return ofInvalid ? enumerate(problem, decision, worlds) : 'abstains';
    const isPinned = decision.verdict === 'invalid' && !isDiscrete(decision.countermodel);
    return enumerate(isPinned ? pinnedTo(decision.countermodel, problem) : problem, decision, worlds);
  },
};

/** Adds premises that the model has and that hold R back. Otherwise frames with more of R could stand in for its own. */
function pinnedTo(model: Countermodel, { formula, logic }: Problem): Problem {
  const unseen = atomsOf(formula)
    .slice(0, PINNED_ATOMS)
    .map((name) => imp(dia(atom(name)), atom(name)));
  const facts = [box(FALSE), box(box(FALSE)), ...unseen];
  const store = new FormulaStore();
  const ids = facts.map((fact) => store.add(fact));
  const forcing = forcingIn(model, logic, store);
  return { formula: imp(conjunction(facts.filter((_, at) => forcing[ids[at]].has(model.root))), formula), logic };
}

/** A countermodel of one world says little about the enumerator, and one beyond its reach says nothing. */
function isTelling(decision: Decision, mostWorlds: number): boolean {
  return (
    decision.verdict !== 'invalid' || (decision.countermodel.worlds > 1 && decision.countermodel.worlds <= mostWorlds)
  );
}

/** Also holds the enumerator to account: it must find a countermodel no larger than one that the kernel accepted. */
function enumerate(problem: Problem, decision: Decision, mostWorlds: number): Opinion {
  const known = decision.verdict === 'invalid' ? decision.countermodel.worlds : undefined;
  if (known !== undefined && known > mostWorlds) return 'cannot tell';
  let searched = 0;
  const search: Search = (_, { budget }) => {
    const enumerator = new Enumerator(problem);
    while (searched < (known ?? mostWorlds) && enumerator.cost(searched + 1) <= MOST_ENUMERATION_STEPS) {
      const countermodel = enumerator.search(++searched, budget);
      if (countermodel !== undefined) return { verdict: 'invalid', countermodel };
    }
    return { verdict: 'unknown', reason: 'no small countermodel' };
  };
  const outcome = runEngine('bounded', search, problem, { budget: new Budget(), counters: {} });
  if (outcome.verdict === 'invalid') return compareClaims(decision, { ...outcome, engine: 'enumeration' });
  if (outcome.verdict === 'unknown' && outcome.exhausted) return 'cannot tell';
  if (searched !== known) return decision.verdict === 'valid' && searched > 0 ? 'agrees' : 'cannot tell';
  const message = `enumeration misses a countermodel that ${decision.engine} has`;
  return { kind: 'disagreement', signature: message, message, ...evidenceIn(decision) };
}
