/**
 * The worlds of one query, with their edges, the literals that they need and the wishes that they stand for. All of it
 * can be undone, so that a failure costs only the work since the world that caused it.
 */
import { isPositive, type Literal, negated } from '../../sat/literal.js';
import { Agenda, type Mark } from '../theory/agenda.js';
import type { WorkTally } from '../theory/counts.js';
import { goalOf } from '../theory/lifts.js';
import type { Stock } from './stock.js';
import type { Want, Wish } from './wishes.js';
import { type World, Worlds } from './worlds.js';

/** A world that stands for a wish. */
export interface Placement {
  readonly wish: Wish;
  readonly world: World;
  /** Who stands for each neighbour that the wish wants, once that is settled. */
  readonly neighbours: Map<Want, Placement>;
  readonly before: Moment;
}

interface Need {
  readonly world: World;
  readonly literal: Literal;
}

export type Job =
  | { readonly kind: 'first'; readonly wish: Wish }
  | { readonly kind: 'want'; readonly of: Placement; readonly want: Want }
  /** The literal is a next(l). */
  | ({ readonly kind: 'diamond' } & Need);

/** One that the draft can be taken back to. */
interface Moment {
  readonly mark: Mark<Job>;
  readonly worlds: number;
  readonly needs: number;
}

export interface Node {
  readonly next: World[];
  readonly needed: Set<Literal>;
  /** The needed ¬next(l), which every successor needs too. */
  readonly barred: Literal[];
  readonly placements: Placement[];
  readonly before: Moment;
}

export class Draft {
  readonly nodes: Node[] = [];
  readonly worlds: Worlds;
  readonly agenda: Agenda<Job>;
  readonly #stock: Stock;
  readonly #tally: WorkTally;
  /** In the order in which they arose, for undoing. */
  readonly #needs: Need[] = [];

  constructor(stock: Stock, first: Wish, tally: WorkTally) {
    this.#stock = stock;
    this.#tally = tally;
    this.worlds = new Worlds(stock.conditions, stock.theory.variables.length, tally);
    this.agenda = new Agenda<Job>({ kind: 'first', wish: first });
  }

  get bytes(): number {
    return this.worlds.bytes + this.nodes.length * 600 + this.#needs.length * 100 + this.agenda.growth * 400;
  }

  /** Drops the job in hand. Undoing to the moment that it gives puts the job back. */
  takeJob(): Moment {
    const before = { mark: this.agenda.mark(), worlds: this.nodes.length, needs: this.#needs.length };
    this.agenda.dropJob();
    return before;
  }

  undoTo({ mark, worlds, needs }: Moment): void {
    this.agenda.undoTo(mark);
    for (const { world, literal } of this.#needs.splice(needs))
      if (world < worlds) this.nodes[world].needed.delete(literal);
    this.nodes.length = this.worlds.count = worlds;
  }

  /** With the solver's assignment as its type. */
  addWorld(before: Moment): World {
    this.nodes.push({ next: [], needed: new Set(), barred: [], placements: [], before });
    this.#tally.add(this.#stock.theory.variables.length >> 4);
    const world = this.worlds.add(this.#stock.theory.solver.values);
    // Its job waits for the world's own diamonds, whose witnesses then serve for it too.
    for (const literal of this.#stock.everywhere) this.need(world, literal);
    return world;
  }

  /** A world takes up a wish only once, which is what ends a ring. */
  place(world: World, wish: Wish, before: Moment): Placement {
    const { placements } = this.nodes[world];
    const known = placements.find((placement) => placement.wish === wish);
    if (known !== undefined) return known;
    const placement = { wish, world, neighbours: new Map(), before };
    this.agenda.grow(placements, placement);
    for (const want of wish.wants.toReversed()) this.agenda.push({ kind: 'want', of: placement, want });
    for (const literal of wish.label.literals) this.need(world, literal);
    return placement;
  }

  addEdge(from: World, to: World): void {
    const { theory } = this.#stock;
    const { next, barred } = this.nodes[from];
    if ((from === to && theory.frame.reflexive) || next.includes(to)) return;
    this.agenda.grow(next, to);
    for (const literal of [...barred]) {
      this.need(to, literal);
      this.need(to, negated(theory.variable(literal).parts[0]));
    }
  }

  /** Relies on a literal that the world has, and on the parts that justify it. A false ⊃ or □ is left to a lift. */
  need(world: World, literal: Literal): void {
    for (const pending = [{ world, literal }]; pending.length > 0; ) {
      const need = pending.pop() as Need;
      const { needed } = this.nodes[need.world];
      this.#tally.add(1);
      if (needed.has(need.literal)) continue;
      needed.add(need.literal);
      this.#needs.push(need);
      this.#justify(need, pending);
    }
  }

  /** Adds to `pending` what a new need brings with it. */
  #justify({ world, literal }: Need, pending: Need[]): void {
    const { theory, justifications } = this.#stock;
    const { parts, bounds, needsWitness } = justifications;
    if (needsWitness[literal] && isPositive(literal)) {
      // Wanted neighbours come first, as they are the witnesses of most diamonds.
      this.agenda.defer({ kind: 'diamond', world, literal });
    } else if (needsWitness[literal]) {
      // A world that has the goal already is its own witness.
      const goal = goalOf(theory, negated(literal));
      if (this.worlds.holds(world, goal[0])) for (const part of goal) pending.push({ world, literal: part });
    } else {
      for (let at = bounds[2 * literal]; at < bounds[2 * literal + 1]; at++)
        pending.push({ world, literal: parts[at] });
      const choice = this.#optionFor(world, literal);
      if (choice !== undefined) pending.push({ world, literal: choice });
      const variable = theory.variable(literal);
      if (variable.kind !== 'next') return;
      this.agenda.grow(this.nodes[world].barred, literal);
      for (const successor of this.nodes[world].next)
        pending.push({ world: successor, literal }, { world: successor, literal: negated(variable.parts[0]) });
    }
  }

  /** One that is needed anyway, or else the first that the world has. */
  #optionFor(world: World, literal: Literal): Literal | undefined {
    const { parts, bounds } = this.#stock.justifications;
    let choice: Literal | undefined;
    for (let at = bounds[2 * literal + 1]; at < bounds[2 * literal + 2]; at++) {
      if (this.nodes[world].needed.has(parts[at])) return parts[at];
      if (this.worlds.holds(world, parts[at])) choice ??= parts[at];
    }
    return choice;
  }
}
