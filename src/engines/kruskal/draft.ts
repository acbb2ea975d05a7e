/**
 * The worlds of one query, with their edges, the literals that they need and the wishes that they stand for. All of it
 * can be undone, so that a failure costs only the work since the world that caused it.
 */
import { requires } from '../../formula/logic.js';
import { Op } from '../../formula/store.js';
import { isPositive, type Literal, negated } from '../../sat/literal.js';
import type { Stock } from './stock.js';
import type { Want, Wish } from './wishes.js';
import { type World, Worlds } from './worlds.js';

/** A world that stands for a wish. */
export interface Standing {
  readonly wish: Wish;
  readonly world: World;
  /** Who stands for each neighbour that the wish wants, once that is settled. */
  readonly neighbours: Map<Want, Standing>;
  readonly before: Mark;
}

export type Job =
  | { readonly kind: 'first'; readonly wish: Wish }
  | { readonly kind: 'want'; readonly of: Standing; readonly want: Want }
  /** `literal`, a next(l), is needed at the world. */
  | { readonly kind: 'diamond'; readonly world: World; readonly literal: Literal };

/** An immutable list, so that a mark can remember the jobs as they were. */
type Jobs = { readonly job: Job; readonly rest: Jobs } | undefined;

export interface Mark {
  readonly wanted: Jobs;
  readonly diamonds: Jobs;
  readonly worlds: number;
  readonly grown: number;
  readonly needs: number;
}

export interface Node {
  readonly next: World[];
  readonly needed: Set<Literal>;
  /** The needed ¬next(l), which every successor needs too. */
  readonly barred: Literal[];
  readonly standings: Standing[];
  readonly before: Mark;
}

export class Draft {
  readonly nodes: Node[] = [];
  readonly worlds: Worlds;
  /** Changes made, for the budget. */
  work = 0;
  readonly #stock: Stock;
  /** Wanted neighbours come first, as they are the witnesses of most diamonds. */
  #wanted: Jobs;
  #diamonds: Jobs;
  // For undoing: the lists that grew, and each world and literal that became needed.
  readonly #grown: unknown[][] = [];
  readonly #needs: number[] = [];

  constructor(stock: Stock, first: Wish) {
    this.#stock = stock;
    this.worlds = new Worlds(stock.conditions, stock.theory.variables.length);
    this.#wanted = { job: { kind: 'first', wish: first }, rest: undefined };
  }

  get bytes(): number {
    return this.worlds.bytes + this.nodes.length * 600 + this.#needs.length * 50 + this.#grown.length * 400;
  }

  get job(): Job | undefined {
    return (this.#wanted ?? this.#diamonds)?.job;
  }

  /** Takes the job off its list. Undoing to the mark puts it back. */
  takeJob(): Mark {
    const [wanted, diamonds] = [this.#wanted, this.#diamonds];
    if (wanted === undefined) this.#diamonds = diamonds?.rest;
    else this.#wanted = wanted.rest;
    return { wanted, diamonds, worlds: this.nodes.length, grown: this.#grown.length, needs: this.#needs.length };
  }

  undoTo({ wanted, diamonds, worlds, grown, needs }: Mark): void {
    while (this.#grown.length > grown) this.#grown.pop()?.pop();
    for (let at = needs; at < this.#needs.length; at += 2) {
      if (this.#needs[at] < worlds) this.nodes[this.#needs[at]].needed.delete(this.#needs[at + 1]);
    }
    this.#needs.length = needs;
    this.nodes.length = this.worlds.count = worlds;
    [this.#wanted, this.#diamonds] = [wanted, diamonds];
  }

  /** With the solver's assignment as its type. */
  addWorld(before: Mark): World {
    this.nodes.push({ next: [], needed: new Set(), barred: [], standings: [], before });
    this.work += this.#stock.theory.variables.length >> 4;
    return this.worlds.add(this.#stock.theory.solver.values);
  }

  /** A world takes up a wish only once, which is what ends a ring. */
  stand(world: World, wish: Wish, before: Mark): Standing {
    const { standings } = this.nodes[world];
    const known = standings.find((standing) => standing.wish === wish);
    if (known !== undefined) return known;
    const standing = { wish, world, neighbours: new Map(), before };
    this.#grow(standings, standing);
    for (const want of wish.wants.toReversed())
      this.#wanted = { job: { kind: 'want', of: standing, want }, rest: this.#wanted };
    for (const literal of wish.label.literals) this.need(world, literal);
    return standing;
  }

  addEdge(from: World, to: World): void {
    const { theory } = this.#stock;
    const { next, barred } = this.nodes[from];
    if ((from === to && requires(theory.logic, 'reflexive')) || next.includes(to)) return;
    this.#grow(next, to);
    for (const literal of [...barred]) {
      this.need(to, literal);
      this.need(to, negated(theory.variable(literal).parts[0]));
    }
  }

  /** Relies on a literal that the world has, and on the parts that justify it. A false ⊃ or □ is left to a lift. */
  need(world: World, literal: Literal): void {
    const { theory, justifications } = this.#stock;
    for (const pending = [world, literal]; pending.length > 0; ) {
      const next = pending.pop() as Literal;
      const at = pending.pop() as World;
      const node = this.nodes[at];
      this.work++;
      if (node.needed.has(next)) continue;
      node.needed.add(next);
      this.#needs.push(at, next);
      const { kind, formula = 0, parts } = theory.variable(next);
      const [required, options] = [justifications.required(next), justifications.options(next)];
      const [shortcut, alternatives] = justifications.needsWitness[next] ? [options, []] : [[], options];
      const op = theory.store.op(formula);
      if (!isPositive(next) && (op === Op.Imp || op === Op.Box)) {
        // A world that has the goal already is its own witness.
        if (this.worlds.holds(at, shortcut[0])) for (const part of [...shortcut, ...required]) pending.push(at, part);
        continue;
      }
      const choice =
        alternatives.find((part) => node.needed.has(part)) ?? alternatives.find((part) => this.worlds.holds(at, part));
      for (const part of required) pending.push(at, part);
      if (choice !== undefined) pending.push(at, choice);
      if (kind === 'next' && isPositive(next)) {
        this.#diamonds = { job: { kind: 'diamond', world: at, literal: next }, rest: this.#diamonds };
      } else if (kind === 'next') {
        this.#grow(node.barred, next);
        for (const successor of node.next) pending.push(successor, next, successor, negated(parts[0]));
      }
    }
  }

  #grow<T>(list: T[], item: T): void {
    list.push(item);
    this.#grown.push(list);
  }
}
