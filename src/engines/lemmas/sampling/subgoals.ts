/**
 * What a countermodel is likely to contain. A subgoal that no sample has met gives way to those for its operands, and
 * each that is met keeps a specimen. As in coverage-guided fuzzing, the rarest are bred from most.
 */
import { type FormulaId, type FormulaStore, Op } from '../../../formula/store.js';
import type { Random } from '../../../support/random.js';
import type { Specimen } from './specimen.js';

/** Some world gives the formula this value, or all that some world reaches do. */
export interface Subgoal {
  readonly formula: FormulaId;
  readonly value: boolean;
  readonly isThroughout: boolean;
  /** By how many samples. */
  timesMet: number;
  specimen?: Specimen;
  parts?: Subgoal[];
}

const MOST_IN_PLAY = 200;

export class Subgoals {
  /** The goal comes first. Each of the others is a part of one that was never met. */
  inPlay: Subgoal[] = [];
  readonly #known = new Set<number>();

  constructor(
    private readonly store: FormulaStore,
    goal: FormulaId,
    private readonly isCompound: (formula: FormulaId) => boolean,
  ) {
    this.inPlay.push({ formula: goal, value: false, isThroughout: false, timesMet: 0 });
  }

  /** Brings its parts into play, if it was never met. */
  miss(subgoal: Subgoal): void {
    const { formula, value, isThroughout, timesMet, parts } = subgoal;
    if (timesMet > 0 || parts !== undefined || this.inPlay.length >= MOST_IN_PLAY || !this.isCompound(formula)) return;
    const { store } = this;
    const op = store.op(formula);
    const before = this.inPlay.length;
    const isUniversal = op === Op.Dia ? !value : value && (op === Op.Box || op === Op.Imp);
    if (isThroughout) this.#add(formula, value, false);
    this.#add(store.left(formula), op === Op.Imp ? !value : value, isThroughout || isUniversal);
    if (op !== Op.Box && op !== Op.Dia) this.#add(store.right(formula), value, isThroughout || isUniversal);
    subgoal.parts = this.inPlay.slice(before);
  }

  dropPartsOfMet(): void {
    const kept = this.inPlay.slice(0, 1);
    for (const { timesMet, parts = [] } of kept) if (timesMet === 0) kept.push(...parts);
    this.inPlay = kept;
  }

  /** Picks specimens, from the subgoals as they are now. */
  parents(random: Random): () => Specimen | undefined {
    const choices: [weight: number, parent: Specimen][] = [];
    for (const { specimen, timesMet } of this.inPlay)
      if (specimen !== undefined) choices.push([Math.ceil(2 ** 20 / timesMet), specimen]);
    return () => (choices.length === 0 ? undefined : random.weighted(choices));
  }

  #add(formula: FormulaId, value: boolean, isThroughout: boolean): void {
    const key = formula * 4 + Number(value) * 2 + Number(isThroughout);
    if (this.#known.has(key) || !this.isCompound(formula)) return;
    this.#known.add(key);
    this.inPlay.push({ formula, value, isThroughout, timesMet: 0 });
  }
}
