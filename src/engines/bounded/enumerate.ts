/** Exhaustive search for a countermodel of a given size: the forcing clauses on 32 models at a time, and no solver. */
import type { Logic, Problem } from '../../formula/logic.js';
import { INPUT, OUTPUT, polaritiesOf } from '../../formula/polarity.js';
import { type FormulaId, FormulaStore, Op } from '../../formula/store.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Pair } from '../../kernel/relation.js';
import { highestBit } from '../../support/bits.js';
import { withRoom } from '../../support/typed-arrays.js';
import type { Budget } from '../budget.js';
import { type Batch, batchesOf, countModels, MOST_WORDS } from './batches.js';

/** Shared between formulas, since allocating it costs more than a small formula's evaluation. */
let truth = new Int32Array(0);

export class Enumerator {
  readonly #store = new FormulaStore();
  readonly #goal: FormulaId;
  readonly #logic: Logic;
  readonly #polarities: Uint8Array;
  /** An atom with one polarity is best true everywhere, or nowhere. Only the others need every value. */
  readonly #varied: FormulaId[] = [];

  constructor({ formula, logic }: Problem) {
    this.#goal = this.#store.add(formula);
    this.#logic = logic;
    this.#polarities = polaritiesOf(this.#store, this.#goal);
    for (let id = 0; id <= this.#goal; id++) {
      if (this.#store.op(id) === Op.Atom && this.#polarities[id] === (INPUT | OUTPUT)) this.#varied.push(id);
    }
  }

  /** About how many steps it takes to rule out this size. */
  cost(worlds: number): number {
    return (countModels(worlds, this.#logic, this.#varied.length) / 32) * this.#stepsPerWord(worlds);
  }

  /** Complete only if there is no smaller countermodel, as it skips frames that no world generates. */
  search(worlds: number, budget: Budget): Countermodel | undefined {
    const length = (this.#goal + 1) * worlds * MOST_WORDS;
    budget.hold(length * 4);
    truth = withRoom(truth, length);
    for (const batch of batchesOf(worlds, this.#logic, this.#varied.length)) {
      budget.spend(Math.ceil((batch.words + 8) * this.#stepsPerWord(worlds)));
      for (let id = 0; id <= this.#goal; id++) this.#evaluate(id, batch);
      const start = this.#goal * worlds * batch.words;
      for (let at = 0; at < worlds * batch.words; at++) {
        const refuting = ~truth[start + at];
        if (refuting !== 0)
          return this.#modelAt(batch, Math.floor(at / batch.words), at % batch.words, highestBit(refuting));
      }
    }
    return undefined;
  }

  #stepsPerWord(worlds: number): number {
    return ((this.#goal + 1) * worlds * worlds) / 64;
  }

  /** Fills the formula's bit vectors, one for each world, from those of its operands. */
  #evaluate(id: FormulaId, batch: Batch): void {
    const { le, words, bits } = batch;
    const store = this.#store;
    const values = truth;
    const span = le.length * words;
    const own = id * span;
    const a = store.left(id) * span;
    const b = store.right(id) * span;
    switch (store.op(id)) {
      case Op.False:
      case Op.Atom: {
        const from = (le.length + this.#varied.indexOf(id)) * span;
        if (this.#varied.includes(id)) values.set(bits.subarray(from, from + span), own);
        else values.fill(store.op(id) === Op.Atom && this.#polarities[id] === INPUT ? -1 : 0, own, own + span);
        return;
      }
      case Op.And:
        for (let at = 0; at < span; at++) values[own + at] = values[a + at] & values[b + at];
        return;
      case Op.Or:
        for (let at = 0; at < span; at++) values[own + at] = values[a + at] | values[b + at];
        return;
      case Op.Imp:
        for (let at = 0; at < span; at++) values[own + at] = ~values[a + at] | values[b + at];
        keepWhereTrueAbove(own, batch);
        return;
      case Op.Box:
        acrossSuccessors(own, a, -1, batch);
        keepWhereTrueAbove(own, batch);
        return;
      case Op.Dia:
        acrossSuccessors(own, a, 0, batch);
    }
  }

  #modelAt({ le, words, bits }: Batch, root: number, word: number, lane: number): Countermodel {
    const worlds = [...le.keys()];
    const isSet = (vectors: Int32Array, row: number, x: number): boolean =>
      ((vectors[(row * le.length + x) * words + word] >> lane) & 1) === 1;
    const pairs = worlds.flatMap((x) => worlds.map((y): Pair => [x, y]));
    const atoms = [...this.#polarities.keys()].filter((id) => this.#store.op(id) === Op.Atom);
    return {
      worlds: le.length,
      root,
      le: pairs.filter(([x, y]) => (le[x] >> y) & 1),
      r: pairs.filter(([x, y]) => isSet(bits, x, y)),
      valuation: Object.fromEntries(
        atoms.map((id) => [this.#store.name(id), worlds.filter((x) => isSet(truth, id, x))]),
      ),
    };
  }
}

/** In place, which is safe because ≤ is transitive. */
function keepWhereTrueAbove(own: number, { le, words }: Batch): void {
  const values = truth;
  for (let x = 0; x < le.length; x++) {
    for (let y = 0; y < le.length; y++) {
      if (x === y || ((le[x] >> y) & 1) === 0) continue;
      const here = own + x * words;
      const above = own + y * words;
      for (let at = 0; at < words; at++) values[here + at] &= values[above + at];
    }
  }
}

/** With `flip` 0: some successor has the operand. With -1, by duality: all have it. */
function acrossSuccessors(own: number, operand: number, flip: number, { le, words, bits }: Batch): void {
  const values = truth;
  const span = le.length * words;
  for (let x = 0; x < le.length; x++) {
    const edges = x * span;
    const here = own + x * words;
    for (let word = 0; word < words; word++) {
      let some = 0;
      for (let at = word; at < span; at += words) some |= bits[edges + at] & (values[operand + at] ^ flip);
      values[here + word] = some ^ flip;
    }
  }
}
