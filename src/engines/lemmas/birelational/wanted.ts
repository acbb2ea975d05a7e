/** What a job looks for, among the worlds that there are and then from the solver. */
import { Op } from '../../../formula/store.js';
import { isPositive, type Literal, negated } from '../../../sat/literal.js';
import { type Direction, OPPOSITE, type Theory } from '../../theory/theory.js';
import type { World } from '../world-index.js';
import type { Across, Demands } from './demands.js';
import type { Job, Sketch } from './sketch.js';

const NONE: readonly Literal[] = [];
const NOTHING: ReadonlyMap<Literal, Literal> = new Map();

export function wantedBy(
  { kind, world, literal, lower }: Job,
  theory: Theory,
  sketch: Sketch,
  root: readonly Literal[],
): Wanted {
  if (kind === 'root') return new Wanted(sketch, root, undefined, undefined, 'next');
  if (kind === 'above') return new Wanted(sketch, witnessOf(theory, literal), world, undefined, 'next');
  if (kind === 'successor') return new Wanted(sketch, witnessOf(theory, literal), undefined, world, 'next');
  return new Wanted(sketch, NONE, lower, world, kind === 'forward' ? 'next' : 'prev');
}

/** What the witness has, of a true next(l) or of a false implication or box. */
export function witnessOf(theory: Theory, literal: Literal): readonly Literal[] {
  const { formula = 0, parts } = theory.variable(literal);
  if (isPositive(literal)) return parts;
  const a = theory.formula(theory.store.left(formula));
  if (theory.store.op(formula) === Op.Box) return [theory.neighbour('next', negated(a))];
  return [a, negated(theory.formula(theory.store.right(formula)))];
}

/** A world with the literals of `goal`, above `lower`, and on that side of `neighbour`. */
export class Wanted {
  /** What the neighbour asks of it. */
  readonly across: Across | undefined;
  readonly #asked: readonly Literal[];
  /** The denials of literals that would ask too much of the neighbour, each with what the neighbour lacks. */
  #avoided: Map<Literal, Literal> | undefined;
  readonly #sketch: Sketch;

  constructor(
    sketch: Sketch,
    readonly goal: readonly Literal[],
    readonly lower: World | undefined,
    readonly neighbour: World | undefined,
    readonly direction: Direction,
  ) {
    this.#sketch = sketch;
    this.across = neighbour === undefined ? undefined : sketch.nodes[neighbour].demands[direction];
    this.#asked = lower === undefined ? NONE : sketch.nodes[lower].demands.asked;
  }

  /** What a world must have to serve. */
  get literals(): Literal[] {
    return this.#asked.concat(this.across?.effects ?? NONE, this.goal);
  }

  get avoided(): ReadonlyMap<Literal, Literal> {
    return this.#avoided ?? NOTHING;
  }

  get inherited(): readonly Literal[] {
    return this.lower === undefined ? NONE : this.#sketch.nodes[this.lower].demands.persistent;
  }

  /** What it gets for nothing from the world below. */
  get given(): readonly Literal[] {
    return this.lower === undefined ? NONE : this.#sketch.nodes[this.lower].demands.given;
  }

  /** The oldest literals come first, so that a core blames those where it can. */
  get assumptions(): Literal[] {
    return this.inherited.concat(this.across?.effects ?? NONE, this.goal, [...this.avoided.keys()]);
  }

  /** Prefers a world that has one of the wanted edges already, and then the newest. */
  existing(): World | undefined {
    const { nodes, index } = this.#sketch;
    const { lower, neighbour } = this;
    this.#sketch.work += 2;
    if (neighbour !== undefined) {
      if (this.#fits(neighbour)) return neighbour;
      for (const world of this.direction === 'next' ? nodes[neighbour].next : nodes[neighbour].prev)
        if (this.#fits(world)) return world;
    }
    if (lower !== undefined) {
      if (this.#fits(lower)) return lower;
      for (const world of nodes[lower].above) if (this.#fits(world)) return world;
    }
    const { literals } = this;
    for (let world = nodes.length; world > 0; ) {
      world = index.find(literals, 0, world - 1);
      if (world >= 0 && this.#suitsNeighbour(nodes[world].demands)) return world;
    }
    return undefined;
  }

  /** From now on avoids whatever makes these demands ask too much of the neighbour. Says whether anything did. */
  avoid(demands: Demands): boolean {
    const { neighbour } = this;
    if (neighbour === undefined || this.#suitsNeighbour(demands)) return false;
    const { effects, causes } = demands[OPPOSITE[this.direction]];
    this.#avoided ??= new Map();
    for (const [at, effect] of effects.entries())
      if (!this.#sketch.index.has(neighbour, effect)) this.#avoided.set(negated(causes[at]), effect);
    return true;
  }

  #fits(world: World): boolean {
    const { nodes, index } = this.#sketch;
    return (
      index.hasAll(world, this.goal) &&
      index.hasAll(world, this.#asked) &&
      index.hasAll(world, this.across?.effects ?? NONE) &&
      this.#suitsNeighbour(nodes[world].demands)
    );
  }

  #suitsNeighbour(demands: Demands): boolean {
    const { effects } = this.direction === 'next' ? demands.prev : demands.next;
    return this.neighbour === undefined || this.#sketch.index.hasAll(this.neighbour, effects);
  }
}
