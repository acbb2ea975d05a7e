import type { FormulaId } from '../../formula/store.js';
import { tableOf } from '../../formula/table.js';
import type { LemmaProof, LemmaStep } from '../../kernel/lemma-proof.js';
import type { Term } from '../../kernel/lemma-terms.js';
import { isPositive, type Literal, variableOf } from '../../sat/literal.js';
import type { StepId } from '../../sat/proof-log.js';
import { LOGGED_RULES, type Theory, type Variable } from './theory.js';

/** The part of the log that `last`, the unit clause of the goal, rests on. */
export function exportProof(theory: Theory, goal: FormulaId, last: StepId, classical: boolean): LemmaProof {
  const numbers = new Map<StepId, number>();
  const numberOf = (id: StepId): number => numbers.get(id) as number;
  const steps = theory.log.usedBy(last).map((id, number): LemmaStep => {
    numbers.set(id, number);
    const { rule, clause, premises } = theory.log.step(id);
    return [LOGGED_RULES[rule], mapped(clause, signed), mapped(premises, numberOf)];
  });
  const { logic, store, variables } = theory;
  return {
    system: 'lemmas',
    version: 1,
    logic,
    classical,
    formulas: tableOf(store),
    goal,
    terms: variables.map(termOf),
    steps,
  };
}

/** `Array.from` with a function is several times slower. */
function mapped(numbers: Int32Array, change: (value: number) => number): number[] {
  const result = new Array<number>(numbers.length);
  for (let index = 0; index < numbers.length; index++) result[index] = change(numbers[index]);
  return result;
}

export function signed(literal: Literal): number {
  return isPositive(literal) ? variableOf(literal) + 1 : -variableOf(literal) - 1;
}

export function termOf({ kind, formula, parts }: Variable): Term {
  if (formula !== undefined) return ['formula', formula];
  return kind === 'all' ? ['all', ...parts.map(signed)] : [kind, signed(parts[0])];
}
