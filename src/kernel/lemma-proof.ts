/**
 * The checker for lemma proofs: lists of clauses that each hold at every world of every model, ending in the formula.
 * docs/certificates.md has each rule's soundness argument.
 */

import {
  type ByCondition,
  conditionsOf,
  type FrameCondition,
  flagsFor,
  type Logic,
  type Problem,
} from '../formula/logic.js';
import { type FormulaStore, Op } from '../formula/store.js';
import { UNLIMITED } from './checkpoint.js';
import { type Direction, isLiteral, type Term, Terms } from './lemma-terms.js';
import { type ProofGoal, readProofFormulas } from './proof-goal.js';
import { Rejection, reject } from './rejection.js';
import { followsFromItsTranslation } from './stability.js';

export const LEMMA_RULES = ['start', 'units', 'imp', 'box', 'next', 'prev'] as const;
export type LemmaRule = (typeof LEMMA_RULES)[number];

type Clause = readonly number[];

/** The premises are earlier steps, counted from 0. Except under `units`, the clause's first literal is the principal one. */
export type LemmaStep = readonly [rule: LemmaRule, clause: Clause, premises: readonly number[]];

export interface LemmaProof extends ProofGoal {
  readonly system: 'lemmas';
  readonly version: 1;
  readonly logic: Logic;
  /** The clauses are claimed only for models in which ≤ is equality. That is enough for some formulas. */
  readonly classical: boolean;
  readonly terms: readonly Term[];
  readonly steps: readonly LemmaStep[];
}

export function checkLemmaProof({ formula, logic }: Problem, proof: LemmaProof, checkpoint = UNLIMITED): void {
  if (proof.logic !== logic) reject(`the proof is for ${proof.logic}, not ${logic}`);
  const formulas = readProofFormulas(formula, proof);
  if (proof.classical && !followsFromItsTranslation(formulas.store, formulas.goal)) {
    reject('a classical proof is not enough for a formula of this shape');
  }
  const terms = new Terms(proof.terms, formulas);
  const rules = new LemmaRules(formulas.store, terms, conditionsOf(logic), proof.classical);
  const clauses: Clause[] = [];
  for (const [rule, clause, premises] of proof.steps) {
    checkpoint();
    try {
      if (!clause.every((literal) => isLiteral(literal, terms.count))) reject('a literal has no term');
      const given = premises.map((premise) => clauses[premise] ?? reject(`${premise} is no earlier step`));
      if (!rules.allow(rule, clause, given)) reject('the clause does not follow by this rule');
    } catch (error) {
      throw error instanceof Rejection ? new Rejection(`step ${clauses.length} (${rule}): ${error.message}`) : error;
    }
    clauses.push(clause);
  }
  const last = clauses.at(-1);
  if (last?.length !== 1 || terms.formula(last[0]) !== formulas.goal) reject('the last clause is not the formula');
}

export class LemmaRules {
  /** Seriality and reflexivity add starting clauses, and the other conditions reasons under `next` and `prev`. */
  readonly #rIs: ByCondition<boolean>;
  /** For unit propagation: the round in which each literal was last made false. */
  readonly #falsifiedIn: Int32Array;
  #round = 0;

  constructor(
    readonly store: FormulaStore,
    readonly terms: Terms,
    conditions: readonly FrameCondition[],
    readonly classical: boolean,
  ) {
    this.#rIs = flagsFor(conditions);
    this.#falsifiedIn = new Int32Array(2 * terms.count + 1);
  }

  allow(rule: LemmaRule, clause: Clause, premises: readonly Clause[]): boolean {
    if (rule === 'units') return this.#propagates(clause, premises);
    if (clause.length === 0 || premises.length !== (rule === 'start' ? 0 : 1)) return false;
    const [principal, ...side] = clause;
    if (rule === 'start') return this.#defines(principal, side);
    if (rule === 'imp' || rule === 'box') return this.#holdsAbove(rule, principal, side, premises[0]);
    return (rule === 'next' || rule === 'prev') && this.#holdsAcross(rule, clause, premises[0]);
  }

