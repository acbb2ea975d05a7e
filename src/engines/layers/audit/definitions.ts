/**
 * The paper's definitions once more, word for word and slowly. They share nothing with the search but its snapshots, and
 * each says which of its conditions fails. x is a label of the seed H, and x′ and y are labels of the fresh layer G.
 */

import type { PairRule, RuleOptions } from '../options.js';
import type { Label, Seed, SeedLabel } from '../paper/layer.js';
import type { Condition } from './repetition-conditions.js';

type Layer = Pick<Seed, 'labels'>;

/** Trying every map takes exponential time, so the search gives up after this many images. */
const MOST_TRIES = 20_000;

export function R(x: SeedLabel, y: SeedLabel): boolean {
  if (x.cluster === y.cluster) return x.cluster.isReflexive;
  let before = y.cluster.parent;
  while (before !== undefined && before !== x.cluster) before = before.parent;
  return before !== undefined;
}

/** ≤ as repetitions read it: without the pasts that the repaired shrink hands to a stand-in. */
export function isBelow(x: SeedLabel, y: SeedLabel): boolean {
  let pasts: readonly Label[] = [y.label];
  for (let steps = y.label.layer.height - x.label.layer.height; steps > 0; steps--)
    pasts = pasts.length === 1 ? pasts[0].originals : [...new Set(pasts.flatMap(({ originals }) => originals))];
  return pasts.includes(x.label);
}

const clusterOf = ({ labels }: Layer, x: SeedLabel): SeedLabel[] =>
  labels.filter((y) => x === y || (R(x, y) && R(y, x)));
const isLeaf = ({ labels }: Layer, x: SeedLabel): boolean => labels.every((y) => !R(x, y) || R(y, x));
const isIncluded = (some: readonly SeedLabel[], others: readonly SeedLabel[]): boolean =>
  some.every((x) => others.some((y) => x.colour === y.colour));

export const treeOf = ({ labels }: Layer, root: SeedLabel): SeedLabel[] =>
  labels.filter((x) => x === root || R(root, x));

/** "Tree of a label and their embedding": the images of the tree of x, by trying every injective map. */
export function embeddingOf(H: Layer, x: SeedLabel, G: Layer, y: SeedLabel): SeedLabel[] | 'too hard' | undefined {
  let tries = 0;
  const [sources, targets] = [treeOf(H, x), treeOf(G, y)];
  const extend = (images: SeedLabel[]): SeedLabel[] | undefined => {
    const source = sources[images.length];
    if (source === undefined) return images;
    for (const target of targets) {
      if (++tries > MOST_TRIES) return undefined;
      const fits =
        !images.includes(target) &&
        R(source, source) === R(target, target) &&
        images.every(
          (image, at) => R(sources[at], source) === R(image, target) && R(source, sources[at]) === R(target, image),
        ) &&
        isIncluded(clusterOf(H, source), clusterOf(G, target)) &&
        isIncluded(clusterOf(G, target), clusterOf(H, source));
      const whole = fits ? extend([...images, target]) : undefined;
      if (whole !== undefined) return whole;
    }
    return undefined;
  };
  return extend([]) ?? (tries > MOST_TRIES ? 'too hard' : undefined);
}

/** x ≤ x′ R y for some x′. */
const isVisible = (G: Layer, x: SeedLabel, y: SeedLabel): boolean =>
  G.labels.some((between) => R(between, y) && isBelow(x, between));

/** Why the suricata of G does not repeat that of H. */
export function againstRepetition(G: Seed, H: Seed, { repetition }: RuleOptions): Condition | undefined {
  if (G.lifting !== H.lifting) return 'sameLifting';
  if (G.suricata.colour !== H.suricata.colour) return 'equivalentSuricatas';
  if (repetition !== 'anywhere' && !isVisible(G, H.suricata, G.suricata)) return 'seenByFuture';
  if (G.lifting === 'imp' && embeddingOf(H, H.suricata, G, G.suricata) === undefined) return 'treeEmbeds';
  return undefined;
}

/** Why x′ and y are no pair for the rule, given that the suricata repeats. */
export function againstPair(rule: PairRule, G: Seed, H: Seed, first: SeedLabel, y: SeedLabel): Condition | undefined {
  const { suricata } = G;
  if (!R(first, y) || R(y, first)) return 'strictlyBefore';
  if (rule === 'box' || rule === 'imp') {
    if (y !== suricata || G.lifting !== rule) return 'endsInSuricata';
    if (!isBelow(H.suricata, first)) return 'startsInFuture';
    const interval = G.labels.filter((v) => (v === first || R(first, v)) && R(v, y) && v !== y);
    return interval.every((u) => interval.every((v) => R(u, v))) ? 'noClusterYet' : undefined;
  }
  if (first === suricata || y === suricata || (R(first, suricata) && R(suricata, y))) return 'avoidsSuricata';
  if (!H.labels.some((x) => x.colour === y.colour && isBelow(x, first))) return 'repeatsPast';
  if (pairedThrough(rule, G, H, first, y) !== undefined) return undefined;
  return rule === 'triangle' ? 'triangle' : 'grownLeaf';
}

/** The x of a leaf pair or a triangle pair. */
export function pairedThrough(
  rule: 'leaf' | 'triangle',
  G: Seed,
  H: Seed,
  first: SeedLabel,
  y: SeedLabel,
): SeedLabel | undefined {
  const isTriangle = (x: SeedLabel): boolean => isBelow(x, y) && x.colour === first.colour && isVisible(G, x, first);
  const isGrownLeaf = (x: SeedLabel): boolean =>
    isLeaf(G, y) &&
    isLeaf(H, x) &&
    isIncluded(clusterOf(H, x), clusterOf(G, y)) &&
    !clusterOf(G, y).every((upper) => clusterOf(H, x).some((lower) => isBelow(lower, upper)));
  return H.labels
    .filter((x) => x.colour === y.colour && isBelow(x, first))
    .find(rule === 'triangle' ? isTriangle : isGrownLeaf);
}
