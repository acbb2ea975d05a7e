/** The cube as DOT and as TikZ. A valid logic is shaded, so that it stands out in greyscale too. */
import { textNode } from '../pictures/dot.js';
import type { Point } from '../pictures/layout.js';
import type { Verdicts } from './frontier.js';
import { COVERS, type Corner, captionOf, cornersOf, EXTENT } from './layout.js';

/** Points to a column and a row. The picture then fits the text of an `article`. */
const CELL = { x: 5.7, y: 14 } as const;
const SHADE = 'a8d5bf';

const inPoints = ({ x, y }: Point): Point => ({ x: Math.round(x * CELL.x), y: y * CELL.y });
const TITLE = inPoints({ x: 0, y: EXTENT.rows + 2 });
const CAPTION = inPoints({ x: 0, y: -1.5 });

export function cubeAsDot(verdicts: Verdicts, title: string): string {
  const node = (corner: Corner): string => {
    const { logic, verdict, sign, isOnFrontier } = corner;
    const { x, y } = inPoints(corner);
    const name = sign + logic.toUpperCase();
    const attributes = [
      `pos="${x},${y}"`,
      `label=<${isOnFrontier ? `<b>${name}</b>` : name}>`,
      ...(isOnFrontier ? ['penwidth=2.5'] : []),
      ...(verdict === 'valid' ? [`fillcolor="#${SHADE}"`] : []),
      ...(verdict === 'unknown' ? ['style="rounded,filled,dashed"'] : []),
      ...(verdict === undefined ? ['color=white, fontcolor="#666666"'] : []),
    ];
    return `  ${logic} [${attributes.join(', ')}];`;
  };
  return [
    'graph cube {',
    '  graph [layout=nop, splines=line, pad=0.15, outputorder=edgesfirst];',
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname="Courier", fontsize=11, width=0.5, height=0.26, margin="0.04,0.02"];',
    '  edge [color="#555555"];',
    ...cornersOf(verdicts).map(node),
    ...COVERS.map(([weaker, stronger]) => `  ${weaker} -- ${stronger};`),
    textNode('title', TITLE, [title]),
    textNode('caption', CAPTION, captionOf(verdicts, 'Bold')),
    '}',
  ].join('\n');
}

/** `title` is LaTeX. */
export function cubeAsTikz(verdicts: Verdicts, title: string): string {
  const inMath = (sign: string): string => sign && `$${sign}$`;
  const node = (corner: Corner): string => {
    const { logic, verdict = 'refused', sign, isOnFrontier } = corner;
    const { x, y } = inPoints(corner);
    const styles = ['logic', verdict, ...(isOnFrontier ? ['frontier'] : [])];
    return `\\node[${styles.join(', ')}] (${logic}) at (${x},${y}) {${inMath(sign)}${logic.toUpperCase()}};`;
  };
  const text = ({ x, y }: Point, lines: readonly string[]): string =>
    `\\node[anchor=north west, inner sep=0pt, align=left, font=\\small] at (${x},${y}) {${lines.join('\\\\')}};`;
  return [
    '\\begin{tikzpicture}[x=1pt, y=1pt,',
    '  logic/.style={draw, rounded corners, fill=white, font=\\footnotesize, inner sep=3pt, minimum height=16pt},',
    '  valid/.style={fill=green!45!black!30}, invalid/.style={}, unknown/.style={dashed}, refused/.style={draw=none, text=black!60},',
    '  frontier/.style={ultra thick, font=\\footnotesize\\bfseries}]',
    ...cornersOf(verdicts).map(node),
    ...COVERS.map(([weaker, stronger]) => `\\draw[black!65] (${weaker}) -- (${stronger});`),
    text(TITLE, [title]),
    text(CAPTION, captionOf(verdicts, 'Bold', inMath)),
    '\\end{tikzpicture}',
  ].join('\n');
}
