/**
 * Sorts seats into *holes*: sets of which at most one can be true. That is a cover by cliques, so it is done greedily.
 * A literal may be a seat of several pigeons, in a different hole for each. On a chessboard, a domino is the black
 * square's seat in the white one, and the white square's seat in the black one.
 */
import type { Literal } from '../literal.js';
import type { Pigeon, Pigeons } from './pigeons.js';
import type { Spend } from './probe.js';

/** A bipartite graph: each pigeon with the holes of its seats, in their order. No two of those are the same. */
export type Seating = ReadonlyMap<Pigeon, readonly number[]>;

/** An edge has two ends. A literal in more disjunctions is more likely a link in the encoding of a hole than a seat. */
const MOST_OWNERS = 2;
const NO_HOLE = -1;

/** A pigeon, and where a literal stands among its seats. */
interface Owner {
  readonly pigeon: Pigeon;
  readonly at: number;
}

/** Connected seatings. Each grows from a pigeon that is in no earlier one. */
export function* seatings(pigeons: Pigeons, spend: Spend): Generator<Seating> {
  const longestFirst = pigeons.all.toSorted((a, b) => b.seats.length - a.seats.length);
  const owners = new Map<Literal, Owner[]>();
  for (const pigeon of longestFirst) {
    for (const [at, seat] of pigeon.seats.entries())
      if (owners.get(seat)?.push({ pigeon, at }) === undefined) owners.set(seat, [{ pigeon, at }]);
  }
  const seen = new Set<Pigeon>();
  for (const first of longestFirst) {
    if (seen.has(first)) continue;
    const seating = new Growth(pigeons, owners, spend).from(first);
    for (const pigeon of seating.keys()) seen.add(pigeon);
    yield seating;
  }
}

class Growth {
  readonly #seating = new Map<Pigeon, number[]>();
  /** The seats to start holes from. One with several owners excludes the seats of several holes, so it waits. */
  readonly #sole: Owner[] = [];
  readonly #shared: Owner[] = [];

  constructor(
    private readonly source: Pigeons,
    private readonly owners: ReadonlyMap<Literal, readonly Owner[]>,
    private readonly spend: Spend,
  ) {}

  from(first: Pigeon): Seating {
    this.#holesOf(first);
    for (let hole = 0; ; hole++) {
      const owner = this.#sole.pop() ?? this.#shared.pop();
      if (owner === undefined) return this.#seating;
      if (this.#isLoose(owner)) this.#fill(hole, owner);
    }
  }

  /** Takes the pigeon in, if it is new. */
  #holesOf(pigeon: Pigeon): number[] {
    const known = this.#seating.get(pigeon);
    if (known !== undefined) return known;
    const holes = pigeon.seats.map(() => NO_HOLE);
    this.#seating.set(pigeon, holes);
    for (const [at, seat] of pigeon.seats.entries())
      (this.#ownersOf(seat).length === 1 ? this.#sole : this.#shared).push({ pigeon, at });
    this.spend(holes.length);
    return holes;
  }

  #fill(hole: number, { pigeon, at }: Owner): void {
    const first = pigeon.seats[at];
    this.#holesOf(pigeon)[at] = hole;
    const present = new Set(this.#ownersOf(first).map((owner) => owner.pigeon));
    const mayCome = (owner: Owner): boolean => !present.has(owner.pigeon) && this.#isLoose(owner);
    const clique = this.#cliqueWith(first, pigeon, (seat) => this.#ownersOf(seat).some(mayCome));
    for (const seat of clique.sort((a, b) => this.#ownersOf(a).length - this.#ownersOf(b).length)) {
      const owners = this.#ownersOf(seat).filter(mayCome);
      const owner = owners.find((each) => this.#seating.has(each.pigeon)) ?? owners.at(0);
      if (owner === undefined) continue;
      this.#holesOf(owner.pigeon)[owner.at] = hole;
      present.add(owner.pigeon);
    }
  }

  /** Seats that exclude the pigeon's `first` and each other. The pigeon's own may do so too, but cannot start a hole. */
  #cliqueWith(first: Literal, pigeon: Pigeon, isAvailable: (seat: Literal) => boolean): Literal[] {
    const { source } = this;
    const own = new Set(pigeon.seats);
    const doubt = (seat: Literal): number => Math.max(MOST_OWNERS, this.#ownersOf(seat).length);
    const rivals = [...source.excludedBy(first)].filter(isAvailable);
    this.spend(8 + own.size + 2 * source.excludedBy(first).size);
    const clique: Literal[] = [];
    for (const seat of rivals.sort((a, b) => Number(own.has(a)) - Number(own.has(b)) || doubt(a) - doubt(b))) {
      if (own.has(seat) && clique.length === 0) break;
      this.spend(1 + clique.length);
      if (clique.every((other) => source.excludedBy(seat).has(other) || source.excludedBy(other).has(seat)))
        clique.push(seat);
    }
    return clique;
  }

  #ownersOf(seat: Literal): readonly Owner[] {
    return this.owners.get(seat) ?? [];
  }

  #isLoose({ pigeon, at }: Owner): boolean {
    return (this.#seating.get(pigeon)?.[at] ?? NO_HOLE) === NO_HOLE;
  }
}
