/** What it takes, within one world, to justify each literal. */
import { type FormulaId, Op } from '../../formula/store.js';
import { type Literal, negated } from '../../sat/literal.js';
import type { Random } from '../../support/random.js';
import type { Theory } from './theory.js';

const NONE: readonly Literal[] = [];
const WITNESS_COST = 10;
/** Factors by which a guess at a cost may be off. */
const BLUR = [1, 1.5, 2, 3, 5, 7];

/** Corrects the cost of a literal, which is so far that of its parts. */
export type Weighing = (literal: Literal, cost: number) => number;

/** The tables of `Justifications`, which are all that a guide reads. */
export type JustificationTables = Pick<Justifications, 'parts' | 'bounds' | 'needsWitness'>;

/** Some of a theory's variables, with numbers of their own. */
export interface Renumbering {
  readonly variables: readonly number[];
  local(literal: Literal): Literal;
}

/**
 * A literal has *required* parts, which are all needed too and follow by unit propagation, and *options*, of which one
 * is needed. For a literal that asks for a witness, the only option is a *shortcut*: with it the world is its own
 * witness, and it may be left out.
 */
export class Justifications {
  /** Literal l's required parts run from `bounds[2l]` to `bounds[2l + 1]`, and its options, cheapest first, on to `bounds[2l + 2]`. */
  readonly parts: Literal[] = [];
  readonly bounds = [0];
  /** By literal: a guess at the work that it causes. */
  readonly costs: number[] = [];
  readonly needsWitness: boolean[] = [];
  readonly #theory: Theory;
  readonly #isFree: (formula: FormulaId) => boolean;
  /** How many variables there were at the start. */
  readonly #justified: number;
  #weigh: Weighing | undefined;

  /** For the variables that the theory has now. A formula that `isFree` needs no justification. */
  constructor(theory: Theory, isFree: (formula: FormulaId) => boolean = () => false) {
    this.#theory = theory;
    this.#isFree = isFree;
    this.#justified = theory.variables.length;
    this.#addVariables();
  }

  /** Takes in the variables that are new since. They are bookkeeping, and need no justification. */
  extend(): void {
    while (this.costs.length < this.#theory.variables.length * 2) this.#addFree();
  }

  /** The tables for some of the variables, which include the parts of each. */
  within(some: Renumbering): JustificationTables {
    const tables: JustificationTables = { parts: [], bounds: [0], needsWitness: [] };
    for (const variable of some.variables) {
      tables.needsWitness.push(this.needsWitness[2 * variable], this.needsWitness[2 * variable + 1]);
      for (let entry = 4 * variable; entry < 4 * variable + 4; entry++) {
        for (let at = this.bounds[entry]; at < this.bounds[entry + 1]; at++)
          tables.parts.push(some.local(this.parts[at]));
        tables.bounds.push(tables.parts.length);
      }
    }
    return tables;
  }

  /** Guesses all costs anew, and orders each pair of options by them. With luck the dearer one comes first. */
  reweigh(weigh: Weighing, random: Random): void {
    const { parts, bounds, costs } = this;
    this.#weigh = weigh;
    parts.length = costs.length = this.needsWitness.length = 0;
    bounds.length = 1;
    this.#addVariables();
    this.extend();
    const blurred = (literal: Literal): number => costs[literal] * BLUR[random.below(BLUR.length)];
    for (let entry = 1; entry < bounds.length; entry += 2) {
      const at = bounds[entry];
      if (bounds[entry + 1] - at === 2 && blurred(parts[at + 1]) < blurred(parts[at]))
        [parts[at], parts[at + 1]] = [parts[at + 1], parts[at]];
    }
  }

  #addVariables(): void {
    const { frame, variables } = this.#theory;
    const isReflexive = frame.reflexive;
    for (let variable = 0; variable < this.#justified; variable++) {
      const { kind, formula = 0, parts } = variables[variable];
      if (kind === 'all') {
        this.#allOf(parts);
        this.#oneOf(parts.map(negated));
      } else if (kind === 'next') {
        this.#witnessed(this.costs[parts[0]], NONE, isReflexive ? parts : NONE);
        this.#add(isReflexive ? [negated(parts[0])] : NONE, NONE, 1 + this.costs[negated(parts[0])], false);
      } else if (kind === 'prev' || this.#isFree(formula)) {
        this.#addFree();
      } else {
        this.#addFormula(formula);
      }
    }
  }

  #addFormula(formula: FormulaId): void {
    const theory = this.#theory;
    const { store } = theory;
    const op = store.op(formula);
    if (op === Op.Atom || op === Op.False) {
      this.#addFree();
      return;
    }
    const a = theory.formula(store.left(formula));
    if (op === Op.Box) {
      const counterexample = theory.neighbour('next', negated(a));
      this.#allOf([negated(counterexample)]);
      this.#witnessed(this.costs[counterexample], NONE, [counterexample]);
      return;
    }
    const b = theory.formula(store.right(formula));
    if (op === Op.And) {
      this.#allOf([a, b]);
      this.#oneOf([negated(a), negated(b)]);
    } else if (op === Op.Or) {
      this.#oneOf([a, b]);
      this.#allOf([negated(a), negated(b)]);
    } else {
      this.#oneOf(store.op(store.right(formula)) === Op.False ? [negated(a)] : [b, negated(a)]);
      this.#witnessed(this.costs[a] + this.costs[negated(b)], [negated(b)], [a]);
    }
  }

  #addFree(): void {
    this.#add(NONE, NONE, 1, false);
    this.#add(NONE, NONE, 1, false);
  }

  #allOf(required: readonly Literal[]): void {
    let cost = 0;
    for (const part of required) cost += this.costs[part];
    this.#add(required, NONE, cost || 1, false);
  }

  #oneOf(options: Literal[]): void {
    const { costs } = this;
    // `Theory.all` says what sparing pairs the sort gains.
    if (options.length > 2) options.sort((a, b) => costs[a] - costs[b]);
    else if (options.length === 2 && costs[options[1]] < costs[options[0]]) options.reverse();
    this.#add(NONE, options, options.length === 0 ? 1 : costs[options[0]], false);
  }

  #witnessed(costThere: number, required: readonly Literal[], shortcut: readonly Literal[]): void {
    this.#add(required, shortcut, WITNESS_COST + costThere, true);
  }

  #add(required: readonly Literal[], options: readonly Literal[], cost: number, needsWitness: boolean): void {
    const { parts, bounds } = this;
    for (const part of required) parts.push(part);
    bounds.push(parts.length);
    for (const part of options) parts.push(part);
    bounds.push(parts.length);
    this.costs.push(this.#weigh === undefined ? cost : this.#weigh(this.costs.length, cost));
    this.needsWitness.push(needsWitness);
  }
}
