import { NO_WORDS, withRoom } from '../support/typed-arrays.js';
import type { Literal } from './literal.js';

/** A clause's number in the log. Premises always come earlier. */
export type StepId = number;

/** The solver's own rule: the clause follows from its premises, in their order, by unit propagation. */
export const PROPAGATION = 0;

/** A step is its rule, the length of its clause, the clause, and then its premises. */
const HEADER = 2;

/** All that a solver does with a log. */
export type Logger = Pick<ProofLog, 'add'>;

/** Every clause that was ever given or learned, with the rule and the premises that it came from. */
export class ProofLog {
  #words = withRoom(NO_WORDS, 256);
  /** Where each step starts, and where the last one ends. */
  readonly #starts = [0];

  get bytes(): number {
    return this.#starts[this.#starts.length - 1] * 4 + this.#starts.length * 8;
  }

  add(rule: number, clause: readonly Literal[], premises: readonly StepId[]): StepId {
    const id = this.#starts.length - 1;
    let at = this.#starts[id];
    const end = at + HEADER + clause.length + premises.length;
    if (end > this.#words.length) this.#words = withRoom(this.#words, end);
    const words = this.#words;
    words[at++] = rule;
    words[at++] = clause.length;
    for (let index = 0; index < clause.length; index++) words[at++] = clause[index];
    for (let index = 0; index < premises.length; index++) words[at++] = premises[index];
    this.#starts.push(end);
    return id;
  }

  rule(id: StepId): number {
    return this.#words[this.#starts[id]];
  }

  clause(id: StepId): Literal[] {
    return this.#copy(this.#starts[id] + HEADER, this.#premisesAt(id));
  }

  premises(id: StepId): StepId[] {
    return this.#copy(this.#premisesAt(id), this.#starts[id + 1]);
  }

  /** The steps that this one rests on, and itself, in the order of the log; and by step, its place among those. */
  usedBy(last: StepId): { ids: StepId[]; numbers: number[] } {
    const words = this.#words;
    const numbers = new Array<number>(last + 1).fill(-1);
    numbers[last] = 0;
    for (let id = last; id >= 0; id--) {
      if (numbers[id] < 0) continue;
      for (let at = this.#premisesAt(id), end = this.#starts[id + 1]; at < end; at++) numbers[words[at]] = 0;
    }
    const ids: StepId[] = [];
    for (let id = 0; id <= last; id++) if (numbers[id] === 0) numbers[id] = ids.push(id) - 1;
    return { ids, numbers };
  }

  #premisesAt(id: StepId): number {
    return this.#starts[id] + HEADER + this.#words[this.#starts[id] + 1];
  }

  /** With `Array.from`, the lemma search takes a third longer on negative translations of 400 symbols. */
  #copy(from: number, to: number): number[] {
    const words = this.#words;
    const copy = new Array<number>(to - from);
    for (let at = from; at < to; at++) copy[at - from] = words[at];
    return copy;
  }
}
