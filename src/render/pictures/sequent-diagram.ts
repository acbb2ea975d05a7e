import type { ClusterRecord, LabelRecord, LayerRecord, SequentRecord } from '../../engines/layers/index.js';
import { type FormulaId, Op } from '../../formula/store.js';
import { Abbreviations } from '../../syntax/abbreviate.js';
import type { Notation } from '../../syntax/print.js';
import { pictureCaption } from './caption.js';
import type { Diagram, DiagramCluster, DiagramNode, Note } from './diagram.js';
import { classifier } from './label-classes.js';

/** With `atoms`, a label shows only its atoms, which keeps a picture of a wide layer readable. */
type Shown = 'atoms' | 'formulas';

/**
 * A chain of layers. Those below `from` are left out, but a class has the letter that it would have with them.
 * With `letterInLaw`, a label bears the letter that a law gives its cluster instead.
 */
export function sequentDiagram(
  { layers, store, logic }: SequentRecord,
  shown: Shown,
  marked: readonly number[] = [],
  from = 0,
  letterInLaw?: (cluster: ClusterRecord) => string | undefined,
): Diagram {
  const classOf = classifier();
  for (const { clusters } of layers.slice(0, from)) for (const { labels } of clusters) labels.forEach(classOf);
  const printers = new Map<Notation, Abbreviations>();
  const printerFor = (notation: Notation): Abbreviations => {
    if (!printers.has(notation)) printers.set(notation, new Abbreviations(store, notation));
    return printers.get(notation) as Abbreviations;
  };
  const notesOf = (formulas: readonly FormulaId[], polarity: Note['polarity'], notation: Notation): Note[] =>
    formulas
      .filter((formula) => shown === 'formulas' || store.op(formula) === Op.Atom)
      .map((formula) => ({
        text: printerFor(notation).printAsOperand(formula),
        polarity,
        isCompound: store.op(formula) !== Op.Atom,
      }));
  const nodes = new Map<LabelRecord, DiagramNode>();
  const clustersOf = ({ clusters, suricata }: LayerRecord): DiagramCluster[] => {
    const nodeOf = (label: LabelRecord, cluster: ClusterRecord): DiagramNode => {
      const { id, inputs, outputs } = label;
      const node: DiagramNode = {
        id,
        isBold: id === suricata,
        isMarked: marked.includes(id),
        labelClass: letterInLaw ? { ...classOf(label), name: letterInLaw(cluster) ?? '?' } : classOf(label),
        notes: (notation) => [...notesOf(inputs, 'input', notation), ...notesOf(outputs, 'output', notation)],
      };
      nodes.set(label, node);
      return node;
    };
    const copies = clusters.map(
      (cluster): DiagramCluster => ({
        nodes: cluster.labels.map((label) => nodeOf(label, cluster)),
        isReflexive: cluster.isReflexive,
        children: [],
      }),
    );
    for (const [at, { parent }] of clusters.entries())
      if (parent !== undefined) copies[parent].children.push(copies[at]);
    return copies;
  };
  const drawn = layers.slice(from).map(clustersOf);
  const byId = new Map([...nodes.values()].map((node) => [node.id, node]));
  return {
    logic,
    layers: drawn,
    firstLayer: from,
    le: [...nodes]
      .sort(([a], [b]) => a.id - b.id)
      .flatMap(([{ pasts }, node]) =>
        pasts.flatMap((past) => byId.get(past) ?? []).map((past) => [past, node] as const),
      ),
    caption: pictureCaption(logic, 'label', letterInLaw ? 'law' : 'own'),
    legend: (notation) => printerFor(notation).definitions(),
  };
}
