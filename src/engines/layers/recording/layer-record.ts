/** A layer as plain data, which can be stored and drawn without running a rule. */
import type { Logic } from '../../../formula/logic.js';
import type { FormulaId, FormulaStore } from '../../../formula/store.js';
import { preorder } from '../paper/cluster-tree.js';
import { formulaOf, isInput } from '../paper/formula-set.js';
import type { Cluster, Fact, Label, Layer } from '../paper/layer.js';

export interface LabelRecord {
  readonly id: number;
  readonly inputs: readonly FormulaId[];
  readonly outputs: readonly FormulaId[];
  readonly pasts: readonly number[];
}

export interface ClusterRecord {
  /** An earlier cluster's index. The root has none. */
  readonly parent?: number;
  readonly isReflexive: boolean;
  readonly labels: readonly LabelRecord[];
}

export interface LayerRecord {
  readonly suricata?: number;
  /** In pre-order. */
  readonly clusters: readonly ClusterRecord[];
}

/** Some layers, with what it takes to read them. */
export interface SequentRecord {
  readonly store: FormulaStore;
  readonly logic: Logic;
  readonly layers: readonly LayerRecord[];
}

export interface FactRecord {
  readonly label: number;
  readonly formula: FormulaId;
}

export function factRecordOf({ label, polarised }: Fact): FactRecord {
  return { label: label.id, formula: formulaOf(polarised) };
}

export function recordOf({ root, suricata }: Layer): LayerRecord {
  const indices = new Map<Cluster | undefined, number>();
  const clusters = preorder(root).map((cluster, index) => {
    indices.set(cluster, index);
    const { parent, isReflexive, labels } = cluster;
    return { parent: indices.get(parent), isReflexive, labels: labels.map(labelRecordOf) };
  });
  return { suricata: suricata?.id, clusters };
}

function labelRecordOf({ id, facts, pasts }: Label): LabelRecord {
  const all = facts.map(({ polarised }) => polarised).sort((a, b) => a - b);
  return {
    id,
    inputs: all.filter(isInput).map(formulaOf),
    outputs: all.filter((polarised) => !isInput(polarised)).map(formulaOf),
    pasts: pasts.map((past) => past.id),
  };
}

export function widthOf({ clusters }: LayerRecord): number {
  return clusters.reduce((sum, { labels }) => sum + labels.length, 0);
}
