import { InputError } from '../../formula/input-error.js';
import { OUR_NOTATION } from '../../formula/print.js';
import { NO_WEBASSEMBLY, unlessNoWebAssembly } from '../../support/web-assembly.js';
import { escapeHtml } from '../html.js';
import { type Diagram, type DiagramNode, noteText } from './diagram.js';
import { centreOfLegend, inLines, layOut, type Point } from './layout.js';

const R_COLOUR = '#1f5fbf';
/** Routing edges round the nodes takes more than cubic time. Beyond this they are straight, and pass behind them. */
const MOST_ROUTED = { nodes: 70, edges: 150 } as const;

/** Positions are fixed, and the `nop` layout leaves Graphviz to route the edges. Plain `dot -Tsvg` honours that. */
export function toDot(diagram: Diagram): string {
  const { positions, rings, r, titles, corner } = layOut(diagram);
  const isRouted = positions.size <= MOST_ROUTED.nodes && r.length + diagram.le.length <= MOST_ROUTED.edges;
  const names = new Map([...positions.keys()].map((node, index) => [node, `n${index}`]));
  const edge = ([from, to]: readonly [DiagramNode, DiagramNode], style: string): string =>
    `  ${names.get(from)} -> ${names.get(to)} [${style}];`;
  // A ≤-edge within a row arches over it, clear of the R-edges.
  const isLevel = ([from, to]: readonly [DiagramNode, DiagramNode]): boolean =>
    positions.get(from)?.y === positions.get(to)?.y;
  return [
    'digraph birel {',
    `  graph [layout=nop, splines=${isRouted ? 'true' : 'line'}, pad=0.15${isRouted ? '' : ', outputorder=edgesfirst'}];`,
    // Fonts of fixed width are all equally wide, so a label fits its box whichever one the reader has.
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname="Courier", fontsize=11, width=0.35, height=0.3, margin="0.08,0.04"];',
    '  edge [arrowsize=0.7];',
    ...rings.map(
      ({ left, bottom, right, top }, index) =>
        `  subgraph cluster_${index} { bb="${left},${bottom},${right},${top}"; style="rounded,filled"; color="${R_COLOUR}"; fillcolor="#eaf1fb"; }`,
    ),
    ...[...positions].map(
      ([node, { x, y }]) =>
        `  ${names.get(node)} [${titles.length === 0 ? `id="at${node.id}", ` : ''}pos="${x},${y}", label=<${labelOf(node, diagram)}>${node.isBold ? ', penwidth=2.5' : ''}${node.isMarked ? ', fillcolor="#ffe3c2"' : ''}];`,
    ),
    ...r.map((pair) => edge(pair, `color="${R_COLOUR}", penwidth=1.4`)),
    ...diagram.le.map((pair) =>
      edge(pair, `style=dashed, color="#555555"${isLevel(pair) ? ', tailport=n, headport=n' : ''}`),
    ),
    ...titles.map((title, index) => textNode(`title${index}`, title, [title.text])),
    ...legendOf(diagram, corner),
    '}',
  ].join('\n');
}

/** Graphviz expands backslash sequences even in labels of this kind. */
function asLabelText(text: string): string {
  return escapeHtml(text).replaceAll('\\', '\\\\');
}

function labelOf({ id, isBold, notes }: DiagramNode, diagram: Diagram): string {
  const lines = inLines(notes(OUR_NOTATION).map(noteText), diagram).map((line) => asLabelText(line.join(' ')));
  return [isBold ? `<b>${id}</b>` : `${id}`, ...lines].join('<br/>');
}

function legendOf(diagram: Diagram, corner: Point): string[] {
  const lines = diagram.legend(OUR_NOTATION).map(([name, meaning]) => `${name} = ${meaning}`);
  return lines.length === 0 ? [] : [textNode('legend', corner, lines)];
}

function textNode(name: string, corner: Point, lines: readonly string[]): string {
  const { x, y } = centreOfLegend(corner, lines);
  const label = lines.map((line) => `${asLabelText(line)}<br align="left"/>`).join('');
  return `  ${name} [pos="${x},${y}", shape=plain, style="", label=<${label}>];`;
}

export async function toSvg(diagram: Diagram): Promise<string> {
  const graphviz = await unlessNoWebAssembly(async () => (await import('@viz-js/viz')).instance());
  if (graphviz === undefined) throw new InputError(`Graphviz cannot draw the picture: ${NO_WEBASSEMBLY}`);
  return graphviz.renderString(toDot(diagram), { format: 'svg', engine: 'nop' }).trimEnd();
}
