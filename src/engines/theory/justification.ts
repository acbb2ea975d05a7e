/** What it takes, within one world, to justify each literal. */
import { R_IN } from '../../formula/logic.js';
import { Op } from '../../formula/store.js';
import { type Literal, negated } from '../../sat/literal.js';
import type { Theory } from './theory.js';

export interface Justification {
  /** All of these are needed too. They follow by unit propagation. */
  readonly required: readonly Literal[];
  /** One of these is needed too. Cheapest first. */
  readonly alternatives: readonly Literal[];
  /** The literal needs a witness, and with this one the world is its own. */
  readonly shortcut: readonly Literal[];
  /** A guess at the work that the literal causes. */
  readonly cost: number;
}

const NONE: readonly Literal[] = [];
const WITNESS_COST = 10;

/** By literal, for the variables that the theory has now. */
export function justificationsOf(theory: Theory): Justification[] {
  const { store } = theory;
  const { isReflexive } = R_IN[theory.logic];
  const table: Justification[] = [];
  const total = (literals: readonly Literal[]): number =>
    literals.reduce((sum, literal) => sum + table[literal].cost, 0);
  const allOf = (required: readonly Literal[]): Justification => ({
    required,
    alternatives: NONE,
    shortcut: NONE,
    cost: total(required) || 1,
  });
  const oneOf = (literals: readonly Literal[]): Justification => {
    const isSorted =
      literals.length < 2 || (literals.length === 2 && table[literals[0]].cost <= table[literals[1]].cost);
    const alternatives = isSorted ? literals : literals.toSorted((a, b) => table[a].cost - table[b].cost);
    return { required: NONE, alternatives, shortcut: NONE, cost: table[alternatives[0]]?.cost ?? 1 };
  };
  const witnessed = (goal: readonly Literal[], shortcut: readonly Literal[], required = NONE): Justification => ({
    required,
    alternatives: NONE,
    shortcut,
    cost: WITNESS_COST + total(goal),
  });
  for (const { kind, formula = 0, parts } of theory.variables) {
    const denials = parts.map(negated);
    const op = store.op(formula);
    if (kind === 'all') {
      table.push(allOf(parts), oneOf(denials));
    } else if (kind !== 'formula') {
      const barred = {
        required: isReflexive ? denials : NONE,
        alternatives: NONE,
        shortcut: NONE,
        cost: 1 + total(denials),
      };
      table.push(witnessed(parts, isReflexive ? parts : NONE), barred);
    } else if (op === Op.Atom || op === Op.False) {
      table.push(allOf(NONE), allOf(NONE));
    } else if (op === Op.Box) {
      const counterexample = theory.neighbour('next', negated(theory.formula(store.left(formula))));
      table.push(allOf([negated(counterexample)]), witnessed([counterexample], [counterexample]));
    } else {
      const a = theory.formula(store.left(formula));
      const b = theory.formula(store.right(formula));
      if (op === Op.And) table.push(allOf([a, b]), oneOf([negated(a), negated(b)]));
      else if (op === Op.Or) table.push(oneOf([a, b]), allOf([negated(a), negated(b)]));
      else
        table.push(
          oneOf(store.op(store.right(formula)) === Op.False ? [negated(a)] : [b, negated(a)]),
          witnessed([a, negated(b)], [a], [negated(b)]),
        );
    }
  }
  return table;
}
