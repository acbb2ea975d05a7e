import { InputError } from '../../formula/input-error.js';
import { OUR_NOTATION } from '../../formula/print.js';
import { NO_WEBASSEMBLY, unlessNoWebAssembly } from '../../support/web-assembly.js';
import { escapeHtml } from '../html.js';
import { arrowsOf, type Diagram, type DiagramNode, type Edge, noteText } from './diagram.js';
import { centreOfLegend, inLines, layOut, MOST_ROUTED, type Point } from './layout.js';

const R_COLOUR = '#1f5fbf';
/** At a corner, as R leaves by the sides, and ≤ by the top. */
const LOOP = ', tailport=ne, headport=ne';

/** Positions are fixed, and the `nop` layout leaves Graphviz to route the edges. Plain `dot -Tsvg` honours that. */
export function toDot(diagram: Diagram): string {
  const { positions, rings, titles, corner } = layOut(diagram);
  const r = arrowsOf(diagram);
  const isRouted = positions.size <= MOST_ROUTED.nodes && r.length + diagram.le.length <= MOST_ROUTED.edges;
  const names = new Map([...positions.keys()].map((node, index) => [node, `n${index}`]));
  const edge = ([from, to]: Edge, style: string): string => `  ${names.get(from)} -> ${names.get(to)} [${style}];`;
  const joined = new Set(r.flatMap(({ from, to }) => [`${from.id} ${to.id}`, `${to.id} ${from.id}`]));
  // A ≤-edge within a row arches over it, clear of the R-edges. So does one that would lie on an R-edge.
  const portsOf = ([from, to]: Edge): string => {
    const [tail, head] = [positions.get(from) as Point, positions.get(to) as Point];
    if (tail.y === head.y) return ', tailport=n, headport=n';
    if (!joined.has(`${from.id} ${to.id}`)) return '';
    if (tail.x === head.x) return ', tailport=w, headport=w';
    const port = (own: Point, other: Point): string => (own.y < other.y ? 'n' : own.x < other.x ? 'e' : 'w');
    return `, tailport=${port(tail, head)}, headport=${port(head, tail)}`;
  };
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
    ...r.map(({ from, to, isMutual }) =>
      edge([from, to], `color="${R_COLOUR}", penwidth=1.4${isMutual ? ', dir=both' : ''}${from === to ? LOOP : ''}`),
    ),
    ...diagram.le.map((pair) => edge(pair, `style=dashed, color="#555555"${portsOf(pair)}`)),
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
  const names = diagram.legend(OUR_NOTATION).map(([name, meaning]) => `${name} = ${meaning}`);
  const lines = [...names, ...(diagram.caption ?? [])];
  return lines.length === 0 ? [] : [textNode('legend', corner, lines)];
}

export function textNode(name: string, corner: Point, lines: readonly string[]): string {
  const { x, y } = centreOfLegend(corner, lines);
  const label = lines.map((line) => `${asLabelText(line)}<br align="left"/>`).join('');
  return `  ${name} [pos="${x},${y}", shape=plain, style="", label=<${label}>];`;
}

export function toSvg(diagram: Diagram): Promise<string> {
  return svgOf(toDot(diagram));
}

export async function svgOf(dot: string): Promise<string> {
  const graphviz = await unlessNoWebAssembly(async () => (await import('@viz-js/viz')).instance());
  if (graphviz === undefined) throw new InputError(`Graphviz cannot draw the picture: ${NO_WEBASSEMBLY}`);
  return graphviz.renderString(dot, { format: 'svg', engine: 'nop' }).trimEnd();
}
