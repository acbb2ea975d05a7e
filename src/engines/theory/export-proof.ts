import type { FormulaId } from '../../formula/store.js';
import { tableOf } from '../../formula/table.js';
import type { LemmaProof, LemmaStep } from '../../kernel/lemma-proof.js';
import type { Term } from '../../kernel/lemma-terms.js';
import { isPositive, type Literal, variableOf } from '../../sat/literal.js';
import type { StepId } from '../../sat/proof-log.js';
import { FIRST_EXTENSION, LOGGED_RULES, type Theory, type Variable } from './theory.js';

/** The part of the log that `last`, the unit clause of the goal, rests on, and the variables that it mentions. */
export function exportProof(theory: Theory, goal: FormulaId, last: StepId, classical: boolean): LemmaProof {
  const { logic, store, log } = theory;
  const variables = theory.variables.concat(theory.extensions);
  const gap = FIRST_EXTENSION - theory.variables.length;
  const placeOf = (literal: Literal): number => variableOf(literal) - (variableOf(literal) < FIRST_EXTENSION ? 0 : gap);
  const { ids, numbers } = log.usedBy(last);
  const terms: Term[] = [];
  const renamed = new Array<number>(variables.length).fill(0);
  const rename = (literal: Literal): number => renamed[placeOf(literal)] * (isPositive(literal) ? 1 : -1);
  const mention = (literal: Literal): void => {
    renamed[placeOf(literal)] = 1;
  };
  const clauses = ids.map((id) => log.clause(id));
  for (const clause of clauses) clause.forEach(mention);
  for (let variable = variables.length - 1; variable >= 0; variable--)
    if (renamed[variable] !== 0) variables[variable].parts.forEach(mention);
  for (let variable = 0; variable < variables.length; variable++)
    if (renamed[variable] !== 0) renamed[variable] = terms.push(termOf(variables[variable], rename));
  const steps = ids.map((id, number): LemmaStep => {
    const [clause, premises] = [clauses[number], log.premises(id)];
    for (let at = 0; at < clause.length; at++) clause[at] = rename(clause[at]);
    for (let at = 0; at < premises.length; at++) premises[at] = numbers[premises[at]];
    return [LOGGED_RULES[log.rule(id)], clause, premises];
  });
  return { system: 'lemmas', version: 1, logic, classical, formulas: tableOf(store), goal, terms, steps };
}

export function signed(literal: Literal): number {
  return isPositive(literal) ? variableOf(literal) + 1 : -variableOf(literal) - 1;
}

export function termOf({ kind, formula, parts }: Variable, rename = signed): Term {
  if (formula !== undefined) return ['formula', formula];
  return kind === 'all' ? ['all', ...parts.map(rename)] : [kind, rename(parts[0])];
}
