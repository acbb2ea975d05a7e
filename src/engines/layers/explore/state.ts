/**
 * The state of a chain: its top seed, with the triggers of the seeds below. Under the built-in rules, two chains in one
 * state go on through the same layers, until a simulation ends one of them.
 */
import { Op } from '../../../formula/store.js';
import { formulaOf } from '../paper/formula-set.js';
import type { Layer, Seed, SeedLabel } from '../paper/layer.js';
import { seedOf } from '../paper/seed.js';
import { type Numbering, numbersOf, SeedTriggers, type Trigger } from './triggers.js';

export interface State {
  /** Equal for chains in the same state. */
  readonly key: string;
  /** Equal for equal seeds. */
  readonly seed: number;
  readonly triggers: readonly Trigger[];
}

/** Before any lift. */
export const ROOT_STATE: State = { key: '', seed: -1, triggers: [] };

/** What a full lifting comes to. */
export interface Arrival extends Pick<State, 'seed'> {
  /** That of the suricata. */
  readonly colour: number;
  /** For each label of the seed below, the set of its futures. */
  readonly copies: readonly number[];
}

/** Short, and equal only for equal lists of numbers below 2³⁰. */
export function keyOf(numbers: readonly number[]): string {
  const codes: number[] = [];
  for (const number of numbers) {
    if (number >= 0x8000) codes.push(0x8000 | (number >> 15));
    codes.push(number & 0x7fff);
  }
  return String.fromCharCode(...codes);
}

export class States {
  readonly #numbers = new Map<string, number>();
  readonly #seeds = new Map<number, SeedTriggers>();

  /** Without `hasTriangles`, the states hold only for chains on which the triangle loop cannot fire. */
  constructor(readonly hasTriangles: boolean) {}

  readonly number: Numbering = (text) => {
    const number = this.#numbers.get(text) ?? this.#numbers.size;
    if (number === this.#numbers.size) this.#numbers.set(text, number);
    return number;
  };

  /** Of a fully lifted layer of at most `MOST_LABELS` labels. */
  arrivalAt(layer: Layer): Arrival {
    const seed = layer.seed ?? seedOf(layer);
    const id = this.number(this.#keyOfSeed(layer, seed));
    if (!this.#seeds.has(id))
      this.#seeds.set(id, new SeedTriggers(seed, layer.setting, this.number, this.hasTriangles));
    layer.setting.budget.spend(10 * seed.labels.length);
    return { seed: id, colour: this.number(seed.suricata.colour), copies: copiesIn(seed, layer.below?.seed) };
  }

  /** `below` are the triggers of the state that the lift was made from. */
  after({ seed, copies }: Arrival, below: readonly Trigger[]): State {
    const triggers = (this.#seeds.get(seed) as SeedTriggers).joinedWith(below, copies);
    const numbers = numbersOf(triggers);
    numbers.push(seed);
    return { key: keyOf(numbers), seed, triggers };
  }

  /**
   * The order of labels and of formulas is in it, since rules fire in that order. Atoms and diamonds are the exception:
   * no rule fires on the former, and the latter are sorted.
   */
  #keyOfSeed({ labels, setting: { store } }: Layer, seed: Seed): string {
    const numbers: number[] = [];
    for (const { slot, facts, pasts } of labels) {
      const seeded = seed.bySlot[slot] as SeedLabel;
      const { cluster, colour } = seeded;
      numbers.push(
        seed.labels.indexOf(seeded),
        labels.indexOf(cluster.labels[0]),
        cluster.parent ? labels.indexOf(cluster.parent.labels[0]) + 1 : 0,
        Number(cluster.isReflexive) + 2 * Number(pasts.length > 0) + 4 * Number(seed.lifting === 'box'),
        this.number(colour),
      );
      for (const { polarised } of facts) {
        const op = store.op(formulaOf(polarised));
        if (op !== Op.Atom && op !== Op.Dia) numbers.push(polarised);
      }
    }
    return `seed ${keyOf(numbers)}`;
  }
}

function copiesIn(upper: Seed, lower: Seed | undefined): number[] {
  if (lower === undefined) return [];
  const copies = lower.labels.map(() => 0);
  for (let at = 0; at < upper.labels.length; at++) {
    for (const { slot } of upper.labels[at].label.originals) {
      const original = lower.bySlot[slot];
      if (original !== undefined) copies[lower.labels.indexOf(original)] |= 1 << at;
    }
  }
  return copies;
}
