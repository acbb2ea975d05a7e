/**
 * Reads clauses as a pigeonhole problem. A *pigeon* is a disjunction that must hold in the context, and its *seats*
 * are its literals. One seat *excludes* another if unit propagation says so, however the clauses encode that.
 */
import { type Literal, NO_LITERAL, negated } from '../literal.js';
import type { Fact, Probe, Spend } from './probe.js';

/** A clause that offers a choice. If it defines a literal as a disjunction, that literal is its `name`. */
export interface Choice {
  readonly fact: Fact;
  readonly name: Literal;
  readonly options: readonly Literal[];
}

export interface Pigeon {
  readonly seats: readonly Literal[];
  /** Its clause, and the definitions of the disjunctions that are nested in that. */
  readonly facts: readonly Fact[];
  /** Literals of those that are no seats, as each leads to a conflict. */
  readonly failed: readonly Literal[];
}

const NOTHING: ReadonlySet<Literal> = new Set();

/** Valid for as long as the probe keeps its context. */
export class Pigeons {
  /** Without those that have a seat which excludes nothing, since such a pigeon always finds room. */
  readonly all: Pigeon[] = [];
  readonly #probe: Probe;
  readonly #spend: Spend;
  readonly #definitions = new Map<Literal, Choice>();
  readonly #options = new Set<Literal>();
  /** By literal, with `undefined` for one that leads to a conflict. */
  readonly #excluded = new Map<Literal, ReadonlySet<Literal> | undefined>();

  constructor(probe: Probe, choices: readonly Choice[], spend: Spend) {
    this.#probe = probe;
    this.#spend = spend;
    spend(choices.length);
    const required: Choice[] = [];
    for (const choice of choices) {
      if (choice.fact.literals.some((literal) => probe.holds(literal))) continue;
      if (choice.name === NO_LITERAL || probe.holds(choice.name)) required.push(choice);
      else this.#definitions.set(choice.name, choice);
      for (const option of choice.options) this.#options.add(option);
    }
    for (const choice of required) this.#add(choice);
  }

  /** The options that a seat makes false, the nearest first. */
  excludedBy(seat: Literal): ReadonlySet<Literal> {
    return this.#probed(seat) ?? NOTHING;
  }

  #add(choice: Choice): void {
    const [seats, failed]: Literal[][] = [[], []];
    const facts = [choice.fact];
    const literals = new Set(this.#openOptions(choice));
    for (const literal of literals) {
      this.#spend(2);
      const excluded = this.#probed(literal);
      const definition = this.#definitions.get(literal);
      if (excluded === undefined) {
        failed.push(literal);
      } else if (definition !== undefined && this.#onlyAbbreviates(definition, excluded)) {
        facts.push(definition.fact);
        for (const option of this.#openOptions(definition)) literals.add(option);
      } else {
        if (excluded.size === 0) return;
        seats.push(literal);
      }
    }
    this.all.push({ seats, facts, failed });
  }

  /** Whether a disjunction excludes nothing in its own right. If it does, it is one seat, and is not taken apart. */
  #onlyAbbreviates(definition: Choice, excluded: ReadonlySet<Literal>): boolean {
    if (excluded.size === 0) return true;
    const [option, ...others] = this.#openOptions(definition);
    if (others.length > 0) return false;
    const inherited = this.excludedBy(option);
    this.#spend(excluded.size >> 1);
    return [...excluded].every((literal) => literal === negated(option) || inherited.has(literal));
  }

  #openOptions({ options }: Choice): Literal[] {
    return options.filter((option) => !this.#probe.holds(negated(option)));
  }

  #probed(literal: Literal): ReadonlySet<Literal> | undefined {
    if (!this.#excluded.has(literal)) {
      const denied = this.#probe.consequences(literal)?.map(negated);
      this.#excluded.set(literal, denied && new Set(denied.filter((other) => this.#options.has(other))));
      this.#spend(4 + (denied?.length ?? 0));
    }
    return this.#excluded.get(literal);
  }
}
