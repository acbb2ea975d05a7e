/** How a hunt scores a candidate: by a walk of the paper's search, or by a run of one of the others. */

import { Budget } from '../engines/budget.js';
import {
  addCounts,
  type Claim,
  type Counters,
  keepWidest,
  type LayerGrowth,
  type Search,
  type SearchContext,
} from '../engines/engine.js';
import { Audit } from '../engines/kruskal/audit.js';
import { KruskalSearch } from '../engines/kruskal/kruskal-search.js';
import { KRUSKAL_LOGICS } from '../engines/kruskal/options.js';
import { RULES, type RuleOptions, totalFirings, type WalkRecord } from '../engines/layers/index.js';
import { lemmaSearch } from '../engines/lemmas/lemma-search.js';
import { countersOf, type EngineName } from '../engines/registry.js';
import { runEngine } from '../engines/run-engine.js';
import { supportedLogic } from '../engines/supported-logics.js';
import type { Cell } from '../formats/csv-cells.js';
import { parsePrinted } from '../formula/parse.js';
import { stoppersOf, tellingChanges } from '../growth/changes.js';
import { type Manner, mannerOf, stillRises } from '../growth/signs.js';
import type { Suspicion, Triple } from '../growth/triple.js';
import { type Followed, isConfirmed, PROBE_STEPS, Walker } from '../growth/walker.js';
import { stopTold } from '../render/print-walk.js';
import { followRun } from './divergence.js';
import type { TargetName } from './settings.js';

/** A candidate, with all that it takes to score it. A target that does not walk ignores the orders. */
export interface Entrant extends Triple {
  readonly target: TargetName;
  readonly rules: RuleOptions;
  /** A walk that rises, or a run that keeps learning patterns, may be followed further. */
  readonly mayFollowUp: boolean;
  /** A walk that is still long, and whose width still rises, may get a second look. */
  readonly mayLookAgain: boolean;
  /** The manners of growth that need no more confirming after a second look. */
  readonly known: readonly Manner[];
  /** Default: the target's. */
  readonly probeSteps?: number;
}

export interface Score {
  readonly cells: Record<string, Cell>;
  readonly growth: readonly LayerGrowth[];
  /** It is a suspect or like one, or its width rose over ten periods. Its offspring would mostly do the same, at great cost. */
  readonly rose: boolean;
  /** It grows whether or not the missing rules are on, and would lead the search away from them. */
  readonly isAside: boolean;
  /** Spent on a rise that the probe showed. */
  readonly followUpSteps: number;
  /** Spent on a second look that gave no suspect. One that does is free, as it happens once for each manner. */
  readonly secondLookSteps: number;
  readonly suspicion?: Suspicion;
  /** Why a run of the lemma search is a suspect. */
  readonly divergence?: string;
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
    columns: [
      'branch',
      'lift',
      ...WALK_CRITERIA,
      'period',
      'stopped',
      'manner',
      ...RULES.map((rule) => `layers.${rule}`),
    ],
    walks: true,
    probeSteps: PROBE_STEPS,
    score: scoreWalk,
  },
  lemmas: {
    criteria: ['lemmas.patterns', 'lemmas.worlds', 'steps'],
    // The engine has other counters too, such as those of the classical search, which is left out here.
    columns: ['steps', ...countersOf('lemmas').filter((name) => name.startsWith('lemmas.'))],
    walks: false,
    probeSteps: SEARCH_STEPS,
    score: scoreLemmas,
  },
  kruskal: {
    criteria: ['kruskal.lemmas', 'kruskal.guards', 'kruskal.layers', 'width'],
    columns: ['width', 'height', 'steps', ...countersOf('kruskal')],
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
  return { cells, growth: [], rose: false, isAside: false, followUpSteps: 0, secondLookSteps: 0 };
}

/** Why a walk whose width rises is left as long. */
export const LEFT = {
  aside: 'not followed up, as it rises with all rules on too',
  known: 'not followed up, as its episode has such a suspect',
  unpaid: 'not followed up, as its episode had no steps to spare',
} as const;

interface Look extends Followed {
  readonly left?: keyof typeof LEFT;
}

function followRise(walker: Walker, probe: WalkRecord, mayFollowUp: boolean): Look | undefined {
  if (walker.hintIn(probe) === undefined) return undefined;
  if (walker.risesAnyway('probe')) return { walked: probe, left: 'aside' };
  if (!mayFollowUp) return { walked: probe, left: 'unpaid' };
  const rise = walker.findRise(probe, walker.stepsFor('screening'));
  return rise && walker.confirm(rise);
}

