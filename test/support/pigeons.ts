/** Bipartite graphs as formulas, which are valid exactly if the pigeons cannot each have a hole of their own. */
import { and, atom, box, conjunction, dia, disjunction, imp, not, or } from '../../src/formula/formula.js';

export const upTo = (n) => Array.from({ length: n }, (_, index) => index);
const pairs = (items) => items.flatMap((one, at) => items.slice(0, at).map((other) => [other, one]));

/** A graph lists each pigeon's holes. */
export const complete = (pigeons, holes) => upTo(pigeons).map(() => upTo(holes));

export const sparse = (pigeons, holes, degree, random) =>
  upTo(pigeons).map(() => random.shuffled(upTo(holes)).slice(0, degree));

export function transposed(graph) {
  const holes = [...new Set(graph.flat())];
  return holes.map((hole) => upTo(graph.length).filter((pigeon) => graph[pigeon].includes(hole)));
}

/** The squares of one colour, each with its neighbours. Two corners of the other colour are cut off. */
export function mutilatedBoard(side) {
  const isLeft = (x, y) => Math.min(x, y) >= 0 && Math.max(x, y) < side && (x !== y || x % (side - 1) !== 0);
  const neighbours = (x, y) =>
    [-1, 1].flatMap((by) => [
      [x + by, y],
      [x, y + by],
    ]);
  return upTo(side)
    .flatMap((x) => upTo(side).flatMap((y) => ((x + y) % 2 === 1 ? [neighbours(x, y)] : [])))
    .map((squares) => squares.filter(([x, y]) => isLeft(x, y)).map(([x, y]) => x * side + y));
}

export function hasMatching(graph) {
  const tenants = new Map();
  const place = (pigeon, tried) =>
    graph[pigeon].some((hole) => {
      if (tried.has(hole)) return false;
      tried.add(hole);
      return (!tenants.has(hole) || place(tenants.get(hole), tried)) && tenants.set(hole, pigeon);
    });
  return graph.every((_, pigeon) => place(pigeon, new Set()));
}

/** What a seat is, given its atom. */
export const SEATS = {
  atoms: (p) => p,
  negations: not,
  boxes: box,
  mixed: (p, random) => random.pick([p, not(p), box(p), dia(p), not(dia(p)), or(p, dia(p)), and(p, box(p))]),
};

/** Ways to say that two seats are not both taken. */
export const EXCLUSIONS = {
  'not both': (a, b) => not(and(a, b)),
  'one implies not the other': (a, b) => imp(a, not(b)),
  'not one or not the other': (a, b) => or(not(a), not(b)),
};

/** Says that the graph has a matching, with names and orders at random. A `perfect` one also fills every hole. */
export function matchingOf(graph, random, options = {}) {
  const { seat = SEATS.atoms, exclude = EXCLUSIONS['not both'], perfect = false, letter = 'p' } = options;
  const names = random.shuffled(upTo(graph.flat().length));
  const rows = graph.map((holes) => holes.map(() => seat(atom(`${letter}${names.pop()}`), random)));
  const columns = [...new Set(graph.flat())].map((hole) =>
    rows.flatMap((row, pigeon) => row.filter((_, at) => graph[pigeon][at] === hole)),
  );
  const someOf = (seats) => disjunction(random.shuffled(seats));
  const atMostOne = (seats) => pairs(random.shuffled(seats)).map(([a, b]) => exclude(a, b));
  const [filled, limited] = perfect ? upTo(2).map(() => [...rows, ...columns]) : [rows, columns];
  return conjunction(random.shuffled([...filled.map(someOf), ...limited.flatMap(atMostOne)]));
}
