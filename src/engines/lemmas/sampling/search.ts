/**
 * Tries small random models. A large formula often has a tiny countermodel that the lemma search passes by, as it
 * justifies each literal on its own and never counts on luck.
 */
import type { Logic } from '../../../formula/logic.js';
import { type FormulaId, type FormulaStore, Op } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import type { Pair } from '../../../kernel/relation.js';
import { Random } from '../../../support/random.js';
import type { Budget } from '../../budget.js';
import type { Counters } from '../../engine.js';
import type { PureAtoms } from '../pure-atoms.js';
import { valuationOf } from '../valuation.js';
import { type Frame, firstOf, imageOf, randomFrame, randomSet, WORLDS } from './random-frame.js';

/** How many valuations each frame gets. */
const VALUATIONS = 8;
const STEPS_A_FRAME = 400;
const STEPS_A_FORMULA = VALUATIONS / 16;

export class SamplingSearch {
  #frames = 0;
  readonly #random = Random.seeded(0);
  readonly #formulas: FormulaId[] = [];
  /** For each formula and valuation, the worlds that force it. */
  readonly #truth: Int32Array;
  readonly #below = new Preimages();
  readonly #before = new Preimages();
  readonly #belowOneBefore = new Preimages();

  constructor(
    private readonly store: FormulaStore,
    private readonly logic: Logic,
    private readonly goal: FormulaId,
    private readonly pure: PureAtoms,
    private readonly budget: Budget,
  ) {
    this.#truth = new Int32Array((goal + 1) * VALUATIONS);
    for (let id = 1; id <= goal; id++) {
      if (pure.isTrueEverywhere(id)) this.#truth.fill(-1, id * VALUATIONS, (id + 1) * VALUATIONS);
      else if (pure.polarities[id] !== 0 && !pure.isFree(id)) this.#formulas.push(id);
    }
  }

  get bytes(): number {
    return this.#truth.byteLength + this.#formulas.length * 8;
  }

  report(counters: Counters): void {
    counters['sampling.frames'] = this.#frames;
  }

  /** Tries one frame. */
  step(): Countermodel | undefined {
    this.budget.spend(STEPS_A_FRAME + Math.ceil(this.#formulas.length * STEPS_A_FORMULA));
    this.#frames++;
    const frame = randomFrame(this.#random, this.logic);
    this.#below.set(frame.le);
    this.#before.set(frame.r);
    this.#belowOneBefore.set(frame.le.map((uppers) => imageOf(frame.r, uppers)));
    for (const id of this.#formulas) this.#evaluate(id);
    for (let valuation = 0; valuation < VALUATIONS; valuation++) {
      const refuting = ~this.#truth[this.goal * VALUATIONS + valuation];
      if (refuting !== 0) return this.#countermodel(frame, valuation, firstOf(refuting));
    }
    return undefined;
  }

  #evaluate(id: FormulaId): void {
    const truth = this.#truth;
    const own = id * VALUATIONS;
    const a = this.store.left(id) * VALUATIONS;
    const b = this.store.right(id) * VALUATIONS;
    switch (this.store.op(id)) {
      case Op.And:
        for (let at = 0; at < VALUATIONS; at++) truth[own + at] = truth[a + at] & truth[b + at];
        return;
      case Op.Or:
        for (let at = 0; at < VALUATIONS; at++) truth[own + at] = truth[a + at] | truth[b + at];
        return;
      case Op.Imp:
        for (let at = 0; at < VALUATIONS; at++) truth[own + at] = ~this.#below.of(truth[a + at] & ~truth[b + at]);
        return;
      case Op.Box:
        for (let at = 0; at < VALUATIONS; at++) truth[own + at] = ~this.#belowOneBefore.of(~truth[a + at]);
        return;
      case Op.Dia:
        for (let at = 0; at < VALUATIONS; at++) truth[own + at] = this.#before.of(truth[a + at]);
        return;
      default:
        for (let at = 0; at < VALUATIONS; at++)
          truth[own + at] = ~this.#below.of(randomSet(this.#random, 1 + (at % 3)));
    }
  }

  /** Keeps the worlds that the root reaches. */
  #countermodel({ le, r }: Frame, valuation: number, root: number): Countermodel {
    const has = (set: number, world: number): boolean => ((set >> world) & 1) === 1;
    const worlds = [root];
    for (const x of worlds)
      for (let y = 0; y < WORLDS; y++) if (has(le[x] | r[x], y) && !worlds.includes(y)) worlds.push(y);
    const pairs = worlds.flatMap((_, x) => worlds.map((_, y): Pair => [x, y]));
    const forcing = (atom: FormulaId) => (at: number) => has(this.#truth[atom * VALUATIONS + valuation], worlds[at]);
    return {
      worlds: worlds.length,
      root: 0,
      le: pairs.filter(([x, y]) => has(le[worlds[x]], worlds[y])),
      r: pairs.filter(([x, y]) => has(r[worlds[x]], worlds[y])),
      valuation: valuationOf(this.store, this.pure, worlds.length, forcing, this.budget),
    };
  }
}

/** The worlds from which a relation leads into a set, looked up for each of the set's four bytes. */
class Preimages {
  readonly #table = new Int32Array(4 * 256);

  set(relation: Int32Array): void {
    const table = this.#table.fill(0);
    for (let x = 0; x < WORLDS; x++) {
      for (let rest = relation[x]; rest !== 0; rest &= rest - 1)
        table[(firstOf(rest) >> 3) * 256 + (1 << (firstOf(rest) & 7))] |= 1 << x;
    }
    for (let at = 0; at < table.length; at++) {
      const lowest = at & -at & 255;
      table[at] = table[at - lowest] | table[(at & ~255) + lowest];
    }
  }

  of(set: number): number {
    const table = this.#table;
    return (
      table[set & 255] | table[256 + ((set >> 8) & 255)] | table[512 + ((set >> 16) & 255)] | table[768 + (set >>> 24)]
    );
  }
}
