/** Asks CaDiCaL for a countermodel of a given size. It shares no solver with the engine that it judges. */

import type { Cadical } from 'cadical-wasm';
import { type ByCondition, conditionsOf, type Problem, requires } from '../../formula/logic.js';
import { INPUT, OUTPUT, polaritiesOf } from '../../formula/polarity.js';
import { type FormulaId, FormulaStore, Op } from '../../formula/store.js';
import type { Countermodel } from '../../kernel/countermodel.js';
import type { Pair } from '../../kernel/relation.js';
import type { Budget } from '../budget.js';

/** CaDiCaL runs in turns of this many conflicts, which are what the step budget counts. */
const CONFLICTS_A_TURN = 500;
const STEPS_PER_CONFLICT = 1000;
const STEPS_PER_CLAUSE = 30;
const BYTES_PER_CLAUSE = 150;

/** A condition as a clause over the variables of R, for each world, each two or each three. */
interface FrameClauses {
  readonly ofWorld?: (r: number[][], x: number) => number[];
  readonly ofPair?: (r: number[][], x: number, y: number) => number[];
  readonly ofTriple?: (r: number[][], x: number, y: number, z: number) => number[];
}

const FRAME_CLAUSES: ByCondition<FrameClauses> = {
  serial: { ofWorld: (r, x) => r[x] },
  reflexive: { ofWorld: (r, x) => [r[x][x]] },
  symmetric: { ofPair: (r, x, y) => [-r[x][y], r[y][x]] },
  transitive: { ofTriple: (r, x, y, z) => [-r[x][y], -r[y][z], r[x][z]] },
  euclidean: { ofTriple: (r, x, y, z) => [-r[x][y], -r[x][z], r[y][z]] },
};

/** Complete only if there is no smaller countermodel, as it skips models that the root does not generate. */
export function findCountermodel(
  solver: Cadical,
  problem: Problem,
  worlds: number,
  budget: Budget,
): Countermodel | undefined {
  const encoding = new Encoding(solver, problem, worlds, budget);
  solver.setTerminate(() => budget.isOutOfTime);
  for (;;) {
    const status = solver.solve({ conflicts: CONFLICTS_A_TURN });
    if (status !== 'unknown') return status === 'satisfiable' ? encoding.model() : undefined;
    budget.spend(CONFLICTS_A_TURN * STEPS_PER_CONFLICT);
  }
}

class Encoding {
  readonly #solver: Cadical;
  readonly #budget: Budget;
  readonly #store = new FormulaStore();
  readonly #worlds: number[];
  readonly #pairs: Pair[];
  readonly #le: number[][];
  readonly #r: number[][];
  /** By formula and world. */
  readonly #forces: number[][] = [];
  #variables = 0;
  #clauses = 0;

  constructor(solver: Cadical, { formula, logic }: Problem, worlds: number, budget: Budget) {
    this.#solver = solver;
    this.#budget = budget;
    this.#worlds = Array.from({ length: worlds }, (_, world) => world);
    this.#pairs = this.#worlds.flatMap((x) => this.#worlds.map((y): Pair => [x, y]));
    this.#le = this.#worlds.map(() => this.#newRow());
    this.#r = this.#worlds.map(() => this.#newRow());
    // Reflexivity says all that seriality does.
    const conditions = conditionsOf(logic).filter((each) => each !== 'serial' || !requires(logic, 'reflexive'));
    this.#encodeFrame(conditions.map((condition) => FRAME_CLAUSES[condition]));
    const goal = this.#store.add(formula);
    polaritiesOf(this.#store, goal).forEach((polarity, id) => {
      this.#forces.push(this.#newRow());
      for (const x of this.#worlds) this.#encodeForcing(id, x, polarity);
    });
    this.#add(-this.#forces[goal][0]);
  }

