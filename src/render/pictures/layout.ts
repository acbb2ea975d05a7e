/** All the geometry of a picture. DOT and TikZ only write it down. */
import type { Diagram, DiagramNode } from './diagram.js';
import { ARROW, type Box, greatest, grown, LINE_HEIGHT, type Point, type Size, type Step } from './geometry.js';
import { crowdedNodes, findRoutes, isAtTop, type Link, type Route } from './routes.js';
import { type Arrangement, RING_MARGIN, type Row, type Seating, seat } from './rows.js';

export interface Layout {
  readonly boxes: ReadonlyMap<DiagramNode, Box>;
  readonly rings: readonly Box[];
  /** Each path begins and ends with a straight line, which has room for an arrow's head. */
  readonly edges: readonly (Link & { readonly path: readonly Step[] })[];
  /** Each with its upper left corner. */
  readonly titles: readonly (Point & Title)[];
  /** It holds all the rest, but for the titles' right ends. */
  readonly frame: Box;
}

interface Title {
  readonly y: number;
  readonly text: string;
}

/** The heights of a row's nodes. */
interface Tier {
  readonly bottom: number;
  readonly top: number;
  /** How far above and below them edges stay upright. */
  readonly reach: number;
}

const GAPS = { roomy: { rows: 12, levels: 30, slope: 0.3 }, low: { rows: 6, levels: 20, slope: 0.18 } } as const;
const HIGHEST_TURN = 70;
const TITLE = { below: 4, above: 8 } as const;
const ELBOW_RADIUS = 5;

export function layOut(diagram: Diagram, sizes: ReadonlyMap<DiagramNode, Size>, arrangement: Arrangement): Layout {
  let seating = seat(diagram, sizes, arrangement);
  let routes = findRoutes(diagram, seating);
  const widened = arrangement.isNarrow ? [] : crowdedNodes(routes, sizes);
  if (widened.length > 0) {
    seating = seat(diagram, new Map([...sizes, ...widened]), arrangement);
    routes = findRoutes(diagram, seating);
  }
  const { tiers, titles, top } = stack(seating, routes, GAPS[arrangement.isLow ? 'low' : 'roomy']);
  const boxes = new Map(
    [...seating.seats].map(([node, { left, right, row }]): [DiagramNode, Box] => [
      node,
      { left, right, bottom: tiers[row].bottom, top: tiers[row].top },
    ]),
  );
  const rings = seating.rows.flatMap((row, at) =>
    row.rings.map((ring) => grown({ ...tiers[at], ...ring }, 0, RING_MARGIN)),
  );
  const xs = [
    ...[...seating.seats.values()].flatMap(({ cluster }) => [cluster.left, cluster.right]),
    ...routes.flatMap(({ turns }) => turns.map(({ to }) => to)),
  ];
  const left = -greatest(xs.map((x) => -x));
  return {
    boxes,
    rings,
    edges: routes.map((route) => ({ ...route.link, path: pathOf(route, tiers) })),
    titles: titles.map((title) => ({ ...title, x: left })),
    frame: { left, right: greatest(xs), bottom: 0, top },
  };
}

const marginOf = (row?: Row): number => (row?.rings.length ? RING_MARGIN : 0);
const reachOf = (row?: Row): number => (row ? Math.max(marginOf(row) + 1.5, ARROW.gap + ARROW.head + 0.5) : 0);
/** Longer arches are higher, so no two coincide. */
const heightOfArch = ({ ports: [from, to] }: Route): number => 3 + 0.9 * Math.sqrt(Math.abs(to - from));

/** Each band between two rows gets the height that its turns need. */
function stack(
  { rows }: Seating,
  routes: readonly Route[],
  gaps: (typeof GAPS)[keyof typeof GAPS],
): { readonly tiers: Tier[]; readonly titles: Title[]; readonly top: number } {
  const needs = Array.from({ length: rows.length + 1 }, () => ({ turn: 0, r: 0, le: 0 }));
  for (const route of routes) {
    for (const { band, from, to } of route.turns) {
      const [kind, height] =
        route.shape === 'arch'
          ? [route.link.relation, heightOfArch(route) + 1]
          : (['turn', Math.min(HIGHEST_TURN, 6 + gaps.slope * Math.abs(to - from))] as const);
      needs[band][kind] = Math.max(needs[band][kind], height);
    }
  }
  // Heads need room too where no edge turns.
  const met = new Set(
    routes.flatMap(({ shape, tail, head, link }) => {
      const isUp = tail.row < head.row;
      const [first, last] = [tail.row + Number(isUp), head.row + Number(!isUp)];
      return shape === 'climb' ? [first, last] : shape === 'elbow' && link.isMutual ? [first] : [];
    }),
  );
  const tiers: Tier[] = [];
  const titles: Title[] = [];
  let y = 0;
  for (const [band, { turn, r, le }] of needs.entries()) {
    const [below, above]: (Row | undefined)[] = [rows[band - 1], rows[band]];
    const gap = !below || !above ? 0 : below.level === above.level ? gaps.rows : gaps.levels;
    const curves = Math.max(turn, r + le);
    const forEdges = curves > 0 || met.has(band) ? reachOf(below) + curves + reachOf(above) : 0;
    if (below?.title === undefined)
      y += Math.max(forEdges, gap, marginOf(below) + Math.min(gap, gaps.rows) + marginOf(above));
    else {
      y += (le > 0 ? reachOf(below) + le : marginOf(below)) + TITLE.below + LINE_HEIGHT;
      titles.push({ y, text: below.title });
      if (above) y += TITLE.above + reachOf(above) + r;
    }
    if (above) tiers.push({ bottom: y, top: y + above.height, reach: reachOf(above) });
    y += above?.height ?? 0;
  }
  return { tiers, titles, top: y };
}

function pathOf(route: Route, tiers: readonly Tier[]): Step[] {
  const { shape, ports, turns } = route;
  const [tail, head] = [tiers[route.tail.row], tiers[route.head.row]];
  const level = (head.bottom + head.top) / 2;
  const gap = Math.sign(ports[1] - ports[0]) * ARROW.gap;
  const sideways = { x: ports[1] - gap, y: level };
  if (shape === 'level') return [{ x: ports[0] + gap, y: level }, sideways];
  if (shape === 'elbow') {
    const corner = { x: ports[0], y: level };
    return [
      { x: corner.x, y: tail.bottom - ARROW.gap },
      { x: corner.x, y: level + ELBOW_RADIUS },
      { x: corner.x + ELBOW_RADIUS, y: level, controls: [corner, corner] },
      sideways,
    ];
  }
  const beyond = (tier: Tier, isAbove: boolean, distance = tier.reach): number =>
    isAbove ? tier.top + distance : tier.bottom - distance;
  const curve = (from: Point, to: Point, y: number): Step[] => [
    from,
    {
      ...to,
      controls: [
        { x: from.x, y },
        { x: to.x, y },
      ],
    },
  ];
  const isUp = isAtTop(route, 0);
  return [
    { x: ports[0], y: beyond(tail, isUp, ARROW.gap) },
    ...turns.flatMap(({ band, from, to }) => {
      if (shape === 'arch') {
        const y = beyond(tail, isUp);
        return curve({ x: from, y }, { x: to, y }, beyond(tail, isUp, tail.reach + heightOfArch(route)));
      }
      const [low, high] = [beyond(tiers[band - 1], true), beyond(tiers[band], false)];
      return curve({ x: from, y: isUp ? low : high }, { x: to, y: isUp ? high : low }, (low + high) / 2);
    }),
    { x: ports[1], y: beyond(head, isAtTop(route, 1), ARROW.gap) },
  ];
}
