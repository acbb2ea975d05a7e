/**
 * Tries small random models, and breeds from those that come close. A large formula often has a tiny countermodel
 * that the lemma search passes by, as it justifies each literal on its own and never counts on luck.
 */
import type { Logic } from '../../../formula/logic.js';
import { FALSE_ID, type FormulaId, type FormulaStore, Op } from '../../../formula/store.js';
import type { Countermodel } from '../../../kernel/countermodel.js';
import type { Pair } from '../../../kernel/relation.js';
import { imageOf } from '../../../support/bits.js';
import { Random } from '../../../support/random.js';
import type { Budget } from '../../budget.js';
import type { Counters } from '../../engine.js';
import type { PureAtoms } from '../pure-atoms.js';
import { valuationOf } from '../valuation.js';
import { Sample } from './sample.js';
import { type Specimen, specimenOf } from './specimen.js';
import { type Subgoal, Subgoals } from './subgoals.js';
import { closeTransitively, Preimages, randomSet, someOf } from './world-sets.js';

/** How many valuations each frame gets. */
const VALUATIONS = 8;
const STEPS_A_FRAME = 400;
const STEPS_A_FORMULA = VALUATIONS / 16;
const STEPS_AN_ATOM = 8;
const STEPS_A_SUBGOAL = 3;
/** One world in 2 to this power gets new truth values, in all valuations but the first. */
const RARITY_OF_FLIPS = 3;
/** A subgoal takes a new specimen each of the first times that it is met, and then now and again. */
const RENEWAL = { firstTimes: 4, chance: 0.3, mostWorlds: 12 };

export class SamplingSearch {
  #frames = 0;
  readonly #random = Random.seeded(0);
  readonly #atoms: FormulaId[] = [];
  readonly #compounds: FormulaId[] = [];
  readonly #subgoals: Subgoals;
  /** For each formula and valuation, the worlds that force it. */
  readonly #truth: Int32Array;
  readonly #below = new Preimages();
  readonly #before = new Preimages();
  readonly #belowOneBefore = new Preimages();
  readonly #reaching = new Preimages();

  constructor(
    private readonly store: FormulaStore,
    private readonly logic: Logic,
    goal: FormulaId,
    private readonly pure: PureAtoms,
    private readonly budget: Budget,
  ) {
    this.#truth = new Int32Array((goal + 1) * VALUATIONS);
    const isOpen = (id: FormulaId): boolean =>
      id !== FALSE_ID && pure.polarities[id] !== 0 && !pure.isFree(id) && !pure.isTrueEverywhere(id);
    for (let id = 1; id <= goal; id++) {
      if (pure.isTrueEverywhere(id)) this.#truth.fill(-1, id * VALUATIONS, (id + 1) * VALUATIONS);
      else if (isOpen(id)) (store.op(id) === Op.Atom ? this.#atoms : this.#compounds).push(id);
    }
    this.#subgoals = new Subgoals(store, goal, (id) => isOpen(id) && store.op(id) !== Op.Atom);
  }

  get bytes(): number {
    return this.#truth.byteLength + (this.#compounds.length + this.#atoms.length * this.#subgoals.inPlay.length) * 8;
  }

  report(counters: Counters): void {
    counters['sampling.frames'] = this.#frames;
  }

  /** Tries one frame. */
  step(): Countermodel | undefined {
    const subgoals = this.#subgoals;
    const work = this.#compounds.length * STEPS_A_FORMULA + this.#atoms.length * STEPS_AN_ATOM;
    this.budget.spend(STEPS_A_FRAME + Math.ceil(work) + subgoals.inPlay.length * STEPS_A_SUBGOAL);
    this.#frames++;
    const sample = new Sample(this.#random, this.logic, this.#atoms.length, subgoals.parents(this.#random));
    const reach = sample.le.map((uppers, world) => uppers | sample.r[world]);
    closeTransitively(reach);
    this.#reaching.set(reach);
    this.#evaluateIn(sample);
    for (const subgoal of subgoals.inPlay) this.#lookFor(subgoal, sample, reach);
    subgoals.dropPartsOfMet();
    const { specimen } = subgoals.inPlay[0];
    return specimen && this.#countermodel(specimen);
  }

  #lookFor(subgoal: Subgoal, sample: Sample, reach: Int32Array): void {
    const random = this.#random;
    for (let turn = 0; turn < VALUATIONS; turn++) {
      const valuation = (turn + this.#frames) % VALUATIONS;
      const truth = this.#truth[subgoal.formula * VALUATIONS + valuation];
      const failing = subgoal.value ? ~truth : truth;
      const meeting = ~(subgoal.isThroughout ? this.#reaching.of(failing) : failing);
      if (meeting === 0) continue;
      if (++subgoal.timesMet > RENEWAL.firstTimes && !random.chance(RENEWAL.chance)) return;
      const root = someOf(meeting, random);
      const atoms = this.#atoms.map((id) => this.#truth[id * VALUATIONS + valuation]);
      const specimen = specimenOf(sample, atoms, root, reach[root]);
      this.budget.spend(STEPS_AN_ATOM + ((atoms.length * specimen.le.length) >> 4));
      if (subgoal.specimen === undefined || specimen.le.length <= RENEWAL.mostWorlds) subgoal.specimen = specimen;
      return;
    }
    this.#subgoals.miss(subgoal);
  }

  #evaluateIn({ le, r, inherited, atoms }: Sample): void {
    const random = this.#random;
    this.#below.set(le);
    this.#before.set(r);
    this.#belowOneBefore.set(le.map((uppers) => imageOf(r, uppers)));
    for (const [atom, id] of this.#atoms.entries()) {
      for (let at = 0; at < VALUATIONS; at++) {
        const kept = at === 0 ? inherited : inherited & ~randomSet(random, RARITY_OF_FLIPS);
        const falseAt = (~atoms[atom] & kept) | (randomSet(random, 1 + (at % 3)) & ~kept);
        this.#truth[id * VALUATIONS + at] = ~this.#below.of(falseAt);
      }
    }
    for (const id of this.#compounds) this.#evaluate(id);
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
    }
  }

  #countermodel({ le, r, atoms }: Specimen): Countermodel {
    const has = (set: number, world: number): boolean => ((set >> world) & 1) === 1;
    const pairs = le.flatMap((_, x) => le.map((_, y): Pair => [x, y]));
    const truths = new Map(this.#atoms.map((id, atom) => [id, atoms[atom]]));
    const forcing = (id: FormulaId): number[] => [...le.keys()].filter((world) => has(truths.get(id) ?? 0, world));
    return {
      worlds: le.length,
      root: 0,
      le: pairs.filter(([x, y]) => has(le[x], y)),
      r: pairs.filter(([x, y]) => has(r[x], y)),
      valuation: valuationOf(this.store, this.pure, le.length, forcing, this.budget),
    };
  }
}
