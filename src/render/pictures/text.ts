import { type LogicWith, requires, type ShownFor } from '../../formula/logic.js';
import { OUR_NOTATION } from '../../formula/print.js';
import { textTable } from '../text-table.js';
import { type Diagram, type DiagramCluster, type DiagramNode, isRinged, nodesOf, noteText } from './diagram.js';

export function idsOf(nodes: readonly { readonly id: number }[] = []): string {
  return nodes.map(({ id }) => id).join(' ') || '-';
}

/** Without those that transitivity or the logic implies. */
export function seenFrom(cluster: DiagramCluster, logic: LogicWith<'transitive'>): DiagramNode[] {
  return [...(isRinged(cluster, logic) ? cluster.nodes : []), ...cluster.children.flatMap((child) => child.nodes)];
}

/** What lets the reader restore the edges that are left out. */
function captionFor(logic: LogicWith<'transitive'>): string {
  const reflexive = requires(logic, 'reflexive') ? 'both are' : '≤ is';
  return `Both relations are transitive, and ${reflexive} reflexive.` satisfies ShownFor<'reflexive' | 'transitive'>;
}

/** One row a world or label, the bold ones starred. */
export function toText(diagram: Diagram, noun: 'world' | 'label'): string {
  const above = new Map(nodesOf(diagram).map((node): [DiagramNode, DiagramNode[]] => [node, []]));
  for (const [lower, upper] of diagram.le) above.get(lower)?.push(upper);
  const rows = diagram.layers.flatMap((layer, height) =>
    layer.flatMap((cluster) => {
      const seen = seenFrom(cluster, diagram.logic);
      return cluster.nodes.map((node) => ({
        id: node.id,
        cells: [
          ...(noun === 'label' ? [height] : []),
          `${node.id}${node.isBold ? '*' : ''}`,
          idsOf(above.get(node)),
          idsOf(seen),
          node.notes(OUR_NOTATION).map(noteText).join(' ') || '-',
        ],
      }));
    }),
  );
  const heading = noun === 'label' ? ['layer', 'label', '≤', 'R', 'formulas'] : ['world', '≤', 'R', 'atoms'];
  return [
    textTable([heading, ...rows.sort((a, b) => a.id - b.id).map(({ cells }) => cells)], '  '),
    ...diagram.legend(OUR_NOTATION).map(([name, meaning]) => `  ${name} = ${meaning}`),
    `  * ${noun === 'label' ? 'suricata' : 'root'}. ${captionFor(diagram.logic)}`,
  ].join('\n');
}
