/** How a hunt scores a candidate: by a walk of the paper's search, or by a run of one of the others. */
import { Audit } from '../engines/audit/audit.js';
import { Budget } from '../engines/budget.js';
import {
  addCounts,
  type Claim,
  type Counters,
  type EngineName,
  keepWidest,
  type LayerGrowth,
  type Search,
  type SearchContext,
} from '../engines/engine.js';
import { KruskalSearch } from '../engines/kruskal/kruskal-search.js';
import { RULES, type RuleOptions } from '../engines/layers/options.js';
import { totalFirings } from '../engines/layers/walk.js';
import { lemmaSearch } from '../engines/lemmas/lemma-search.js';
import { runEngine } from '../engines/run-engine.js';
import type { Cell } from '../formats/csv-cells.js';
import { parseFormula } from '../formula/parse.js';
import { COUNTER_COLUMNS } from '../runs/columns.js';
import { SCREENING_STEPS, stoppersOf, Walker } from './classify.js';
import type { TargetName } from './settings.js';
import type { Suspicion, Triple } from './triple.js';

/** A candidate, with all that it takes to score it. A target that does not walk ignores the orders. */
export interface Entrant extends Triple {
  readonly target: TargetName;
  readonly rules: RuleOptions;
  /** A walk that rises may be followed further. */
  readonly mayFollowUp: boolean;
  /** Default: the target's. */
  readonly probeSteps?: number;
}

export interface Score {
  readonly cells: Record<string, Cell>;
  readonly growth: readonly LayerGrowth[];
  /** Its width rose over ten periods. Its offspring would mostly do the same, at great cost. */
  readonly rose: boolean;
  /** It grows whether or not the missing rules are on, and would lead the search away from them. */
  readonly isAside: boolean;
  /** Spent on walking further than the probe. */
  readonly followUpSteps: number;
  readonly suspicion?: Suspicion;
}

interface Target {
  /** The columns for each of which a champion is kept. */
  readonly criteria: readonly string[];
  /** Its own in cases.csv. */
  readonly columns: readonly string[];
  /** It follows the paper's rules, under a branch order and a lift order. */
  readonly walks: boolean;
  readonly probeSteps: number;
  readonly score: (entrant: Required<Entrant>) => Score;
}

const SEARCH_STEPS = 500_000;
const WALK_CRITERIA = ['width', 'depth', 'height', 'steps', 'records'];

export const TARGETS: Readonly<Record<TargetName, Target>> = {
  layers: {
    criteria: WALK_CRITERIA,
    columns: ['branch', 'lift', ...WALK_CRITERIA, 'period', 'stopped', ...RULES.map((rule) => `layers.${rule}`)],
    walks: true,
    probeSteps: SCREENING_STEPS.probe,
    score: scoreWalk,
  },
  lemmas: {
    criteria: ['lemmas.patterns', 'lemmas.worlds', 'steps'],
    columns: ['steps', ...COUNTER_COLUMNS.filter((name) => name.startsWith('lemmas.'))],
    walks: false,
    probeSteps: SEARCH_STEPS,
    score: scoreLemmas,
  },
  kruskal: {
    criteria: ['kruskal.lemmas', 'kruskal.guards', 'kruskal.layers', 'width'],
    columns: ['width', 'height', 'steps', ...COUNTER_COLUMNS.filter((name) => name.startsWith('kruskal.'))],
    walks: false,
    probeSteps: SEARCH_STEPS,
    score: scoreKruskal,
  },
};

export function score(entrant: Entrant): Score {
  const target = TARGETS[entrant.target];
  return target.score({ ...entrant, probeSteps: entrant.probeSteps ?? target.probeSteps });
}

/** For a candidate that has no growth to show. */
export function plainScore(cells: Score['cells']): Score {
  return { cells, growth: [], rose: false, isAside: false, followUpSteps: 0 };
}

function scoreWalk({ rules, mayFollowUp, probeSteps, ...triple }: Required<Entrant>): Score {
  const walker = new Walker(triple, rules);
  // A layer that closes, or that the budget cuts, is not among the walk's. A rule that fires there has fired all the same.
  const ownFirings: Counters = {};
  const probe = walker.probe(probeSteps, { hasMoved: (_, rule) => addCounts(ownFirings, { [rule]: 1 }) });
  const { steps } = walker;
  const isAside = walker.hintIn(probe) !== undefined && walker.risesAnyway();
  const rise = mayFollowUp && !isAside ? walker.findRise(probe, SCREENING_STEPS.periods) : undefined;
  const suspicion = rise && walker.suspect(rise, false);
  const { growth } = probe;
  const firings: Counters = {};
  addCounts(firings, { ...totalFirings(growth), ...ownFirings }, 'layers.');
  let width = 0;
  let records = 0;
  for (const { labels } of growth) {
    records += Number(labels > width);
    width = Math.max(width, labels);
  }
  const cells = {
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
    suspicion,
  };
}

/** Without the classical search, which always ends and would hide the other. */
function scoreLemmas(entrant: Entrant): Score {
  return plainScore(cellsOfRun('lemmas', lemmaSearch({ classical: false }), entrant));
}

/** With the audit on, so a broken invariant is a failure. */
function scoreKruskal(entrant: Entrant): Score {
  const search: Search = (problem, context) =>
    new KruskalSearch(problem, context, {}, new Audit()).run(Infinity) as Claim;
  const growth: LayerGrowth[] = [];
  const cells = cellsOfRun('kruskal', search, entrant, (layer) => keepWidest(growth, layer));
  const width = growth.reduce((most, { labels }) => Math.max(most, labels), 0);
  return { ...plainScore({ ...cells, width, height: growth.length }), growth };
}

function cellsOfRun(
  engine: EngineName,
  search: Search,
  { formula, logic, probeSteps }: Entrant,
  onLayer?: SearchContext['onLayer'],
): Score['cells'] {
  const context = { budget: new Budget({ steps: probeSteps }), counters: {}, onLayer };
  const outcome = runEngine(engine, search, { formula: parseFormula(formula), logic }, context);
  return {
    ...context.counters,
    verdict: outcome.verdict,
    class: outcome.verdict === 'unknown' ? 'long' : 'ended',
    reason: outcome.verdict === 'unknown' ? outcome.reason : undefined,
    steps: context.budget.steps,
  };
}
