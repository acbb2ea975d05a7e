/**
 * Classically, a formula is a literal over atoms, `all` and `next`. Nested conjunctions are flattened, constants are
 * folded and, in S4 and S5, repeated modalities collapse, so that formulas which say the same share one variable.
 */
import { FALSE_ID, type FormulaId, type FormulaStore, Op } from '../../../formula/store.js';
import { isPositive, type Literal, negated } from '../../../sat/literal.js';
import type { Theory } from '../../theory/theory.js';
import type { PureAtoms } from '../pure-atoms.js';

/** A subformula or its denial. Unlike a `Literal`, it need not have a variable. */
export interface Signed {
  readonly id: FormulaId;
  readonly isDenied: boolean;
}

export const opposite = ({ id, isDenied }: Signed): Signed => ({ id, isDenied: !isDenied });
export const withSign = (literal: Literal, { isDenied }: Signed): Literal => (isDenied ? negated(literal) : literal);

export class NormalForm {
  /** By formula. A conjunction that was flattened into a larger one has none. */
  readonly literals: (Literal | undefined)[];
  readonly truth: Literal;
  readonly #theory: Theory;

  readonly #pure: PureAtoms;

  /** A free formula counts as an atom. */
  constructor(theory: Theory, goal: FormulaId, pure: PureAtoms) {
    this.#theory = theory;
    this.#pure = pure;
    this.truth = theory.all([]);
    this.literals = new Array(goal + 1).fill(undefined);
    const isFlattened = flattenedFormulas(theory.store, goal, pure);
    for (let id = 0; id <= goal; id++) {
      if (id === FALSE_ID || (pure.polarities[id] !== 0 && !isFlattened[id])) this.literals[id] = this.#normalise(id);
    }
  }

  /** next(target), or something simpler that says the same. */
  possibly(target: Literal): Literal {
    const theory = this.#theory;
    if (target === negated(this.truth)) return target;
    const { reflexive, transitive } = theory.frame;
    const isRepeated = transitive && isPositive(target) && theory.variable(target).kind === 'next';
    return reflexive && (target === this.truth || isRepeated) ? target : theory.neighbour('next', target);
  }

  #normalise(id: FormulaId): Literal {
    const { store } = this.#theory;
    const operand = this.literals[store.left(id)] as Literal;
    switch (this.#pure.isFree(id) ? Op.Atom : store.op(id)) {
      case Op.False:
        return negated(this.truth);
      case Op.Atom:
        return this.#theory.formula(id);
      case Op.Box:
        return negated(this.possibly(negated(operand)));
      case Op.Dia:
        return this.possibly(operand);
      default: {
        if (isNegation(store, id) && operand !== undefined) return negated(operand);
        const top = asConjunction(store, id);
        return withSign(this.#conjunction(this.#conjuncts(top)), top);
      }
    }
  }

  #conjuncts(top: Signed): Literal[] {
    const conjuncts: Literal[] = [];
    for (const pending = operandsOf(this.#theory.store, top); pending.length > 0; ) {
      const signed = pending.pop() as Signed;
      const literal = this.literals[signed.id];
      if (literal === undefined) pending.push(...operandsOf(this.#theory.store, signed));
      else conjuncts.push(withSign(literal, signed));
    }
    return conjuncts;
  }

  #conjunction(conjuncts: Literal[]): Literal {
    const parts: Literal[] = [];
    let last = this.truth;
    // Truth is the first variable, so it sorts first, and every literal comes beside its denial.
    for (const part of conjuncts.sort((a, b) => a - b)) {
      if (part === negated(last)) return negated(this.truth);
      if (part !== last) parts.push(part);
      last = part;
    }
    return parts.length === 1 ? parts[0] : this.#theory.all(parts);
  }
}

function isBinary(op: Op): boolean {
  return op === Op.And || op === Op.Or || op === Op.Imp;
}

export function isNegation(store: FormulaStore, id: FormulaId): boolean {
  return store.op(id) === Op.Imp && store.op(store.right(id)) === Op.False;
}

/** A binary formula, under the sign that makes it a conjunction. */
export function asConjunction(store: FormulaStore, id: FormulaId): Signed {
  return { id, isDenied: store.op(id) !== Op.And };
}

/** The conjuncts of a signed conjunction or negation. */
export function operandsOf(store: FormulaStore, { id, isDenied }: Signed): Signed[] {
  const left = { id: store.left(id), isDenied: store.op(id) === Op.Imp ? !isDenied : isDenied };
  return isNegation(store, id) ? [left] : [left, { id: store.right(id), isDenied }];
}

/** The formulas that occur once, as a conjunction or negation within a conjunction. Shared ones keep their variable. */
function flattenedFormulas(store: FormulaStore, goal: FormulaId, pure: PureAtoms): boolean[] {
  const occurrences = new Array<number>(goal + 1).fill(0);
  /** Each formula as a conjunct, if it is one. */
  const conjuncts = new Array<Signed | undefined>(goal + 1).fill(undefined);
  const isFlattened = new Array<boolean>(goal + 1).fill(false);
  for (let id = goal; id > 0; id--) {
    if (pure.polarities[id] === 0 || pure.isFree(id)) continue;
    const op = store.op(id);
    if (op === Op.Box || op === Op.Dia) occurrences[store.left(id)]++;
    if (!isBinary(op)) continue;
    const own = asConjunction(store, id);
    const conjunct = occurrences[id] === 1 ? conjuncts[id] : undefined;
    const flattened = conjunct?.isDenied === own.isDenied || isNegation(store, id) ? conjunct : undefined;
    isFlattened[id] = flattened !== undefined;
    for (const operand of operandsOf(store, flattened ?? own)) {
      occurrences[operand.id]++;
      conjuncts[operand.id] = operand;
    }
  }
  return isFlattened;
}
