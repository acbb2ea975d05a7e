/** A walk, in the form in which the page shows it. */

import { resultOf } from '../../decide/result-of.js';
import { Budget } from '../../engines/budget.js';
import { isAnyDoubted, printMove, recordWalk, type WalkRecord } from '../../engines/layers/index.js';
import { InputError } from '../../formula/input-error.js';
import type { FormulaId } from '../../formula/store.js';
import { explainLayer } from '../../render/explain/explain-walk.js';
import { allGrowthOf, stopTold } from '../../render/print-walk.js';
import { shortened } from '../../render/text-table.js';
import { flagsOf, shellCommand } from '../../runs/command-line.js';
import { Abbreviations } from '../../syntax/abbreviate.js';
import { UNICODE_NOTATION } from '../../syntax/print.js';
import { labelsIn } from '../../walks/walk-result.js';
import { MOST } from '../limits.js';
import type { Closure, Extension, LabelView, WalkSetup, WalkView } from '../messages.js';
import { definitionsOf } from './answer.js';
import { argumentsFor, formulaOf } from './reading.js';

const LIMITS = { steps: 20_000_000, megabytes: 256 };

/** A change of rules renumbers the labels, so the lifts are followed only as far as they still can be. */
export function chainOf(setup: WalkSetup, { order, count }: Extension = { order: 'root', count: 0 }): WalkRecord {
  const problem = { formula: formulaOf(setup), logic: setup.logic };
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

/** Older layers give way until the picture is small enough. The last one never does. */
export function firstDrawn(chain: WalkRecord, mostDrawn: number): number {
  const last = allGrowthOf(chain).length - 1;
  let from = Math.max(0, last + 1 - mostDrawn);
  while (from < last && labelsIn(chain, from) > MOST.nodes) from++;
  return from;
}

export function walkView(setup: WalkSetup, chain: WalkRecord, from: number): WalkView {
  const { stop, store, closedLayer } = chain;
  const growth = allGrowthOf(chain);
  const lifts = chain.moves();
  const goesOn = stop.kind === 'layer limit' && lifts.length < MOST.lifts;
  const { logic, branch, without } = setup;
  const extent = lifts.length === 0 ? { layers: 1 } : { lift: lifts.join() };
  const names = new Abbreviations(store, UNICODE_NOTATION);
  const told = growth.length > 0 ? explainLayer(chain.accountOf(growth.length - 1), names) : undefined;
  const shrink = isAnyDoubted(setup) ? setup.shrink : undefined;
  return {
    lifts,
    widths: growth.map((layer) => layer.labels),
    fired: growth.map(({ fired }) => Object.keys(fired)),
    ending: goesOn ? undefined : stopTold(stop) + (closedLayer?.height ? ', on this one branch' : ''),
    isClosed: stop.kind === 'axiomatic',
    isCut: !goesOn && chain.outcome === 'cut',
    firstDrawn: from,
    heading: told?.heading ?? '',
    notes: shortened(told?.lines.join('\n') ?? '', MOST.textLength),
    labels: labelViews(chain, from, goesOn ? MOST.choices : 0, names),
    definitions: definitionsOf(names),
    command: shellCommand([
      'birel',
      'walk',
      ...argumentsFor(setup, flagsOf({ logic, branch, ...extent, without, shrink, explain: true })),
    ]),
  };
}

function labelViews(chain: WalkRecord, from: number, mostChoices: number, names: Abbreviations): LabelView[] {
  const unhappyAt = new Map(chain.lastLabels().map(({ id, unhappy }) => [id, unhappy.slice(0, mostChoices)]));
  const printed = (formulas: readonly FormulaId[], mark: string): string[] =>
    formulas.slice(0, MOST.formulas).map((formula) => names.printAsOperand(formula) + mark);
  return chain
    .sequent(from)
    .layers.map(({ clusters, suricata }, at) =>
      clusters.flatMap(({ labels }) => labels).map((label) => ({ ...label, layer: from + at, suricata })),
    )
    .reverse()
    .flat()
    .slice(0, MOST.nodes)
    .map(({ id, layer, suricata, inputs, outputs }) => ({
      id,
      layer,
      isSuricata: id === suricata,
      formulas: [...printed(inputs, '•'), ...printed(outputs, '°')],
      omitted: Math.max(0, inputs.length - MOST.formulas) + Math.max(0, outputs.length - MOST.formulas),
      unhappy: printed(unhappyAt.get(id) ?? [], '°').map((text, skip) => ({
        text,
        lift: printMove({ choose: id, skip }),
      })),
    }));
}

/** One closed branch says nothing of a formula. So the verdict comes from the sound engines, and the kernel. */
export async function closureOf(setup: WalkSetup): Promise<Closure> {
  const { logic, without, shrink } = setup;
  const problem = { name: 'formula', formula: formulaOf(setup), logic };
  const options = { limits: LIMITS, translate: false, certificate: 'small' } as const;
  const result = await resultOf(problem, { ...options, engine: 'auto' });
  if (result.verdict !== 'invalid' || !isAnyDoubted({ shrink })) return { result, isUnsound: false };
  const layers = { without, shrink, skipsUnfolding: true };
  const { closed } = await resultOf(problem, { ...options, engine: 'layers', layers });
  return { result, isUnsound: closed === true };
}
