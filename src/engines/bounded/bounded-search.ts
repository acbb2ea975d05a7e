/** The bounded engine: tries one size after another, so a countermodel that it finds is a smallest one. */

import type { Cadical } from 'cadical-wasm';
import type { Countermodel } from '../../kernel/countermodel.js';
import { NO_WEBASSEMBLY, unlessNoWebAssembly } from '../../support/web-assembly.js';
import { OutOfBudget } from '../budget.js';
import type { Search } from '../engine.js';
import { Enumerator } from './enumerate.js';
import { MOST_ENUMERATED_WORLDS } from './frames.js';
import { findCountermodel } from './model-finder.js';
import { type BoundedOptions, DEFAULT_MOST_WORLDS } from './options.js';

/** Beyond this many steps for one size, the solver is the faster way. */
const MOST_ENUMERATION_STEPS = 300_000;

const NO_SOLVER = `CaDiCaL cannot be loaded: ${NO_WEBASSEMBLY}`;

let newSolver: Promise<(() => Cadical) | undefined> | undefined;

async function loadSolver(): Promise<() => Cadical> {
  const { Cadical, loadCadical } = await import('cadical-wasm');
  const module = await loadCadical();
  return () => new Cadical(module);
}

export async function loadBoundedSearch({
  maxWorlds = DEFAULT_MOST_WORLDS,
  enumerate = true,
}: BoundedOptions = {}): Promise<Search> {
  newSolver ??= unlessNoWebAssembly(loadSolver);
  const makeSolver = await newSolver;
  return (problem, { budget, counters }) => {
    const enumerator = new Enumerator(problem);
    let isCheap = enumerate;
    const searchSize = (worlds: number): Countermodel | 'none' | 'no solver' => {
      isCheap &&= worlds <= MOST_ENUMERATED_WORLDS && enumerator.cost(worlds) <= MOST_ENUMERATION_STEPS;
      if (isCheap) return enumerator.search(worlds, budget) ?? 'none';
      if (makeSolver === undefined) return 'no solver';
      const solver = makeSolver();
      try {
        return findCountermodel(solver, problem, worlds, budget) ?? 'none';
      } finally {
        solver.dispose();
      }
    };
    for (let worlds = 1; worlds <= maxWorlds; worlds++) {
      try {
        const found = searchSize(worlds);
        if (found === 'no solver') {
          const reason = worlds === 1 ? NO_SOLVER : `${noneUpTo(worlds - 1)}; ${NO_SOLVER}`;
          return { verdict: 'unknown', reason, impediment: NO_SOLVER };
        }
        if (found !== 'none') return { verdict: 'invalid', countermodel: found };
      } catch (thrown) {
        if (!(thrown instanceof OutOfBudget) || worlds === 1) throw thrown;
        throw new OutOfBudget(thrown.budget, thrown.resource, `${noneUpTo(worlds - 1)}; ${thrown.reason}`);
      }
      counters['bounded.excluded'] = Math.max(worlds, counters['bounded.excluded'] ?? 0);
    }
    return { verdict: 'unknown', reason: noneUpTo(maxWorlds) };
  };
}

function noneUpTo(worlds: number): string {
  return `no countermodel of up to ${worlds} ${worlds === 1 ? 'world' : 'worlds'}`;
}
