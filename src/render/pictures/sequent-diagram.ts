import { preorder } from '../../engines/layers/cluster-tree.js';
import { formulaOf, isInput } from '../../engines/layers/formula-set.js';
import type { Cluster, Fact, Label, Layer } from '../../engines/layers/layer.js';
import { Abbreviations } from '../../formula/abbreviate.js';
import type { Notation } from '../../formula/print.js';
import { Op } from '../../formula/store.js';
import type { Diagram, DiagramCluster, DiagramNode } from './diagram.js';

/** A chain of layers. With `atoms`, a label shows only its atoms, which keeps a picture of a wide layer readable. */
export function sequentDiagram(layers: readonly Layer[], shown: 'atoms' | 'formulas'): Diagram {
  const { store, logic } = layers[0].setting;
  const printers = new Map<Notation, Abbreviations>();
  const printerFor = (notation: Notation): Abbreviations => {
    if (!printers.has(notation)) printers.set(notation, new Abbreviations(store, notation));
    return printers.get(notation) as Abbreviations;
  };
  const isShown = ({ polarised }: Fact): boolean => shown === 'formulas' || store.op(formulaOf(polarised)) === Op.Atom;
  const nodeOf = (label: Label): DiagramNode => ({
    id: label.id,
    isBold: label === label.layer.suricata,
    notes: (notation) =>
      label.facts
        .filter(isShown)
        .map(({ polarised }) => polarised)
        .sort((a, b) => (a & 1) - (b & 1) || a - b)
        .map((polarised) => ({
          text: printerFor(notation).printAsOperand(formulaOf(polarised)),
          polarity: isInput(polarised) ? 'input' : 'output',
        })),
  });
  const nodes = new Map(layers.flatMap((layer) => layer.labels).map((label) => [label, nodeOf(label)]));
  const nodeAt = (label: Label): DiagramNode => nodes.get(label) as DiagramNode;
  const clustersOf = ({ root }: Layer): DiagramCluster[] => {
    const copies = new Map<Cluster | undefined, DiagramCluster>();
    for (const cluster of preorder(root)) {
      const copy = { nodes: cluster.labels.map(nodeAt), isReflexive: cluster.isReflexive, children: [] };
      copies.get(cluster.parent)?.children.push(copy);
      copies.set(cluster, copy);
    }
    return [...copies.values()];
  };
  return {
    logic,
    layers: layers.map(clustersOf),
    le: [...nodes].flatMap(([label, node]) =>
      label.pasts.filter((past) => nodes.has(past)).map((past) => [nodeAt(past), node] as const),
    ),
    legend: (notation) => printerFor(notation).definitions(),
  };
}
