/** The model checker: a countermodel is a birelational model of the logic whose root does not force the formula. */

import { type ByCondition, entriesInOrder, type Logic, type Problem } from '../formula/logic.js';
import { type FormulaId, FormulaStore, Op } from '../formula/store.js';
import { type Checkpoint, UNLIMITED } from './checkpoint.js';
import { reject } from './rejection.js';
import { type Pair, Relation, WorldSet } from './relation.js';

/** Worlds are 0 to `worlds` - 1. `le` and `r` list every pair. An atom that `valuation` omits is false everywhere. */
export interface Countermodel {
  readonly worlds: number;
  readonly root: number;
  readonly le: readonly Pair[];
  readonly r: readonly Pair[];
  readonly valuation: Readonly<Record<string, readonly number[]>>;
}

export const MOST_WORLDS = 100_000;
/** The checker keeps one bit for each world and subformula. */
const MOST_TRUTH_VALUES = 2 ** 31;

const CHECKS: ByCondition<(relation: Relation, sign: string, checkpoint: Checkpoint) => void> = {
  reflexive: checkReflexive,
  serial: checkSerial,
  symmetric: checkSymmetric,
  transitive: checkTransitive,
  euclidean: checkEuclidean,
};

export function checkCountermodel({ formula, logic }: Problem, model: Countermodel, checkpoint = UNLIMITED): void {
  const store = new FormulaStore();
  const goal = store.add(formula);
  if (forcingIn(model, logic, store, checkpoint)[goal].has(model.root))
    reject(`the root, ${model.root}, forces the formula`);
}

/** For each formula of the store, the worlds that force it. Rejects what is no model of the logic. */
export function forcingIn(model: Countermodel, logic: Logic, store: FormulaStore, checkpoint = UNLIMITED): WorldSet[] {
  checkWorlds(model, store.size);
  const le = new Relation(model.worlds, model.le);
  const r = new Relation(model.worlds, model.r);
  checkReflexive(le, '≤');
  checkTransitive(le, '≤', checkpoint);
  for (const check of entriesInOrder(logic, CHECKS)) check(r, 'R', checkpoint);
  // Where ≤ is equality, every square is closed by its own edge.
  if (!isDiscrete(model)) {
    const ge = new Relation(model.worlds, model.le, 'reversed');
    checkForwardConfluence(ge, r, checkpoint);
    checkBackwardConfluence(le, r, checkpoint);
  }
  return truthSets(store, le, r, monotoneValuation(model, le, checkpoint), checkpoint);
}

/** Whether ≤ relates no two different worlds. */
export function isDiscrete({ le }: Countermodel): boolean {
  return le.every(([x, y]) => x === y);
}

export function checkWorlds({ worlds, root, le, r, valuation }: Countermodel, subformulas: number): void {
  if (!Number.isInteger(worlds) || worlds < 1 || worlds > MOST_WORLDS) {
    reject(`a model has 1 to ${MOST_WORLDS} worlds, not ${worlds}`);
  }
  if (worlds * subformulas > MOST_TRUTH_VALUES) {
    reject(`${worlds} worlds times ${subformulas} subformulas is over the limit of ${MOST_TRUTH_VALUES}`);
  }
  for (const lists of [[[root]], le, r, Object.values(valuation)]) {
    for (const list of lists) {
      for (const world of list) {
        if (!Number.isInteger(world) || world < 0 || world >= worlds) reject(`there is no world ${world}`);
      }
    }
  }
}

function checkSerial({ successors }: Relation, sign: string): void {
  const x = successors.findIndex((list) => list.length === 0);
  if (x >= 0) reject(`${sign} is not serial: ${x} has no successor`);
}

function checkReflexive(relation: Relation, sign: string): void {
  relation.successors.forEach((successors, x) => {
    if (!successors.includes(x)) reject(`${sign} is not reflexive: ${x} ${sign} ${x} is missing`);
  });
}

function checkSymmetric({ successors }: Relation, sign: string): void {
  // The worlds come in rising order, and so do each one's successors. This is how many of them have been passed.
  const passed = successors.map(() => 0);
  successors.forEach((list, x) => {
    for (const y of list) {
      while (successors[y][passed[y]] < x) passed[y]++;
      if (successors[y][passed[y]] !== x)
        reject(`${sign} is not symmetric: ${x} ${sign} ${y}, but not ${y} ${sign} ${x}`);
    }
  });
}

