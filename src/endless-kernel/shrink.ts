/** "Twins and shrink", as printed and as docs/paper.md repairs it; and what shows that a tree maps into no other. */
import type { Colours } from './colours.js';
import type { Label, Layer } from './layer.js';
import { all, and, equal, implies, not, or, same, some, type Term } from './smt.js';

type Relation = (x: Label, y: Label) => Term;

/** The repaired rule merges only twins that share a cluster. */
export function areTwins(G: Layer, x: Label, y: Label, isAsPrinted: boolean): Term {
  const areSiblings = isAsPrinted ? G.areSiblings(x, y) : G.areInOneCluster(x, y);
  return and(not(same(x, y)), equal(G.colour(x), G.colour(y)), areSiblings);
}

/** The subtree of x has no suricata, and y lies in a sibling cluster. */
function mayGiveWay(G: Layer, suricata: Label, x: Label, y: Label): Term {
  return and(G.areSiblings(x, y), not(G.areInOneCluster(x, y)), not(G.reaches(x, suricata)));
}

/** The pairs map a whole subtree into a sibling's, root to root, and keep formulas and edges. */
export function isDeletion(
  G: Layer,
  colours: Colours,
  suricata: Label,
  images: readonly (readonly [Label, Label])[],
  isCopy: boolean,
): Term {
  const [[root, sibling]] = images;
  const eachTwo = (holds: (x: Label, u: Label, y: Label, v: Label) => Term): Term =>
    and(...images.flatMap(([x, u]) => images.map(([y, v]) => holds(x, u, y, v))));
  const covers = (top: Label, side: 0 | 1): Term =>
    all('z', (z) => equal(G.reaches(top, z), or(...images.map((pair) => same(z, pair[side])))));
  const isIsomorphism = and(
    covers(sibling, 1),
    ...images.map(([x, u]) => equal(G.colour(x), G.colour(u))),
    eachTwo((x, u, y, v) => and(equal(G.sees(x, y), G.sees(u, v)), equal(same(x, y), same(u, v)))),
  );
  return and(
    mayGiveWay(G, suricata, root, sibling),
    covers(root, 0),
    ...images.map(([x, u]) => colours.isIncluded(G.colour(x), G.colour(u))),
    eachTwo((x, u, y, v) => and(implies(G.sees(x, y), G.sees(u, v)), implies(same(x, y), same(u, v)))),
    equal(`${isCopy}`, isIsomorphism),
  );
}

/** No subtree can be deleted, given that no map pairs labels that are `unmatched`. */
export function hasNoDeletion(G: Layer, suricata: Label, mayPair: Relation, unmatched: Relation): Term {
  const hasNoImage = (u: Label, y: Label): Term =>
    all('v', (v) => implies(and(G.areInOneCluster(y, v), mayPair(u, v)), unmatched(u, v)));
  const hasNoMap = (x: Label, y: Label): Term =>
    or(
      and(G.sees(x, x), not(G.sees(y, y))),
      some('u', (u) => and(G.areInOneCluster(x, u), hasNoImage(u, y)), x),
    );
  return all('x y', (x, y) => implies(mayGiveWay(G, suricata, x, y), hasNoMap(x, y)));
}

/**
 * No relation within `mayPair` that meets S1 pairs labels that are `apart`. If one did, this would give a further such
 * pair, strictly later in one of the two layers and no earlier in the other. Layers are finite, so that cannot go on.
 */
export function descends(upper: Layer, lower: Layer, mayPair: Relation, apart: Relation): Term {
  const escapes = (x: Label, u: Label, y: Label): Term =>
    all('v', (v) =>
      implies(and(lower.sees(u, v), mayPair(y, v)), and(apart(y, v), not(and(upper.sees(y, x), lower.sees(v, u))))),
    );
  return all('x u', (x, u) =>
    implies(
      and(upper.has(x), mayPair(x, u), apart(x, u)),
      some('y', (y) => and(upper.sees(x, y), escapes(x, u, y)), x),
    ),
  );
}
