/**
 * Holds each firing, each simulation and each lift in a cluster to its definition. A wrong one seldom shows in a verdict, since a formula stays
 * invalid while any branch is open.
 */
import { BrokenInvariant } from '../../broken-invariant.js';
import type { Cluster, Deletion, Firing, Label, Layer, Likeness, Observer, Pair, SeedLabel } from '../paper/layer.js';
import { seedForOnlooker, snapshotOf } from '../paper/seed.js';
import { againstPair, againstRepetition, R } from './definitions.js';
import { CONDITIONS } from './repetition-conditions.js';

/** The checks take cubic time, and more. */
const MOST_LABELS = 40;

function ensure(isSo: boolean, what: string, condition: string): void {
  if (!isSo) throw new BrokenInvariant(`${what}, but not so that ${condition}`);
}

const includes = (large: Label, small: Label): boolean =>
  small.facts.every(({ polarised }) => large.formulas.has(polarised));
const areEquivalent = (x: Label, y: Label): boolean => x.facts.length === y.facts.length && includes(x, y);

export const LAYER_AUDIT: Observer = {
  hasLifted(fresh, { label: { cluster } }) {
    // Any other lift is a plain copy, and there are too many to check.
    if (cluster.labels.length === 1 || fresh.labels.length > MOST_LABELS) return;
    const what = 'a formula in a cluster was lifted';
    ensure(fresh.suricata?.cluster.labels.length === 1, what, 'the suricata stands alone');
    const below = snapshotOf(fresh.below as Layer);
    const { labels } = snapshotOf(fresh);
    const hasFuture = (y: SeedLabel, isThere: (u: SeedLabel) => boolean): boolean =>
      labels.some((u) => u.label.pasts.includes(y.label) && isThere(u));
    for (const z of labels) {
      const x = below.bySlot[z.label.pasts[0]?.slot];
      if (x === undefined) continue;
      for (const y of below.labels) {
        ensure(!R(x, y) || hasFuture(y, (u) => R(z, u)), what, 'forward confluence holds');
        ensure(!R(y, x) || hasFuture(y, (u) => R(u, z)), what, 'backward confluence holds');
      }
    }
  },

  fires(layer, firing) {
    if (layer.labels.length > MOST_LABELS) return;
    const condition = againstFiring(layer, firing);
    ensure(condition === undefined, `the rule ${firing.rule} fired`, `${condition}`);
  },

  isSimulated(layer: Layer, partners: ReadonlyMap<Label, readonly Label[]>, likeness: Likeness) {
    const other = partners.get(layer.labels[0])?.[0].layer as Layer;
    if (layer.labels.length + other.labels.length > MOST_LABELS) return;
    const [upper, lower] = [snapshotOf(layer), snapshotOf(other)];
    const paired = upper.labels.map(({ label }) =>
      (partners.get(label) ?? []).map(({ slot }) => lower.bySlot[slot] as SeedLabel),
    );
    const isLike = likeness === 'included' ? includes : areEquivalent;
    const what = 'a layer was taken for simulated';
    upper.labels.forEach((x, at) => {
      ensure(
        paired[at].length > 0 && paired[at].every(({ label }) => isLike(label, x.label)),
        what,
        'each label has its like',
      );
      upper.labels.forEach((y, later) => {
        if (!R(x, y)) return;
        ensure(
          paired[at].every((x1) => paired[later].some((y1) => R(x1, y1))),
          what,
          'S1 holds',
        );
        ensure(
          paired[later].every((y1) => paired[at].some((x1) => R(x1, y1))),
          what,
          'S2 holds',
        );
      });
    });
  },
};

function againstFiring(layer: Layer, firing: Firing): string | undefined {
  if ('doomed' in firing) return againstDeletion(firing);
  if (firing.rule === 'shrink') {
    const { first, last } = firing;
    return areEquivalent(first, last) && first.cluster.parent === last.cluster.parent
      ? undefined
      : 'the labels are twins';
  }
  if (firing.rule === 'dia') return againstDiamondLoop(snapshotOf(layer), firing);
  const G = seedForOnlooker(layer);
  const [first, last] = [firing.first, firing.last].map(({ slot }) => G.bySlot[slot] as SeedLabel);
  const failed =
    againstRepetition(G, firing.seed, layer.setting.rules) ?? againstPair(firing.rule, G, firing.seed, first, last);
  return failed && CONDITIONS[failed];
}

function againstDiamondLoop(G: ReturnType<typeof snapshotOf>, pair: Pair): string | undefined {
  const [first, last] = [pair.first, pair.last].map(({ slot }) => G.bySlot[slot] as SeedLabel);
  if (first === last || !R(first, last) || !areEquivalent(first.label, last.label))
    return 'x sees y, and is equivalent to it';
  const interval = G.labels.filter((v) => (v === first || R(first, v)) && (v === last || R(v, last)));
  return interval.every(({ label }) => label.pasts.length === 0) ? undefined : 'no label from x to y has a past';
}

function againstDeletion({ doomed, images, role }: Deletion): string | undefined {
  const sibling = images.get(doomed) as Cluster;
  for (const [cluster, image] of images) {
    if (!cluster.labels.every((label) => image.labels.some((other) => includes(other, label))))
      return 'a stand-in has all formulas of its label';
    const before = images.get(cluster.parent as Cluster) ?? (doomed.parent as Cluster);
    let at = image.isReflexive ? image : image.parent;
    while (at !== undefined && at !== before) at = at.parent;
    if (at === undefined || (cluster.isReflexive && !image.isReflexive)) return 'the stand-ins keep every edge';
  }
  return role === 'stand-in' || formOf(doomed) === formOf(sibling)
    ? undefined
    : 'only the same subtree counts as a copy';
}

/** The same exactly for isomorphic subtrees. */
function formOf({ labels, isReflexive, children }: Cluster): string {
  const colours = labels.map(({ facts }) =>
    facts
      .map(({ polarised }) => polarised)
      .sort()
      .join(),
  );
  return `${isReflexive}[${colours.sort().join(' ')}](${children.map(formOf).sort()})`;
}