  /** With the clause false, each premise in turn has one literal left, until one has none. */
  #propagates(clause: Clause, premises: readonly Clause[]): boolean {
    const round = ++this.#round;
    const falsifiedIn = this.#falsifiedIn;
    const zero = this.terms.count;
    for (const literal of clause) {
      if (falsifiedIn[zero - literal] === round) return true;
      falsifiedIn[zero + literal] = round;
    }
    for (const premise of premises) {
      let left = 0;
      for (const literal of premise) {
        if (falsifiedIn[zero + literal] === round || literal === left) continue;
        if (left !== 0) return false;
        left = literal;
      }
      if (left === 0) return true;
      falsifiedIn[zero - left] = round;
    }
    return false;
  }

  /** The starting clauses, which follow from what the principal literal's term means. */
  #defines(principal: number, side: Clause): boolean {
    const { store, terms } = this;
    const is = (...literals: number[]): boolean =>
      literals.length === side.length && literals.every((literal) => side.includes(literal));
    const successor = terms.target('next', principal);
    if (successor !== undefined && is()) return this.#rIs.serial && terms.parts(successor)?.size === 0;
    const target = successor ?? terms.target('prev', principal);
    if (target !== undefined) return this.#rIs.reflexive && is(-target);

    const parts = terms.parts(Math.abs(principal));
    if (parts !== undefined && principal < 0) return side.length === 1 && parts.has(side[0]);
    if (parts !== undefined) return new Set(side).size === parts.size && side.every((literal) => parts.has(-literal));

    const formula = terms.formula(Math.abs(principal));
    if (formula === undefined) return false;
    const a = terms.of(store.left(formula));
    const b = terms.of(store.right(formula));
    switch (store.op(formula)) {
      case Op.False:
        return principal < 0 && is();
      case Op.And:
        return principal < 0 ? is(a) || is(b) : is(-a, -b) || (a === b && is(-a));
      case Op.Or:
        return principal > 0 ? is(-a) || is(-b) : is(a, b) || (a === b && is(a));
      case Op.Imp:
        return principal < 0 ? is(-a, b) : is(-b) || (this.classical && is(a));
      case Op.Box:
        return (
          side.length === 1 &&
          (principal < 0 || this.classical) &&
          terms.target('next', Math.sign(principal) * side[0]) === -a
        );
      default:
        return false;
    }
  }

  /**
   * From K ∧ A → B conclude K → (A ⊃ B), and from K → ¬next(¬A) conclude K → □A, for persistent K.
   * Where the conclusion fails, the premise would fail at some world above.
   */
  #holdsAbove(rule: 'imp' | 'box', principal: number, side: Clause, premise: Clause): boolean {
    const { store, terms } = this;
    const formula = terms.formula(principal);
    if (formula === undefined || store.op(formula) !== (rule === 'imp' ? Op.Imp : Op.Box)) return false;
    if (!side.every((literal) => terms.isPersistent(-literal))) return false;
    const a = terms.of(store.left(formula));
    const b = terms.of(store.right(formula));
    const kept = new Set(side);
    const isDischarged = (literal: number): boolean =>
      rule === 'imp' ? literal === -a || literal === b : terms.target('next', -literal) === -a;
    return premise.every((literal) => kept.has(literal) || isDischarged(literal));
  }

  /** Where the clause fails, next(l) holds; at a successor with l, every literal of the premise would be false. */
  #holdsAcross(forth: Direction, clause: Clause, premise: Clause): boolean {
    const { terms } = this;
    const { symmetric, transitive, euclidean } = this.#rIs;
    const back = forth === 'next' ? 'prev' : 'next';
    // If R is symmetric, next and prev say the same.
    const target = (direction: Direction, literal: number): number | undefined =>
      symmetric ? (terms.target(forth, literal) ?? terms.target(back, literal)) : terms.target(direction, literal);
    const witnessed = target(forth, -clause[0]);
    if (witnessed === undefined) return false;
    const falseHere = new Set(clause);
    const falseThere = new Set([-witnessed]);
    for (const literal of clause) {
      // If R is Euclidean, a world's next(m) holds at each of its successors too.
      if (euclidean && terms.target('next', forth === 'next' ? -literal : literal) !== undefined)
        falseThere.add(literal);
      const barred = target(forth, literal);
      if (barred === undefined) continue;
      // No successor has m and, if R is transitive, none has next(m).
      falseThere.add(barred);
      if (transitive) falseThere.add(literal);
    }
    // A successor has prev(m) if m holds here or, if R is transitive, prev(m) does.
    const isSeenFromThere = (literal: number): boolean => {
      const seen = target(back, -literal);
      return seen !== undefined && (falseHere.has(-seen) || (transitive && falseHere.has(literal)));
    };
    return premise.every((literal) => falseThere.has(literal) || isSeenFromThere(literal));
  }
}
