/** Makes a countermodel easier to read. Every candidate goes through the kernel, so nothing here is trusted. */
import { isPaperLogic, type Problem, requires } from '../formula/logic.js';
import { objectionTo } from '../kernel/certify.js';
import type { Countermodel } from '../kernel/countermodel.js';
import type { Pair } from '../kernel/relation.js';
import { Enumerator } from './bounded/enumerate.js';
import { Budget } from './budget.js';

const MOST_ENUMERATED = { worlds: 3, steps: 200_000 };
/** Thinning checks the model once for each world, atom and edge, so it is for models and formulas of modest size. */
const MOST_THINNED = { worlds: 60, edges: 200, symbols: 2000 };

type Test = (candidate: Countermodel) => boolean;

/** When the budget's time is up, it gives the smallest so far. */
export function smallCountermodel(problem: Problem, model: Countermodel, budget = new Budget()): Countermodel {
  if (problem.formula.size > MOST_THINNED.symbols) return model;
  const stillRefutes: Test = (candidate) => !budget.isOutOfTime && refutes(problem, candidate);
  const found = budget.inTime(() => enumerateSmaller(problem, model.worlds, budget));
  let best = found !== undefined && stillRefutes(found) ? found : model;
  if (best.worlds > MOST_THINNED.worlds) return best;
  best = withFewerAtoms(withFewerWorlds(problem, best, stillRefutes), stillRefutes);
  // In the paper's logics a reader sees clusters, and not each edge.
  while (!isPaperLogic(problem.logic) && best.r.length <= MOST_THINNED.edges) {
    const thinner = withFewerEdges(problem, best, stillRefutes);
    if (thinner === best) break;
    best = withFewerAtoms(withFewerWorlds(problem, thinner, stillRefutes), stillRefutes);
  }
  const { root } = best;
  const fromRoot = renumbered(best, best.worlds, (world) => (world === root ? 0 : world + Number(world < root)));
  return refutes(problem, fromRoot) ? fromRoot : best;
}

function withFewerWorlds(problem: Problem, model: Countermodel, stillRefutes: Test): Countermodel {
  let best = model;
  for (let before = Infinity; best.worlds < before; ) {
    before = best.worlds;
    for (let world = before - 1; world >= 0; world--) {
      if (world === best.root) continue;
      const smaller = withoutWorld(best, world);
      const candidate = requires(problem.logic, 'serial') ? withLoopsAtDeadEnds(smaller) : smaller;
      if (stillRefutes(candidate)) best = candidate;
    }
  }
  return best;
}

function withFewerAtoms(model: Countermodel, stillRefutes: Test): Countermodel {
  let best = model;
  for (const name of Object.keys(model.valuation)) {
    const valuation = Object.fromEntries(Object.entries(best.valuation).filter(([other]) => other !== name));
    if (stillRefutes({ ...best, valuation })) best = { ...best, valuation };
  }
  return best;
}

/** Under symmetry an edge goes with its converse. Gives the model itself if every edge is needed. */
function withFewerEdges(problem: Problem, model: Countermodel, stillRefutes: Test): Countermodel {
  const isSymmetric = requires(problem.logic, 'symmetric');
  let best = model;
  for (const [from, to] of model.r) {
    const r = best.r.filter(([x, y]) => !(x === from && y === to) && !(isSymmetric && x === to && y === from));
    if (r.length < best.r.length && stillRefutes({ ...best, r })) best = { ...best, r };
  }
  return best;
}

/** A world that has lost its last successor sees itself instead. */
function withLoopsAtDeadEnds(model: Countermodel): Countermodel {
  const deadEnds = new Set(Array(model.worlds).keys());
  for (const [from] of model.r) deadEnds.delete(from);
  return { ...model, r: [...model.r, ...[...deadEnds].map((world): Pair => [world, world])] };
}

function enumerateSmaller(problem: Problem, than: number, budget: Budget): Countermodel | undefined {
  const enumerator = new Enumerator(problem);
  for (let worlds = 1; worlds < than && worlds <= MOST_ENUMERATED.worlds; worlds++) {
    if (enumerator.cost(worlds) > MOST_ENUMERATED.steps) break;
    const found = enumerator.search(worlds, budget);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function refutes(problem: Problem, countermodel: Countermodel): boolean {
  return objectionTo(problem, { verdict: 'invalid', countermodel }) === undefined;
}

function withoutWorld(model: Countermodel, dropped: number): Countermodel {
  return renumbered(model, model.worlds - 1, (world) => (world === dropped ? -1 : world - Number(world > dropped)));
}

/** Worlds that get the number -1 are left out. */
function renumbered(model: Countermodel, worlds: number, numberOf: (world: number) => number): Countermodel {
  const relation = (pairs: readonly Pair[]): Pair[] =>
    pairs.map(([x, y]): Pair => [numberOf(x), numberOf(y)]).filter(([x, y]) => x >= 0 && y >= 0);
  const valuation = Object.entries(model.valuation).map(([name, set]) => [
    name,
    set.map(numberOf).filter((x) => x >= 0),
  ]);
  return {
    worlds,
    root: numberOf(model.root),
    le: relation(model.le),
    r: relation(model.r),
    valuation: Object.fromEntries(valuation),
  };
}
