/** Birelational models of a few worlds, with the definitions written out naively and apart from the kernel's. */

import type { Formula } from '../src/formula/formula.js';
import { type ByCondition, entriesFor, type Logic } from '../src/formula/logic.js';
import { fold } from '../src/formula/traverse.js';
import type { Countermodel } from '../src/kernel/countermodel.js';
import type { Random } from '../src/support/random.js';

/** The worlds are the rows of the two matrices. */
export interface SmallModel {
  readonly le: boolean[][];
  readonly r: boolean[][];
  readonly valuation: Map<string, boolean[]>;
}

export function matrix(worlds: number, entry: (x: number, y: number) => boolean): boolean[][] {
  return Array.from({ length: worlds }, (_, x) => Array.from({ length: worlds }, (_, y) => entry(x, y)));
}

/** Its root becomes world 0. */
export function smallModelOf({ worlds, root, le, r, valuation }: Countermodel): SmallModel {
  const order = Array.from({ length: worlds }, (_, place) => (place + root) % worlds);
  const relation = (pairs: Countermodel['r']): boolean[][] =>
    matrix(worlds, (x, y) => pairs.some(([from, to]) => from === order[x] && to === order[y]));
  const truths = Object.entries(valuation).map(([name, where]) => [name, order.map((x) => where.includes(x))] as const);
  return { le: relation(le), r: relation(r), valuation: new Map(truths) };
}

/** For each world, whether it forces the formula. */
export function forcing({ le, r, valuation }: SmallModel, formula: Formula): boolean[] {
  const everywhereAbove = (holds: (world: number) => boolean): boolean[] =>
    le.map((row) => row.every((is, y) => !is || holds(y)));
  return fold<boolean[]>(formula, (node, [a, b]) => {
    switch (node.kind) {
      case 'atom':
        return valuation.get(node.name) ?? le.map(() => false);
      case 'true':
      case 'false':
        return le.map(() => node.kind === 'true');
      case 'and':
        return a.map((holds, x) => holds && b[x]);
      case 'or':
        return a.map((holds, x) => holds || b[x]);
      case 'not':
        return everywhereAbove((y) => !a[y]);
      case 'imp':
        return everywhereAbove((y) => !a[y] || b[y]);
      case 'iff':
        return everywhereAbove((y) => a[y] === b[y]);
      case 'box':
        return everywhereAbove((y) => r[y].every((is, z) => !is || a[z]));
      case 'dia':
        return r.map((row) => row.some((is, y) => is && a[y]));
    }
  });
}

/** The world that x must see, given any two others. */
const DEMANDS: ByCondition<(r: boolean[][], x: number, y: number, z: number) => number | undefined> = {
  serial: (r, x) => (r[x].includes(true) ? undefined : x),
  reflexive: (_r, x) => x,
  symmetric: (r, x, y) => (r[y][x] ? y : undefined),
  transitive: (r, x, y, z) => (r[x][y] && r[y][z] ? z : undefined),
  euclidean: (r, x, y, z) => (r[y][x] && r[y][z] ? z : undefined),
};

/** Adds edges and truths until the model is one of the logic. Says whether anything was missing. */
export function repair({ le, r, valuation }: SmallModel, logic: Logic): boolean {
  const worlds = [...le.keys()];
  const conditions = entriesFor(logic, DEMANDS);
  let additions = 0;
  const demand = (row: boolean[], world: number | undefined): void => {
    if (world === undefined) return;
    additions += Number(!row[world]);
    row[world] = true;
  };
  for (let before = -1; before < additions; ) {
    before = additions;
    for (const x of worlds) {
      demand(le[x], x);
      for (const y of worlds) {
        for (const truth of valuation.values()) if (truth[x] && le[x][y]) demand(truth, y);
        for (const z of worlds) {
          if (le[x][y] && le[y][z]) demand(le[x], z);
          for (const demanded of conditions) demand(r[x], demanded(r, x, y, z));
          if (r[x][y] && le[x][z] && !worlds.some((u) => r[z][u] && le[y][u])) demand(r[z], y);
          if (r[x][y] && le[y][z] && !worlds.some((u) => le[x][u] && r[u][z])) demand(r[x], z);
        }
      }
    }
  }
  return additions > 0;
}

export function randomModel(random: Random, worlds: number, atoms: readonly string[], logic: Logic): SmallModel {
  const model = {
    le: matrix(worlds, (x, y) => x < y && random.chance(1 / worlds)),
    r: matrix(worlds, (x, y) => random.chance(x <= y ? 1.2 / worlds : 0.08)),
    valuation: new Map(atoms.map((name) => [name, Array.from({ length: worlds }, () => random.chance(0.35))])),
  };
  repair(model, logic);
  return model;
}
