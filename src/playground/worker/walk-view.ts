/** A walk, in the form in which the page shows it. */

import { Budget } from '../../engines/budget.js';
import {
  allLayersOf,
  type Fact,
  formulaOf,
  growthOf,
  isInput,
  type Layer,
  moveFor,
  preorder,
  unhappyFormulas,
} from '../../engines/layers/index.js';
import { Abbreviations } from '../../formula/abbreviate.js';
import { InputError } from '../../formula/input-error.js';
import { parseFormula } from '../../formula/parse.js';
import { printFormula, UNICODE_NOTATION } from '../../formula/print.js';
import { shortened } from '../../render/text-table.js';
import { flagsOf, shellCommand } from '../../runs/command-line.js';
import { walkAsAsked } from '../../walks/walk-result.js';
import { MOST } from '../limits.js';
import type { Extension, WalkSetup, WalkView } from '../messages.js';
import { definitionsOf } from './answer.js';

type Chain = ReturnType<typeof walkAsAsked>;

const LIMITS = { steps: 20_000_000, megabytes: 256 };
const LONGEST_LABEL = 600;

/** A change of rules renumbers the labels, so the lifts are followed only as far as they still can be. */
export function chainOf(setup: WalkSetup, { order, count }: Extension = { order: 'root', count: 0 }): Chain {
  const problem = { formula: parseFormula(setup.formula), logic: setup.logic };
  for (let kept = setup.lifts.length; ; kept--) {
    const lift = kept === 0 ? order : `${setup.lifts.slice(0, kept)}/${order}`;
    const layers = Math.min(kept + count, MOST.lifts) + 1;
    try {
      return walkAsAsked(problem, { ...setup, lift, layers, explain: true, notation: UNICODE_NOTATION }, LIMITS);
    } catch (error) {
      if (!(error instanceof InputError) || kept === 0) throw error;
    }
  }
}

export function walkView(setup: WalkSetup, chain: Chain): WalkView {
  const { outcome, reason, explanation = '' } = chain;
  const layers = allLayersOf(chain);
  const growth = layers.map(growthOf);
  const lifts = chain.lifts.map(moveFor);
  const last = layers.at(-1);
  const goesOn =
    last !== undefined &&
    outcome === 'cut' &&
    lifts.length < Math.min(layers.length, MOST.lifts) &&
    reason.startsWith('limit of');
  const { logic, branch, without } = setup;
  const extent = lifts.length === 0 ? { layers: 1 } : { lift: lifts.join() };
  const names = last && new Abbreviations(last.setting.store, UNICODE_NOTATION);
  const labels = last && names ? labelViews(last, goesOn ? unhappyIn(last) : [], names) : [];
  return {
    lifts,
    widths: growth.map((layer) => layer.labels),
    fired: growth.map(({ fired }) => Object.keys(fired)),
    ending: goesOn ? undefined : chain.closedLayer?.below ? `${reason}, on this one branch` : reason,
    notes: shortened(lastNotesIn(explanation), MOST.textLength),
    labels,
    definitions: names ? definitionsOf(names) : [],
    command: shellCommand([
      'birel',
      'walk',
      printFormula(parseFormula(setup.formula)),
      ...flagsOf({ logic, branch, ...extent, without, explain: true }),
    ]),
  };
}

/** The definitions at the end are of all layers' names, and stay only if the last layer uses one. */
function lastNotesIn(explanation: string): string {
  const notes = explanation.slice(explanation.lastIndexOf('\nLayer ') + 1);
  const [own] = notes.split('\n#');
  return own.includes('#') ? notes : own;
}

/** The walk has counted this work already, and its budget may be gone. */
function unhappyIn(layer: Layer): Fact[] {
  return unhappyFormulas(layer, new Budget());
}

function labelViews({ root }: Layer, unhappy: readonly Fact[], names: Abbreviations): WalkView['labels'] {
  const print = ({ polarised }: Fact): string =>
    names.printAsOperand(formulaOf(polarised)) + (isInput(polarised) ? '•' : '°');
  return preorder(root)
    .flatMap((cluster) => cluster.labels)
    .slice(0, MOST.nodes)
    .map((label) => ({
      id: label.id,
      formulas: shortened(label.facts.slice(0, MOST.nodes).map(print).join('  '), LONGEST_LABEL),
      unhappy: unhappy
        .filter((fact) => fact.label === label)
        .slice(0, MOST.choices)
        .map((fact) => ({ text: print(fact), lift: moveFor(fact) })),
    }));
}