  model(): Countermodel {
    const holds = (variable: number): boolean => this.#solver.value(variable);
    const atoms = [...this.#forces.keys()].filter((id) => this.#store.op(id) === Op.Atom);
    return {
      worlds: this.#worlds.length,
      root: 0,
      le: this.#pairs.filter(([x, y]) => holds(this.#le[x][y])),
      r: this.#pairs.filter(([x, y]) => holds(this.#r[x][y])),
      valuation: Object.fromEntries(
        atoms.map((id) => [this.#store.name(id), this.#worlds.filter((x) => holds(this.#forces[id][x]))]),
      ),
    };
  }

  #encodeFrame(conditions: readonly FrameClauses[]): void {
    const le = this.#le;
    const r = this.#r;
    for (const x of this.#worlds) {
      this.#add(le[x][x]);
      for (const { ofWorld } of conditions) if (ofWorld) this.#add(...ofWorld(r, x));
      // Breaks symmetry: worlds are numbered in an order in which the root reaches them.
      if (x > 0) this.#add(...this.#worlds.slice(0, x).flatMap((earlier) => [le[earlier][x], r[earlier][x]]));
    }
    for (const [x, z] of this.#pairs) {
      for (const { ofPair } of conditions) if (ofPair) this.#add(...ofPair(r, x, z));
      const seesAbove = this.#some((u) => [r[x][u], le[z][u]]);
      const seenFromAbove = this.#some((u) => [le[x][u], r[u][z]]);
      for (const y of this.#worlds) {
        this.#add(-le[x][y], -le[y][z], le[x][z]);
        for (const { ofTriple } of conditions) if (ofTriple) this.#add(...ofTriple(r, x, y, z));
        this.#add(-le[y][x], -r[y][z], seesAbove);
        this.#add(-r[x][y], -le[y][z], seenFromAbove);
      }
    }
  }

  /** Every formula's variables are monotone along ≤, so ⊃ and □ need only be true locally. */
  #encodeForcing(id: FormulaId, x: number, polarity: number): void {
    const store = this.#store;
    const op = store.op(id);
    const self = this.#forces[id][x];
    const le = this.#le[x];
    const r = this.#r[x];
    for (const y of this.#worlds) this.#add(-self, -le[y], this.#forces[id][y]);
    if (op === Op.False) this.#add(-self);
    if (op === Op.False || op === Op.Atom) return;
    const a = this.#forces[store.left(id)];
    const b = this.#forces[store.right(id)];
    if (polarity & INPUT) {
      if (op === Op.And) for (const part of [a, b]) this.#add(-self, part[x]);
      if (op === Op.Or) this.#add(-self, a[x], b[x]);
      if (op === Op.Imp) this.#add(-self, -a[x], b[x]);
      if (op === Op.Box) for (const y of this.#worlds) this.#add(-self, -r[y], a[y]);
      if (op === Op.Dia)
        this.#add(
          -self,
          this.#some((y) => [r[y], a[y]]),
        );
    }
    if (polarity & OUTPUT) {
      if (op === Op.And) this.#add(self, -a[x], -b[x]);
      if (op === Op.Or) for (const part of [a, b]) this.#add(self, -part[x]);
      if (op === Op.Imp)
        this.#add(
          self,
          this.#some((y) => [le[y], a[y], -b[y]]),
        );
      if (op === Op.Box)
        this.#add(
          self,
          this.#some((y) => [le[y], this.#some((z) => [this.#r[y][z], -a[z]])]),
        );
      if (op === Op.Dia) for (const y of this.#worlds) this.#add(self, -r[y], -a[y]);
    }
  }

  /** A variable that implies that all of `literalsAt(world)` hold for some world. */
  #some(literalsAt: (world: number) => number[]): number {
    const witnesses = this.#newRow();
    for (const world of this.#worlds) for (const literal of literalsAt(world)) this.#add(-witnesses[world], literal);
    const some = ++this.#variables;
    this.#add(-some, ...witnesses);
    return some;
  }

  #newRow(): number[] {
    return this.#worlds.map(() => ++this.#variables);
  }

  #add(...literals: number[]): void {
    this.#budget.spend(STEPS_PER_CLAUSE);
    this.#budget.hold(++this.#clauses * BYTES_PER_CLAUSE);
    this.#solver.addClause(literals);
  }
}
