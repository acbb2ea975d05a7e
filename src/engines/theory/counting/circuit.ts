/** Defines new variables by `all`, for the proof alone, and derives clauses about them. */
import type { Fact } from '../../../sat/counting/probe.js';
import { type Literal, negated, positive, variableOf } from '../../../sat/literal.js';
import type { StepId } from '../../../sat/proof-log.js';
import type { Budget } from '../../budget.js';
import type { Ledger } from '../theory.js';

/** Constants are folded away, so these two are in no clause of the proof. */
export const ALWAYS: Literal = -4;
export const NEVER: Literal = negated(ALWAYS);

/** A clause that is true by its form needs no step, and has no fact. */
export type Lemma = Fact | undefined;

const STEPS_PER_GATE = 20;
const STEPS_PER_PREMISE = 2;

export class Circuit {
  /** By the parts. */
  readonly #gates = new Map<string, Literal>();
  /** By the gate. */
  readonly #definitions = new Map<Literal, Fact[]>();

  constructor(
    private readonly ledger: Ledger,
    private readonly budget: Budget,
  ) {}

  or(a: Literal, b: Literal): Literal {
    return negated(this.all([negated(a), negated(b)]));
  }

  /** The same conjuncts in the same order give the same literal. */
  all(conjuncts: readonly Literal[]): Literal {
    if (conjuncts.includes(NEVER)) return NEVER;
    const parts = [...new Set(conjuncts)].filter((part) => part !== ALWAYS);
    if (parts.length < 2) return parts[0] ?? ALWAYS;
    const key = parts.join();
    const gate = this.#gates.get(key) ?? this.#define(parts);
    this.#gates.set(key, gate);
    return gate;
  }

  /** The starting clauses of a gate or its denial. Other literals have none. */
  definition(literal: Literal): readonly Fact[] {
    return this.#definitions.get(positive(variableOf(literal))) ?? [];
  }

  /** Proves a clause by unit propagation on some of the premises. It is quickest if they come causes first. */
  derive(clause: readonly Literal[], premises: readonly Lemma[]): Lemma {
    const denied = new Set(clause);
    if (denied.has(ALWAYS) || clause.some((literal) => denied.has(negated(literal)))) return undefined;
    denied.delete(NEVER);
    const literals = [...denied];
    return { literals, step: this.ledger.note('units', literals, usedSteps(this.#propagate(denied, premises))) };
  }

  #define(parts: readonly Literal[]): Literal {
    const { ledger, budget } = this;
    const gate = ledger.extension(parts);
    const clauses = [...parts.map((part) => [negated(gate), part]), [gate, ...parts.map(negated)]];
    this.#definitions.set(
      gate,
      clauses.map((literals) => ({ literals, step: ledger.note('start', literals) })),
    );
    budget.spend(STEPS_PER_GATE);
    budget.hold(ledger.bytes);
    return gate;
  }

  /** The premises that become unit, each with its last literal, and then the one that becomes false. */
  #propagate(denied: Set<Literal>, premises: readonly Lemma[]): Firing[] {
    const firings: Firing[] = [];
    for (let before = -1; before < firings.length; ) {
      before = firings.length;
      this.budget.spend(premises.length * STEPS_PER_PREMISE);
      for (const fact of premises) {
        const left = fact?.literals.filter((literal) => !denied.has(literal));
        if (fact === undefined || left === undefined || left.length > 1) continue;
        if (left.length === 0) return [...firings, { fact, implied: NEVER }];
        if (denied.has(negated(left[0]))) continue;
        denied.add(negated(left[0]));
        firings.push({ fact, implied: left[0] });
      }
    }
    throw new Error('a step of a counting proof does not follow from its premises');
  }
}

interface Firing {
  readonly fact: Fact;
  readonly implied: Literal;
}

/** The steps of those firings that the last one rests on. */
function usedSteps(firings: readonly Firing[]): StepId[] {
  const needed = new Set([NEVER]);
  const steps: StepId[] = [];
  for (const { fact, implied } of firings.toReversed()) {
    if (!needed.has(implied)) continue;
    steps.push(fact.step);
    for (const literal of fact.literals) needed.add(negated(literal));
  }
  return steps.reverse();
}
