/** The laws of a walk's layers: the colour of each label, R, and ≤. */
import type { Law } from '../endless-kernel/proof.js';
import type { Snapshot, TracedLayer } from '../engines/layers/index.js';
import { lawFor } from './decision-tree.js';
import { kindOf, roundOf } from './rhythm.js';
import { ANY_OTHER, Misfit, MOST_TAGS, type Reach, Samples } from './samples.js';

/** A snapshot in the terms of the laws. */
export class Named {
  readonly phase: number;
  readonly round: number;
  readonly kinds: readonly number[];
  readonly births: readonly number[];
  /** By cluster: where its subtree ends, in pre-order. */
  readonly #ends: number[];

  constructor(
    readonly snapshot: Snapshot,
    height: number,
    period: number,
  ) {
    const { labels, clusters } = snapshot;
    [this.phase, this.round] = [height % period, roundOf(height, period)];
    this.kinds = labels.map(({ name }) => kindOf(name, period));
    this.births = labels.map(({ name }) => roundOf(name.height, period));
    if (this.kinds.some((kind) => kind >= ANY_OTHER)) throw new Misfit();
    this.#ends = clusters.map((_, at) => at + 1);
    for (let at = clusters.length - 1; at > 0; at--)
      this.#ends[clusters[at].parent] = Math.max(this.#ends[clusters[at].parent], this.#ends[at]);
  }

  sees(x: number, y: number): boolean {
    const { labels, clusters } = this.snapshot;
    const [from, to] = [labels[x].cluster, labels[y].cluster];
    return from === to ? clusters[from].isReflexive : from < to && to < this.#ends[from];
  }
}

export function colourLaw(layers: readonly Named[], reach: Reach): Law {
  const samples = new Samples(['p', 'k'], ['n', 'b'], reach);
  const kinds = [...new Set(layers.flatMap((layer) => layer.kinds)), ANY_OTHER];
  for (const { phase, round, snapshot, kinds: own, births } of layers) {
    const colours = new Map(snapshot.labels.map(({ colour }, x) => [births[x] * MOST_TAGS + own[x], colour]));
    for (const kind of kinds)
      for (let birth = 0; birth <= round; birth++)
        samples.add([phase, kind], [round, birth], colours.get(birth * MOST_TAGS + kind) ?? 0);
  }
  return lawFor(samples);
}

export function seesLaw(layers: readonly Named[], reach: Reach): Law {
  const samples = new Samples(['p', 'k', 'l'], ['n', 'b', 'c'], reach);
  for (const layer of layers) {
    const { phase, round, kinds, births } = layer;
    for (let x = 0; x < kinds.length; x++)
      for (let y = 0; y < kinds.length; y++)
        samples.add([phase, kinds[x], kinds[y]], [round, births[x], births[y]], Number(layer.sees(x, y)));
  }
  return lawFor(samples);
}

/** For a label of one layer and a label of a lower one. */
export const pairSamples = (reach: Reach): Samples => new Samples(['p', 'q', 'k', 'l'], ['n', 'm', 'b', 'c'], reach);

export function futureLaw(
  traced: readonly TracedLayer[],
  seeds: readonly Named[],
  layers: readonly Named[],
  reach: Reach,
): Law {
  const samples = pairSamples(reach);
  const placesInSeed = layers.map(({ snapshot }, height) => {
    const places = new Map(seeds[height].snapshot.labels.map(({ name }, place) => [name, place]));
    return snapshot.labels.map(({ name }) => places.get(name));
  });
  for (const [height, upper] of layers.entries()) {
    for (let y = 0; y < upper.kinds.length; y++) {
      let pasts = [y];
      for (let below = height; below > 0; below--) {
        const { phase, round, kinds, births } = seeds[below];
        const inSeed = pasts.map((past) => placesInSeed[below][past]);
        for (let x = 0; x < kinds.length; x++)
          samples.add(
            [upper.phase, phase, upper.kinds[y], kinds[x]],
            [upper.round, round, upper.births[y], births[x]],
            Number(inSeed.includes(x)),
          );
        pasts = [...new Set(pasts.flatMap((past) => traced[below].originals[past]))];
      }
    }
  }
  return lawFor(samples);
}
