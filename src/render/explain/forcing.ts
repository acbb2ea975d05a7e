import type { Formula } from '../../formula/formula.js';
import type { Problem } from '../../formula/logic.js';
import { type FormulaId, FormulaStore } from '../../formula/store.js';
import { type Countermodel, forcingIn } from '../../kernel/countermodel.js';
import { Relation, type WorldSet } from '../../kernel/relation.js';

/** Where a formula and its parts hold in a model, as the kernel computes it. */
export class Forcing {
  readonly worlds: readonly number[];
  /** By world: those ≥ it, and those that it sees. */
  readonly above: Relation['successors'];
  readonly seen: Relation['successors'];
  readonly #ids = new Map<Formula, FormulaId>();
  readonly #truth: readonly WorldSet[];

  /** Throws a `Rejection` if the model is none. */
  constructor({ formula, logic }: Problem, model: Countermodel) {
    const store = new FormulaStore();
    store.add(formula, (part, id) => this.#ids.set(part, id));
    this.#truth = forcingIn(model, logic, store);
    this.above = new Relation(model.worlds, model.le).successors;
    this.seen = new Relation(model.worlds, model.r).successors;
    this.worlds = [...this.above.keys()];
  }

  /** The same for equal parts. */
  idOf(part: Formula): FormulaId {
    return this.#ids.get(part) as FormulaId;
  }

  holds(world: number, part: Formula): boolean {
    return this.#truth[this.idOf(part)].has(world);
  }

  where(part: Formula): number[] {
    return this.worlds.filter((world) => this.holds(world, part));
  }
}

export type Direction = 'from left to right' | 'from right to left';

/** For an equivalence that the world does not force: each direction that fails, with a world that shows it. */
export function failingDirections(forcing: Forcing, world: number, formula: Formula): [Direction, number][] {
  if (formula.kind !== 'iff') return [];
  const sides = [
    ['from left to right', formula.left, formula.right],
    ['from right to left', formula.right, formula.left],
  ] as const;
  return sides.flatMap(([direction, given, wanted]) => {
    const witness = [world, ...forcing.above[world]].find((u) => forcing.holds(u, given) && !forcing.holds(u, wanted));
    return witness === undefined ? [] : [[direction, witness]];
  });
}