function lookAgain(walker: Walker, probe: WalkRecord, mayLookAgain: boolean, known: readonly Manner[]): Look {
  if (!stillRises(probe)) return { walked: probe };
  if (!mayLookAgain) return { walked: probe, left: 'unpaid' };
  const walked = walker.secondLook();
  const sign = walker.signIn(walked);
  if (sign === undefined) return { walked };
  if (walker.risesAnyway('second look')) return { walked, left: 'aside' };
  return known.includes(mannerOf(sign)) ? { walked, left: 'known' } : walker.confirm(sign);
}

/** A layer that closes, or that the budget cuts, is not among the walk's. A user's rule that fires there counts all the same. */
function firingCells({ growth, firings }: WalkRecord): Counters {
  const cells: Counters = {};
  const totals = totalFirings(growth);
  addCounts(cells, { ...firings, ...Object.fromEntries(RULES.map((rule) => [rule, totals[rule]])) }, 'layers.');
  return cells;
}

/** The measures are the probe's, so that candidates compete on one budget. */
function scoreWalk({ rules, mayFollowUp, mayLookAgain, known, probeSteps, ...triple }: Required<Entrant>): Score {
  const walker = new Walker(triple, rules, probeSteps);
  const probe = walker.probe(probeSteps);
  const { steps } = walker;
  const followed = followRise(walker, probe, mayFollowUp);
  const followUpSteps = walker.steps - steps;
  const look = followed ?? lookAgain(walker, probe, mayLookAgain, known);
  const suspicion = isConfirmed(look) ? walker.suspicion(look, tellingChanges(rules)) : undefined;
  const { outcome, stop } = look.walked;
  const reason = stopTold(stop);
  const { left }: Look = look;
  const { growth } = probe;
  let width = 0;
  let records = 0;
  for (const { labels } of growth) {
    records += Number(labels > width);
    width = Math.max(width, labels);
  }
  const cells = {
    ...firingCells(probe),
    // A walk follows one chain, and so settles nothing about the formula.
    verdict: 'unknown',
    class: suspicion ? 'suspect' : outcome === 'cut' ? 'long' : 'ended',
    reason: left ? `${reason}; ${LEFT[left]}` : reason,
    width,
    depth: Math.max(0, ...growth.map((layer) => layer.depth)),
    height: growth.length,
    steps,
    records,
    period: suspicion?.period,
    manner: suspicion && mannerOf(suspicion),
    stopped: suspicion && stoppersOf(suspicion).join('; '),
  };
  return {
    cells,
    growth,
    rose: suspicion !== undefined || left === 'known' || (followed !== undefined && left === undefined),
    isAside: left === 'aside',
    followUpSteps: followed ? walker.steps - steps : followUpSteps,
    secondLookSteps: followed || suspicion ? 0 : walker.steps - steps - followUpSteps,
    suspicion,
  };
}

/** Without the classical search, which always ends and would hide the other. */
function scoreLemmas(entrant: Required<Entrant>): Score {
  const run = (probeSteps: number): Score['cells'] =>
    cellsOfRun('lemmas', lemmaSearch({ classical: false }), { ...entrant, probeSteps });
  const probe = run(entrant.probeSteps);
  if (probe.class === 'ended' || !entrant.mayFollowUp) return plainScore(probe);
  const { last, steps, divergence } = followRun(probe, entrant.probeSteps, run);
  const cells = { ...probe, verdict: last.verdict, class: divergence ? 'suspect' : last.class, reason: last.reason };
  return { ...plainScore(cells), rose: divergence !== undefined, followUpSteps: steps, divergence };
}

/** With the audit on, so a broken invariant is a failure. */
function scoreKruskal(entrant: Entrant): Score {
  const logic = supportedLogic(entrant.logic, KRUSKAL_LOGICS, 'the engine kruskal');
  const search: Search = ({ formula }, context) =>
    new KruskalSearch({ formula, logic }, context, {}, new Audit()).run(Infinity) as Claim;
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
  const outcome = runEngine(engine, search, { formula: parsePrinted(formula), logic }, context);
  return {
    ...context.counters,
    verdict: outcome.verdict,
    class: outcome.verdict === 'unknown' ? 'long' : 'ended',
    reason: outcome.verdict === 'unknown' ? outcome.reason : undefined,
    steps: context.budget.steps,
  };
}
