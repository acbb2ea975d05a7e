/** The bounded engine: tries one size after another, so a countermodel that it finds is a smallest one. */
import type { Countermodel } from '../../kernel/countermodel.js';
import { OutOfBudget } from '../budget.js';
import type { Search } from '../engine.js';
import { Enumerator } from './enumerate.js';
import { MOST_ENUMERATED_WORLDS } from './frames.js';
import { findCountermodel } from './model-finder.js';
import { type BoundedOptions, DEFAULT_MOST_WORLDS } from './options.js';

/** Beyond this many steps for one size, the solver is the faster way. */
const MOST_ENUMERATION_STEPS = 300_000;

export async function loadBoundedSearch({
  maxWorlds = DEFAULT_MOST_WORLDS,
  enumerate = true,
}: BoundedOptions = {}): Promise<Search> {
  const { Cadical, loadCadical } = await import('cadical-wasm');
  const cadical = await loadCadical();
  return (problem, { budget, counters }) => {
    const enumerator = new Enumerator(problem);
    let isCheap = enumerate;
    const searchSize = (worlds: number): Countermodel | undefined => {
      isCheap &&= worlds <= MOST_ENUMERATED_WORLDS && enumerator.cost(worlds) <= MOST_ENUMERATION_STEPS;
      if (isCheap) return enumerator.search(worlds, budget);
      const solver = new Cadical(cadical);
      try {
        return findCountermodel(solver, problem, worlds, budget);
      } finally {
        solver.dispose();
      }
    };
    for (let worlds = 1; worlds <= maxWorlds; worlds++) {
      try {
        const countermodel = searchSize(worlds);
        if (countermodel !== undefined) return { verdict: 'invalid', countermodel };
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
