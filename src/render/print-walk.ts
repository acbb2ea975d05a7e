import { formulaOf } from '../engines/layers/formula-set.js';
import { totalFirings, type Walk, type WalkOptions } from '../engines/layers/walk.js';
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
  readonly explanation?: string;
}

type ExplainedWalk = Walk & Pick<WalkLine, 'explanation'>;

export function walkLine(
  { formula, logic }: Problem,
  { branch, lift }: Pick<WalkOptions, 'branch' | 'lift'>,
  { outcome, reason, growth, lifts, explanation }: ExplainedWalk,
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
    explanation,
  };
}

export function walkAsText(
  { formula, logic }: Problem,
  { outcome, reason, layers, growth, lifts, explanation }: ExplainedWalk,
): string {
  const names = layers.length === 0 ? undefined : new Abbreviations(layers[0].setting.store, OUR_NOTATION);
  const rows = growth.map(({ height, labels, clusters, depth, fired }) => [
    height,
    labels,
    clusters,
    depth,
    Object.entries(fired)
      .map(([rule, count]) => (count === 1 ? rule : `${rule}×${count}`))
      .join(' ') || '-',
    height < lifts.length ? `${lifts[height].label.id}: ${names?.print(formulaOf(lifts[height].polarised))}` : '',
  ]);
  return [
    printFormula(formula),
    ...(rows.length === 0
      ? []
      : [textTable([['layer', 'labels', 'clusters', 'depth', 'fired', 'then lifts'], ...rows], '  ')]),
    ...(names?.definitions() ?? []).map(([name, meaning]) => `  ${name} = ${meaning}`),
    ...(explanation ? ['', explanation, ''] : []),
    `${outcome} in ${logic.toUpperCase()}: ${reason}`,
  ].join('\n');
}
