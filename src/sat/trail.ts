/** The partial assignment, in the order in which it was made, and unit propagation on it. */
import { NO_SIGNED_BYTES, NO_WORDS, withRoom } from '../support/typed-arrays.js';
import { type ClauseRef, type ClauseStore, NO_CLAUSE, SIZE } from './clause-store.js';
import type { Literal } from './literal.js';
import { END, START } from './watches.js';

export const TRUE = 1;
export const FALSE = -1;
const UNASSIGNED = 0;

export class Trail {
  /** By literal. */
  values = NO_SIGNED_BYTES;
  /** By variable. */
  levels = NO_WORDS;
  reasons = NO_WORDS;
  literals = NO_WORDS;
  length = 0;
  level = 0;
  /** The trail's length when each decision level began. */
  readonly #levelStarts: number[] = [];
  /** Literals propagated and clauses visited. */
  ticks = 0;
  readonly #clauses: ClauseStore;
  #propagated = 0;

  constructor(clauses: ClauseStore) {
    this.#clauses = clauses;
  }

  makeRoom(variables: number): void {
    this.levels = withRoom(this.levels, variables);
    this.reasons = withRoom(this.reasons, variables);
    this.literals = withRoom(this.literals, variables);
    this.values = withRoom(this.values, this.levels.length * 2);
  }

  openLevel(): void {
    this.#levelStarts[this.level++] = this.length;
  }

  assign(literal: Literal, reason: ClauseRef): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.literals[this.length++] = literal;
  }

  /** Unassigns everything above this level. The literals stay readable from `length` on. */
  cutTo(level: number): void {
    const { values, literals } = this;
    const start = this.#levelStarts[level];
    for (let at = start; at < this.length; at++) values[literals[at]] = values[literals[at] ^ 1] = UNASSIGNED;
    this.length = start;
    this.#propagated = start;
    this.level = level;
  }

  /** Gives a clause whose literals are all false. If there is none, no clause is unit afterwards. */
  propagate(): ClauseRef {
    const values = this.values;
    const { words, watches } = this.#clauses;
    const { lists } = watches;
    let list = watches.words;
    let conflict = NO_CLAUSE;
    let ticks = 0;
    while (conflict === NO_CLAUSE && this.#propagated < this.length) {
      const falsified = this.literals[this.#propagated++] ^ 1;
      const end = lists[falsified * 3 + END];
      let kept = lists[falsified * 3 + START];
      let at = kept;
      ticks += 1 + ((end - at) >> 4);
      while (at < end) {
        const clause = list[at++];
        const blocker = list[at++];
        list[kept++] = clause;
        list[kept++] = blocker;
        if (values[blocker] === TRUE) continue;
        if (clause < 0) {
          if (values[blocker] === FALSE) {
            conflict = -clause;
            break;
          }
          this.assign(blocker, -clause);
          continue;
        }
        ticks++;
        const other = words[clause] ^ words[clause + 1] ^ falsified;
        list[kept - 1] = other;
        if (values[other] === TRUE) continue;
        const last = clause + words[clause + SIZE];
        let free = clause + 2;
        while (free < last && values[words[free]] === FALSE) free++;
        ticks += (free - clause) >> 5;
        if (free < last) {
          words[clause] = other;
          words[clause + 1] = words[free];
          words[free] = falsified;
          watches.add(words[clause + 1], clause, other);
          list = watches.words;
          kept -= 2;
        } else if (values[other] === FALSE) {
          conflict = clause;
          break;
        } else {
          this.assign(other, clause);
        }
      }
      if (kept === at) continue;
      while (at < end) list[kept++] = list[at++];
      lists[falsified * 3 + END] = kept;
    }
    this.ticks += ticks;
    return conflict;
  }
}
