/** All birelational frames on a few worlds. A relation is a list of rows: bit y of row x says that x relates to y. */

import { type ByCondition, entriesFor, type Logic } from '../../formula/logic.js';

export type Rows = readonly number[];

/** Frames that share their ≤. */
export interface FrameFamily {
  readonly le: Rows;
  readonly rs: readonly Rows[];
}

export const MOST_ENUMERATED_WORLDS = 4;

type Test = (rows: Rows) => boolean;

const TESTS: ByCondition<Test> = {
  serial: (rows) => !rows.includes(0),
  reflexive: (rows) => rows.every((row, x) => (row >> x) & 1),
  symmetric: (rows) => rows.every((row, x) => rows.every((other, y) => ((row >> y) & 1) === ((other >> x) & 1))),
  transitive: (rows) => rows.every((row) => (image(rows, row) & ~row) === 0),
  euclidean: (rows) => rows.every((row) => rows.every((other, y) => !((row >> y) & 1) || (row & ~other) === 0)),
};
const PREORDER = [TESTS.reflexive, TESTS.transitive];

/** Every frame on the worlds 0 to `worlds` - 1. */
export function allFrames(worlds: number, logic: Logic): FrameFamily[] {
  return familiesOver(relationsPassing(PREORDER, worlds), logic);
}

/** One frame of each isomorphism class. */
export function distinctFrames(worlds: number, logic: Logic): FrameFamily[] {
  const [identity, ...renamings] = permutations(worlds);
  const isLeast = (rows: Rows, among: readonly Rows[]): boolean => {
    const own = codeOf(rows, identity);
    return among.every((renaming) => codeOf(rows, renaming) >= own);
  };
  const preorders = relationsPassing(PREORDER, worlds).filter((le) => isLeast(le, renamings));
  return familiesOver(preorders, logic).map(({ le, rs }) => {
    const symmetries = renamings.filter((renaming) => codeOf(le, renaming) === codeOf(le, identity));
    return { le, rs: rs.filter((r) => isLeast(r, symmetries)) };
  });
}

/** Whether some world reaches all others along ≤ and R. A smallest countermodel's root does. */
export function isRooted(le: Rows, r: Rows): boolean {
  return le.some((_, root) => {
    let reached = 1 << root;
    for (let round = 1; round < le.length; round++) reached |= image(le, reached) | image(r, reached);
    return reached === (1 << le.length) - 1;
  });
}

/** The sets of worlds that are closed upwards: the possible values of an atom. */
export function upSets(le: Rows): number[] {
  return Array.from({ length: 1 << le.length }, (_, set) => set).filter((set) => image(le, set) === set);
}

function familiesOver(preorders: readonly Rows[], logic: Logic): FrameFamily[] {
  const candidates = relationsPassing(entriesFor(logic, TESTS), preorders[0].length);
  return preorders.map((le) => ({ le, rs: candidates.filter(confluenceWith(le)) }));
}

/** IK has two million candidates on four worlds, so what lies above and below each set of worlds is tabled. */
function confluenceWith(le: Rows): Test {
  const sets = Array.from({ length: 1 << le.length }, (_, set) => set);
  const above = sets.map((set) => image(le, set));
  const below = sets.map((set) => le.reduce((lower, row, x) => lower | (Number((row & set) !== 0) << x), 0));
  return (r) => {
    for (let x = 0; x < le.length; x++) {
      let seenFromAbove = 0;
      for (let z = 0; z < le.length; z++) {
        if (((le[x] >> z) & 1) === 0) continue;
        if ((r[x] & ~below[r[z]]) !== 0) return false;
        seenFromAbove |= r[z];
      }
      if ((above[r[x]] & ~seenFromAbove) !== 0) return false;
    }
    return true;
  };
}

function image(rows: Rows, set: number): number {
  let result = 0;
  for (let x = 0; x < rows.length; x++) if ((set >> x) & 1) result |= rows[x];
  return result;
}

function relationsPassing(tests: readonly Test[], worlds: number): Rows[] {
  const relations: Rows[] = [];
  const rows = new Array<number>(worlds);
  for (let code = 0; code < 2 ** (worlds * worlds); code++) {
    for (let x = 0; x < worlds; x++) rows[x] = (code >> (x * worlds)) & ((1 << worlds) - 1);
    if (tests.every((test) => test(rows))) relations.push([...rows]);
  }
  return relations;
}

/** The relation as a number, after renaming its worlds. */
function codeOf(rows: Rows, renaming: Rows): number {
  let code = 0;
  for (let x = 0; x < rows.length; x++) {
    for (let y = 0; y < rows.length; y++) code |= ((rows[x] >> y) & 1) << (renaming[x] * rows.length + renaming[y]);
  }
  return code;
}

/** The identity comes first. */
function permutations(length: number): Rows[] {
  if (length === 0) return [[]];
  return permutations(length - 1).flatMap((shorter) =>
    Array.from({ length }, (_, fromEnd) => shorter.toSpliced(length - 1 - fromEnd, 0, length - 1)),
  );
}
