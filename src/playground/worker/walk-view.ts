/** A walk, in the form in which the page shows it. */

import { Budget } from '../../engines/budget.js';
import { type OpenLabel, printMove, recordWalk, type WalkRecord } from '../../engines/layers/index.js';
import { Abbreviations } from '../../formula/abbreviate.js';
import { InputError } from '../../formula/input-error.js';
import { parseFormula } from '../../formula/parse.js';
import { printFormula, UNICODE_NOTATION } from '../../formula/print.js';
import { explainLayer } from '../../render/explain/explain-walk.js';
import { allGrowthOf, stopTold } from '../../render/print-walk.js';
import { shortened } from '../../render/text-table.js';
import { flagsOf, shellCommand } from '../../runs/command-line.js';
import { MOST } from '../limits.js';
import type { Extension, LabelView, WalkSetup, WalkView } from '../messages.js';
import { definitionsOf } from './answer.js';

const LIMITS = { steps: 20_000_000, megabytes: 256 };
const LONGEST_LABEL = 600;

/** A change of rules renumbers the labels, so the lifts are followed only as far as they still can be. */
export function chainOf(setup: WalkSetup, { order, count }: Extension = { order: 'root', count: 0 }): WalkRecord {
  const problem = { formula: parseFormula(setup.formula), logic: setup.logic };
  for (let kept = setup.lifts.length; ; kept--) {
    const lift = kept === 0 ? order : `${setup.lifts.slice(0, kept)}/${order}`;
    const layers = Math.min(kept + count, MOST.lifts) + 1;
    try {
      return recordWalk(problem, { ...setup, lift, layers, explain: true }, new Budget(LIMITS));
    } catch (error) {
      if (!(error instanceof InputError) || kept === 0) throw error;
    }
  }
}

export function walkView(setup: WalkSetup, chain: WalkRecord): WalkView {
  const { stop, store, closedLayer } = chain;
  const growth = allGrowthOf(chain);
  const lifts = chain.moves();
  const goesOn = stop.kind === 'layer limit' && lifts.length < MOST.lifts;
  const { logic, branch, without } = setup;
  const extent = lifts.length === 0 ? { layers: 1 } : { lift: lifts.join() };
  const names = new Abbreviations(store, UNICODE_NOTATION);
  const told = growth.length > 0 ? explainLayer(chain.accountOf(growth.length - 1), names) : undefined;
  const labels = chain.lastLabels().slice(0, MOST.nodes);
  return {
    lifts,
    widths: growth.map((layer) => layer.labels),
    fired: growth.map(({ fired }) => Object.keys(fired)),
    ending: goesOn ? undefined : stopTold(stop) + (closedLayer?.height ? ', on this one branch' : ''),
    heading: told?.heading ?? '',
    notes: shortened(told?.lines.join('\n') ?? '', MOST.textLength),
    labels: labels.map((label) => labelView(label, goesOn ? MOST.choices : 0, names)),
    definitions: definitionsOf(names),
    command: shellCommand([
      'birel',
      'walk',
      printFormula(parseFormula(setup.formula)),
      ...flagsOf({ logic, branch, ...extent, without, explain: true }),
    ]),
  };
}

function labelView({ id, formulas, unhappy }: OpenLabel, mostChoices: number, names: Abbreviations): LabelView {
  const print = ({ formula, isInput }: OpenLabel['formulas'][number]): string =>
    names.printAsOperand(formula) + (isInput ? '•' : '°');
  return {
    id,
    formulas: shortened(formulas.slice(0, MOST.nodes).map(print).join('  '), LONGEST_LABEL),
    unhappy: unhappy
      .slice(0, mostChoices)
      .map((formula, skip) => ({ text: print({ formula, isInput: false }), lift: printMove({ choose: id, skip }) })),
  };
}
