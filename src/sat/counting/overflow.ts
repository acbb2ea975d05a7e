/** Looks for more pigeons than holes in a context, and gathers the clauses that say so. */
import { type Literal, negated } from '../literal.js';
import { type Seating, seatings } from './holes.js';
import { hallViolators } from './matching.js';
import { type Choice, Pigeons } from './pigeons.js';
import type { Fact, Probe, Spend, Support } from './probe.js';

/** The solver soon refutes fewer by itself. */
const FEWEST_PIGEONS = 5;
const MOST_CHOSEN = 8;

/** A clause that follows from `reasons` and the context, by unit propagation. */
export interface Consequence {
  readonly literals: readonly Literal[];
  readonly reasons: readonly Fact[];
}

/** A Hall violator, and why it is one. */
export interface Overflow {
  readonly seating: Seating;
  /** That each failed literal of its pigeons is false, and that no two seats of a hole are both true. */
  readonly exclusions: readonly Consequence[];
  readonly support: Support;
}

/**
 * Looks under `base`, which is what the solver's assumptions imply. Failing that, a decision may have chosen the
 * pigeons, so it adds those literals of the solver's `assignment` that imply most. Each further overflow that it gives
 * assumes less than the one before.
 */
export function* overflows(
  probe: Probe,
  choices: readonly Choice[],
  { base, assignment }: { readonly base: readonly Literal[]; readonly assignment: readonly Literal[] },
  spend: Spend,
): Generator<Overflow> {
  const under = (chosen: readonly Literal[]): Overflow | undefined =>
    probe.assume(base, chosen) ? overflowIn(probe, choices, spend) : undefined;
  let found = under([]);
  let chosen: Literal[] = [];
  const sources = found ? [] : probe.sources(base, assignment).slice(0, MOST_CHOSEN);
  while (found === undefined && chosen.length < sources.length) {
    chosen = sources.slice(0, 2 * chosen.length || 1);
    found = under(chosen);
  }
  if (found === undefined) return;
  yield found;
  // A literal that only seats a pigeon would make the clause weak.
  for (const spare of chosen.toReversed()) {
    const others = chosen.filter((literal) => literal !== spare);
    found = others.length > 0 ? under(others) : undefined;
    if (found === undefined) continue;
    chosen = others;
    yield found;
  }
}

function overflowIn(probe: Probe, choices: readonly Choice[], spend: Spend): Overflow | undefined {
  const pigeons = new Pigeons(probe, choices, spend);
  for (const seating of seatings(pigeons, spend)) {
    if (seating.size < FEWEST_PIGEONS) continue;
    for (const violator of hallViolators(seating, spend))
      if (violator.size >= FEWEST_PIGEONS) return explained(violator, pigeons, probe);
  }
  return undefined;
}

function explained(seating: Seating, source: Pigeons, probe: Probe): Overflow {
  const exclusions: Consequence[] = [];
  const members = new Map<number, Literal[]>();
  for (const [{ seats, failed }, holes] of seating) {
    for (const literal of failed) exclusions.push({ literals: [negated(literal)], reasons: probe.reasons(literal) });
    for (const [at, seat] of seats.entries()) {
      const rivals = members.get(holes[at]) ?? [];
      for (const rival of rivals) {
        const reasons = source.excludedBy(seat).has(rival) ? probe.reasons(seat, rival) : probe.reasons(rival, seat);
        exclusions.push({ literals: [negated(seat), negated(rival)], reasons });
      }
      members.set(holes[at], [...rivals, seat]);
    }
  }
  const facts = [
    ...[...seating.keys()].flatMap((pigeon) => pigeon.facts),
    ...exclusions.flatMap(({ reasons }) => reasons),
  ];
  return { seating, exclusions, support: probe.support(facts) };
}
