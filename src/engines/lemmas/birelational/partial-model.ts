/**
 * A countermodel in the making: worlds, the edges between them, and the jobs that are left to do. A world is the set
 * of literals that it needs. Everything can be undone back to the creation of any world.
 */
import type { Literal } from '../../../sat/literal.js';
import { Agenda, type Mark } from '../../theory/agenda.js';
import type { WorkTally } from '../../theory/counts.js';
import type { Direction, Theory } from '../../theory/theory.js';
import { type World, WorldIndex } from '../world-index.js';
import type { Demands } from './demands.js';
import { FIRST_TACTICS } from './tactics.js';

/** Find a world `above` that shows an implication or a box false, or a `successor` with the l of a next(l). */
export interface WitnessJob {
  readonly kind: 'above' | 'successor';
  readonly world: World;
  /** The denied implication or box, or the next(l). */
  readonly literal: Literal;
}

/** Close a square of confluence: find a neighbour of `world`, on that side, that lies above `lower`. */
export interface SquareJob {
  readonly kind: 'square';
  readonly world: World;
  readonly direction: Direction;
  readonly lower: World;
}

export type Job = { readonly kind: 'root' } | WitnessJob | SquareJob;

export interface Node {
  readonly demands: Demands;
  readonly above: World[];
  readonly next: World[];
  readonly prev: World[];
  readonly before: Mark<Job>;
}

const MOST_EDGES_A_LOOK = 100;

export class PartialModel {
  readonly nodes: Node[] = [];
  readonly index: WorldIndex;
  readonly agenda = new Agenda<Job>({ kind: 'root' });
  tactics = FIRST_TACTICS;
  #literals = 0;
  /** By world: the last look for a corner that marked it. */
  readonly #markedIn: number[] = [];
  #look = 0;

  constructor(
    readonly theory: Theory,
    readonly tally: WorkTally,
  ) {
    this.index = new WorldIndex(theory.variables.length * 2, tally);
  }

  get bytes(): number {
    return this.index.bytes + this.nodes.length * 1500 + this.#literals * 40 + this.agenda.growth * 200;
  }

  queue(job: Job): void {
    this.tally.add(1);
    if (job.kind !== 'square' || this.tactics.squares === 'first') this.agenda.push(job);
    else this.agenda.defer(job);
  }

  /** Adds the world that the job in hand was looking for. */
  addWorld(demands: Demands): World {
    const before = this.agenda.mark();
    const world = this.nodes.push({ demands, above: [], next: [], prev: [], before }) - 1;
    this.index.add(world, demands.literals, demands.literals.length);
    this.#literals += demands.literals.length;
    this.#markedIn[world] = 0;
    return world;
  }

  /** Removes the world and all that came after it. The job that made it is in hand again. */
  undo(world: World): void {
    this.agenda.undoTo(this.nodes[world].before);
    while (this.nodes.length > world) {
      const { literals } = (this.nodes.pop() as Node).demands;
      this.index.remove(this.nodes.length, literals);
      this.#literals -= literals.length;
    }
  }

  /** Whether a neighbour of `world` on that side lies at or above `lower` already. */
  hasCorner({ world, direction, lower }: SquareJob): boolean {
    const markedIn = this.#markedIn;
    const look = ++this.#look;
    const { above } = this.nodes[lower];
    this.tally.add(1 + ((above.length + this.nodes[world][direction].length) >> 3));
    markedIn[lower] = look;
    for (let at = 0; at < above.length; at++) markedIn[above[at]] = look;
    if (this.#hasMarkedNeighbour(world, direction)) return true;
    if (!this.tactics.looksFar) return false;
    this.#markFurtherUp(above);
    this.tally.add(this.nodes[world][direction].length >> 3);
    return this.#hasMarkedNeighbour(world, direction);
  }

  #hasMarkedNeighbour(world: World, direction: Direction): boolean {
    const markedIn = this.#markedIn;
    const look = this.#look;
    const beside = this.nodes[world][direction];
    for (let at = 0; at < beside.length; at++) if (markedIn[beside[at]] === look) return true;
    return this.theory.frame.reflexive && markedIn[world] === look;
  }

  /** A corner may lie several steps up. As its R-side is one edge, squares still carry paths, by Hindley's lemma. */
  #markFurtherUp(above: readonly World[]): void {
    const markedIn = this.#markedIn;
    const reached = above.slice();
    let work = 0;
    for (let at = 0; at < reached.length && work < MOST_EDGES_A_LOOK; at++) {
      const further = this.nodes[reached[at]].above;
      work += 1 + further.length;
      for (const upper of further) {
        if (markedIn[upper] !== this.#look) reached.push(upper);
        markedIn[upper] = this.#look;
      }
    }
    this.tally.add(work >> 3);
  }

  putBelow(lower: World, upper: World): void {
    const node = this.nodes[lower];
    if (lower === upper || node.above.includes(upper)) return;
    this.agenda.grow(node.above, upper);
    for (const neighbour of node.prev) this.#queueSquare(upper, 'prev', neighbour);
    for (const neighbour of node.next) this.#queueSquare(upper, 'next', neighbour);
  }

  adjoin(world: World, direction: Direction, other: World): void {
    if ((world === other && this.theory.frame.reflexive) || this.nodes[world][direction].includes(other)) return;
    this.#addNeighbour(world, direction, other);
    const back = this.theory.opposite(direction);
    if (world !== other || back !== direction) this.#addNeighbour(other, back, world);
  }

  #addNeighbour(world: World, direction: Direction, other: World): void {
    this.agenda.grow(this.nodes[world][direction], other);
    for (const upper of this.nodes[world].above) this.#queueSquare(upper, direction, other);
  }

  #queueSquare(world: World, direction: Direction, lower: World): void {
    this.queue({ kind: 'square', world, direction, lower });
  }
}
