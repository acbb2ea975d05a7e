/** Every step of a walk as plain data, with each label named by its lineage. Laws are fitted to this. */
import type { Problem } from '../../../formula/logic.js';
import type { FormulaId, FormulaStore } from '../../../formula/store.js';
import { Budget } from '../../budget.js';
import { embeddingOf, pairedThrough, treeOf } from '../audit/definitions.js';
import { moveFor } from '../lift-schedule.js';
import type { PairRule } from '../options.js';
import { preorder } from '../paper/cluster-tree.js';
import { formulaOf, isInput, type Polarised } from '../paper/formula-set.js';
import type {
  Cluster,
  Deletion,
  Fact,
  Firing,
  Label,
  Layer,
  LayeredLogic,
  Observer,
  RepetitionPair,
  SeedLabel,
} from '../paper/layer.js';
import { seedForOnlooker } from '../paper/seed.js';
import { coverOf } from '../paper/shrink.js';
import { type Stop, type WalkOptions, walk } from '../walk.js';

/** A label goes on in its first copy at each lift. Its lineage was born in that layer, as the one with this number. */
export interface Lineage {
  readonly height: number;
  readonly number: number;
}

export interface TracedColour {
  readonly inputs: readonly FormulaId[];
  readonly outputs: readonly FormulaId[];
}

/** A layer at one moment. Clusters are in pre-order, and colours are numbered from 1. */
export interface Snapshot {
  readonly labels: readonly { readonly name: Lineage; readonly colour: number; readonly cluster: number }[];
  /** The root's parent is -1. */
  readonly clusters: readonly { readonly parent: number; readonly isReflexive: boolean }[];
}

type Images = readonly (readonly [Lineage, Lineage])[];

export type TracedFiring =
  | {
      readonly rule: PairRule;
      /** The height of the seed, its suricata, and the paper's x, x′ and y. */
      readonly seed: number;
      readonly suricata: Lineage;
      readonly x: Lineage;
      readonly first: Lineage;
      readonly last: Lineage;
      /** After a ⊃-lifting, unless it was too hard to find. */
      readonly embedding?: Images;
    }
  | { readonly rule: 'twins'; readonly first: Lineage; readonly last: Lineage }
  | { readonly rule: 'deletion'; readonly images: Images; readonly isCopy: boolean };

export interface TracedLayer {
  lift?: { readonly at: Lineage; readonly formula: FormulaId; readonly cluster: readonly Lineage[] };
  /** Of the built-in rules. */
  readonly firings: TracedFiring[];
  /** For each semi-saturation, each label's colour before it and after it. One expansion comes between each two. */
  readonly semiSaturations: (readonly (readonly [name: Lineage, was: number, is: number])[])[];
  readonly expansions: { readonly at: Lineage; readonly formula: FormulaId; readonly repeats?: Lineage }[];
  seed: Snapshot;
  saturated: Snapshot;
  /** For each saturated label, the places of those in the saturated layer below that it is a copy of. */
  originals: readonly (readonly number[])[];
}

export interface Trace {
  readonly store: FormulaStore;
  readonly colours: readonly TracedColour[];
  readonly layers: readonly TracedLayer[];
  readonly stop: Stop;
}

export function traceWalk(problem: Problem<LayeredLogic>, options: WalkOptions, budget: Budget): Trace {
  // A first walk finds the premises that stay open, so that the traced one never takes a step back.
  const { store, word, stop, layers: first, lifts } = walk(problem, options, budget);
  const tracer = new Tracer();
  if (first.length < 2) return { store, colours: [], layers: [], stop };
  const lift = lifts.map(moveFor).join();
  const { layers } = walk(problem, { ...options, branch: word, lift, layers: first.length }, new Budget(), tracer);
  tracer.finish(layers[layers.length - 1]);
  return { store, colours: tracer.colours, layers: tracer.layers, stop };
}

class Tracer implements Observer {
  readonly colours: TracedColour[] = [];
  readonly layers: TracedLayer[] = [];
  readonly #colourNumbers = new Map<string, number>();
  readonly #names = new Map<Label, Lineage>();
  #born = 0;
  /** The top layer's colours before the semi-saturation that is under way. A witness is not among them. */
  #before = new Map<Label, number>();
  #places = new Map<Label, number>();

