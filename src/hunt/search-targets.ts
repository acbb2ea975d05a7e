/** The targets `lemmas` and `kruskal`: a case is one run of that search. */
import { Budget } from '../engines/budget.js';
import { type Claim, keepWidest, type LayerGrowth, type Search, type SearchContext } from '../engines/engine.js';
import { Audit } from '../engines/kruskal/audit.js';
import { KruskalSearch } from '../engines/kruskal/kruskal-search.js';
import { KRUSKAL_LOGICS } from '../engines/kruskal/options.js';
import { lemmaSearch } from '../engines/lemmas/lemma-search.js';
import type { EngineName } from '../engines/registry.js';
import { runEngine } from '../engines/run-engine.js';
import { supportedLogic } from '../engines/supported-logics.js';
import { parsePrinted } from '../syntax/parse.js';
import { followRun } from './divergence.js';
import { type FollowedCase, type HuntCase, NOT_FOLLOWED, type Probe } from './scores.js';

/** Without the classical search, which always ends and would hide the other. */
function runLemmas(hunted: HuntCase): Probe['cells'] {
  return cellsOfRun('lemmas', lemmaSearch({ classical: false }), hunted);
}

export function probeLemmas(hunted: HuntCase): Probe {
  const cells = runLemmas(hunted);
  if (cells.class === 'ended') return { cells, growth: [], breeding: 'compete' };
  return { cells: { ...cells, reason: `${cells.reason}; ${NOT_FOLLOWED.yet}` }, growth: [], breeding: 'restart' };
}

export function followLemmas(hunted: Required<HuntCase>): FollowedCase {
  const { last, divergence } = followRun(hunted.probeSteps, (probeSteps) => runLemmas({ ...hunted, probeSteps }));
  return {
    cells: { verdict: last.verdict, class: divergence ? 'suspect' : last.class, reason: last.reason },
    divergence,
  };
}

/** With the audit on, so a broken invariant is a failure. */
export function probeKruskal(hunted: HuntCase): Probe {
  const logic = supportedLogic(hunted.logic, KRUSKAL_LOGICS, 'the engine kruskal');
  const search: Search = ({ formula }, context) =>
    new KruskalSearch({ formula, logic }, context, {}, new Audit()).run(Infinity) as Claim;
  const growth: LayerGrowth[] = [];
  const cells = cellsOfRun('kruskal', search, hunted, (layer) => keepWidest(growth, layer));
  const width = growth.reduce((most, { labels }) => Math.max(most, labels), 0);
  return { cells: { ...cells, width, height: growth.length }, growth, breeding: 'compete' };
}

function cellsOfRun(
  engine: EngineName,
  search: Search,
  { formula, logic, probeSteps }: HuntCase,
  onLayer?: SearchContext['onLayer'],
): Probe['cells'] {
  const context = { budget: new Budget({ steps: probeSteps }), counters: {}, onLayer };
  const outcome = runEngine(engine, search, { formula: parsePrinted(formula), logic }, context);
  return {
    ...context.counters,
    verdict: outcome.verdict,
    class: outcome.verdict === 'unknown' ? 'long' : 'ended',
    reason: outcome.verdict === 'unknown' ? outcome.reason : '',
    steps: context.budget.steps,
  };
}
