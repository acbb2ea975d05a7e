/** The partial assignment, in the order in which it was made, and unit propagation on it. */
import { withRoom } from '../support/typed-arrays.js';
import { type ClauseRef, type ClauseStore, NO_CLAUSE, SIZE } from './clause-store.js';
import type { Literal } from './literal.js';

export const TRUE = 1;
export const FALSE = -1;
const UNASSIGNED = 0;

export class Trail {
  /** By literal. */
  values = new Int8Array(64);
  /** By variable. */
  levels = new Int32Array(32);
  reasons = new Int32Array(32);
  literals = new Int32Array(32);
  length = 0;
  /** The trail's length when each decision level began. */
  readonly levelStarts: number[] = [];
  /** Literals propagated and clauses visited. */
  ticks = 0;
  readonly #clauses: ClauseStore;
  #propagated = 0;

  constructor(clauses: ClauseStore) {
    this.#clauses = clauses;
  }

  get level(): number {
    return this.levelStarts.length;
  }

  makeRoom(variables: number): void {
    if (variables <= this.levels.length) return;
    this.levels = withRoom(this.levels, variables);
    this.reasons = withRoom(this.reasons, variables);
    this.literals = withRoom(this.literals, variables);
    this.values = withRoom(this.values, this.levels.length * 2);
  }

  openLevel(): void {
    this.levelStarts.push(this.length);
  }

  assign(literal: Literal, reason: ClauseRef): void {
    this.values[literal] = TRUE;
    this.values[literal ^ 1] = FALSE;
    this.levels[literal >> 1] = this.levelStarts.length;
    this.reasons[literal >> 1] = reason;
    this.literals[this.length++] = literal;
  }

  /** Unassigns everything above this level. The literals stay readable from `length` on. */
  cutTo(level: number): void {
    const { values, literals } = this;
    const start = this.levelStarts[level];
    for (let at = start; at < this.length; at++) values[literals[at]] = values[literals[at] ^ 1] = UNASSIGNED;
    this.length = start;
    this.#propagated = start;
    while (this.levelStarts.length > level) this.levelStarts.pop();
  }

  /** Gives a clause whose literals are all false. If there is none, no clause is unit afterwards. */
  propagate(): ClauseRef {
    const values = this.values;
    const { words, watches } = this.#clauses;
    let conflict = NO_CLAUSE;
    let ticks = 0;
    while (conflict === NO_CLAUSE && this.#propagated < this.length) {
      const falsified = this.literals[this.#propagated++] ^ 1;
      const list = watches[falsified];
      const end = list.length;
      let kept = 0;
      ticks += 1 + (end >> 4);
      for (let at = 0; at < end; at += 2) {
        const clause = list[at];
        const blocker = list[at + 1];
        list[kept++] = clause;
        list[kept++] = blocker;
        if (values[blocker] === TRUE || conflict !== NO_CLAUSE) continue;
        if (clause < 0) {
          if (values[blocker] === FALSE) conflict = -clause;
          else this.assign(blocker, -clause);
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
          watches[words[clause + 1]].push(clause, other);
          kept -= 2;
        } else if (values[other] === FALSE) {
          conflict = clause;
        } else {
          this.assign(other, clause);
        }
      }
      // Popping is much faster in V8 than setting the length.
      for (let extra = end - kept; extra > 0; extra--) list.pop();
    }
    this.ticks += ticks;
    return conflict;
  }
}
