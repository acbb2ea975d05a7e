/** TikZ does not route edges, and one that runs through a third world would read as two. */
import type { Edge } from './diagram.js';
import { type Layout, MOST_ROUTED, type Point } from './layout.js';

/** In degrees to the right, the best first. A ≤-edge beside another edge has bends of its own, so the two never coincide. */
const BENDS = { alone: [0, 15, -15, 40, -40, 60, -60, 80, -80], beside: [-28, 28, -50, 50, -70, 70] } as const;
/** TikZ's control points lie at this share of the distance between the ends. */
const REACH = 0.3915;
const POINTS_BETWEEN_SAMPLES = 6;

/** The least bend that takes an edge past all other nodes. If none does, the least of all. */
export function clearBend({ positions, nodeSize }: Layout, [from, to]: Edge, kind: keyof typeof BENDS): number {
  const bends = BENDS[kind];
  if (positions.size > MOST_ROUTED.nodes) return bends[0];
  const others = [...positions].filter(([node]) => node !== from && node !== to).map(([, position]) => position);
  const isFree = ({ x, y }: Point): boolean =>
    others.every((other) => Math.abs(other.x - x) > nodeSize.x / 2 || Math.abs(other.y - y) > nodeSize.y / 2);
  return (
    bends.find((bend) => curve(positions.get(from) as Point, positions.get(to) as Point, bend).every(isFree)) ??
    bends[0]
  );
}

/** Points on the Bézier curve of `to[bend right]`. */
function curve(start: Point, end: Point, degrees: number): Point[] {
  const [dx, dy] = [end.x - start.x, end.y - start.y];
  const angle = (degrees * Math.PI) / 180;
  const samples = Math.ceil(Math.hypot(dx, dy) / POINTS_BETWEEN_SAMPLES);
  return Array.from({ length: samples }, (_, sample) => {
    const t = sample / samples;
    const pull = 3 * t * (1 - t) * REACH;
    const along = t * t * (3 - 2 * t) + pull * (1 - 2 * t) * Math.cos(angle);
    const aside = pull * Math.sin(angle);
    return { x: start.x + along * dx + aside * dy, y: start.y + along * dy - aside * dx };
  });
}
