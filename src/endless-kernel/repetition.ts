/** "Repetition" and the four kinds of repetition pair, between the top layer G and one earlier seed H. */
import type { Label, Layer, TopLayer } from './layer.js';
import type { Loop } from './proof.js';
import { all, and, equal, implies, not, type Pair, same, some, type Term } from './smt.js';

export class Repetition {
  constructor(
    private readonly G: TopLayer,
    private readonly suricata: Label,
    private readonly H: Layer,
    private readonly seed: Pair,
    private readonly oldSuricata: Label,
  ) {}

  /**
   * All but the embedding. A suricata is the one label of a seed with an output, and it has inputs only after a ⊃-lifting.
   * So a label that is equivalent to this suricata is its seed's, and comes from the same kind of lifting.
   */
  suricatasRepeat(isAnywhere: boolean): Term {
    const { G, H, suricata, oldSuricata } = this;
    const areEquivalent = equal(H.colour(oldSuricata), G.colour(suricata));
    return isAnywhere ? areEquivalent : and(areEquivalent, this.#isVisible(oldSuricata, suricata));
  }

  /** "Embedding" of the old suricata's tree in the new one's. In IK4, loops must match too. */
  embeds(image: (x: Label) => Label): Term {
    const { G, H, suricata, oldSuricata } = this;
    const isInTree = (x: Label): Term => H.reaches(oldSuricata, x);
    const fits = (x: Label): Term => and(G.reaches(suricata, image(x)), this.#areClustersEquivalent(x, image(x)));
    const agree = (x: Label, y: Label): Term =>
      and(equal(H.sees(x, y), G.sees(image(x), image(y))), equal(same(x, y), same(image(x), image(y))));
    return and(
      all('x', (x) => implies(isInTree(x), fits(x))),
      all('x y', (x, y) => implies(and(isInTree(x), isInTree(y)), agree(x, y))),
    );
  }

  /** What any embedding implies: each label of the old tree has an equivalent one in the new. */
  mayEmbed(): Term {
    const { G, H, suricata, oldSuricata } = this;
    const isMatched = (x: Label): Term =>
      some('y', (y) => and(G.reaches(suricata, y), equal(H.colour(x), G.colour(y))));
    return all('x', (x) => implies(H.reaches(oldSuricata, x), isMatched(x)), oldSuricata);
  }

  /** `first` and `last` are a pair of this rule through x, given that the suricatas repeat. */
  isPair(rule: Loop['rule'], x: Label, first: Label, last: Label): Term {
    const { G, H, suricata, oldSuricata } = this;
    const common = and(H.has(x), G.precedes(first, last), this.#isFuture(first, x));
    if (rule === 'box' || rule === 'imp') {
      // Departure 4 in docs/paper.md: without this condition the pair would still be one after its loop.
      const isClusterAlready = all('z', (z) =>
        implies(and(G.reaches(first, z), G.precedes(z, last)), G.sees(z, first)),
      );
      return and(common, same(x, oldSuricata), same(last, suricata), not(isClusterAlready));
    }
    // `reaches` includes equality, which gives IK4's conditions x′ ≠ s and y ≠ s.
    const avoidsSuricata = not(and(G.reaches(first, suricata), G.reaches(suricata, last)));
    const repeats = and(common, avoidsSuricata, equal(H.colour(x), G.colour(last)));
    if (rule === 'triangle')
      return and(repeats, this.#isFuture(last, x), equal(H.colour(x), G.colour(first)), this.#isVisible(x, first));
    const hasPastThere = (v: Label): Term => some('u', (u) => and(H.areInOneCluster(x, u), this.#isFuture(v, u)), x);
    // The paper's C_x ≤ C_y.
    const isMereCopy = all('v', (v) => implies(G.areInOneCluster(last, v), hasPastThere(v)));
    return and(repeats, H.isLeaf(x), G.isLeaf(last), H.isClusterIncluded(x, G, last), not(isMereCopy));
  }

  #isFuture(y: Label, x: Label): Term {
    return this.G.isFuture(y, this.seed, x);
  }

  /** x ≤ x′ R y for some x′. */
  #isVisible(x: Label, y: Label): Term {
    return some('z', (z) => and(this.#isFuture(z, x), this.G.sees(z, y)), x);
  }

  #areClustersEquivalent(x: Label, y: Label): Term {
    return and(this.H.isClusterIncluded(x, this.G, y, 'to prove'), this.G.isClusterIncluded(y, this.H, x, 'to prove'));
  }
}
