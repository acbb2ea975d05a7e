import { R_IN } from '../../formula/logic.js';
import { OUR_NOTATION } from '../../formula/print.js';
import { textTable } from '../text-table.js';
import { type Diagram, type DiagramNode, isRinged, nodesOf, noteText } from './diagram.js';

/** One row a world or label, the bold ones starred. */
export function toText(diagram: Diagram, noun: 'world' | 'label'): string {
  const above = new Map(nodesOf(diagram).map((node): [DiagramNode, DiagramNode[]] => [node, []]));
  for (const [lower, upper] of diagram.le) above.get(lower)?.push(upper);
  const list = (nodes: readonly DiagramNode[] = []): string => nodes.map(({ id }) => id).join(' ') || '-';
  const rows = diagram.layers.flatMap((layer, height) =>
    layer.flatMap((cluster) => {
      const seen = [
        ...(isRinged(cluster, diagram.logic) ? cluster.nodes : []),
        ...cluster.children.flatMap((child) => child.nodes),
      ];
      return cluster.nodes.map((node) => ({
        id: node.id,
        cells: [
          ...(noun === 'label' ? [height] : []),
          `${node.id}${node.isBold ? '*' : ''}`,
          list(above.get(node)),
          list(seen),
          node.notes(OUR_NOTATION).map(noteText).join(' ') || '-',
        ],
      }));
    }),
  );
  const heading = noun === 'label' ? ['layer', 'label', '≤', 'R', 'formulas'] : ['world', '≤', 'R', 'atoms'];
  return [
    textTable([heading, ...rows.sort((a, b) => a.id - b.id).map(({ cells }) => cells)], '  '),
    ...diagram.legend(OUR_NOTATION).map(([name, meaning]) => `  ${name} = ${meaning}`),
    `  * ${noun === 'label' ? 'suricata' : 'root'}. Both relations are transitive, and ${R_IN[diagram.logic].isReflexive ? 'both are' : '≤ is'} reflexive.`,
  ].join('\n');
}
