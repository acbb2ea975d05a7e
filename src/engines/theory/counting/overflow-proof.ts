/**
 * Proves that more pigeons than holes is a conflict, in a number of steps that is at most cubic in the pigeons. The
 * pigeons come one by one. Each takes a hole that was free, so a counter of the taken holes grows by one, until it
 * says that more are taken than there are.
 */
import type { Overflow } from '../../../sat/counting/overflow.js';
import type { Pigeon } from '../../../sat/counting/pigeons.js';
import type { Fact } from '../../../sat/counting/probe.js';
import { type Literal, negated } from '../../../sat/literal.js';
import { type Circuit, type Lemma, NEVER } from './circuit.js';
import type { Stage } from './schedule.js';
import { UnaryCounter } from './unary-counter.js';

/** Gives the clause that denies what the overflow assumes. */
export function proveOverflow(circuit: Circuit, overflow: Overflow, stages: readonly Stage[]): Fact {
  const proof = new OverflowProof(circuit, overflow);
  for (const stage of stages) proof.admit(stage);
  return proof.conclude();
}

/** What the pigeon in hand does to one hole. */
interface Visit {
  /** Its seat there, or `NEVER`. */
  readonly seat: Literal;
  /** That the hole is taken before it comes, and after. */
  readonly before: Literal;
  readonly after: Literal;
  /** That it has the seat only if the hole was free. */
  readonly wasFree: Lemma;
}

class OverflowProof {
  readonly #circuit: Circuit;
  readonly #overflow: Overflow;
  /** All that is assumed, as one literal, so that the lemmas which depend on it stay short. */
  readonly #context: Literal;
  /** By literal: that the context implies it. */
  readonly #implied = new Map<Literal, Lemma>();
  /** By the literals that cannot all be true. */
  readonly #exclusions = new Map<string, Lemma>();
  /** By hole: the seats of the pigeons so far, each with the literal for "it or an earlier one is true". */
  readonly #seated = new Map<number, { readonly seat: Literal; readonly taken: Literal }[]>();
  /** That at least so many open holes are taken as the next stage says. */
  #count: Lemma;

