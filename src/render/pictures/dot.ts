import { DIRECTLY } from '../../engines/budget.js';
import { InputError } from '../../formula/input-error.js';
import { NO_WEBASSEMBLY, unlessNoWebAssembly } from '../../support/web-assembly.js';
import { OUR_NOTATION } from '../../syntax/print.js';
import { escapeHtml } from '../html.js';
import { filledLines } from '../lines.js';
import { compose, MARK_MARGIN, USUAL_DENSITY } from './compose.js';
import { type Diagram, type DiagramNode, noteText } from './diagram.js';
import {
  ARROW,
  type Box,
  centreOf,
  FONT_SIZE,
  greatest,
  grown,
  type Point,
  rounded,
  type Size,
  type Step,
  sizeOf,
} from './geometry.js';
import type { Layout } from './layout.js';
import type { Script } from './lettering.js';

/** Fonts of fixed width are all equally wide, so a label fits its box whichever one the reader has. */
const FONT = { size: 11, character: 6.6, line: 13.2 } as const;
const ZOOM = FONT.size / FONT_SIZE;
/** What a screen shows at once, before the zoom. */
const SCREEN = { width: 560, height: 700 } as const;
const LEAST_CHARACTERS_A_LINE = 60;
const R_COLOUR = '#1f5fbf';

/** East Asian letters take two places. */
const placesOf = (text: string): number => text.length + (text.match(/[\u2e80-\ud7af\uff00-\uff60]/g)?.length ?? 0);

const PLAIN: Script = {
  notation: OUR_NOTATION,
  widthOf: (text) => (placesOf(text) * FONT.character) / ZOOM,
  prose: (text) => text,
  math: (text) => text,
  note: noteText,
  id: ({ id }) => `${id}`,
  className: (name) => name,
  space: ' ',
  wideSpace: '  ',
  setNames: [...'ΓΔΠΣΘΛΞΦΨΩ'],
};

const zoomed = ({ x, y }: Point): Point => ({ x: rounded(x * ZOOM), y: rounded(y * ZOOM) });
const written = (point: Point): string => Object.values(zoomed(point)).join();

/** Nodes and edges are all placed, and the layout `nop2` leaves them so. Plain `dot -Tsvg` honours that. */
export function toDot(diagram: Diagram): string {
  const { boxes, rings, edges, titles, frame, lines, paragraphs } = compose(diagram, PLAIN, [USUAL_DENSITY], (way) => {
    const { width, height } = sizeOf(way.frame);
    return Math.min(1, SCREEN.width / width, SCREEN.height / height);
  });
  const names = new Map([...boxes.keys()].map((node, index) => [node, `n${index}`]));
  const heights = new Map(
    diagram.layers.flatMap((layer, at) =>
      layer.flatMap(({ nodes }) => nodes.map((node) => [node, at + (diagram.firstLayer ?? 0)] as const)),
    ),
  );
  const nodeAt = ([node, box]: readonly [DiagramNode, Box]): string => {
    const { id, isBold, isMarked, labelClass } = node;
    const { width, height } = sizeOf(grown(box, isMarked ? -MARK_MARGIN : 0));
    const attributes = [
      ...(titles.length === 0 ? [`id="at${id}"`] : []),
      `pos="${written(centreOf(box))}"`,
      fixedSize({ width: width * ZOOM, height: height * ZOOM }),
      `label=${asLabel(lines.get(node) ?? [])}`,
      ...(isBold ? ['penwidth=2.5, fontname="Courier-Bold"'] : []),
      ...(labelClass ? [`fillcolor="${labelClass.colour}", class="tinted layer${heights.get(node)}"`] : []),
    ];
    return `  ${names.get(node)} [${attributes.join(', ')}];`;
  };
  const panel = (name: string, { left, bottom, right, top }: Box, colour: string, fill: string): string =>
    `  subgraph cluster_${name} { bb="${written({ x: left, y: bottom })},${written({ x: right, y: top })}"; style="rounded,filled"; color="${colour}"; fillcolor="${fill}"; }`;
  const characters = Math.max(
    LEAST_CHARACTERS_A_LINE,
    (Math.min(SCREEN.width, sizeOf(frame).width) * ZOOM) / FONT.character,
  );
  const legend = paragraphs.flatMap((text, at) => [
    ...(at > 0 && at === paragraphs.length - 1 && diagram.caption ? [''] : []),
    ...wrapped(text, characters),
  ]);
  return [
    'digraph birel {',
    '  graph [layout=nop2, pad=0.15];',
    `  node [shape=box, style="rounded,filled", fillcolor=white, fontname="Courier", fontsize=${FONT.size}, margin=0];`,
    '  edge [arrowsize=0.5];',
    ...rings.map((ring, index) => panel(`${index}`, ring, R_COLOUR, '#eaf1fb')),
    ...[...boxes].flatMap(([node, box]) =>
      node.isMarked ? [panel(`mark_${names.get(node)}`, box, '#d55e00', '#ffe3c2')] : [],
    ),
    ...[...boxes].map(nodeAt),
    ...edges.map((edge) => {
      const style = edge.relation === 'r' ? `color="${R_COLOUR}", penwidth=1.2` : 'style=dashed, color="#555555"';
      const ends = `${names.get(edge.from)} -> ${names.get(edge.to)}`;
      return `  ${ends} [${style}${edge.isMutual ? ', dir=both' : ''}, pos="${splineOf(edge)}"];`;
    }),
    ...titles.map((title, index) => textNode(`title${index}`, zoomed(title), [title.text])),
    ...(legend.length === 0 ? [] : [textNode('legend', zoomed({ x: frame.left, y: -FONT.line }), legend)]),
    '}',
  ].join('\n');
}

