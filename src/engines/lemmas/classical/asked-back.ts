/** Where R is symmetric or Euclidean, a world's bars ask something of its predecessor, which is already chosen. */
import { isPositive, type Literal, NO_LITERAL, negated } from '../../../sat/literal.js';
import type { Needs } from '../../theory/needs.js';
import type { BarEffects } from '../bars.js';
import type { World, WorldIndex } from '../world-index.js';

export class AskedBack {
  /** For the successor in hand: each next(l) whose denial would ask too much, with what the predecessor lacks. */
  readonly avoided = new Map<Literal, Literal>();
  /** By world. */
  readonly #asked: Literal[][] = [];
  #literals = 0;

  /** `targets` has the l of each variable next(l). */
  constructor(
    private readonly effects: BarEffects,
    private readonly targets: readonly Literal[],
    private readonly index: WorldIndex,
  ) {}

  get bytes(): number {
    return this.#asked.length * 60 + this.#literals * 8;
  }

  suits(world: World, predecessor: World): boolean {
    return this.index.hasAll(predecessor, this.#asked[world]);
  }

  /** Whether a new world with these needs suits its predecessor. If not, what is to blame is avoided from now on. */
  admit(world: World, { literals, count }: Needs, predecessor: World | undefined): boolean {
    const asked: Literal[] = [];
    let isSuitable = true;
    const ask = (literal: Literal, bar: Literal): void => {
      asked.push(literal);
      if (predecessor === undefined || this.index.has(predecessor, literal)) return;
      this.avoided.set(negated(bar), literal);
      isSuitable = false;
    };
    for (let at = 0; at < count; at++) {
      const literal = literals[at];
      const target = this.targets[literal >> 1];
      if (target === NO_LITERAL || isPositive(literal)) continue;
      if (this.effects.target) ask(negated(target), literal);
      if (this.effects.itself) ask(literal, literal);
    }
    if (!isSuitable) return false;
    this.avoided.clear();
    this.#asked[world] = asked;
    this.#literals += asked.length;
    return true;
  }
}
