/** The definition "Simulation of layers": the greatest relation that meets S1 and S2, found by striking pairs out. */
import type { Budget } from '../../budget.js';
import { setSteps } from './formula-set.js';
import type { Label, Likeness } from './layer.js';
import type { ColouredTree, LayerShape } from './layer-shape.js';

/** For each label of the simulated layer, the labels that simulate it. */
export type Simulation = Map<Label, Label[]>;

export function simulate(simulated: LayerShape, by: LayerShape, likeness: Likeness): Simulation | undefined {
  const { budget, store } = simulated.layer.setting;
  const isLike = (label: Label, other: Label): boolean =>
    likeness === 'included' ? label.formulas.isSubsetOf(other.formulas) : label.formulas.equals(other.formulas);
  /** For each colour of `simulated`, and each of `by`. */
  const likes: boolean[][] = [];
  for (const { sample } of simulated.colours) {
    budget.spend(1 + (by.colours.length >> 2) + by.colours.length * setSteps(store));
    const row = by.colours.map((colour) => isLike(sample, colour.sample));
    if (!row.includes(true)) return undefined;
    likes.push(row);
  }
  const partners = partnersIn(simulated, by, likes, budget);
  return (
    partners &&
    new Map(simulated.labels.map((label, index) => [label, partners[index].map((partner) => by.labels[partner])]))
  );
}

/** For each label of `simulated`, the indices of its partners in `by`. `likes` says which colours may be paired. */
export function partnersIn(
  simulated: ColouredTree,
  by: ColouredTree,
  likes: readonly boolean[][],
  budget: Budget,
): number[][] | undefined {
  budget.spend(by.colourOf.length);
  if (!followsLongestPath(simulated, by, likes)) return undefined;

  const partners = new Array<number[]>(simulated.colourOf.length);
  for (const [colour, row] of likes.entries()) {
    const alike: number[] = [];
    for (let other = 0; other < row.length; other++)
      if (row[other]) for (const holder of by.colours[other].holders) alike.push(holder);
    for (const holder of simulated.colours[colour].holders) partners[holder] = alike;
  }

  // R is transitive in both layers, so it is enough to meet S1 and S2 within clusters and between neighbouring ones.
  const clusters = simulated.parents.length;
  const marks = new Marks(by);
  let hasChanged = true;
  const restrict = (cluster: number): boolean =>
    simulated.members[cluster].every((label) => {
      const left = partners[label].filter((partner) => marks.has(partner));
      hasChanged ||= left.length < partners[label].length;
      budget.spend(1 + (partners[label].length >> 2));
      partners[label] = left;
      return left.length > 0;
    });
  const pass = (from: number, to: number, side: 'before' | 'after'): boolean =>
    simulated.members[from].every((label) => {
      budget.spend(marks.markAll(side, partners[label]));
      return (to < 0 || restrict(to)) && (!simulated.isReflexive[from] || restrict(from));
    });
  while (hasChanged) {
    hasChanged = false;
    for (let cluster = clusters - 1; cluster >= 0; cluster--) {
      if (!pass(cluster, simulated.parents[cluster], 'before')) return undefined;
    }
    for (let cluster = 0; cluster < clusters; cluster++) {
      const parent = simulated.parents[cluster];
      if ((parent >= 0 && !pass(parent, cluster, 'after')) || !pass(cluster, -1, 'after')) return undefined;
    }
  }
  return partners;
}

/**
 * A quick test that most failures do not pass: some path of `by` must follow the longest path of `simulated`.
 * Along each path it is best to match as early as possible.
 */
function followsLongestPath(simulated: ColouredTree, by: ColouredTree, likes: readonly boolean[][]): boolean {
  const path = simulated.longestPath;
  const { parents, members, colourOf, isReflexive } = by;
  const matched: number[] = [];
  for (let cluster = 0; cluster < parents.length; cluster++) {
    let count = cluster === 0 ? 0 : matched[parents[cluster]];
    const most = isReflexive[cluster] ? path.length : count + 1;
    for (const hosts = members[cluster]; count < most; count++) {
      const row = likes[simulated.colourOf[path[count]]];
      let at = 0;
      while (at < hosts.length && !row[colourOf[hosts[at]]]) at++;
      if (at === hosts.length) break;
    }
    if (count === path.length) return true;
    matched.push(count);
  }
  return false;
}

/** The labels of a layer that lie before, or after, some of its labels. */
class Marks {
  readonly #shape: ColouredTree;
  /** By cluster: the round in which it was found to hold one of the labels, and in which it was marked. */
  readonly #holdsIn: number[];
  readonly #markedIn: number[];
  #round = 0;

  constructor(shape: ColouredTree) {
    this.#shape = shape;
    this.#holdsIn = shape.parents.map(() => 0);
    this.#markedIn = shape.parents.map(() => 0);
  }

  has(label: number): boolean {
    return this.#markedIn[this.#shape.clusterOf[label]] === this.#round;
  }

  /** Gives the steps that it took. */
  markAll(side: 'before' | 'after', labels: readonly number[]): number {
    const { clusterOf, parents, isReflexive } = this.#shape;
    const round = ++this.#round;
    const holdsIn = this.#holdsIn;
    const markedIn = this.#markedIn;
    const passesOn = (cluster: number): boolean => holdsIn[cluster] === round || markedIn[cluster] === round;
    for (const label of labels) {
      holdsIn[clusterOf[label]] = round;
      if (isReflexive[clusterOf[label]]) markedIn[clusterOf[label]] = round;
    }
    if (side === 'before') {
      for (let cluster = parents.length - 1; cluster > 0; cluster--)
        if (passesOn(cluster)) markedIn[parents[cluster]] = round;
    } else {
      for (let cluster = 1; cluster < parents.length; cluster++)
        if (passesOn(parents[cluster])) markedIn[cluster] = round;
    }
    return 1 + ((labels.length + parents.length) >> 3);
  }
}

/** The simulation by the first of these layers that has one, latest first. */
export function simulateByAny(
  simulated: LayerShape,
  others: readonly LayerShape[],
  likeness: Likeness,
): Simulation | undefined {
  for (let index = others.length - 1; index >= 0; index--) {
    const simulation = simulate(simulated, others[index], likeness);
    if (simulation === undefined) continue;
    simulated.layer.setting.observer?.isSimulated?.(simulated.layer, simulation, likeness);
    return simulation;
  }
  return undefined;
}

/** What ends a chain: a simulation by one of the layers below, or whatever a user's module takes for one. */
export function simulationFromBelow(top: LayerShape, below: readonly LayerShape[]): Simulation | undefined {
  const { simulation } = top.layer.setting.rules;
  return simulation ? simulation(top.layer) : simulateByAny(top, below, 'equivalent');
}
