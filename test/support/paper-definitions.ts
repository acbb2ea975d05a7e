/**
 * The paper's definitions, transcribed word for word over explicit relations. They share no code with the engine, and
 * are far too slow for anything but checking it. A chain is a list of layers, each above the one before.
 */

/** One layer as it is now, as plain sets. */
export function snapshot(layer) {
  const labels = [...layer.labels];
  const successors = new Map(labels.map((x) => [x, new Set()]));
  for (const y of labels) {
    for (let cluster = y.cluster; cluster; cluster = cluster.parent) {
      if (cluster !== y.cluster || cluster.isReflexive) for (const x of cluster.labels) successors.get(x).add(y);
    }
  }
  const formulas = new Map(labels.map((x) => [x, x.facts.map((fact) => fact.polarised).sort((a, b) => a - b)]));
  return viewOf({
    labels,
    successors,
    formulas,
    suricata: layer.suricata,
    isBox: layer.suricata?.birth.kind === 'box',
  });
}

/** What the definitions below read of a layer. */
export function viewOf({ labels, successors, formulas, suricata, isBox }) {
  const R = (x, y) => successors.get(x)?.has(y) === true;
  const clusterOf = (x) => labels.filter((y) => x === y || (R(x, y) && R(y, x)));
  const isLeaf = (x) => labels.every((y) => !R(x, y) || R(y, x));
  const colours = new Map(labels.map((x) => [x, formulas.get(x).join()]));
  return { labels, R, clusterOf, isLeaf, formulas, colour: (x) => colours.get(x), suricata, isBox };
}

/** ≤ as repetitions read it: without the pasts that the repaired shrink hands to a stand-in. */
const isBelow = (x, y) => x === y || y.originals.some((past) => isBelow(x, past));

const includedIn = (H, first, G, second) => first.every((x) => second.some((y) => H.colour(x) === G.colour(y)));
const equivalent = (H, first, G, second) => includedIn(H, first, G, second) && includedIn(G, second, H, first);

/** "Tree of a label and their embedding", by trying every injective map. */
export function embeds(H, x, G, y) {
  const tree = (sequent, root) => sequent.labels.filter((label) => label === root || sequent.R(root, label));
  const [sources, targets] = [tree(H, x), tree(G, y)];
  const extend = (images) => {
    const source = sources[images.length];
    const fits = (target) =>
      !images.includes(target) &&
      H.R(source, source) === G.R(target, target) &&
      equivalent(H, H.clusterOf(source), G, G.clusterOf(target)) &&
      images.every(
        (image, at) =>
          H.R(sources[at], source) === G.R(image, target) && H.R(source, sources[at]) === G.R(target, image),
      );
    return source === undefined || targets.some((target) => fits(target) && extend([...images, target]));
  };
  return extend([]);
}

/** Every repetition pair of the freshly lifted layer G, given the earlier seeds, as `rule x′ y`. */
export function repetitionPairs(G, seeds, { anywhere = false } = {}) {
  const pairs = new Set();
  for (const H of seeds) {
    const isVisible = (x, y) => G.labels.some((between) => isBelow(x, between) && G.R(between, y));
    const repeats = (y, x) => H.colour(x) === G.colour(y) && isVisible(x, y);
    const [sx, sy] = [H.suricata, G.suricata];
    const suricataRepeats =
      H.colour(sx) === G.colour(sy) &&
      (anywhere || isVisible(sx, sy)) &&
      H.isBox === G.isBox &&
      (G.isBox || embeds(H, sx, G, sy));
    for (const first of suricataRepeats ? G.labels : []) {
      for (const y of G.labels.filter((last) => G.R(first, last) && !G.R(last, first))) {
        const add = (rule) => pairs.add(`${rule} ${first.id} ${y.id}`);
        const interval = G.labels.filter((v) => (v === first || G.R(first, v)) && G.R(v, y) && v !== y);
        const isCluster = interval.every((u) => interval.every((v) => G.R(u, v)));
        if (y === sy && isBelow(sx, first) && !isCluster) add(G.isBox ? 'box' : 'imp');
        if (first === sy || y === sy || (G.R(first, sy) && G.R(sy, y))) continue;
        for (const x of H.labels.filter((label) => isBelow(label, first) && repeats(y, label))) {
          const isClusterBelow = G.clusterOf(y).every((upper) => H.clusterOf(x).some((lower) => isBelow(lower, upper)));
          if (G.isLeaf(y) && H.isLeaf(x) && includedIn(H, H.clusterOf(x), G, G.clusterOf(y)) && !isClusterBelow)
            add('leaf');
          if (isBelow(x, y) && repeats(first, x)) add('triangle');
        }
      }
    }
  }
  return pairs;
}

