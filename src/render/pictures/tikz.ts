import { LATEX_NOTATION } from '../../formula/latex.js';
import { clearBend } from './bends.js';
import { type Arrow, arrowsOf, type Diagram, type DiagramNode, type Note } from './diagram.js';
import { inLines, layOut, type Point } from './layout.js';

/** TeX has no length beyond 16,384 pt, so wide pictures are drawn smaller. */
const WIDEST = 8000;
const LOOP = 'out=70, in=25, loop, min distance=18pt';

/** A `tikzpicture`, for a document that loads `tikz` and `amssymb`. */
export function toTikz(diagram: Diagram): string {
  const layout = layOut(diagram);
  const { positions, rings, titles, corner } = layout;
  const r = arrowsOf(diagram);
  const names = new Map([...positions.keys()].map((node, index) => [node, `n${index}`]));
  const extent = [...positions.values()].reduce((most, { x, y }) => Math.max(most, x, y), 1);
  const scale = Math.min(1, WIDEST / extent).toFixed(4);
  const sharesAnEdge = new Set([
    ...r.flatMap(({ from, to }) => [`${from.id} ${to.id}`, `${to.id} ${from.id}`]),
    ...diagram.le.map(([from, to]) => `${to.id} ${from.id}`),
  ]);
  const isLevel = (from: DiagramNode, to: DiagramNode): boolean => positions.get(from)?.y === positions.get(to)?.y;
  const betweenClusters = ({ from, to }: Arrow): string => {
    const route = isLevel(from, to) ? '--' : '|-';
    return `\\draw[access, rounded corners=8pt] (${names.get(from)}${route === '--' ? '' : '.-60'}) ${route} (${names.get(to)});`;
  };
  // Shared corners would make edges that meet look like one, so these are curves.
  const betweenWorlds = ({ from, to, isMutual }: Arrow): string => {
    const route = from === to ? LOOP : `bend right=${clearBend(layout, [from, to], 'alone')}`;
    return `\\draw[access${isMutual ? ', <->' : ''}] (${names.get(from)}) to[${route}] (${names.get(to)});`;
  };
  return [
    `\\begin{tikzpicture}[x=${scale}pt, y=${scale}pt, >=stealth,`,
    `  world/.style={draw, rounded corners, fill=white, align=center, font=\\small, minimum size=18pt, scale=${scale}},`,
    '  ring/.style={draw=blue, fill=blue!6, rounded corners=10pt}, access/.style={->, thick, blue}, future/.style={->, dashed}]',
    ...rings.map(({ left, bottom, right, top }) => `\\draw[ring] (${left},${bottom}) rectangle (${right},${top});`),
    ...[...positions].map(
      ([node, { x, y }]) =>
        `\\node[world${node.isBold ? ', ultra thick' : ''}${node.isMarked ? ', fill=orange!25' : ''}] (${names.get(node)}) at (${x},${y}) {${labelOf(node, diagram)}};`,
    ),
    ...r.map(diagram.r === undefined ? betweenClusters : betweenWorlds),
    ...diagram.le.map(([from, to]) => {
      const isBeside = isLevel(from, to) || sharesAnEdge.has(`${from.id} ${to.id}`);
      const route = `to[bend right=${clearBend(layout, [from, to], isBeside ? 'beside' : 'alone')}]`;
      return `\\draw[future] (${names.get(from)}) ${route} (${names.get(to)});`;
    }),
    ...titles.map(({ x, y, text }) => `\\node[anchor=north west, scale=${scale}] at (${x},${y}) {${text}};`),
    ...legendOf(diagram, corner, scale),
    '\\end{tikzpicture}',
  ].join('\n');
}

function legendOf(diagram: Diagram, { x, y }: Point, scale: string): string[] {
  const lines = [
    ...diagram.legend(LATEX_NOTATION).map(([name, meaning]) => `$${name} = ${meaning}$`),
    ...(diagram.caption ?? []).map((line) => line.replaceAll('≤', () => '$\\le$').replace(/\bR\b/g, () => '$R$')),
  ];
  const style = `anchor=north west, align=left, font=\\small, scale=${scale}`;
  // Curves may reach below the lowest row.
  const place = diagram.caption ? '[yshift=-6pt]current bounding box.south west' : `${x},${y}`;
  return lines.length === 0 ? [] : [`\\node[${style}] at (${place}) {${lines.join('\\\\')}};`];
}

function labelOf({ id, isBold, notes }: DiagramNode, diagram: Diagram): string {
  const lines = inLines(notes(LATEX_NOTATION).map(latexNote), diagram).map((line) => `$${line.join('\\;')}$`);
  return [isBold ? `\\textbf{${id}}` : `${id}`, ...lines].join('\\\\');
}

function latexNote({ text, polarity }: Note): string {
  return polarity === undefined ? text : `{${text}}^{${polarity === 'input' ? '\\bullet' : '\\circ'}}`;
}

export function toLatexDocument(diagram: Diagram): string {
  return documentOf(toTikz(diagram));
}

/** A document of its own, cropped to the picture. */
export function documentOf(picture: string): string {
  return [
    '\\documentclass[tikz, border=6pt]{standalone}',
    '\\usepackage{amssymb}',
    '\\begin{document}',
    picture,
    '\\end{document}',
  ].join('\n');
}
