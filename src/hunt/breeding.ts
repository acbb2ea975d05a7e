/** Where a hunt's candidates come from: fresh ones, mutations and crossings, under the size cap. */

import { childFormula, firstFit } from '../../generators/breed.js';
import { DEFAULT_PARAMETERS, type Parameters } from '../../generators/generator.js';
import { kuruczLike } from '../../generators/kurucz.js';
import { randomFormula } from '../../generators/random.js';
import { type LiftMove, parseSchedule, type Schedule } from '../engines/layers/index.js';
import type { Formula } from '../formula/formula.js';
import { randomBranchOrder, randomMove } from '../growth/periodic-orders.js';
import type { Triple } from '../growth/triple.js';
import type { Random } from '../support/random.js';
import { parsePrinted } from '../syntax/parse.js';
import type { HuntSettings } from './settings.js';

export interface Candidate {
  readonly formula: Formula;
  readonly branch: string;
  readonly schedule: Schedule;
}

export function candidateOf({ formula, branch, lift }: Triple): Candidate {
  return { formula: parsePrinted(formula), branch, schedule: parseSchedule(lift) };
}

const LONGEST_PERIOD = 4;
const LONGEST_PREFIX = 3;

export class Breeder {
  readonly #parameters: Parameters;
  readonly #variesOrders: boolean;

  constructor(
    readonly random: Random,
    { size, atoms }: HuntSettings,
    variesOrders: boolean,
    /** If there are any, fresh candidates are made from these. */
    private readonly starts: readonly Triple[],
  ) {
    this.#parameters = { ...DEFAULT_PARAMETERS, size, atoms };
    this.#variesOrders = variesOrders;
  }

  fresh(): Candidate {
    if (this.starts.length === 0) return this.#underRandomOrders(this.#randomFormula());
    const [start, mate] = [0, 1].map(() => candidateOf(this.random.pick(this.starts)));
    const child = this.#variesOrders && this.random.chance(0.3) ? undefined : this.child(start, mate);
    return child ?? this.#underRandomOrders(start.formula);
  }

  #randomFormula(): Formula {
    const { random } = this;
    const parameters = this.#parameters;
    const templated = (): Formula =>
      kuruczLike(random, { ...parameters, size: random.between(1, parameters.size) }, 0).formula;
    return (random.chance(0.9) ? this.#withinCap(templated) : undefined) ?? randomFormula(random, parameters);
  }

  #underRandomOrders(formula: Formula): Candidate {
    const { random } = this;
    const period = Array.from({ length: random.between(1, 2) }, () => randomMove(random));
    return { formula, branch: randomBranchOrder(random), schedule: { prefix: [], period } };
  }

  child(parent: Candidate, mate: Candidate): Candidate | undefined {
    const { random } = this;
    if (this.#variesOrders && random.chance(0.1)) return { ...parent, branch: randomBranchOrder(random) };
    if (this.#variesOrders && random.chance(0.25)) return { ...parent, schedule: this.#changed(parent.schedule) };
    const formula = this.#withinCap(
      () => childFormula(random, this.#parameters, parent.formula, mate.formula),
      parent.formula.size,
    );
    return formula && { ...parent, formula };
  }

  /** A user's formula may be over the cap, and its children may then be as large as it is. */
  #withinCap(make: () => Formula, parentSize = 0): Formula | undefined {
    return firstFit(make, ({ size }) => size <= Math.max(this.#parameters.size, parentSize));
  }

  #changed({ prefix, period }: Schedule): Schedule {
    const { random } = this;
    const edit = (moves: readonly LiftMove[], least: number, most: number): LiftMove[] => {
      const at = random.below(moves.length + 1);
      if (moves.length > least && random.chance(0.3)) return moves.toSpliced(at % moves.length, 1);
      const replaces = moves.length >= most || (moves.length > 0 && random.chance(0.5));
      return replaces ? moves.with(at % moves.length, randomMove(random)) : moves.toSpliced(at, 0, randomMove(random));
    };
    return random.chance(0.2)
      ? { prefix: edit(prefix, 0, LONGEST_PREFIX), period }
      : { prefix, period: edit(period, 1, LONGEST_PERIOD) };
  }
}
