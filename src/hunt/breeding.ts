/** Where a hunt's candidates come from: fresh ones, mutations and crossings, all under the size cap. */
import { DEFAULT_PARAMETERS, type Parameters } from '../../generators/generator.js';
import { kuruczLike, kuruczPremise } from '../../generators/kurucz.js';
import { cross, mutate } from '../../generators/mutate.js';
import { randomFormula } from '../../generators/random.js';
import { type Move, RANKINGS, type Schedule } from '../engines/layers/lift-schedule.js';
import { and, type Formula, imp } from '../formula/formula.js';
import type { Random } from '../support/random.js';
import type { HuntSettings } from './settings.js';

export interface Candidate {
  readonly formula: Formula;
  readonly branch: string;
  readonly schedule: Schedule;
}

const LONGEST_PERIOD = 4;
const LONGEST_PREFIX = 3;
const TRIES = 10;

export class Breeder {
  readonly #parameters: Parameters;
  readonly #variesOrders: boolean;

  constructor(
    readonly random: Random,
    { size, atoms }: HuntSettings,
    variesOrders: boolean,
  ) {
    this.#parameters = { ...DEFAULT_PARAMETERS, size, atoms };
    this.#variesOrders = variesOrders;
  }

  fresh(): Candidate {
    const { random } = this;
    const parameters = this.#parameters;
    const templated = (): Formula =>
      kuruczLike(random, { ...parameters, size: random.between(1, parameters.size) }, 0).formula;
    const formula = (random.chance(0.9) ? this.#withinCap(templated) : undefined) ?? randomFormula(random, parameters);
    const period = Array.from({ length: random.between(1, 2) }, () => this.#move());
    return { formula, branch: this.#branchOrder(), schedule: { prefix: [], period } };
  }

  child(parent: Candidate, mate: Candidate): Candidate {
    const { random } = this;
    if (this.#variesOrders && random.chance(0.1)) return { ...parent, branch: this.#branchOrder() };
    if (this.#variesOrders && random.chance(0.25)) return { ...parent, schedule: this.#changed(parent.schedule) };
    const formula = this.#withinCap(() => this.#changedFormula(parent.formula, mate.formula));
    return formula === undefined ? this.fresh() : { ...parent, formula };
  }

  #withinCap(make: () => Formula): Formula | undefined {
    for (let tries = 0; tries < TRIES; tries++) {
      const formula = make();
      if (formula.size <= this.#parameters.size) return formula;
    }
    return undefined;
  }

  #changedFormula(formula: Formula, donor: Formula): Formula {
    const { random } = this;
    if (random.chance(0.15)) return cross(random, formula, donor);
    if (!random.chance(0.2)) return mutate(random, this.#parameters, formula);
    const premise = kuruczPremise(random, this.#parameters, 3);
    return formula.kind === 'imp' ? imp(and(formula.left, premise), formula.right) : imp(premise, formula);
  }

  #branchOrder(): string {
    const { random } = this;
    const word = (): string => Array.from({ length: random.between(1, 5) }, () => random.pick(['L', 'R'])).join('');
    return random.chance(0.3) ? `${word()}/${word()}` : random.pick(['late', 'late', 'right', 'left']);
  }

  #move(): Move {
    return { choose: this.random.pick(RANKINGS), skip: this.random.chance(0.35) ? this.random.between(1, 4) : 0 };
  }

  #changed({ prefix, period }: Schedule): Schedule {
    const { random } = this;
    const edit = (moves: readonly Move[], least: number, most: number): Move[] => {
      const at = random.below(moves.length + 1);
      if (moves.length > least && random.chance(0.3)) return moves.toSpliced(at % moves.length, 1);
      const replaces = moves.length === most || (moves.length > 0 && random.chance(0.5));
      return replaces ? moves.with(at % moves.length, this.#move()) : moves.toSpliced(at, 0, this.#move());
    };
    return random.chance(0.2)
      ? { prefix: edit(prefix, 0, LONGEST_PREFIX), period }
      : { prefix, period: edit(period, 1, LONGEST_PERIOD) };
  }
}
