/** One layer at one moment, as terms about its labels, with the paper's words for what lies in it. */
import { all, and, call, equal, implies, not, or, type Pair, same, some, type Term } from './smt.js';

export type Label = Pair;

export class Layer {
  constructor(
    /** 0 for a name that no label has. */
    readonly colour: (x: Label) => Term,
    /** x R y. It holds only of labels that are there. */
    readonly sees: (x: Label, y: Label) => Term,
  ) {}

  has = (x: Label): Term => call('>', this.colour(x), '0');
  /** y is x, or x sees it. */
  reaches = (x: Label, y: Label): Term => or(and(this.has(x), same(x, y)), this.sees(x, y));
  precedes = (x: Label, y: Label): Term => and(this.sees(x, y), not(this.sees(y, x)));
  areInOneCluster = (x: Label, y: Label): Term => and(this.reaches(x, y), this.reaches(y, x));
  isLeaf = (x: Label): Term => all('z', (z) => not(this.precedes(x, z)), x);
  /** Siblings, as "Twins" asks: children of one parent, read on the tree of clusters. Labels of one cluster count too. */
  areSiblings = (x: Label, y: Label): Term =>
    and(
      this.has(x),
      this.has(y),
      all('z', (z) => implies(this.precedes(z, x), this.precedes(z, y)), x),
      all('z', (z) => implies(this.precedes(z, y), this.precedes(z, x)), y),
    );

  /** C_x ⊆ C_y, the half of "Equivalent clusters": each label in the cluster of x has an equivalent one in that of y. */
  isClusterIncluded(x: Label, other: Layer, y: Label, hintsAre: 'to prove' | 'to refute' = 'to refute'): Term {
    const [nearX, nearY] = hintsAre === 'to refute' ? [x, undefined] : [undefined, y];
    const isMatched = (u: Label): Term =>
      some('v', (v) => and(other.areInOneCluster(y, v), equal(this.colour(u), other.colour(v))), nearY);
    return all('u', (u) => implies(this.areInOneCluster(x, u), isMatched(u)), nearX);
  }
}

/** The top layer, which the rules work on. */
export class TopLayer extends Layer {
  constructor(
    colour: Layer['colour'],
    sees: Layer['sees'],
    /** x ≤ y, for a label x of that seed. Repetitions do not read ≤ through a stand-in. */
    readonly isFuture: (y: Label, seed: Pair, x: Label) => Term,
    /** Here a stand-in counts. */
    readonly hasPast: (x: Label) => Term,
  ) {
    super(colour, sees);
  }
}
