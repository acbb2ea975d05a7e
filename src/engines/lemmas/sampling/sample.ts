/** A frame of 32 worlds, in several small parts. A part is random, or is bred from one or two specimens. */
import { type Logic, requires } from '../../../formula/logic.js';
import type { Random } from '../../../support/random.js';
import { completeFrame, type Frame } from './complete-frame.js';
import type { Specimen } from './specimen.js';
import { randomSet, range, WORLDS } from './world-sets.js';

const CHANCES = { ofParent: 0.8, ofSecondParent: 0.2, ofEdgeToRoot: 0.4, ofMutation: 0.5, ofMutatingLe: 0.4 };
const NEW_WORLDS = { alone: [4, 10], withParents: [1, 3] } as const;

export class Sample implements Frame {
  readonly le = new Int32Array(WORLDS);
  readonly r = new Int32Array(WORLDS);
  /** The worlds that come from specimens, and for each atom those among them where it is true. */
  inherited = 0;
  readonly atoms: Int32Array;
  readonly #random: Random;
  /** Symmetry and Euclideanness add so many edges that fewer are drawn. */
  readonly #isSparse: boolean;

  constructor(random: Random, logic: Logic, atoms: number, pickParent: () => Specimen | undefined) {
    this.#random = random;
    this.#isSparse = requires(logic, 'symmetric') || requires(logic, 'euclidean');
    this.atoms = new Int32Array(atoms);
    for (let first = 0, end = 0; first < WORLDS; first = end) {
      const roots: number[] = [];
      let fresh = first;
      for (const chance of [CHANCES.ofParent, CHANCES.ofSecondParent]) {
        const parent = random.chance(chance) ? pickParent() : undefined;
        if (parent === undefined || fresh + parent.le.length > WORLDS) break;
        roots.push(fresh);
        fresh = this.#copy(parent, fresh);
      }
      const [fewest, most] = roots.length === 0 ? NEW_WORLDS.alone : NEW_WORLDS.withParents;
      end = Math.min(WORLDS, fresh + random.between(fewest, most));
      this.#addWorlds(first, fresh, end, roots);
      while (roots.length > 0 && random.chance(CHANCES.ofMutation)) this.#flipEdge(first, fresh, end);
      if (requires(logic, 'serial') && !requires(logic, 'reflexive'))
        for (let x = first; x < end; x++) this.r[x] ||= 1 << random.between(first, end - 1);
    }
    completeFrame(this, logic, random);
  }

  /** Gives the next free world. */
  #copy({ le, r, atoms }: Specimen, first: number): number {
    for (let x = 0; x < le.length; x++) {
      this.le[first + x] = le[x] << first;
      this.r[first + x] = r[x] << first;
    }
    for (let atom = 0; atom < atoms.length; atom++) this.atoms[atom] |= atoms[atom] << first;
    this.inherited |= range(first, first + le.length);
    return first + le.length;
  }

  /** Edges lead from the new worlds to the old ones and not back, so the old ones mostly force what they did. */
  #addWorlds(first: number, fresh: number, end: number, roots: readonly number[]): void {
    const random = this.#random;
    const rarities = {
      le: random.between(1, 3) + Number(end - first > 8),
      r: random.between(2, 4) + Number(this.#isSparse),
    };
    for (let x = fresh; x < end; x++) {
      this.le[x] = (1 << x) | ((range(first, fresh) | range(x, end)) & randomSet(random, rarities.le));
      this.r[x] = range(first, end) & randomSet(random, rarities.r);
      for (const root of roots)
        if (random.chance(CHANCES.ofEdgeToRoot)) (random.chance(0.5) ? this.le : this.r)[x] |= 1 << root;
    }
  }

  #flipEdge(first: number, fresh: number, end: number): void {
    const random = this.#random;
    const [x, y] = [random.between(first, fresh - 1), random.between(first, end - 1)];
    (x !== y && random.chance(CHANCES.ofMutatingLe) ? this.le : this.r)[x] ^= 1 << y;
  }
}