  constructor(circuit: Circuit, overflow: Overflow) {
    this.#circuit = circuit;
    this.#overflow = overflow;
    const { assumed, implied } = overflow.support;
    this.#context = circuit.all(assumed);
    const parts = circuit.definition(this.#context);
    for (const [at, literal] of assumed.entries()) this.#implied.set(literal, parts[at]);
    for (const { literal, reason } of implied) this.#implied.set(literal, this.#follows([literal], [reason]));
    for (const { literals, reasons } of overflow.exclusions)
      this.#exclusions.set(keyOf(literals.map(negated)), this.#follows(literals, reasons));
  }

  admit({ pigeon, holes, closing, taken }: Stage): void {
    const circuit = this.#circuit;
    const seats = new Map(this.#overflow.seating.get(pigeon)?.map((hole, at) => [hole, pigeon.seats[at]]));
    const visits = holes.map((hole) => this.#visit(hole, seats.get(hole) ?? NEVER));
    const counter = (side: 'before' | 'after', target: number): UnaryCounter =>
      new UnaryCounter(
        circuit,
        visits.map((visit) => visit[side]),
        target,
      );
    const after = counter('after', taken + 1);
    const growth = this.#growth(visits, counter('before', taken), after, taken + 1);
    this.#count = this.#derive([after.atLeast(taken + 1, holes.length)], [this.#count, ...growth, this.#sits(pigeon)]);
    // Without its last hole, the count falls by one at most.
    for (let closed = 0; closed < closing; closed++) {
      const [k, j] = [taken + 1 - closed, holes.length - closed];
      const column = (count: number): Fact[] =>
        holes.slice(0, j).flatMap((_, above) => after.definition(count, j - above));
      this.#count = this.#derive([after.atLeast(k - 1, j - 1)], [this.#count, ...column(k - 1), ...column(k)]);
    }
  }

  /** After the last stage no hole is open, and yet one of them is taken. */
  conclude(): Fact {
    const circuit = this.#circuit;
    const clause = this.#overflow.support.assumed.map(negated);
    return circuit.derive(clause, [...circuit.definition(this.#context), this.#count]) as Fact;
  }

  #visit(hole: number, seat: Literal): Visit {
    const circuit = this.#circuit;
    const earlier = this.#seated.get(hole) ?? [];
    const before = earlier.at(-1)?.taken ?? NEVER;
    const after = circuit.or(before, seat);
    if (seat === NEVER) return { seat, before, after, wasFree: undefined };
    this.#seated.set(hole, [...earlier, { seat, taken: after }]);
    const premises = earlier.flatMap((rival) => [
      this.#exclusions.get(keyOf([seat, rival.seat])),
      ...circuit.definition(rival.taken),
    ]);
    return { seat, before, after, wasFree: this.#derive([negated(seat), negated(before)], premises) };
  }

  /** That the pigeon has one of its seats. */
  #sits({ seats, facts, failed }: Pigeon): Lemma {
    const failures = failed.map((literal) => this.#exclusions.get(keyOf([literal])));
    return this.#follows(seats, [...failures, ...facts.toReversed()]);
  }

  /**
   * Premises by which the count reaches `target` if it was one less and the pigeon has a seat. By induction on the
   * holes, each count among the first j *stays*, and it *grows* if the pigeon sits in one of those.
   */
  #growth(visits: readonly Visit[], old: UnaryCounter, now: UnaryCounter, target: number): Lemma[] {
    const circuit = this.#circuit;
    let [stays, grows]: Lemma[][] = [[], []];
    let sitsEarlier = NEVER;
    const seatings: Fact[] = [];
    for (const [index, { seat, after, wasFree }] of visits.entries()) {
      const j = index + 1;
      const sits = circuit.or(sitsEarlier, seat);
      const seating = seat === NEVER ? [] : circuit.definition(sits);
      const here = [...seating, wasFree, ...circuit.definition(after)];
      const [nextStays, nextGrows]: Lemma[][] = [[], []];
      for (let k = now.least(j); k <= Math.min(j + 1, target); k++) {
        const cell = [...now.definition(k, j), ...here];
        if (k < target) {
          const premises = [...cell, stays[k], ...old.definition(k, j), stays[k - 1]];
          nextStays[k] = circuit.derive([negated(old.atLeast(k, j)), now.atLeast(k, j)], premises);
        }
        const clause = [negated(old.atLeast(k - 1, j)), negated(sits), now.atLeast(k, j)];
        const premises = [...cell, grows[k], ...old.definition(k - 1, j), grows[k - 1], stays[k - 1]];
        const ifEarlier = seat === NEVER ? undefined : this.#derive([...clause, negated(sitsEarlier)], premises);
        nextGrows[k] = this.#derive(clause, [ifEarlier, ...premises]);
      }
      [stays, grows, sitsEarlier] = [nextStays, nextGrows, sits];
      seatings.push(...seating);
    }
    return [grows[target], ...seatings.reverse()];
  }

  /** Proves that the clause holds in the context. */
  #derive(clause: readonly Literal[], premises: readonly Lemma[]): Lemma {
    return this.#circuit.derive([negated(this.#context), ...clause], premises);
  }

  /** The same, from the solver's clauses, of whose literals the context may deny some. */
  #follows(clause: readonly Literal[], reasons: readonly Lemma[]): Lemma {
    const denials = reasons.flatMap((fact) => fact?.literals.map((each) => this.#implied.get(negated(each))) ?? []);
    return this.#derive(clause, [...denials, ...reasons]);
  }
}

function keyOf(literals: readonly Literal[]): string {
  return literals.toSorted((a, b) => a - b).join();
}
