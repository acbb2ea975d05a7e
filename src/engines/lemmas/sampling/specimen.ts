import { lowestBit } from '../../../support/bits.js';
import type { Frame } from './complete-frame.js';

/** A small model, with its root at 0. Sets of worlds are words. */
export interface Specimen {
  readonly le: readonly number[];
  readonly r: readonly number[];
  /** For each atom in turn, where it is true. */
  readonly atoms: readonly number[];
}

/** Cuts out the worlds that the root has `reached`. Forcing looks no further, so it stays as it was. */
export function specimenOf({ le, r }: Frame, atoms: readonly number[], root: number, reached: number): Specimen {
  const worlds = [root];
  for (let rest = reached & ~(1 << root); rest !== 0; rest &= rest - 1) worlds.push(lowestBit(rest));
  const renumbered = (set: number): number => {
    let result = 0;
    for (let at = 0; at < worlds.length; at++) result |= ((set >> worlds[at]) & 1) << at;
    return result;
  };
  return {
    le: worlds.map((world) => renumbered(le[world])),
    r: worlds.map((world) => renumbered(r[world])),
    atoms: atoms.map(renumbered),
  };
}
