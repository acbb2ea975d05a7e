/** Clauses in one typed array, each watched at its first two literals, as in Chaff and MiniSat. */
import { NO_WORDS, withRoom } from '../support/typed-arrays.js';
import type { Literal } from './literal.js';
import type { StepId } from './proof-log.js';
import { Watches } from './watches.js';

/** Where a clause's literals start. Its header stands just before, at the offsets below. */
export type ClauseRef = number;

export const NO_CLAUSE: ClauseRef = 0;
export const SIZE = -1;
export const STEP = -2;
/** The number of decision levels in a learned clause, after Audemard and Simon; 0 for a given clause. */
const GLUE = -3;
export const USED = -4;
const HEADER = 4;

/** Clauses of this glue or less are never deleted. */
const LASTING_GLUE = 2;

export class ClauseStore {
  words = withRoom(NO_WORDS, 256);
  readonly watches = new Watches();
  #length = 0;

  /** With the watches. */
  get bytes(): number {
    return this.words.byteLength + this.watches.bytes;
  }

  add(literals: readonly Literal[], step: StepId, glue: number): ClauseRef {
    const clause = this.#length + HEADER;
    this.#length = clause + literals.length;
    if (this.#length > this.words.length) this.words = withRoom(this.words, this.#length);
    const words = this.words;
    words[clause + SIZE] = literals.length;
    words[clause + STEP] = step;
    words[clause + GLUE] = glue;
    words[clause + USED] = 1;
    for (let index = 0; index < literals.length; index++) words[clause + index] = literals[index];
    this.#watch(clause);
    return clause;
  }

  /** The steps of the clauses that were given, and not learned. */
  givenSteps(): StepId[] {
    const words = this.words;
    const steps: StepId[] = [];
    for (let clause = HEADER; clause < this.#length; clause += words[clause + SIZE] + HEADER)
      if (words[clause + GLUE] === 0) steps.push(words[clause + STEP]);
    return steps;
  }

  /** Deletes most of the learned clauses that no conflict has used since the last time. Every `ClauseRef` goes stale. */
  reduce(): void {
    const words = this.words;
    const candidates: ClauseRef[] = [];
    for (let clause = HEADER; clause < this.#length; clause += words[clause + SIZE] + HEADER) {
      if (words[clause + GLUE] > LASTING_GLUE) candidates.push(clause);
    }
    const worth = (clause: ClauseRef): number => words[clause + USED] * 2 - words[clause + GLUE];
    candidates.sort((a, b) => worth(a) - worth(b) || words[b + SIZE] - words[a + SIZE]);
    for (const clause of candidates.slice(0, candidates.length >> 1)) words[clause + GLUE] = -1;
    this.#compact();
  }

  #compact(): void {
    const words = this.words;
    this.watches.clear();
    let length = 0;
    for (let clause = HEADER; clause < this.#length; ) {
      const size = words[clause + SIZE];
      if (words[clause + GLUE] >= 0) {
        words[clause + USED] = 0;
        words.copyWithin(length, clause - HEADER, clause + size);
        this.#watch(length + HEADER);
        length += HEADER + size;
      }
      clause += size + HEADER;
    }
    this.#length = length;
  }

  /** A binary clause is watched under its negated reference: propagation then never has to look inside it. */
  #watch(clause: ClauseRef): void {
    const words = this.words;
    if (words[clause + SIZE] < 2) return;
    const entry = words[clause + SIZE] === 2 ? -clause : clause;
    this.watches.add(words[clause], entry, words[clause + 1]);
    this.watches.add(words[clause + 1], entry, words[clause]);
  }
}
