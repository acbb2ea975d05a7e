import { formulaOf } from '../engines/layers/formula-set.js';
import { totalFirings, type Walk, type WalkOptions } from '../engines/layers/walk.js';
import { Abbreviations } from '../formula/abbreviate.js';
import type { Problem } from '../formula/logic.js';
import { OUR_NOTATION, printFormula } from '../formula/print.js';
import { textTable } from './text-table.js';

export function walkAsJson(
  { formula, logic }: Problem,
  { branch, lift }: WalkOptions,
  { outcome, reason, growth, lifts }: Walk,
): string {
  return JSON.stringify({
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
  });
}

export function walkAsText({ formula, logic }: Problem, { outcome, reason, layers, growth, lifts }: Walk): string {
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
    `${outcome} in ${logic.toUpperCase()}: ${reason}`,
  ].join('\n');
}
