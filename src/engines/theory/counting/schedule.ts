/**
 * The order in which a proof lets the pigeons in. A hole is *open* from its first pigeon to its last, and only open
 * holes are counted, so the order should keep them few.
 */
import type { Seating } from '../../../sat/counting/holes.js';
import type { Pigeon } from '../../../sat/counting/pigeons.js';

export interface Stage {
  readonly pigeon: Pigeon;
  /** The open holes, with the pigeon's own. The sooner one closes, the later it stands. */
  readonly holes: readonly number[];
  /** How many of them close after this pigeon. */
  readonly closing: number;
  /** So many of them at least are taken before it comes. */
  readonly taken: number;
}

export function schedule(seating: Seating): Stage[] {
  const pigeons = [...seating.keys()];
  const holesOf = (pigeon: Pigeon): readonly number[] => seating.get(pigeon) as readonly number[];
  const visitors = new Map<number, Pigeon[]>();
  for (const pigeon of pigeons)
    for (const hole of holesOf(pigeon))
      if (visitors.get(hole)?.push(pigeon) === undefined) visitors.set(hole, [pigeon]);
  const breadthFirst = (first: Pigeon): Pigeon[] => {
    const met = new Set([first]);
    for (const pigeon of met)
      for (const hole of holesOf(pigeon)) for (const next of visitors.get(hole) ?? []) met.add(next);
    return [...met];
  };
  // A sweep from a far end of the graph has a narrow front, as in Cuthill and McKee's order.
  const order = breadthFirst(breadthFirst(pigeons[0]).at(-1) as Pigeon);
  const lastVisits = new Map(order.flatMap((pigeon, at) => holesOf(pigeon).map((hole) => [hole, at] as const)));
  const lastVisit = (hole: number): number => lastVisits.get(hole) as number;
  let open: number[] = [];
  let taken = 0;
  return order.map((pigeon, at) => {
    const holes = [...new Set([...open, ...holesOf(pigeon)])].sort((a, b) => lastVisit(b) - lastVisit(a));
    open = holes.filter((hole) => lastVisit(hole) > at);
    const stage = { pigeon, holes, closing: holes.length - open.length, taken };
    taken = Math.max(0, taken + 1 - stage.closing);
    return stage;
  });
}

/** About how many cells the counters of all stages have. */
export function cellsOf(stages: readonly Stage[]): number {
  return stages.reduce((sum, { holes, taken }) => sum + (taken + 1) * Math.max(1, holes.length - taken), 0);
}
