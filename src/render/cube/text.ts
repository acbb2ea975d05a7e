import type { Point } from '../pictures/geometry.js';
import type { Verdicts } from './frontier.js';
import { COVERS, captionOf, cornersOf, EXTENT, PLACES } from './layout.js';

/** For a line that is flatter than a slash: from the bottom of a cell to its top. */
const HEIGHTS = "_.-'";

export function cubeAsText(verdicts: Verdicts): string {
  const cells = Array.from({ length: EXTENT.rows }, () => new Array<string>(EXTENT.columns + 1).fill(' '));
  const lines = COVERS.flatMap(([weaker, stronger]) => strokesOf(PLACES[weaker], PLACES[stronger]));
  // Where lines cross, a straight one passes in front.
  for (const glyphs of [HEIGHTS, '/', '│', '─'])
    for (const { x, y, glyph } of lines)
      if (glyphs.includes(glyph)) cells[y][x] = glyph === '─' && cells[y][x] === '│' ? '┼' : glyph;
  for (const { x, y, logic, sign, isOnFrontier } of cornersOf(verdicts)) {
    const name = sign + logic.toUpperCase();
    const label = ` ${isOnFrontier ? `[${name}]` : name} `;
    cells[y].splice(x - (label.length >> 1), label.length, ...label);
  }
  const rows = cells.toReversed().map((row) => row.join('').trimEnd());
  return [...rows, '', ...captionOf(verdicts, 'In brackets')].map((row) => row && `  ${row}`).join('\n');
}

function strokesOf(from: Point, to: Point): (Point & { readonly glyph: string })[] {
  const [columns, rows] = [to.x - from.x, to.y - from.y];
  const isSteep = columns <= 2 * rows;
  return Array.from({ length: (isSteep ? rows : columns) - 1 }, (_, before) => {
    const step = before + 1;
    if (isSteep)
      return { x: from.x + Math.round((step * columns) / rows), y: from.y + step, glyph: columns === 0 ? '│' : '/' };
    const height = from.y + 0.5 + (step * rows) / columns;
    const glyph = rows === 0 ? '─' : HEIGHTS[Math.floor((height % 1) * HEIGHTS.length)];
    return { x: from.x + step, y: Math.floor(height), glyph };
  });
}
