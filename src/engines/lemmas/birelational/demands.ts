/** What a world asks of the worlds around it. That follows from its needed literals, and never changes. */
import type { Literal } from '../../../sat/literal.js';
import type { Needs } from '../../theory/needs.js';
import type { Direction, Theory } from '../../theory/theory.js';
import { type Conditions, Upward } from './conditions.js';

/** What each neighbour on one side must have, and for each of those the literal here that asks for it. */
export interface Across {
  readonly effects: Literal[];
  readonly causes: Literal[];
}

export interface Demands extends Record<Direction, Across> {
  readonly literals: Literal[];
  /** The literals that hold at every world above, oldest first. */
  readonly persistent: Literal[];
  /** Of those, the ones that a world above gets for nothing, and the ones that it must justify again. */
  readonly given: Literal[];
  readonly asked: Literal[];
}

/** The needs start with those that are `inherited` from the world below, in some order. */
export function demandsOf(
  theory: Theory,
  conditions: Conditions,
  needs: Needs,
  inherited: readonly Literal[],
): Demands {
  const literals = needs.literals.slice(0, needs.count);
  const next: Across = { effects: [], causes: [] };
  const prev: Across = { effects: [], causes: [] };
  // In the same order as below, which lets the solver keep its trail.
  const persistent = inherited.slice();
  const given: Literal[] = [];
  const asked: Literal[] = [];
  for (let at = 0; at < literals.length; at++) {
    const literal = literals[at];
    addEffects(next, literal, conditions.effectsOf('next', literal));
    addEffects(prev, literal, conditions.effectsOf('prev', literal));
    const upward = conditions.upward(literal);
    if (upward === Upward.Lost) continue;
    if (at >= inherited.length) persistent.push(literal);
    const isGiven =
      upward === Upward.Given || (upward === Upward.Conditional && needs.has(consequentOf(theory, literal)));
    (isGiven ? given : asked).push(literal);
  }
  return { literals, persistent, given, asked, next, prev };
}

function addEffects({ effects, causes }: Across, cause: Literal, more: readonly Literal[]): void {
  for (let at = 0; at < more.length; at++) {
    effects.push(more[at]);
    causes.push(cause);
  }
}

function consequentOf(theory: Theory, implication: Literal): Literal {
  return theory.formula(theory.store.right(theory.variable(implication).formula ?? 0));
}
