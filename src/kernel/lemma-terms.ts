/** What the variables of a lemma proof mean. Variable v is row v - 1 of the terms; the literal -v denies it. */
import { type FormulaId, Op } from '../formula/store.js';
import type { ProofFormulas } from './proof-goal.js';
import { reject } from './rejection.js';

/**
 * At a world: it forces the formula in this row; some R-successor satisfies the literal; some R-predecessor does;
 * all the literals hold. Literals in a term are of earlier variables.
 */
export type Term = readonly ['formula', number] | readonly ['next' | 'prev', number] | readonly ['all', ...number[]];

export type Direction = 'next' | 'prev';

/** Stands for a literal that the proof has no variable for. It is in no clause. */
const ABSENT = 0;
const NO_LITERALS: readonly number[] = [];

export class Terms {
  readonly count: number;
  readonly #variableOfFormula: number[];
  // By variable.
  readonly #formulas: (FormulaId | undefined)[] = [undefined];
  readonly #parts: (ReadonlySet<number> | undefined)[] = [undefined];
  readonly #targets: Record<Direction, number[]> = { next: [ABSENT], prev: [ABSENT] };
  readonly #persistent = [false];

  constructor(terms: readonly Term[], { store, idOf }: ProofFormulas) {
    this.count = terms.length;
    this.#variableOfFormula = new Array(store.size).fill(ABSENT);
    for (const term of terms) {
      const kind = term[0];
      const variable = this.#persistent.length;
      const formula = kind === 'formula' ? idOf(term[1] as number) : undefined;
      const literals = kind === 'formula' ? NO_LITERALS : (term.slice(1) as number[]);
      if (!literals.every((literal) => isLiteral(literal, variable - 1)))
        reject(`term ${variable} uses no earlier variable`);
      if (formula !== undefined) this.#variableOfFormula[formula] = variable;
      this.#formulas.push(formula);
      this.#parts.push(kind === 'all' ? new Set(literals) : undefined);
      this.#targets.next.push(kind === 'next' ? literals[0] : ABSENT);
      this.#targets.prev.push(kind === 'prev' ? literals[0] : ABSENT);
      // Formulas are monotone, and the two confluences carry `next` and `prev` of what is monotone along ≤.
      this.#persistent.push(literals.every((literal) => this.isPersistent(literal)));
    }
    // ◇A says just what next(A) says.
    this.#variableOfFormula.forEach((variable, formula) => {
      if (variable !== ABSENT && store.op(formula) === Op.Dia)
        this.#targets.next[variable] = this.of(store.left(formula));
    });
  }

  /** The variable of a formula. */
  of(formula: FormulaId): number {
    return this.#variableOfFormula[formula];
  }

  // These three describe positive literals, and give `undefined` for negative ones and other kinds of term.

  formula(literal: number): FormulaId | undefined {
    return literal > 0 ? this.#formulas[literal] : undefined;
  }

  parts(literal: number): ReadonlySet<number> | undefined {
    return literal > 0 ? this.#parts[literal] : undefined;
  }

  /** The l of next(l), or of prev(l). */
  target(direction: Direction, literal: number): number | undefined {
    return (literal > 0 && this.#targets[direction][literal]) || undefined;
  }

  /** Whether the literal stays true along ≤ in every model. */
  isPersistent(literal: number): boolean {
    return literal > 0 && this.#persistent[literal];
  }
}

export function isLiteral(literal: number, variables: number): boolean {
  return Number.isInteger(literal) && literal !== 0 && Math.abs(literal) <= variables;
}
