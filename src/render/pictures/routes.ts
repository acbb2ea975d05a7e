/**
 * Finds each edge's way from left to right, before the rows have their heights. An edge crosses a row upright, in a lane
 * where nothing else is, and turns only in the empty bands between rows. So it meets no node, however large the picture.
 */
import { type Arrow, arrowsOf, type Diagram, type DiagramNode } from './diagram.js';
import { greatest, middleOf, type Size, type Span } from './geometry.js';
import { Lanes } from './lanes.js';
import type { Seat, Seating } from './rows.js';

export interface Link extends Arrow {
  readonly relation: 'r' | 'le';
}

/** Within the band below this row, an edge moves sideways. */
export interface Sidestep {
  readonly band: number;
  readonly from: number;
  readonly to: number;
}

export interface Route {
  readonly link: Link;
  readonly tail: Seat;
  readonly head: Seat;
  /** Straight to a neighbour; down and then right; over or under its own row; or from one row to another. */
  readonly shape: 'level' | 'elbow' | 'arch' | 'climb';
  /** Where it leaves the tail, and where it enters the head. */
  readonly ports: [number, number];
  readonly turns: Sidestep[];
}

/** From a lane to a node or a ring, with room for a head in between, and to the next lane. */
const CLEARANCE = { node: 8, lane: 4 } as const;
/** From a node's or a ring's corner to the first edge, and from one edge to the next. */
const PORT = { margin: 4, ringCorner: 8, most: 7 } as const;
const MOST_PORTS_APART = 8;

const around = ({ left, right }: Span, room: number): Span => ({ left: left - room, right: right + room });
const laneAt = (x: number): Span => around({ left: x, right: x }, CLEARANCE.lane);
const trunkOf = ({ right }: Seat): number => right - PORT.margin;

export function findRoutes(diagram: Diagram, seating: Seating): Route[] {
  const lanes = seating.rows.map(() => new Lanes());
  for (const { row, cluster } of seating.seats.values()) lanes[row].take(around(cluster, CLEARANCE.node));
  const links: Link[] = [
    ...arrowsOf(diagram).map((arrow): Link => ({ ...arrow, relation: 'r' })),
    ...diagram.le.map(([from, to]): Link => ({ from, to, relation: 'le' })),
  ];
  const routes = shaped(links, seating, lanes, diagram.r === undefined);
  spreadPorts(routes);
  for (const route of routes) {
    const { shape, link, tail, ports, turns } = route;
    if (shape === 'climb') climb(route, seating, lanes);
    if (shape === 'arch') turns.push({ band: tail.row + Number(link.relation === 'le'), from: ports[0], to: ports[1] });
  }
  return routes;
}

function shaped(links: readonly Link[], { seats }: Seating, lanes: readonly Lanes[], joinsRings: boolean): Route[] {
  const inOrder = [...seats.values()].sort((a, b) => a.row - b.row || a.left - b.left);
  const before = new Map(inOrder.map((seat, at) => [seat, inOrder[at - 1]?.row === seat.row && inOrder[at - 1]]));
  /** The elbows from one node share their upright part, and so its head if they have two. */
  const trunks = new Map<Seat, { lowest: number; isMutual?: boolean }>();
  const entered = new Set<Seat>();

  const takesElbow = ({ isMutual }: Link, tail: Seat, head: Seat): boolean => {
    const [x, neighbour] = [trunkOf(tail), before.get(head)];
    const trunk = trunks.get(tail) ?? { lowest: tail.row, isMutual };
    const hasRoom = head.cluster.left >= x + 3 * CLEARANCE.lane && (!neighbour || neighbour.cluster.right < tail.left);
    if (head.row >= tail.row || !hasRoom || entered.has(head) || trunk.isMutual !== isMutual) return false;
    const crossed = lanes.slice(head.row, trunk.lowest);
    if (!crossed.every((row) => row.isFree({ left: x, right: x }))) return false;
    for (const row of crossed) row.take(laneAt(x));
    // The corner is round, and no lane may touch it.
    lanes[head.row].take({ left: x, right: x + 2 * CLEARANCE.lane });
    trunks.set(tail, { lowest: Math.min(trunk.lowest, head.row), isMutual });
    entered.add(head);
    return true;
  };

  const sideOf = (seat: Seat): Span => (joinsRings ? seat.cluster : seat);
  return links.map((link): Route => {
    const [tail, head] = [seats.get(link.from) as Seat, seats.get(link.to) as Seat];
    const route = (shape: Route['shape'], ...ports: Route['ports']): Route => ({
      link,
      tail,
      head,
      shape,
      ports,
      turns: [],
    });
    if (link.relation === 'r') {
      if (before.get(head) === tail) return route('level', sideOf(tail).right, sideOf(head).left);
      if (before.get(tail) === head && link.isMutual) return route('level', tail.left, head.right);
      if (takesElbow(link, tail, head)) return route('elbow', trunkOf(tail), sideOf(head).left);
    }
    return route(tail.row === head.row ? 'arch' : 'climb', middleOf(tail), middleOf(head));
  });
}

