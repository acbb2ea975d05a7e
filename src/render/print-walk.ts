import type { LayerGrowth } from '../engines/engine.js';
import { type Stop, totalFirings, type WalkOptions, type WalkRecord } from '../engines/layers/index.js';
import type { Logic, Problem } from '../formula/logic.js';
import { Abbreviations } from '../syntax/abbreviate.js';
import { OUR_NOTATION, printFormula } from '../syntax/print.js';
import { textTable } from './text-table.js';

/** What `walk --json` prints of every walk. */
export interface WalkLine extends Pick<WalkRecord, 'outcome' | 'growth'> {
  readonly version: 1;
  readonly reason: string;
  readonly formula: string;
  readonly logic: Logic;
  readonly branch: string;
  readonly lift: string;
  readonly widths: readonly number[];
  readonly fired: Readonly<Record<string, number>>;
  readonly liftedAt: readonly number[];
  /** The layer that closes, which `widths`, `fired` and `growth` leave out. */
  readonly closedLayer?: LayerGrowth;
  readonly explanation?: string;
}

export const CLOSES = '(closes)';
const ONE_BRANCH =
  'That is about one branch only, and does not make the formula valid. birel decide gives the verdict.';

type ExplainedWalk = WalkRecord & Pick<WalkLine, 'explanation'>;

export function stopTold(stop: Stop): string {
  switch (stop.kind) {
    case 'happy':
      return `layer ${stop.layer} is happy`;
    case 'simulated':
      return `layer ${stop.layer} is simulated by layer ${stop.by}`;
    case 'axiomatic':
      return `every saturation of layer ${stop.layer} is axiomatic`;
    case 'layer limit':
      return `limit of ${stop.layer + 1} layers reached`;
    case 'budget':
      return `${stop.reason} in layer ${stop.layer}`;
  }
}

/** With the layer that closes. */
export function allGrowthOf({ growth, closedLayer }: WalkRecord): readonly LayerGrowth[] {
  return closedLayer ? [...growth, closedLayer] : growth;
}

export function walkLine(
  { formula, logic }: Problem,
  { branch, lift }: Pick<WalkOptions, 'branch' | 'lift'>,
  { outcome, stop, growth, lifts, closedLayer, explanation }: ExplainedWalk,
): WalkLine {
  return {
    version: 1,
    formula: printFormula(formula),
    logic,
    branch,
    lift,
    outcome,
    reason: stopTold(stop),
    widths: growth.map(({ labels }) => labels),
    fired: totalFirings(growth),
    liftedAt: lifts.map(({ label }) => label),
    growth,
    closedLayer,
    explanation,
  };
}

export function firedTold(fired: LayerGrowth['fired']): string {
  const counts = Object.entries(fired).map(([rule, count]) => (count === 1 ? rule : `${rule}×${count}`));
  return counts.join(' ') || '-';
}

export function walkAsText(
  { formula, logic }: Problem,
  chain: ExplainedWalk,
  lawLines: readonly string[],
  ending?: string,
): string {
  const { outcome, stop, store, lifts, closedLayer, explanation } = chain;
  const names = new Abbreviations(store, OUR_NOTATION);
  const rows = allGrowthOf(chain).map(({ height, labels, clusters, depth, fired }) => [
    height,
    labels,
    clusters,
    depth,
    firedTold(fired),
    height < lifts.length
      ? `${lifts[height].label}: ${names.print(lifts[height].formula)}`
      : height === closedLayer?.height
        ? CLOSES
        : '',
  ]);
  return [
    printFormula(formula),
    ...(rows.length === 0
      ? []
      : [textTable([['layer', 'labels', 'clusters', 'depth', 'fired', 'then lifts'], ...rows], '  ')]),
    ...names.definitions().map(([name, meaning]) => `  ${name} = ${meaning}`),
    ...(explanation ? ['', explanation, ''] : []),
    ...lawLines,
    ending ?? `${outcome} in ${logic.toUpperCase()}: ${stopTold(stop)}`,
    ...(closedLayer?.height ? [ONE_BRANCH] : []),
  ].join('\n');
}
