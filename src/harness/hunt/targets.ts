/** What a hunt measures on a candidate: a walk of the layered search, or a run of the lemma search. */
import { Budget } from '../../engines/budget.js';
import { addCounts, type Counters, type LayerGrowth } from '../../engines/engine.js';
import { printSchedule } from '../../engines/layers/lift-schedule.js';
import type { RuleOptions } from '../../engines/layers/options.js';
import { totalFirings } from '../../engines/layers/walk.js';
import { lemmaSearch } from '../../engines/lemmas/lemma-search.js';
import { runEngine } from '../../engines/run-engine.js';
import { printFormula } from '../../formula/print.js';
import type { Cell } from '../run/table-file.js';
import type { Candidate } from './breeding.js';
import { stoppersOf, Walker } from './classify.js';
import type { HuntSettings } from './settings.js';
import type { Suspicion, Triple } from './triple.js';

export interface Measurement {
  readonly cells: Record<string, Cell>;
  readonly growth: readonly LayerGrowth[];
  /** Its width rose over ten periods. Its offspring would mostly do the same, at great cost. */
  readonly rose: boolean;
  /** It grows whether or not the missing rules are on, and would lead the search away from them. */
  readonly isAside: boolean;
  /** Spent on walking further than the probe. */
  readonly followUpSteps: number;
  readonly suspect?: { readonly triple: Triple; readonly rules: RuleOptions; readonly suspicion: Suspicion };
}

const LEMMA_STEPS = 500_000;

export function measure(candidate: Candidate, settings: HuntSettings, mayFollowUp: boolean): Measurement {
  return settings.target === 'layers'
    ? measureWalk(candidate, settings, mayFollowUp)
    : measureLemmas(candidate, settings);
}

function measureWalk(
  { formula, branch, schedule }: Candidate,
  { logic, without, shrink, repetition }: HuntSettings,
  mayFollowUp: boolean,
): Measurement {
  const triple = { formula: printFormula(formula), logic, branch, lift: printSchedule(schedule) };
  const walker = new Walker(triple, { without, shrink, repetition }, formula);
  const probe = walker.probe();
  const { steps } = walker;
  const isAside = walker.hintIn(probe) !== undefined && walker.risesAnyway();
  const rise = mayFollowUp && !isAside ? walker.findRise(probe) : undefined;
  const suspicion = rise && walker.suspect(rise, false);
  const { growth } = probe;
  const firings: Counters = {};
  addCounts(firings, totalFirings(growth), 'layers.');
  let width = 0;
  let records = 0;
  for (const { labels } of growth) {
    records += Number(labels > width);
    width = Math.max(width, labels);
  }
  const cells = {
    ...triple,
    ...firings,
    // A walk follows one chain, and so settles nothing about the formula.
    verdict: 'unknown',
    class: suspicion ? 'suspect' : probe.outcome === 'cut' ? 'long' : 'ended',
    reason: isAside ? `${probe.reason}; not followed up, as it rises with all rules on too` : probe.reason,
    width,
    depth: Math.max(0, ...growth.map((layer) => layer.depth)),
    height: growth.length,
    steps,
    records,
    period: suspicion?.period,
    stopped: suspicion && stoppersOf(suspicion).join('; '),
  };
  return {
    cells,
    growth,
    rose: rise !== undefined,
    isAside,
    followUpSteps: walker.steps - steps,
    suspect: suspicion && { triple, rules: walker.rules, suspicion },
  };
}

/** Without the classical search, which always ends and would hide the other. */
function measureLemmas({ formula }: Candidate, { logic }: HuntSettings): Measurement {
  const context = { budget: new Budget({ steps: LEMMA_STEPS }), counters: {} };
  const outcome = runEngine('lemmas', lemmaSearch({ classical: false }), { formula, logic }, context);
  const cells = {
    ...context.counters,
    formula: printFormula(formula),
    logic,
    verdict: outcome.verdict,
    class: outcome.verdict === 'unknown' ? 'long' : 'ended',
    reason: outcome.verdict === 'unknown' ? outcome.reason : undefined,
    steps: context.budget.steps,
  };
  return { cells, growth: [], rose: false, isAside: false, followUpSteps: 0 };
}
