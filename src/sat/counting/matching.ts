/** By Hall's theorem, either each pigeon can have a hole of its own, or some pigeons together reach too few holes. */
import type { Seating } from './holes.js';
import type { Pigeon } from './pigeons.js';
import type { Spend } from './probe.js';

/**
 * Matches pigeon after pigeon along augmenting paths. Where there is no such path, the pigeons that the search for it
 * met are a *violator*: they have one hole fewer than their number.
 */
export function* hallViolators(seating: Seating, spend: Spend): Generator<Seating> {
  const holesOf = (pigeon: Pigeon): readonly number[] => seating.get(pigeon) as readonly number[];
  const tenants = new Map<number, Pigeon>();
  const homes = new Map<Pigeon, number>();
  for (const newcomer of seating.keys()) {
    const met = [newcomer];
    const reachedFrom = new Map<number, Pigeon>();
    let free: number | undefined;
    for (let at = 0; at < met.length && free === undefined; at++) {
      spend(2 + met[at].seats.length);
      for (const hole of holesOf(met[at])) {
        if (reachedFrom.has(hole)) continue;
        reachedFrom.set(hole, met[at]);
        const tenant = tenants.get(hole);
        if (tenant === undefined) free ??= hole;
        else met.push(tenant);
      }
    }
    if (free === undefined) yield new Map(met.map((pigeon) => [pigeon, holesOf(pigeon)]));
    while (free !== undefined) {
      const mover = reachedFrom.get(free) as Pigeon;
      const left = homes.get(mover);
      tenants.set(free, mover);
      homes.set(mover, free);
      free = left;
    }
  }
}
