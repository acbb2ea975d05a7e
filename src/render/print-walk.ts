import type { LayerGrowth } from '../engines/engine.js';
import {
  allLayersOf,
  formulaOf,
  growthOf,
  totalFirings,
  type Walk,
  type WalkOptions,
} from '../engines/layers/index.js';
import { Abbreviations } from '../formula/abbreviate.js';
import type { Logic, Problem } from '../formula/logic.js';
import { OUR_NOTATION, printFormula } from '../formula/print.js';
import { textTable } from './text-table.js';

/** What `walk --json` prints. */
export interface WalkLine extends Pick<Walk, 'outcome' | 'reason' | 'growth'> {
  readonly version: 1;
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

type ExplainedWalk = Walk & Pick<WalkLine, 'explanation'>;

export function walkLine(
  { formula, logic }: Problem,
  { branch, lift }: Pick<WalkOptions, 'branch' | 'lift'>,
  { outcome, reason, growth, lifts, closedLayer, explanation }: ExplainedWalk,
): WalkLine {
  return {
    version: 1,
    formula: printFormula(formula),
    logic,
    branch,
    lift,
    outcome,
    reason,
    widths: growth.map(({ labels }) => labels),
    fired: totalFirings(growth),
    liftedAt: lifts.map(({ label }) => label.id),
    growth,
    closedLayer: closedLayer && growthOf(closedLayer),
    explanation,
  };
}

export function firedTold(fired: LayerGrowth['fired']): string {
  const counts = Object.entries(fired).map(([rule, count]) => (count === 1 ? rule : `${rule}×${count}`));
  return counts.join(' ') || '-';
}

export function walkAsText({ formula, logic }: Problem, chain: ExplainedWalk): string {
  const { outcome, reason, lifts, closedLayer, explanation } = chain;
  const layers = allLayersOf(chain);
  const names = layers.length === 0 ? undefined : new Abbreviations(layers[0].setting.store, OUR_NOTATION);
  const rows = layers
    .map(growthOf)
    .map(({ height, labels, clusters, depth, fired }) => [
      height,
      labels,
      clusters,
      depth,
      firedTold(fired),
      height < lifts.length
        ? `${lifts[height].label.id}: ${names?.print(formulaOf(lifts[height].polarised))}`
        : height === closedLayer?.height
          ? CLOSES
          : '',
    ]);
  return [
    printFormula(formula),
    ...(rows.length === 0
      ? []
      : [textTable([['layer', 'labels', 'clusters', 'depth', 'fired', 'then lifts'], ...rows], '  ')]),
    ...(names?.definitions() ?? []).map(([name, meaning]) => `  ${name} = ${meaning}`),
    ...(explanation ? ['', explanation, ''] : []),
    `${outcome} in ${logic.toUpperCase()}: ${reason}`,
    ...(closedLayer?.below ? [ONE_BRANCH] : []),
  ].join('\n');
}
