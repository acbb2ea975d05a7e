/**
 * A countermodel in the making: worlds, the edges between them, and the jobs that are left to do. A world is the set
 * of literals that it needs. Everything can be undone back to the creation of any world.
 */
import { type Literal, NO_LITERAL } from '../../../sat/literal.js';
import { type Direction, OPPOSITE } from '../../theory/theory.js';
import { NO_WORLD, type World, WorldIndex } from '../world-index.js';
import type { Demands } from './demands.js';

/**
 * - `above`: `literal` denies an implication or a box at `world`. Find a world above that shows it.
 * - `successor`: `literal` is a next(l) at `world`. Find a successor with l.
 * - `forward` and `backward`, the squares of confluence: find a successor, or a predecessor, of `world` above `lower`.
 */
export interface Job {
  readonly kind: 'root' | 'above' | 'successor' | 'forward' | 'backward';
  readonly world: World;
  readonly literal: Literal;
  readonly lower: World;
  /** The jobs form an immutable list, so that a world can remember them as they were. */
  readonly rest: Job | undefined;
}

export interface Node {
  readonly demands: Demands;
  readonly above: World[];
  readonly next: World[];
  readonly prev: World[];
  readonly before: { readonly job: Job; readonly grown: number };
}

const ROOT: Job = { kind: 'root', world: NO_WORLD, literal: NO_LITERAL, lower: NO_WORLD, rest: undefined };

export class Sketch {
  readonly nodes: Node[] = [];
  readonly index: WorldIndex;
  /** Changes made and worlds looked at, for the budget. */
  work = 0;
  /** The job in hand, which is the newest. */
  job: Job | undefined = ROOT;
  readonly #isReflexive: boolean;
  /** For undoing: the lists that grew. */
  readonly #grown: World[][] = [];
  #literals = 0;
  /** By world: the last look for a corner that marked it. */
  readonly #markedIn: number[] = [];
  #look = 0;

  constructor(literals: number, isReflexive: boolean) {
    this.index = new WorldIndex(literals);
    this.#isReflexive = isReflexive;
  }

  get bytes(): number {
    return this.index.bytes + this.nodes.length * 1500 + this.#literals * 40 + this.#grown.length * 200;
  }

  dropJob(): void {
    this.job = this.job?.rest;
  }

  queue(kind: Job['kind'], world: World, literal: Literal, lower: World): void {
    this.work++;
    this.job = { kind, world, literal, lower, rest: this.job };
  }

  /** Adds the world that the job in hand was looking for. */
  addWorld(demands: Demands): World {
    const before = { job: this.job as Job, grown: this.#grown.length };
    const world = this.nodes.push({ demands, above: [], next: [], prev: [], before }) - 1;
    this.index.add(world, demands.literals, demands.literals.length);
    this.#literals += demands.literals.length;
    this.#markedIn[world] = 0;
    return world;
  }

  /** Removes the world and all that came after it. The job that made it is in hand again. */
  undo(world: World): void {
    const { job, grown } = this.nodes[world].before;
    while (this.#grown.length > grown) this.#grown.pop()?.pop();
    while (this.nodes.length > world) {
      const { literals } = (this.nodes.pop() as Node).demands;
      this.index.remove(this.nodes.length, literals);
      this.#literals -= literals.length;
    }
    this.job = job;
  }

  /** Whether a neighbour of `world` on that side lies at or above `lower` already. */
  hasCorner(world: World, direction: Direction, lower: World): boolean {
    const markedIn = this.#markedIn;
    const look = ++this.#look;
    const { above } = this.nodes[lower];
    const beside = direction === 'next' ? this.nodes[world].next : this.nodes[world].prev;
    this.work += 1 + ((above.length + beside.length) >> 3);
    markedIn[lower] = look;
    for (let at = 0; at < above.length; at++) markedIn[above[at]] = look;
    for (let at = 0; at < beside.length; at++) if (markedIn[beside[at]] === look) return true;
    return this.#isReflexive && markedIn[world] === look;
  }

  putBelow(lower: World, upper: World): void {
    const node = this.nodes[lower];
    if (lower === upper || node.above.includes(upper)) return;
    this.#grow(node.above, upper);
    for (const neighbour of node.prev) this.#queueSquare(upper, 'prev', neighbour);
    for (const neighbour of node.next) this.#queueSquare(upper, 'next', neighbour);
  }

  adjoin(world: World, direction: Direction, other: World): void {
    if ((world === other && this.#isReflexive) || this.nodes[world][direction].includes(other)) return;
    this.#addNeighbour(world, direction, other);
    this.#addNeighbour(other, OPPOSITE[direction], world);
  }

  #addNeighbour(world: World, direction: Direction, other: World): void {
    this.#grow(this.nodes[world][direction], other);
    for (const upper of this.nodes[world].above) this.#queueSquare(upper, direction, other);
  }

  #queueSquare(world: World, direction: Direction, lower: World): void {
    this.queue(direction === 'next' ? 'forward' : 'backward', world, NO_LITERAL, lower);
  }

  #grow(list: World[], item: World): void {
    list.push(item);
    this.#grown.push(list);
  }
}
