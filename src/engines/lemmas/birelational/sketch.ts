/**
 * A countermodel in the making: edges between worlds, the literals that it relies on, and the jobs that those leave to
 * do. Only such *needed* literals cause jobs. Everything can be undone back to the creation of any world.
 */
import { R_IN } from '../../../formula/logic.js';
import { Op } from '../../../formula/store.js';
import { isPositive, type Literal, negated } from '../../../sat/literal.js';
import type { Justification } from '../../theory/justification.js';
import type { Direction, Theory } from '../../theory/theory.js';
import { OPPOSITE, type World, type Worlds } from '../../theory/worlds.js';

export type Job =
  | { readonly kind: 'root' }
  /** `literal`, an implication or a box, is false at `world`: find a world above that shows it. */
  | { readonly kind: 'above'; readonly world: World; readonly literal: Literal }
  /** `literal`, a next(l), is true at `world`: find a successor with l. */
  | { readonly kind: 'successor'; readonly world: World; readonly literal: Literal }
  /** Confluence: find a neighbour of `world` on that side which lies above `lower`. */
  | { readonly kind: 'square'; readonly world: World; readonly direction: Direction; readonly lower: World };

/** An immutable list, so that a world can remember the jobs as they were. */
interface Jobs {
  readonly job: Job;
  readonly rest: Jobs | undefined;
}

export interface Node {
  readonly above: World[];
  readonly next: World[];
  readonly prev: World[];
  readonly needed: Set<Literal>;
  /** The needed literals that every world above needs too, and the needed ¬next(l), which every successor does. */
  readonly inherited: Literal[];
  readonly barred: Literal[];
  readonly before: { readonly jobs: Jobs; readonly grown: number; readonly needs: number };
}

export class Sketch {
  readonly nodes: Node[] = [];
  readonly #theory: Theory;
  readonly #worlds: Worlds;
  readonly #justifications: readonly Justification[];
  #jobs: Jobs | undefined = { job: { kind: 'root' }, rest: undefined };
  // For undoing: the lists that grew, and each world and literal that became needed.
  readonly #grown: number[][] = [];
  readonly #needs: number[] = [];
  /** Changes made, for the budget. */
  work = 0;

  constructor(theory: Theory, worlds: Worlds, justifications: readonly Justification[]) {
    this.#justifications = justifications;
    this.#theory = theory;
    this.#worlds = worlds;
  }

  get bytes(): number {
    return this.nodes.length * 600 + this.#needs.length * 50 + this.#grown.length * 200;
  }

  /** The newest job. */
  get job(): Job | undefined {
    return this.#jobs?.job;
  }

  dropJob(): void {
    this.#jobs = this.#jobs?.rest;
  }

  /** Adds the solver's assignment as the world that the newest job was looking for. */
  addWorld(): World {
    const before = { jobs: this.#jobs as Jobs, grown: this.#grown.length, needs: this.#needs.length };
    this.nodes.push({ above: [], next: [], prev: [], needed: new Set(), inherited: [], barred: [], before });
    return this.#worlds.add(this.#theory.solver.values);
  }

  /** Removes the world and all that came after it. The job that made it is the newest again. */
  undo(world: World): void {
    const { jobs, grown, needs } = this.nodes[world].before;
    while (this.#grown.length > grown) this.#grown.pop()?.pop();
    for (let at = needs; at < this.#needs.length; at += 2) {
      if (this.#needs[at] < world) this.nodes[this.#needs[at]].needed.delete(this.#needs[at + 1]);
    }
    this.#needs.length = needs;
    this.nodes.length = this.#worlds.count = world;
    this.#jobs = jobs;
  }

  isAtOrBelow(lower: World, upper: World): boolean {
    return lower === upper || this.nodes[lower].above.includes(upper);
  }

  adjoins(world: World, direction: Direction, other: World): boolean {
    return (world === other && R_IN[this.#theory.logic].isReflexive) || this.nodes[world][direction].includes(other);
  }

  putBelow(lower: World, upper: World): void {
    if (this.isAtOrBelow(lower, upper)) return;
    const node = this.nodes[lower];
    this.#grow(node.above, upper);
    for (const direction of ['prev', 'next'] as const) {
      for (const neighbour of node[direction])
        this.#queue({ kind: 'square', world: upper, direction, lower: neighbour });
    }
    for (const literal of [...node.inherited]) this.need(upper, literal);
  }

  adjoin(world: World, direction: Direction, other: World): void {
    if (this.adjoins(world, direction, other)) return;
    this.#addNeighbour(world, direction, other);
    this.#addNeighbour(other, OPPOSITE[direction], world);
    const [from, to] = direction === 'next' ? [world, other] : [other, world];
    for (const literal of [...this.nodes[from].barred]) {
      this.need(to, literal);
      this.need(to, negated(this.#theory.variable(literal).parts[0]));
    }
  }

  /** Relies on a literal that holds at the world, and on the parts that justify it. */
  need(world: World, literal: Literal): void {
    const pending = [world, literal];
    while (pending.length > 0) {
      const next = pending.pop() as Literal;
      const at = pending.pop() as World;
      const { needed } = this.nodes[at];
      this.work++;
      if (needed.has(next)) continue;
      needed.add(next);
      this.#needs.push(at, next);
      this.#justify(at, next, pending);
    }
  }

  #justify(world: World, literal: Literal, pending: number[]): void {
    const { store } = this.#theory;
    const { kind, formula = 0, parts } = this.#theory.variable(literal);
    const node = this.nodes[world];
    const op = store.op(formula);
    const looksAbove = op === Op.Imp || op === Op.Box;
    if (looksAbove && !isPositive(literal)) {
      this.#queue({ kind: 'above', world, literal: negated(literal) });
      return;
    }
    const { required, alternatives } = this.#justifications[literal];
    const choice =
      alternatives.find((part) => node.needed.has(part)) ??
      alternatives.find((part) => this.#worlds.holds(world, part));
    for (const part of required) pending.push(world, part);
    if (choice !== undefined) pending.push(world, choice);
    if (kind === 'next' && isPositive(literal)) {
      this.#queue({ kind: 'successor', world, literal });
    } else if (kind === 'next') {
      this.#grow(node.barred, literal);
      for (const successor of node.next) pending.push(successor, literal, successor, negated(parts[0]));
    } else if (looksAbove && !(choice !== undefined && isPositive(choice))) {
      // A true consequent would stay true, and settle the implication for all worlds above. Nothing else does.
      this.#grow(node.inherited, literal);
      for (const upper of node.above) pending.push(upper, literal);
    }
  }

  #addNeighbour(world: World, direction: Direction, other: World): void {
    this.#grow(this.nodes[world][direction], other);
    for (const upper of this.nodes[world].above) this.#queue({ kind: 'square', world: upper, direction, lower: other });
  }

  #grow(list: number[], item: number): void {
    list.push(item);
    this.#grown.push(list);
  }

  #queue(job: Job): void {
    this.work++;
    this.#jobs = { job, rest: this.#jobs };
  }
}