function checkTransitive({ successors, rows }: Relation, sign: string, checkpoint: Checkpoint): void {
  const reached = new WorldSet(rows.length);
  for (let x = 0; x < rows.length; x++) {
    checkpoint();
    reached.addRow(rows[x]);
    for (const y of successors[x]) {
      if (rows[y] === rows[x]) continue;
      const z = reached.missing(rows[y]);
      if (z >= 0) reject(`${sign} is not transitive: ${x} ${sign} ${y} ${sign} ${z}, but not ${x} ${sign} ${z}`);
    }
    reached.clearAround(rows[x]);
  }
}

function checkEuclidean({ successors, rows }: Relation, sign: string, checkpoint: Checkpoint): void {
  const reached = new WorldSet(rows.length);
  for (let x = 0; x < rows.length; x++) {
    checkpoint();
    for (const y of successors[x]) {
      if (rows[y] === rows[x]) continue;
      reached.addRow(rows[y]);
      const z = reached.missing(rows[x]);
      if (z >= 0)
        reject(`${sign} is not Euclidean: ${x} ${sign} ${y} and ${x} ${sign} ${z}, but not ${y} ${sign} ${z}`);
      reached.clearAround(rows[y]);
    }
  }
}

/** If x ≤ z and x R y, then z R u and y ≤ u for some u. */
function checkForwardConfluence(ge: Relation, r: Relation, checkpoint: Checkpoint): void {
  const belowSuccessors = new WorldSet(r.rows.length);
  for (let z = 0; z < r.rows.length; z++) {
    checkpoint();
    for (const u of r.successors[z]) belowSuccessors.addRow(ge.rows[u]);
    for (const x of ge.successors[z]) {
      const y = belowSuccessors.missing(r.rows[x]);
      if (y >= 0) reject(`forward confluence fails: ${x} ≤ ${z} and ${x} R ${y}, but no u has ${z} R u and ${y} ≤ u`);
    }
    for (const u of r.successors[z]) belowSuccessors.clearAround(ge.rows[u]);
  }
}

/** If x R y and y ≤ z, then x ≤ u and u R z for some u. */
function checkBackwardConfluence(le: Relation, r: Relation, checkpoint: Checkpoint): void {
  const seenFromAbove = new WorldSet(r.rows.length);
  for (let x = 0; x < r.rows.length; x++) {
    checkpoint();
    for (const u of le.successors[x]) seenFromAbove.addRow(r.rows[u]);
    for (const y of r.successors[x]) {
      const z = seenFromAbove.missing(le.rows[y]);
      if (z >= 0) reject(`backward confluence fails: ${x} R ${y} ≤ ${z}, but no u has ${x} ≤ u R ${z}`);
    }
    for (const u of le.successors[x]) seenFromAbove.clearAround(r.rows[u]);
  }
}

function monotoneValuation(model: Countermodel, le: Relation, checkpoint: Checkpoint): Map<string, WorldSet> {
  const valuation = new Map<string, WorldSet>();
  for (const name of Object.keys(model.valuation)) {
    checkpoint();
    const worlds = model.valuation[name];
    const set = new WorldSet(model.worlds);
    for (const world of worlds) set.add(world);
    for (const x of worlds) {
      const y = set.missing(le.rows[x]);
      if (y >= 0) reject(`the valuation is not monotone: ${name} holds at ${x} ≤ ${y}, but not at ${y}`);
    }
    valuation.set(name, set);
  }
  return valuation;
}

function truthSets(
  store: FormulaStore,
  le: Relation,
  r: Relation,
  valuation: Map<string, WorldSet>,
  checkpoint: Checkpoint,
): WorldSet[] {
  const truth: WorldSet[] = [];
  const nowhere = new WorldSet(le.rows.length);
  const pointwise = (id: FormulaId, operation: (a: number, b: number) => number): WorldSet =>
    new WorldSet(le.rows.length).combine(truth[store.left(id)], truth[store.right(id)], operation);
  const forcing = (id: FormulaId): WorldSet => {
    checkpoint();
    switch (store.op(id)) {
      case Op.False:
        return nowhere;
      case Op.Atom:
        return valuation.get(store.name(id)) ?? nowhere;
      case Op.And:
        return pointwise(id, (a, b) => a & b);
      case Op.Or:
        return pointwise(id, (a, b) => a | b);
      case Op.Imp:
        return le.always(pointwise(id, (a, b) => ~a | b));
      case Op.Box:
        return le.always(r.always(truth[store.left(id)]));
      case Op.Dia:
        return r.sometimes(truth[store.left(id)]);
    }
  };
  for (let id = 0; id < store.size; id++) truth.push(forcing(id));
  return truth;
}
