/** The scripts of a proof: the traced steps of the first rounds, with those of the last made to serve for all later ones. */
import type { Embedding, Firing, Law, Name, Round, Script } from '../endless-kernel/proof.js';
import type { Lineage, TracedFiring, TracedLayer } from '../engines/layers/index.js';
import { lawFor } from './decision-tree.js';
import { kindOf, type Rhythm, roundOf } from './rhythm.js';
import { Misfit, MOST_TAGS, type Reach, Samples } from './samples.js';

/** The layers that one script must make, each with its round. */
type Instances = readonly (readonly [TracedLayer, number])[];

export function scriptsOf(layers: readonly TracedLayer[], { period, start }: Rhythm, reach: Reach): Script[] {
  return layers.slice(0, (start + 1) * period).map((_, height) => {
    const isMade = (other: number): boolean =>
      other === height || (height >= start * period && other > height && (other - height) % period === 0);
    const instances = layers.flatMap((layer, other) =>
      isMade(other) ? [[layer, roundOf(other, period)] as const] : [],
    );
    return new ScriptFit(instances, period, reach).script();
  });
}

class ScriptFit {
  constructor(
    private readonly instances: Instances,
    private readonly period: number,
    private readonly reach: Reach,
  ) {}

  /** What moves from the first instance to the next is counted back from n. */
  script(): Script {
    const [[layer], [next] = [layer]] = this.instances;
    const { lift } = layer;
    const later = next.lift as NonNullable<typeof lift>;
    return {
      lift: lift && {
        at: this.#name(lift.at, later.at),
        formula: lift.formula,
        cluster: lift.cluster.map((each, at) => this.#name(each, later.cluster[at])),
      },
      firings: layer.firings.map((firing, at) => this.#firing(firing, next.firings[at], at)),
      semiSaturations: layer.semiSaturations.map((_, at) => this.#semiSaturation(at)),
      expansions: layer.expansions.map(({ at, formula, repeats }, place) => ({
        at: this.#name(at, next.expansions[place].at),
        formula,
        repeats: repeats && this.#name(repeats, next.expansions[place].repeats as Lineage),
      })),
      hints: this.#hints(),
    };
  }

  /** In one fixed layer, all its labels. In a repeated one, the oldest and the youngest, and the kinds of those between. */
  #hints(): Script['hints'] {
    const [layer, round] = this.instances[this.instances.length - 1];
    const lineages = new Set([
      ...layer.seed.labels.map(({ name }) => name),
      ...layer.semiSaturations.flat().map(([name]) => name),
    ]);
    const names = [...lineages].map((name) => [kindOf(name, this.period), roundOf(name.height, this.period)] as const);
    if (this.instances.length === 1) return { names, kinds: [] };
    const start = this.instances[0][1];
    const isYoung = (birth: number): boolean => round - birth <= this.reach.gap + 1;
    return {
      names: names.flatMap(([kind, birth]): Name[] =>
        birth <= start ? [[kind, birth]] : isYoung(birth) ? [[kind, `n-${round - birth}`]] : [],
      ),
      kinds: [...new Set(names.flatMap(([kind, birth]) => (birth > start && !isYoung(birth) ? kind : [])))],
    };
  }

  #firing(firing: TracedFiring, next: TracedFiring, at: number): Firing {
    if (firing.rule === 'deletion') {
      const later = (next as typeof firing).images;
      const images = firing.images.map(
        ([x, u], place) => [this.#name(x, later[place][0]), this.#name(u, later[place][1])] as const,
      );
      return { ...firing, images };
    }
    const later = next as Extract<TracedFiring, { seed: number }>;
    const pair = { first: this.#name(firing.first, later.first), last: this.#name(firing.last, later.last) };
    if (firing.rule === 'twins') return { rule: 'twins', ...pair };
    return {
      rule: firing.rule,
      seed: [firing.seed % this.period, this.#round(firing.seed, later.seed)],
      suricata: this.#name(firing.suricata, later.suricata),
      x: this.#name(firing.x, later.x),
      ...pair,
      embedding: firing.embedding && this.#embedding(at),
    };
  }

  #semiSaturation(at: number): Law {
    const samples = new Samples(['was', 'k'], ['n', 'b'], this.reach);
    for (const [layer, round] of this.instances)
      for (const [name, was, is] of layer.semiSaturations[at]) this.#add(samples, [was], name, round, is);
    return lawFor(samples);
  }

  /** An image is told by its distance from the label itself, from the present round, or from the first: whichever is least. */
  #embedding(at: number): Embedding {
    const samples = new Samples(['k'], ['n', 'b'], this.reach);
    const images = new Map<string, Embedding['images'][number]>();
    for (const [layer, round] of this.instances) {
      const { embedding } = layer.firings[at] as Extract<TracedFiring, { seed: number }>;
      if (embedding === undefined) throw new Misfit();
      for (const [source, target] of embedding) {
        const [birth, own] = [target, source].map(({ height }) => roundOf(height, this.period));
        const offsets = [
          ['b', birth - own],
          ['n', birth - round],
          ['0', birth],
        ] as const;
        const [from, offset] = offsets.find(([, each]) => Math.abs(each) <= this.reach.gap) ?? offsets[2];
        const image = [kindOf(target, this.period), from, offset] as const;
        images.set(image.join(), image);
        this.#add(samples, [], source, round, [...images.keys()].indexOf(image.join()));
      }
    }
    return { law: lawFor(samples), images: [...images.values()] };
  }

  #add(samples: Samples, tags: readonly number[], name: Lineage, round: number, value: number): void {
    const all = [...tags, kindOf(name, this.period)];
    if (all.some((tag) => tag >= MOST_TAGS)) throw new Misfit();
    samples.add(all, [round, roundOf(name.height, this.period)], value);
  }

  #name(name: Lineage, next: Lineage): Name {
    return [kindOf(name, this.period), this.#round(name.height, next.height)];
  }

  #round(height: number, next: number): Round {
    const round = roundOf(height, this.period);
    return next === height ? round : `n-${this.instances[0][1] - round}`;
  }
}