/** Graphviz takes the heads' tips, and then Bézier curves that stop short of them. */
function splineOf({ path, isMutual }: Layout['edges'][number]): string {
  const short = (tip: Point, from: Point): Step => ({
    x: tip.x + Math.sign(from.x - tip.x) * ARROW.head,
    y: tip.y + Math.sign(from.y - tip.y) * ARROW.head,
  });
  const [first, last] = [path[0], path[path.length - 1]];
  const steps = [isMutual ? short(first, path[1]) : first, ...path.slice(1, -1), short(last, path[path.length - 2])];
  const points = steps.flatMap((step, at) => (at === 0 ? [step] : [...(step.controls ?? [steps[at - 1], step]), step]));
  return [...(isMutual ? [`s,${written(first)}`] : []), `e,${written(last)}`, ...points.map(written)].join(' ');
}

/** A caption breaks between sentences, and a list between formulas. */
function wrapped(text: string, characters: number): string[] {
  const indent = text.endsWith('.') ? '' : '   ';
  return filledLines(text.split(indent ? /(?<=,) / : /(?<=\.) /), ' ', (line) => placesOf(line) <= characters, indent);
}

/** Graphviz expands entities and backslash sequences. */
function asLabel(lines: readonly string[]): string {
  return `"${lines.map((line) => escapeHtml(line).replaceAll('\\', '\\\\')).join('\\n')}"`;
}

/**
 * `corner` is the upper left one. Graphviz takes symbols such as ≤ for wider than they are, and would misplace lines that
 * are flush left. So they are centred, and filled up to one length.
 */
export function textNode(name: string, corner: Point, lines: readonly string[]): string {
  const places = greatest(lines.map(placesOf));
  const [width, height] = [places * FONT.character, lines.length * FONT.line];
  const label = asLabel(lines.map((line) => line + ' '.repeat(places - placesOf(line))));
  const place = `${rounded(corner.x + width / 2)},${rounded(corner.y - height / 2)}`;
  // An installed Graphviz rounds its letters' sizes up, and warns of a node that is too small for them.
  const size = fixedSize({ width: places * Math.ceil(FONT.character), height: height + 2 });
  return `  ${name} [pos="${place}", shape=none, style="", margin=0, ${size}, label=${label}];`;
}

function fixedSize({ width, height }: Size): string {
  const inches = (points: number): number => Math.ceil((points / 72) * 1000) / 1000;
  return `width=${inches(width)}, height=${inches(height)}, fixedsize=true`;
}

export function toSvg(diagram: Diagram, around = DIRECTLY): Promise<string> {
  return svgOf(
    around(() => toDot(diagram)),
    around,
  );
}

export async function svgOf(dot: string, around = DIRECTLY): Promise<string> {
  const graphviz = await unlessNoWebAssembly(async () => (await import('@viz-js/viz')).instance());
  if (graphviz === undefined) throw new InputError(`Graphviz cannot draw the picture: ${NO_WEBASSEMBLY}`);
  return around(() => graphviz.renderString(dot, { format: 'svg', engine: 'nop2' })).trimEnd();
}
