import { withRoom } from '../support/typed-arrays.js';
import type { Literal } from './literal.js';

/** A clause's place in the log. Premises always come earlier. */
export type StepId = number;

/** The solver's own rule: the clause follows from its premises, in their order, by unit propagation. */
export const PROPAGATION = 0;

export interface LoggedStep {
  readonly rule: number;
  readonly clause: Int32Array;
  readonly premises: Int32Array;
}

const HEADER = 3;

/** Every clause that was ever given or learned, with the rule and the premises that it came from. */
export class ProofLog {
  #words = new Int32Array(512);
  #length = 0;

  get bytes(): number {
    return this.#length * 4;
  }

  add(rule: number, clause: readonly Literal[], premises: readonly StepId[]): StepId {
    const id = this.#length;
    const words = withRoom(this.#words, id + HEADER + clause.length + premises.length);
    let at = id;
    words[at++] = rule;
    words[at++] = clause.length;
    words[at++] = premises.length;
    for (let index = 0; index < clause.length; index++) words[at++] = clause[index];
    for (let index = 0; index < premises.length; index++) words[at++] = premises[index];
    this.#words = words;
    this.#length = at;
    return id;
  }

  step(id: StepId): LoggedStep {
    const words = this.#words;
    const middle = id + HEADER + words[id + 1];
    return {
      rule: words[id],
      clause: words.subarray(id + HEADER, middle),
      premises: words.subarray(middle, middle + words[id + 2]),
    };
  }

  /** The steps that this one rests on, and itself, in the order of the log. */
  usedBy(last: StepId): StepId[] {
    const words = this.#words;
    const isUsed = new Uint8Array(last + 1);
    const used = [last];
    for (const id of used) {
      const first = id + HEADER + words[id + 1];
      for (let at = first; at < first + words[id + 2]; at++) {
        if (isUsed[words[at]] === 0) used.push(words[at]);
        isUsed[words[at]] = 1;
      }
    }
    return used.sort((a, b) => a - b);
  }
}