  hasLifted(fresh: Layer, { label, polarised }: Fact): void {
    this.finish(label.layer);
    this.#begin();
    // A label that a rule removes at once has been born all the same, and so has its colour.
    for (const each of fresh.labels) this.#colourOf(each);
    const [copied, cluster] = [new Set<Label>(), [] as Lineage[]];
    for (const each of fresh.labels) {
      const [past] = each.pasts;
      if (past !== undefined && !copied.has(past)) this.#names.set(each, this.#nameOf(past));
      else if (each !== fresh.suricata) cluster.push(this.#nameOf(past));
      this.#nameOf(each);
      copied.add(past);
    }
    this.#top.lift = { at: this.#nameOf(label), formula: formulaOf(polarised), cluster };
  }

  fires(layer: Layer, firing: Firing): void {
    if (firing.rule === 'dia') return;
    if ('doomed' in firing) this.#top.firings.push(this.#deletion(firing));
    else if ('seed' in firing) this.#top.firings.push(this.#loop(layer, firing));
    else this.#top.firings.push({ rule: 'twins', first: this.#nameOf(firing.first), last: this.#nameOf(firing.last) });
  }

  willSaturate(layer: Layer): void {
    if (layer.height === 0) this.#begin();
    this.#top.seed = this.#snapshotOf(layer);
    this.#before = new Map(layer.labels.map((label) => [label, this.#colourOf(label)]));
  }

  willExpand(layer: Layer, { label, polarised }: Fact, repeats: Label | undefined): void {
    this.#endSemiSaturation(layer);
    const at = this.#nameOf(label);
    this.#top.expansions.push({ at, formula: formulaOf(polarised), repeats: repeats && this.#nameOf(repeats) });
  }

  finish(layer: Layer): void {
    this.#endSemiSaturation(layer);
    const labels = preorder(layer.root).flatMap((cluster) => cluster.labels);
    this.#top.saturated = this.#snapshotOf(layer);
    this.#top.originals = labels.map(({ originals }) => originals.map((each) => this.#places.get(each) as number));
    this.#places = new Map(labels.map((label, place) => [label, place]));
  }

  get #top(): TracedLayer {
    return this.layers[this.layers.length - 1];
  }

  #begin(): void {
    const empty = { labels: [], clusters: [] };
    this.layers.push({
      firings: [],
      semiSaturations: [],
      expansions: [],
      seed: empty,
      saturated: empty,
      originals: [],
    });
    this.#born = 0;
  }

  #endSemiSaturation({ labels }: Layer): void {
    const before = this.#before;
    const was = (label: Label): number => before.get(label) ?? this.#numberOf([label.facts[0].polarised]);
    this.#top.semiSaturations.push(labels.map((label) => [this.#nameOf(label), was(label), this.#colourOf(label)]));
    this.#before = new Map(labels.map((label) => [label, this.#colourOf(label)]));
  }

  #loop(layer: Layer, { rule, seed: H, first, last }: RepetitionPair): TracedFiring {
    const G = seedForOnlooker(layer);
    const [upper, y] = [first, last].map(({ slot }) => G.bySlot[slot] as SeedLabel);
    const x = rule === 'leaf' || rule === 'triangle' ? (pairedThrough(rule, G, H, upper, y) as SeedLabel) : H.suricata;
    const images = G.lifting === 'imp' ? embeddingOf(H, H.suricata, G, G.suricata) : undefined;
    const nameOf = ({ label }: SeedLabel): Lineage => this.#nameOf(label);
    const embedding = Array.isArray(images)
      ? treeOf(H, H.suricata).map((source, at) => [nameOf(source), nameOf(images[at])] as const)
      : undefined;
    const names = { suricata: nameOf(H.suricata), x: nameOf(x), first: nameOf(upper), last: nameOf(y) };
    return { rule, seed: H.suricata.label.layer.height, ...names, embedding };
  }

  #deletion({ images, role }: Deletion): TracedFiring {
    const pairs = [...images].flatMap(([cluster, image]) =>
      cluster.labels.map((label) => [this.#nameOf(label), this.#nameOf(coverOf(label, image) as Label)] as const),
    );
    return { rule: 'deletion', images: pairs, isCopy: role === 'copy' };
  }

  /** A label that has no name yet is the next to be born. */
  #nameOf(label: Label): Lineage {
    if (!this.#names.has(label)) this.#names.set(label, { height: label.layer.height, number: this.#born++ });
    return this.#names.get(label) as Lineage;
  }

  #colourOf({ formulas, facts }: Label): number {
    const { key } = formulas;
    if (!this.#colourNumbers.has(key))
      this.#colourNumbers.set(key, this.#numberOf(facts.map(({ polarised }) => polarised)));
    return this.#colourNumbers.get(key) as number;
  }

  #numberOf(formulas: Polarised[]): number {
    const key = `formulas ${formulas.sort((a, b) => a - b)}`;
    if (!this.#colourNumbers.has(key)) {
      const [inputs, outputs] = [true, false].map((side) =>
        formulas.filter((each) => isInput(each) === side).map(formulaOf),
      );
      this.#colourNumbers.set(key, this.colours.push({ inputs, outputs }));
    }
    return this.#colourNumbers.get(key) as number;
  }

  #snapshotOf({ root }: Layer): Snapshot {
    const clusters = preorder(root);
    const places = new Map<Cluster | undefined, number>(clusters.map((cluster, place) => [cluster, place]));
    return {
      labels: clusters.flatMap(({ labels }, cluster) =>
        labels.map((label) => ({ name: this.#nameOf(label), colour: this.#colourOf(label), cluster })),
      ),
      clusters: clusters.map(({ parent, isReflexive }) => ({ parent: places.get(parent) ?? -1, isReflexive })),
    };
  }
}
