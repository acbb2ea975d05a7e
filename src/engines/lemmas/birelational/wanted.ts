/** What a job looks for, among the worlds that there are and then from the solver. */
import { isPositive, type Literal, negated } from '../../../sat/literal.js';
import { goalOf } from '../../theory/lifts.js';
import type { Direction, Theory } from '../../theory/theory.js';
import type { World } from '../world-index.js';
import type { Across, Demands } from './demands.js';
import type { Job, PartialModel } from './partial-model.js';

const NONE: readonly Literal[] = [];

/** A world with the literals of `goal` and, where these are given, above `lower` and on that side of `beside`. */
export interface Place {
  readonly goal: readonly Literal[];
  readonly lower?: World;
  readonly beside?: { readonly world: World; readonly direction: Direction };
}

export function placeFor(job: Job, theory: Theory, root: readonly Literal[]): Place {
  if (job.kind === 'root') return { goal: root };
  if (job.kind === 'square') return { goal: NONE, lower: job.lower, beside: job };
  const goal = witnessOf(theory, job.literal);
  return job.kind === 'above' ? { goal, lower: job.world } : { goal, beside: { world: job.world, direction: 'next' } };
}

/** What the witness has, of a true next(l) or of a false implication or box. */
export function witnessOf(theory: Theory, literal: Literal): readonly Literal[] {
  return isPositive(literal) ? theory.variable(literal).parts : goalOf(theory, negated(literal));
}

export class Wanted {
  /** What the neighbour asks of it. */
  readonly across: Across;
  /** The denials of literals that would ask too much of the neighbour, each with what the neighbour lacks. */
  readonly avoided = new Map<Literal, Literal>();
  /** What holds above the world below. Of that, it gets `given` for nothing, and must justify `#asked` again. */
  readonly inherited: readonly Literal[];
  readonly given: readonly Literal[];
  readonly #asked: readonly Literal[];

  constructor(
    private readonly model: PartialModel,
    readonly place: Place,
  ) {
    const { lower, beside } = place;
    const below = lower === undefined ? undefined : model.nodes[lower].demands;
    this.across = beside ? model.nodes[beside.world].demands[beside.direction] : { effects: [], causes: [] };
    this.inherited = below?.persistent ?? NONE;
    this.given = below?.given ?? NONE;
    this.#asked = below?.asked ?? NONE;
  }

  /** What a world must have to serve. */
  get literals(): Literal[] {
    return this.#asked.concat(this.across.effects, this.place.goal);
  }

  /** The oldest literals come first, so that a core blames those where it can. */
  get assumptions(): Literal[] {
    return this.inherited.concat(this.across.effects, this.place.goal, [...this.avoided.keys()]);
  }

  /** Prefers a world that has one of the wanted edges already, and then the newest. */
  existing(): World | undefined {
    const { nodes, index } = this.model;
    this.model.tally.add(2);
    const isUpwardFirst = this.model.tactics.reuses === 'above';
    const near = isUpwardFirst ? (this.#fitAbove() ?? this.#fitBeside()) : (this.#fitBeside() ?? this.#fitAbove());
    if (near !== undefined) return near;
    const { literals } = this;
    for (let world = nodes.length; world > 0; ) {
      world = index.find(literals, 0, world - 1);
      if (world >= 0 && this.#suitsNeighbour(nodes[world].demands)) return world;
    }
    return undefined;
  }

  /** From now on avoids whatever makes these demands ask too much of the neighbour. Says whether anything did. */
  avoid(demands: Demands): boolean {
    const { beside } = this.place;
    if (beside === undefined || this.#suitsNeighbour(demands)) return false;
    const { effects, causes } = demands[this.model.theory.opposite(beside.direction)];
    for (const [at, effect] of effects.entries())
      if (!this.model.index.has(beside.world, effect)) this.avoided.set(negated(causes[at]), effect);
    return true;
  }

  #fitAbove(): World | undefined {
    const { lower } = this.place;
    return lower === undefined ? undefined : this.#firstFit(lower, this.model.nodes[lower].above);
  }

  #fitBeside(): World | undefined {
    const { beside } = this.place;
    return beside && this.#firstFit(beside.world, this.model.nodes[beside.world][beside.direction]);
  }

  #firstFit(first: World, others: readonly World[]): World | undefined {
    if (this.#fits(first)) return first;
    for (const world of others) if (this.#fits(world)) return world;
    return undefined;
  }

  #fits(world: World): boolean {
    const { nodes, index } = this.model;
    return (
      index.hasAll(world, this.place.goal) &&
      index.hasAll(world, this.#asked) &&
      index.hasAll(world, this.across.effects) &&
      this.#suitsNeighbour(nodes[world].demands)
    );
  }

  #suitsNeighbour(demands: Demands): boolean {
    const { beside } = this.place;
    return (
      beside === undefined ||
      this.model.index.hasAll(beside.world, demands[this.model.theory.opposite(beside.direction)].effects)
    );
  }
}