/** "Twins", with immediate children read on the tree of clusters. */
export function hasTwins(G) {
  const before = (x) =>
    G.labels
      .filter((z) => G.R(z, x) && !G.R(x, z))
      .map(({ id }) => id)
      .join();
  return G.labels.some((x) => G.labels.some((y) => x !== y && G.colour(x) === G.colour(y) && before(x) === before(y)));
}

/** "Simulation of layers". */
export function simulates(lower, upper) {
  let pairs = lower.labels.flatMap((x1) =>
    upper.labels.filter((x) => lower.colour(x1) === upper.colour(x)).map((x) => [x1, x]),
  );
  const meetsBoth = ([x1, x]) =>
    upper.labels.every((y) => {
      const partners = pairs.filter((pair) => pair[1] === y).map(([y1]) => y1);
      return (
        (!upper.R(x, y) || partners.some((y1) => lower.R(x1, y1))) &&
        (!upper.R(y, x) || partners.some((y1) => lower.R(y1, x1)))
      );
    });
  for (let before = Infinity; pairs.length < before; ) [before, pairs] = [pairs.length, pairs.filter(meetsBoth)];
  return pairs.length > 0;
}

/** "Nice sequent", for a layer and the one below: the conditions that fail. Layeredness and ≤-transitivity hold by construction. */
export function flawsOf(G, below, logic) {
  const { labels, R } = G;
  const le = (x, y) => y.pasts.includes(x);
  const lowers = below?.labels ?? [];
  const all = (test, first = labels, second = labels, third = [undefined]) =>
    first.every((x) => second.every((y) => third.every((z) => test(x, y, z))));
  const conditions = {
    'R is reflexive': logic === 'ik4' || labels.every((x) => R(x, x)),
    'R is transitive': all((x, y, z) => !R(x, y) || !R(y, z) || R(x, z), labels, labels, labels),
    'the clusters have a root': labels.some((root) => labels.every((x) => x === root || R(root, x))),
    'the clusters form a tree': all(
      (x, y, z) => !R(x, z) || !R(y, z) || x === y || R(x, y) || R(y, x),
      labels,
      labels,
      labels,
    ),
    'pasts lie in the layer below': labels.every((x) => x.pasts.every((past) => lowers.includes(past))),
    'every label below has a future': lowers.every((x) => labels.some((y) => le(x, y))),
    monotone: all(
      (x, y) =>
        !le(x, y) || below.formulas.get(x).every((formula) => formula % 2 === 1 || G.formulas.get(y).includes(formula)),
      lowers,
    ),
    'forward confluence': all(
      (x, y, z) => !below.R(x, y) || !le(x, z) || labels.some((u) => le(y, u) && R(z, u)),
      lowers,
      lowers,
      labels,
    ),
    'backward confluence': all(
      (x, y, z) => !below.R(x, y) || !le(y, z) || labels.some((u) => le(x, u) && R(u, z)),
      lowers,
      lowers,
      labels,
    ),
  };
  return Object.keys(conditions).filter((name) => !conditions[name]);
}
