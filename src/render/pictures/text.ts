import type { Logic } from '../../formula/logic.js';
import { OUR_NOTATION } from '../../syntax/print.js';
import { textTable } from '../text-table.js';
import { tableCaption } from './caption.js';
import { type Diagram, type DiagramCluster, type DiagramNode, isRinged, nodesOf, noteText } from './diagram.js';

export function idsOf(nodes: readonly { readonly id: number }[] = []): string {
  return nodes.map(({ id }) => id).join(' ') || '-';
}

/** Without those that transitivity or the logic implies. */
export function seenFrom(cluster: DiagramCluster, logic: Logic): DiagramNode[] {
  return [...(isRinged(cluster, logic) ? cluster.nodes : []), ...cluster.children.flatMap((child) => child.nodes)];
}

/** One row a world or label, the bold ones starred. */
export function toText(diagram: Diagram, noun: 'world' | 'label'): string {
  const [above, after] = [diagram.le, diagram.r ?? []].map((edges) => {
    const ends = new Map(nodesOf(diagram).map((node): [DiagramNode, DiagramNode[]] => [node, []]));
    for (const [from, to] of edges) ends.get(from)?.push(to);
    return ends;
  });
  const rows = diagram.layers.flatMap((layer, height) =>
    layer.flatMap((cluster) => {
      const isByEdges = diagram.r !== undefined && !cluster.isReflexive;
      const seen = isByEdges ? after.get(cluster.nodes[0]) : seenFrom(cluster, diagram.logic);
      return cluster.nodes.map((node) => ({
        id: node.id,
        cells: [
          ...(noun === 'label' ? [height + (diagram.firstLayer ?? 0)] : []),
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
    `  * ${noun === 'label' ? 'suricata' : 'root'}. ${tableCaption(diagram.logic)}`,
  ].join('\n');
}