/** Whether an arch or a climb meets its tail (0) or its head (1) at the top. ≤ arches over a row, and R under it. */
export function isAtTop({ link, tail, head }: Route, end: 0 | 1): boolean {
  return tail.row === head.row ? link.relation === 'le' : tail.row < head.row === (end === 0);
}

/** The nodes that are too narrow for the edges at one of their sides, each with a better size. */
export function crowdedNodes(routes: readonly Route[], sizes: ReadonlyMap<DiagramNode, Size>): [DiagramNode, Size][] {
  const ports = new Map([...sizes.keys()].map((node) => [node, [new Set<number>(), new Set<number>()]]));
  for (const route of routes.filter(({ shape }) => shape !== 'level')) {
    ports.get(route.link.from)?.[Number(isAtTop(route, 0))].add(route.ports[0]);
    if (route.shape !== 'elbow') ports.get(route.link.to)?.[Number(isAtTop(route, 1))].add(route.ports[1]);
  }
  return [...sizes].flatMap(([node, size]): [DiagramNode, Size][] => {
    const most = Math.min(MOST_PORTS_APART, greatest(ports.get(node)?.map((side) => side.size) ?? []));
    const width = 2 * PORT.margin + (most - 1) * PORT.most;
    return width > size.width ? [[node, { ...size, width }]] : [];
  });
}

/** The edges at one side of a node get a point each, in the order that spares crossings. */
function spreadPorts(routes: readonly Route[]): void {
  type End = { readonly route: Route; readonly end: 0 | 1; readonly rank: number };
  const [bottoms, tops] = [new Map<Seat, End[]>(), new Map<Seat, End[]>()];
  const withTrunk = new Set(routes.filter(({ shape }) => shape === 'elbow').map(({ tail }) => tail));
  for (const route of routes.filter(({ shape }) => shape === 'arch' || shape === 'climb')) {
    for (const end of [0, 1] as const) {
      const [seat, side] = [end === 0 ? route.tail : route.head, isAtTop(route, end) ? tops : bottoms];
      const offset = route.ports[1 - end] - route.ports[end];
      // Arches are outermost, and a short one lies within a long one.
      const rank = route.shape === 'climb' ? Math.atan(offset) : (offset < 0 ? -2 : 2) + 1 / (offset || 1);
      if (side.get(seat)?.push({ route, end, rank }) === undefined) side.set(seat, [{ route, end, rank }]);
    }
  }
  for (const side of [bottoms, tops]) {
    for (const [seat, ends] of side) {
      const free = seat.cluster.left < seat.left ? around(seat.cluster, -PORT.ringCorner) : seat;
      const left = Math.max(free.left, seat.left + PORT.margin);
      const right = Math.min(
        free.right,
        trunkOf(seat) - (side === bottoms && withTrunk.has(seat) ? CLEARANCE.lane : 0),
      );
      const step = Math.min(PORT.most, (right - left) / Math.max(1, ends.length - 1));
      const width = step * (ends.length - 1);
      const first = Math.max(left, Math.min(middleOf(seat) - width / 2, right - width));
      for (const [at, { route, end }] of ends.sort((a, b) => a.rank - b.rank).entries())
        route.ports[end] = first + at * step;
    }
  }
}

/** It keeps its lane as long as it can, and makes for the head when it enters the head's level. */
function climb({ tail, head, ports, turns }: Route, { rows }: Seating, lanes: readonly Lanes[]): void {
  const direction = Math.sign(head.row - tail.row);
  let x = ports[0];
  for (let row = tail.row + direction; row !== head.row + direction; row += direction) {
    const isArriving = rows[row].level === rows[head.row].level && rows[row].level !== rows[row - direction].level;
    const next = row === head.row ? ports[1] : lanes[row].nearestFree(isArriving ? ports[1] : x);
    if (row !== head.row) lanes[row].take(laneAt(next));
    if (next !== x) turns.push({ band: direction > 0 ? row : row + 1, from: x, to: next });
    x = next;
  }
}
