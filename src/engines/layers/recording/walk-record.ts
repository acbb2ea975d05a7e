/** A walk as plain data. What costs more than its measures is a method, since a hunt asks for little of most walks. */
import type { Problem } from '../../../formula/logic.js';
import type { FormulaId, FormulaStore } from '../../../formula/store.js';
import type { Budget } from '../../budget.js';
import { addCounts, type Counters, type LayerGrowth } from '../../engine.js';
import { moveFor } from '../lift-schedule.js';
import { labelsOf, preorder } from '../paper/cluster-tree.js';
import { formulaOf, isInput } from '../paper/formula-set.js';
import type { Fact, Layer, LayeredLogic, Observer } from '../paper/layer.js';
import { growthOf } from '../paper/layer-shape.js';
import { type Walk, type WalkOptions, walk } from '../walk.js';
import { Accountant, type LayerAccount } from './layer-account.js';
import { type FactRecord, factRecordOf, type LayerRecord, recordOf, type SequentRecord } from './layer-record.js';

export interface WalkRecord extends Pick<Walk, 'outcome' | 'stop' | 'growth'> {
  readonly store: FormulaStore;
  /** The formula that was lifted out of each layer. */
  readonly lifts: readonly FactRecord[];
  /** Every firing, also in a layer that closed or was cut. */
  readonly firings: Counters;
  /** The layer that closes, which `growth` leaves out. */
  readonly closedLayer?: LayerGrowth;
  /** The lifted layer within which the budget ran out, which `growth` leaves out too. */
  readonly cutLayer?: CutLayer;
  /** Needs the option `explain`. The first such merge in the highest layer that has one. */
  readonly merge?: Merge;
  /** The layers from this height up, with the one that closes. */
  sequent(from?: number): SequentRecord;
  /** The lifts, as a lift order has them. */
  moves(): string[];
  /** Of the last layer or the one that closes, in tree order. */
  lastLabels(): OpenLabel[];
  /** Needs the option `explain`. */
  accountOf(height: number): LayerAccount;
}

/** The printed shrink merges `last` into its twin `first`, which lies in another cluster. The repaired one never does. */
export interface Merge {
  readonly layer: number;
  readonly first: number;
  readonly last: number;
  readonly before: LayerRecord;
  readonly after: LayerRecord;
}

export interface CutLayer {
  /** Its labels right after lifting, and when it was cut. */
  readonly lifted: number;
  readonly labels: number;
  /** The witnesses that lead to its youngest label, and the most of those that have the same formulas. */
  readonly chain: number;
  readonly repeats: number;
}

export interface OpenLabel {
  readonly id: number;
  /** In the order in which it got them. */
  readonly formulas: readonly { readonly formula: FormulaId; readonly isInput: boolean }[];
  /** If only the limit of layers stopped the walk: what it could lift here, in the order in which a move skips them. */
  readonly unhappy: readonly FormulaId[];
}

export function recordWalk(
  problem: Problem<LayeredLogic>,
  options: WalkOptions & { readonly explain?: boolean },
  budget: Budget,
): WalkRecord {
  const accountant = options.explain ? new Accountant() : undefined;
  const firings: Counters = {};
  const widthsLifted: number[] = [];
  let latest: Layer | undefined;
  let begun: Omit<Merge, 'after'> | undefined;
  let merge: Merge | undefined;
  const observer: Observer = {
    hasLifted(fresh) {
      latest = fresh;
      widthsLifted[fresh.height] = fresh.labels.length;
    },
    fires(layer, firing) {
      addCounts(firings, { [firing.rule]: 1 });
      accountant?.fires(layer, firing);
      if (!options.explain || firing.rule !== 'shrink' || 'doomed' in firing || merge?.layer === layer.height) return;
      const { first, last } = firing;
      if (first.cluster !== last.cluster)
        begun = { layer: layer.height, first: first.id, last: last.id, before: recordOf(layer) };
    },
    hasFired(layer) {
      if (begun) merge = { ...begun, after: recordOf(layer) };
      begun = undefined;
    },
    hasMoved(layer, rule, move) {
      addCounts(firings, { [rule]: 1 });
      accountant?.hasMoved(layer, rule, move);
    },
  };
  const walked = walk(problem, options, budget, observer);
  const { outcome, stop, growth, store, lifts, closedLayer, unhappy = [] } = walked;
  const layers = closedLayer ? [...walked.layers, closedLayer] : walked.layers;
  return {
    outcome,
    stop,
    growth,
    store,
    lifts: lifts.map(factRecordOf),
    firings,
    merge,
    closedLayer: closedLayer && growthOf(closedLayer),
    cutLayer: latest?.height === layers.length ? cutLayerOf(latest, widthsLifted[latest.height]) : undefined,
    sequent: (from) => ({ store, logic: problem.logic, layers: layers.slice(from).map(recordOf) }),
    moves: () => lifts.map(moveFor),
    lastLabels: () => layers.slice(-1).flatMap((layer) => openLabelsOf(layer, unhappy)),
    accountOf(height) {
      if (accountant === undefined) throw new Error('the walk was made without `explain`');
      return accountant.accountOf(walked, layers[height], widthsLifted[height]);
    },
  };
}

/** Older diamonds are expanded first, so no chain is much longer than the youngest label's. */
function cutLayerOf({ labels }: Layer, lifted: number): CutLayer {
  const counts = new Map<string, number>();
  let [chain, repeats] = [0, 0];
  for (let label = labels[labels.length - 1]; label.birth.kind === 'diamond'; { label } = label.birth.principal) {
    const count = (counts.get(label.formulas.key) ?? 0) + 1;
    counts.set(label.formulas.key, count);
    repeats = Math.max(repeats, count);
    chain++;
  }
  return { lifted, labels: labels.length, chain, repeats };
}

function openLabelsOf({ root }: Layer, unhappy: readonly Fact[]): OpenLabel[] {
  const unhappyAt = new Map(labelsOf(preorder(root)).map((label) => [label, [] as FormulaId[]]));
  for (const { label, polarised } of unhappy) unhappyAt.get(label)?.push(formulaOf(polarised));
  return [...unhappyAt].map(([{ id, facts }, own]) => ({
    id,
    formulas: facts.map(({ polarised }) => ({ formula: formulaOf(polarised), isInput: isInput(polarised) })),
    unhappy: own,
  }));
}
