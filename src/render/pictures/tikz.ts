import { LATEX_NOTATION } from '../../syntax/latex.js';
import { type Composition, compose, DENSITIES, MARK_MARGIN } from './compose.js';
import type { Diagram, DiagramNode } from './diagram.js';
import {
  documentOf,
  type Fit,
  fit,
  LEAST_LEGIBLE,
  legibleWidth,
  opening,
  paragraphNode,
  roomFor,
  TEXT_GAP,
  warnIfIllegible,
} from './fit.js';
import { type Box, centreOf, FONT_SIZE, greatest, grown, type Point, rounded, type Step, sizeOf } from './geometry.js';
import { emsOf } from './latex-width.js';
import type { Script } from './lettering.js';
import type { PageOptions, Width } from './width.js';

const SYMBOLS: Readonly<Record<string, string>> = { '≤': '\\le', '•': '\\bullet', '°': '\\circ' };

const LATEX: Script = {
  notation: LATEX_NOTATION,
  widthOf: (text) => emsOf(text) * FONT_SIZE,
  prose: (text) => text.replace(/[≤•°]|\bR\b/g, (symbol) => `$${SYMBOLS[symbol] ?? symbol}$`),
  math: (text) => `$${text}$`,
  note: ({ text, polarity }) => `$${text}${polarity ? `^{${polarity === 'input' ? '\\bullet' : '\\circ'}}` : ''}$`,
  id: ({ id, isBold }) => (isBold ? `\\textbf{${id}}` : `${id}`),
  className: (name) => `\\textsf{${name}}`,
  space: '\\;',
  wideSpace: '\\quad ',
  setNames: ['Gamma', 'Delta', 'Pi', 'Sigma', 'Theta', 'Lambda', 'Xi', 'Phi', 'Psi', 'Omega'].map(
    (name) => `$\\${name}$`,
  ),
};

/** A `tikzpicture` for a document that loads `tikz` and `amssymb`, or as `latex` such a document. */
export function toTikz(diagram: Diagram, drawing: 'tikz' | 'latex', options: PageOptions = {}): string {
  const fitAt = (way: Composition, width?: Width): Fit =>
    fit({ ...sizeOf(way.frame), width: widthOf(way) }, way.paragraphs, roomFor(width, drawing));
  const composition = compose(diagram, LATEX, DENSITIES, (way) => {
    const { scale } = fitAt(way, options.width);
    // A legible way beats any that is not.
    return scale * FONT_SIZE < LEAST_LEGIBLE ? scale / 4 : scale;
  });
  const fitted = fitAt(composition, options.width);
  const isChain = diagram.firstLayer !== undefined && diagram.layers.length > 1;
  warnIfIllegible(
    fitted.scale * FONT_SIZE,
    () => legibleWidth((width) => fitAt(composition, width).scale),
    options,
    isChain ? 'draw fewer layers with --draw-layers' : 'use --draw svg or text',
  );
  if (drawing === 'latex') return documentOf(pictureOf(composition, fitted));
  return pictureOf(composition, fitted, options.width);
}

function widthOf({ frame, titles }: Composition): number {
  return greatest(
    titles.map(({ text }) => LATEX.widthOf(text)),
    sizeOf(frame).width,
  );
}

/** No style takes an argument, as a # cannot be pasted into a macro or a slide. */
function pictureOf(composition: Composition, fitted: Fit, width?: Width): string {
  const { boxes, rings, edges, titles, frame, lines, paragraphs } = composition;
  const pt = (length: number): string => `${rounded(length * fitted.scale)}pt`;
  const at = ({ x, y }: Point): string => `(${rounded(x * fitted.scale)},${rounded(y * fitted.scale)})`;
  const rectangle = ({ left, bottom, right, top }: Box): string =>
    `${at({ x: left, y: bottom })} rectangle ${at({ x: right, y: top })}`;
  const stepTo = (step: Step): string =>
    `${step.controls ? `.. controls ${step.controls.map(at).join(' and ')} ..` : '--'} ${at(step)}`;
  const names = new Map([...boxes.keys()].map((node, index) => [node, `n${index}`]));
  const classes = new Set([...boxes.keys()].flatMap(({ labelClass }) => labelClass ?? []));
  const nodeAt = ([node, box]: readonly [DiagramNode, Box]): string => {
    const size = sizeOf(grown(box, node.isMarked ? -MARK_MARGIN : 0));
    const styles = [
      `world, minimum width=${rounded(size.width)}pt, minimum height=${rounded(size.height)}pt`,
      ...(node.isBold ? ['bold'] : []),
      ...(node.labelClass ? [`class ${node.labelClass.name}`] : []),
    ];
    return `\\node[${styles.join(', ')}] (${names.get(node)}) at ${at(centreOf(box))} {${lines.get(node)?.join('\\\\')}};`;
  };
  return [
    opening(fitted, Math.max(widthOf(composition), fitted.textWidth), width),
    `  >=stealth, line width=${pt(0.4)}, bold/.style={line width=${pt(1.5)}},`,
    `  world/.style={draw, rounded corners=${pt(3)}, fill=white, align=center},`,
    ...[...classes].map(({ name, colour }) => `  class ${name}/.style={fill=${xcolorOf(colour)}},`),
    `  ring/.style={draw=blue, fill=blue!6, rounded corners=${pt(6)}}, marked/.style={draw=orange!80!black, fill=orange!25, rounded corners=${pt(5)}},`,
    `  access/.style={->, line width=${pt(0.8)}, blue}, future/.style={->, line width=${pt(0.5)}, dashed, dash pattern=on ${pt(2.5)} off ${pt(1.5)}}]`,
    ...rings.map((ring) => `\\draw[ring] ${rectangle(ring)};`),
    ...[...boxes].filter(([node]) => node.isMarked).map(([, box]) => `\\draw[marked] ${rectangle(box)};`),
    ...[...boxes].map(nodeAt),
    ...edges.map(({ relation, isMutual, from, to, path: [start, ...steps] }) => {
      const style = `${relation === 'r' ? 'access' : 'future'}${isMutual ? ', <->' : ''}`;
      const path = [at(start), ...steps.map(stepTo)].join(' ');
      return `\\draw[${style}] (${names.get(from)}) to[to path={${path}}] (${names.get(to)});`;
    }),
    ...titles.map((title) => `\\node[anchor=north west] at ${at(title)} {${title.text}};`),
    ...(paragraphs.length === 0
      ? []
      : [paragraphNode(paragraphs, fitted, 'north west', at({ x: frame.left, y: -TEXT_GAP }))]),
    '\\end{tikzpicture}',
  ].join('\n');
}

function xcolorOf(colour: string): string {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}
