/** What happened in a layer of a walk, as plain data. Labels are given by their numbers, and layers by their heights. */
import { FALSE_ID, Op } from '../../../formula/store.js';
import { embeddingOf, treeOf } from '../audit/definitions.js';
import type { PairRule } from '../options.js';
import { formulaOf, input } from '../paper/formula-set.js';
import type { Fact, Firing, Label, Layer, Seed } from '../paper/layer.js';
import { seedForOnlooker } from '../paper/seed.js';
import type { Walk } from '../walk.js';
import { type FactRecord, factRecordOf } from './layer-record.js';
import { type Miss, nearestMiss } from './nearest-miss.js';

type Mapping = readonly (readonly [from: number, to: number])[];

export type FiringAccount =
  | { readonly kind: 'own'; readonly rule: string; readonly move: string }
  | { readonly kind: 'dia' | 'twins'; readonly first: number; readonly last: number }
  | { readonly kind: 'deletion'; readonly doomed: number; readonly images: Mapping }
  | {
      readonly kind: 'pair';
      readonly rule: PairRule;
      readonly first: number;
      readonly last: number;
      readonly suricata: number;
      /** The seed that is repeated. */
      readonly old: { readonly layer: number; readonly suricata: number };
      readonly embedding: Mapping | 'not needed' | 'too large';
    };

export interface LayerAccount {
  readonly height: number;
  readonly labels: number;
  /** The root layer has none. */
  readonly lifting?: FactRecord & {
    readonly isBox: boolean;
    readonly copied: number;
    readonly added: number;
    readonly suricata: number;
  };
  /** If neither a rule on a repetition pair fired, nor one of the user's. */
  readonly miss?: Miss;
  readonly firings: readonly FiringAccount[];
  readonly witnesses: readonly { readonly witness: number; readonly diamond: FactRecord }[];
  /** If the layer closes: ⊥ as an input, or an atom with both polarities. */
  readonly clash?: FactRecord;
  /** If no earlier layer simulates it: the nearest, and the labels to which that has nothing equivalent. */
  readonly nearest?: { readonly layer: number; readonly strangers: readonly number[] };
}

/** Notes each firing while its layer still shows why. */
export class Accountant {
  readonly #notes = new Map<Layer, { firings: readonly FiringAccount[] }>();

  fires(layer: Layer, firing: Firing): void {
    this.#note(layer, firingAccountOf(layer, firing));
  }

  hasMoved(layer: Layer, rule: string, move: string): void {
    this.#note(layer, { kind: 'own', rule, move });
  }

  /** `lifted` is the layer's width right after lifting. */
  accountOf({ store, lifts, layers, outcome, closedLayer }: Walk, layer: Layer, lifted: number): LayerAccount {
    const { height, below, labels, fired } = layer;
    const hasLooped = Object.keys(fired).some((rule) => rule !== 'dia' && rule !== 'shrink');
    const endsWalk = layer === closedLayer || (outcome === 'ended' && layer === layers.at(-1));
    return {
      height,
      labels: labels.length,
      lifting: below && {
        ...factRecordOf(lifts[below.height]),
        isBox: store.op(formulaOf(lifts[below.height].polarised)) === Op.Box,
        copied: below.labels.length,
        added: lifted - below.labels.length,
        suricata: (layer.suricata as Label).id,
      },
      miss: below && !hasLooped ? nearestMiss(layer) : undefined,
      firings: this.#notes.get(layer)?.firings ?? [],
      witnesses: labels.flatMap(({ id, birth }) =>
        birth.kind === 'diamond' ? { witness: id, diamond: factRecordOf(birth.principal) } : [],
      ),
      clash: layer === closedLayer ? clashIn(layer) : undefined,
      nearest: endsWalk ? undefined : nearestBelow(layer),
    };
  }

  /** Through the layer, so that the note goes if the saturation backtracks over the firing. */
  #note(layer: Layer, firing: FiringAccount): void {
    const notes = this.#notes.get(layer) ?? { firings: [] };
    this.#notes.set(layer, notes);
    layer.set(notes, 'firings', [...notes.firings, firing]);
  }
}

function firingAccountOf(layer: Layer, firing: Firing): FiringAccount {
  if ('doomed' in firing) {
    const images = [...firing.images].map(([cluster, image]) => [cluster.labels[0].id, image.labels[0].id] as const);
    return { kind: 'deletion', doomed: firing.doomed.labels[0].id, images };
  }
  const pair = { first: firing.first.id, last: firing.last.id };
  if (!('seed' in firing)) return { kind: firing.rule === 'dia' ? 'dia' : 'twins', ...pair };
  const { label } = firing.seed.suricata;
  return {
    kind: 'pair',
    rule: firing.rule,
    ...pair,
    suricata: (layer.suricata as Label).id,
    old: { layer: label.layer.height, suricata: label.id },
    embedding: firing.seed.lifting === 'box' ? 'not needed' : embeddingInto(seedForOnlooker(layer), firing.seed),
  };
}

function embeddingInto(G: Seed, H: Seed): Mapping | 'too large' {
  const images = embeddingOf(H, H.suricata, G, G.suricata);
  return Array.isArray(images)
    ? treeOf(H, H.suricata).map(({ label }, at) => [label.id, images[at].label.id])
    : 'too large';
}

function clashIn({ labels, setting: { store } }: Layer): FactRecord {
  const isClash = ({ label, polarised }: Fact): boolean =>
    polarised === input(FALSE_ID) || (store.op(formulaOf(polarised)) === Op.Atom && label.formulas.has(polarised ^ 1));
  return factRecordOf(labels.flatMap(({ facts }) => facts).find(isClash) as Fact);
}

function nearestBelow(layer: Layer): LayerAccount['nearest'] {
  let best: LayerAccount['nearest'];
  for (let earlier = layer.below; earlier && best?.strangers.length !== 0; earlier = earlier.below) {
    const colours = new Set(earlier.labels.map(({ formulas }) => formulas.key));
    const strangers = layer.labels.filter(({ formulas }) => !colours.has(formulas.key)).map(({ id }) => id);
    if (best === undefined || strangers.length < best.strangers.length) best = { layer: earlier.height, strangers };
  }
  return best;
}
