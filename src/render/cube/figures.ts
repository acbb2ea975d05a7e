/** The cube as DOT and as TikZ. A valid logic is shaded, so that it stands out in greyscale too. */
import { textNode } from '../pictures/dot.js';
import {
  documentOf,
  type Fit,
  FONT,
  fit,
  legibleWidth,
  opening,
  paragraphNode,
  roomFor,
  TEXT_GAP,
  warnIfIllegible,
} from '../pictures/fit.js';
import { FONT_SIZE, type Point, rounded, type Size } from '../pictures/geometry.js';
import type { PageOptions, Width } from '../pictures/width.js';
import type { Verdicts } from './frontier.js';
import { COVERS, type Corner, captionOf, cornersOf, EXTENT, PLACES } from './layout.js';

/** Points to a column and a row. */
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
    '  graph [layout=nop2, splines=line, pad=0.15, outputorder=edgesfirst];',
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname="Courier", fontsize=11, width=0.5, height=0.26, margin="0.04,0.02"];',
    '  edge [color="#555555"];',
    ...cornersOf(verdicts).map(node),
    ...COVERS.map(([weaker, stronger]) => `  ${weaker} -- ${stronger};`),
    textNode('title', TITLE, [title]),
    textNode('caption', CAPTION, captionOf(verdicts, 'Bold')),
    '}',
  ].join('\n');
}

/** In TikZ the columns move closer, down to this many points, before the picture is scaled. */
const NARROWEST_COLUMN = 4.4;
/** The boxes at the left and at the right are no larger. */
const END_BOX = { width: 42, height: 16 } as const;
const COLUMNS = PLACES.is5.x - PLACES.ik.x;

/** `title` is LaTeX. */
export function cubeAsTikz(verdicts: Verdicts, title: string, drawing: 'tikz' | 'latex', options: PageOptions): string {
  const inMath = (sign: string): string => sign && `$${sign}$`;
  const caption = captionOf(verdicts, 'Bold', inMath).join(' ');
  const room = roomFor(options.width, drawing);
  const column = Math.max(NARROWEST_COLUMN, Math.min(CELL.x, (room.width - END_BOX.width) / COLUMNS));
  const size: Size = { width: column * COLUMNS + END_BOX.width, height: CELL.y * PLACES.is5.y + END_BOX.height };
  const fitAt = (width?: Width): Fit =>
    fit({ ...size, height: size.height + TEXT_GAP }, [title, caption], roomFor(width, drawing));
  const fitted = fitAt(options.width);
  const { scale } = fitted;
  warnIfIllegible(scale * FONT_SIZE, () => legibleWidth((width) => fitAt(width).scale), options);
  const pt = (length: number): string => `${rounded(length * scale)}pt`;
  const at = (x: number, y: number): string => `(${rounded(x * scale)},${rounded(y * scale)})`;
  const node = ({ logic, verdict, sign, isOnFrontier, x, y }: Corner): string => {
    const styles = ['logic', verdict ?? 'refused', ...(isOnFrontier ? ['frontier'] : [])];
    const place = at((x - PLACES.ik.x) * column + END_BOX.width / 2, y * CELL.y + END_BOX.height / 2);
    return `\\node[${styles.join(', ')}] (${logic}) at ${place} {${inMath(sign)}${logic.toUpperCase()}};`;
  };
  const picture = [
    opening(fitted, Math.max(size.width, fitted.textWidth), drawing === 'tikz' ? options.width : undefined),
    `  line width=${pt(0.4)}, logic/.style={draw, rounded corners=${pt(4)}, fill=white, inner sep=2pt, minimum height=${END_BOX.height - 1}pt},`,
    '  valid/.style={fill=green!45!black!30}, invalid/.style={}, unknown/.style={dashed}, refused/.style={draw=none, text=black!60},',
    `  frontier/.style={line width=${pt(1.5)}, font=${FONT}\\bfseries}]`,
    ...cornersOf(verdicts).map(node),
    ...COVERS.map(([weaker, stronger]) => `\\draw[black!65] (${weaker}) -- (${stronger});`),
    paragraphNode([title], fitted, 'south west', at(0, size.height + TEXT_GAP)),
    paragraphNode([caption], fitted, 'north west', at(0, -TEXT_GAP)),
    '\\end{tikzpicture}',
  ].join('\n');
  return drawing === 'tikz' ? picture : documentOf(picture);
}
