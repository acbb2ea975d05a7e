/**
 * The laws that say which labels no simulation can pair. The true relation compares lengths of paths, which tests cannot
 * do. So this is the greatest relation that depends only on classes, and that still descends as the checker asks.
 */
import type { Law } from '../endless-kernel/proof.js';
import type { TracedColour } from '../engines/layers/index.js';
import { lawFor } from './decision-tree.js';
import { type Named, pairSamples } from './fit-layers.js';
import { Misfit, type Reach, type Sample, Samples } from './samples.js';

/** Two layers, with the class of each pair of labels that a simulation might hold. */
class Comparison {
  readonly #classes: (Sample | undefined)[] = [];
  readonly #width: number;

  constructor(
    readonly upper: Named,
    readonly lower: Named,
    classOf: (x: number, u: number) => Sample | undefined,
  ) {
    this.#width = lower.kinds.length;
    for (let x = 0; x < upper.kinds.length; x++)
      for (let u = 0; u < this.#width; u++) this.#classes.push(classOf(x, u));
  }

  isApart(x: number, u: number): boolean {
    return this.#classes[x * this.#width + u]?.value !== 0;
  }

  /** Takes out the class of each pair that has no way to descend. Tells whether there was any. */
  prune(): boolean {
    const [{ labels: xs, clusters: uppers }, { labels: us, clusters: lowers }] = [
      this.upper.snapshot,
      this.lower.snapshot,
    ];
    const count = lowers.length;
    /** For each upper cluster X and lower cluster U: some label that X sees is apart from all that U sees. */
    const escapes = new Uint8Array(uppers.length * count);
    const [later, whole] = [new Uint8Array(count), new Uint8Array(count)];
    let hasPruned = false;
    // Labels are in pre-order, so going backwards meets each cluster after all that it sees.
    for (let end = xs.length, start = end; end > 0; end = start) {
      const X = xs[end - 1].cluster;
      while (start > 0 && xs[start - 1].cluster === X) start--;
      const { parent, isReflexive } = uppers[X];
      for (let y = start; y < end; y++) {
        // Whether y is apart from all labels strictly after U, and from those of U too.
        later.fill(1);
        whole.fill(1);
        for (let u = 0; u < us.length; u++) if (!this.isApart(y, u)) whole[us[u].cluster] = 0;
        for (let U = count - 1; U >= 0; U--) {
          whole[U] &= later[U];
          if (U > 0) later[lowers[U].parent] &= whole[U];
          if (parent >= 0) escapes[parent * count + U] |= lowers[U].isReflexive ? whole[U] : later[U];
        }
        if (!isReflexive) continue;
        for (let u = 0; u < us.length; u++)
          if (lowers[us[u].cluster].isReflexive && this.#classes[y * us.length + u]) later[us[u].cluster] = 0;
        for (let U = 0; U < count; U++) escapes[X * count + U] |= 2 * later[U];
      }
      for (let U = 0; U < count && parent >= 0; U++) escapes[parent * count + U] |= escapes[X * count + U] & 1;
      for (let x = start; x < end; x++) {
        for (let u = 0; u < us.length; u++) {
          const sample = this.#classes[x * us.length + u];
          if (sample?.value !== 1 || escapes[X * count + us[u].cluster] !== 0) continue;
          sample.value = 0;
          hasPruned = true;
        }
      }
    }
    return hasPruned;
  }
}

function pruneAll(comparisons: readonly Comparison[]): void {
  while (comparisons.filter((each) => each.prune()).length > 0);
}

export function apartLaw(layers: readonly Named[], reach: Reach): Law {
  const samples = pairSamples(reach);
  const comparisons = layers.flatMap((upper, height) =>
    layers
      .slice(0, height)
      .map(
        (lower) =>
          new Comparison(upper, lower, (x, u) =>
            upper.snapshot.labels[x].colour === lower.snapshot.labels[u].colour
              ? samples.classOf(
                  [upper.phase, lower.phase, upper.kinds[x], lower.kinds[u]],
                  [upper.round, lower.round, upper.births[x], lower.births[u]],
                  1,
                )
              : undefined,
          ),
      ),
  );
  pruneAll(comparisons);
  const hasUnpaired = (each: Comparison): boolean =>
    each.upper.kinds.some((_, x) => each.lower.kinds.every((_kind, u) => each.isApart(x, u)));
  if (!comparisons.every(hasUnpaired)) throw new Misfit();
  return lawFor(samples);
}

export function unmatchedLaw(seeds: readonly Named[], colours: readonly TracedColour[], reach: Reach): Law {
  const samples = new Samples(['p', 'k', 'l'], ['n', 'b', 'c'], reach);
  const isIncluded = colours.map((colour) =>
    colours.map((other) =>
      (['inputs', 'outputs'] as const).every((side) => colour[side].every((each) => other[side].includes(each))),
    ),
  );
  const comparisons = seeds.map((seed) => {
    const {
      phase,
      round,
      kinds,
      births,
      snapshot: { labels },
    } = seed;
    return new Comparison(seed, seed, (x, u) =>
      isIncluded[labels[x].colour - 1][labels[u].colour - 1]
        ? samples.classOf([phase, kinds[x], kinds[u]], [round, births[x], births[u]], 1)
        : undefined,
    );
  });
  pruneAll(comparisons);
  if (!comparisons.every(hasNoDeletion(colours))) throw new Misfit();
  return lawFor(samples);
}

/** Whether the relation is enough to show that of two sibling clusters neither can give way to the other. */
function hasNoDeletion(colours: readonly TracedColour[]): (comparison: Comparison) => boolean {
  return (comparison) => {
    const seed = comparison.upper;
    const { labels, clusters } = seed.snapshot;
    const suricata = labels.findIndex(({ colour }) => colours[colour - 1].outputs.length > 0);
    const members = clusters.map((): number[] => []);
    for (const [x, { cluster }] of labels.entries()) members[cluster].push(x);
    return clusters.every(
      (X, at) =>
        members[at].some((x) => x === suricata || seed.sees(x, suricata)) ||
        clusters.every(
          (U, other) =>
            other === at ||
            U.parent !== X.parent ||
            (X.isReflexive && !U.isReflexive) ||
            members[at].some((x) => members[other].every((u) => comparison.isApart(x, u))),
        ),
    );
  };
}
