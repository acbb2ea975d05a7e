/** Every literal's watch list, all in one array. A list that is full moves to the end, with twice the room. */
import { NO_WORDS, withRoom } from '../support/typed-arrays.js';
import type { Literal } from './literal.js';

/** A literal's entry in `lists` starts at three times the literal. */
export const START = 0;
export const END = 1;
const LIMIT = 2;
const FIRST_ROOM = 4;

export class Watches {
  /** A list is a clause that watches the literal, another literal of that clause, a clause, a literal, ... */
  words = NO_WORDS;
  lists = NO_WORDS;
  #length = 0;

  get bytes(): number {
    return this.words.byteLength + this.lists.byteLength;
  }

  makeRoom(variables: number): void {
    this.lists = withRoom(this.lists, variables * 6);
    this.words = withRoom(this.words, variables * 8);
  }

  /** It may replace `words`. */
  add(literal: Literal, clause: number, blocker: Literal): void {
    const { lists } = this;
    const entry = literal * 3;
    if (lists[entry + END] === lists[entry + LIMIT]) this.#move(entry);
    const end = lists[entry + END];
    this.words[end] = clause;
    this.words[end + 1] = blocker;
    lists[entry + END] = end + 2;
  }

  /** The lists keep their room. */
  clear(): void {
    const { lists } = this;
    for (let entry = 0; entry < lists.length; entry += 3) lists[entry + END] = lists[entry + START];
  }

  #move(entry: number): void {
    const { lists } = this;
    const from = lists[entry + START];
    const size = lists[entry + END] - from;
    const to = this.#length;
    this.#length += size * 2 || FIRST_ROOM;
    if (this.#length > this.words.length) this.words = withRoom(this.words, this.#length);
    const { words } = this;
    for (let at = 0; at < size; at++) words[to + at] = words[from + at];
    lists[entry + START] = to;
    lists[entry + END] = to + size;
    lists[entry + LIMIT] = this.#length;
  }
}
