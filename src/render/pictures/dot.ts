import { InputError } from '../../formula/input-error.js';
import { OUR_NOTATION } from '../../formula/print.js';
import { NO_WEBASSEMBLY, unlessNoWebAssembly } from '../../support/web-assembly.js';
import { escapeHtml } from '../html.js';
import { type Diagram, type DiagramNode, noteText } from './diagram.js';
import { inLines, layOut } from './layout.js';

const R_COLOUR = '#1f5fbf';

/** Positions are fixed, and the `nop` layout leaves Graphviz to route the edges. Plain `dot -Tsvg` honours that. */
export function toDot(diagram: Diagram): string {
  const { positions, rings, r } = layOut(diagram);
  const names = new Map([...positions.keys()].map((node, index) => [node, `n${index}`]));
  const edge = ([from, to]: readonly [DiagramNode, DiagramNode], style: string): string =>
    `  ${names.get(from)} -> ${names.get(to)} [${style}];`;
  // A ≤-edge within a row arches over it, clear of the R-edges.
  const isLevel = ([from, to]: readonly [DiagramNode, DiagramNode]): boolean =>
    positions.get(from)?.y === positions.get(to)?.y;
  return [
    'digraph birel {',
    '  graph [layout=nop, splines=true, pad=0.15];',
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname="Helvetica", fontsize=11, width=0.35, height=0.3, margin="0.08,0.04"];',
    '  edge [arrowsize=0.7];',
    ...rings.map(
      ({ left, bottom, right, top }, index) =>
        `  subgraph cluster_${index} { bb="${left},${bottom},${right},${top}"; style="rounded,filled"; color="${R_COLOUR}"; fillcolor="#eaf1fb"; }`,
    ),
    ...[...positions].map(
      ([node, { x, y }]) =>
        `  ${names.get(node)} [pos="${x},${y}", label=<${labelOf(node)}>${node.isBold ? ', penwidth=2.5' : ''}];`,
    ),
    ...r.map((pair) => edge(pair, `color="${R_COLOUR}", penwidth=1.4`)),
    ...diagram.le.map((pair) =>
      edge(pair, `style=dashed, color="#555555"${isLevel(pair) ? ', tailport=n, headport=n' : ''}`),
    ),
    '}',
  ].join('\n');
}

function labelOf({ id, isBold, notes }: DiagramNode): string {
  // Graphviz expands backslash sequences even in labels of this kind.
  const lines = inLines(notes(OUR_NOTATION).map(noteText)).map((line) =>
    escapeHtml(line.join(' ')).replaceAll('\\', '\\\\'),
  );
  return [isBold ? `<b>${id}</b>` : `${id}`, ...lines].join('<br/>');
}

export async function toSvg(diagram: Diagram): Promise<string> {
  const graphviz = await unlessNoWebAssembly(async () => (await import('@viz-js/viz')).instance());
  if (graphviz === undefined) throw new InputError(`Graphviz cannot draw the picture: ${NO_WEBASSEMBLY}`);
  return graphviz.renderString(toDot(diagram), { format: 'svg', engine: 'nop' }).trimEnd();
}
