/** Layers, and the paper's lifting. docs/termination.md defines the words of this folder. */
import { Op } from '../../formula/store.js';
import { isPositive, type Literal, negated } from '../../sat/literal.js';
import { goalOf } from '../theory/lifts.js';
import type { Theory } from '../theory/theory.js';

/** The literals that a world needs. Equal labels are one object. */
export class Label {
  readonly #words: number[] = [];
  #inputs: Label | undefined;

  constructor(
    /** In rising order. */
    readonly literals: readonly Literal[],
    private readonly labels: Labels,
  ) {
    for (let word = 0; word <= (literals.at(-1) ?? -1) >> 5; word++) this.#words.push(0);
    for (const literal of literals) this.#words[literal >> 5] |= 1 << literal;
  }

  /** Its true atoms, implications, boxes and diamonds. */
  get inputs(): Label {
    this.#inputs ??= this.labels.of(this.literals.filter((literal) => isInput(this.labels.theory, literal)));
    return this.#inputs;
  }

  has(literal: Literal): boolean {
    return literal >> 5 < this.#words.length && ((this.#words[literal >> 5] >> literal) & 1) === 1;
  }

  includes(other: Label): boolean {
    const [own, others] = [this.#words, other.#words];
    if (others.length > own.length) return false;
    for (let word = 0; word < others.length; word++) if ((others[word] & ~own[word]) !== 0) return false;
    return true;
  }
}

export class Labels {
  bytes = 0;
  readonly #known = new Map<string, Label>();

  constructor(readonly theory: Theory) {}

  of(literals: Iterable<Literal>): Label {
    const sorted = [...new Set(literals)].sort((a, b) => a - b);
    const key = sorted.join();
    let label = this.#known.get(key);
    this.theory.meter(4 + sorted.length);
    if (label === undefined) {
      label = new Label(sorted, this);
      this.#known.set(key, label);
      this.bytes += 200 + sorted.length * 16 + ((sorted.at(-1) ?? 0) >> 2);
    }
    return label;
  }
}

function isInput(theory: Theory, literal: Literal): boolean {
  const { formula } = theory.variable(literal);
  if (formula === undefined || !isPositive(literal)) return false;
  return theory.store.op(formula) !== Op.And && theory.store.op(formula) !== Op.Or;
}

export interface Cluster {
  readonly labels: readonly Label[];
  /** Its labels see each other and themselves. False only for a single label, in IK4 and IKD4. */
  readonly isReflexive: boolean;
  /** The root's is -1. */
  readonly parent: number;
}

/** A tree of clusters. Each comes after its parent. */
export type Layer = readonly Cluster[];

/** A false implication or box G at the label x, which is a member of a cluster. */
export interface Unhappy {
  readonly cluster: number;
  readonly member: number;
  readonly G: Literal;
}

export function unhappyIn(theory: Theory, layer: Layer): Unhappy[] {
  const unhappy: Unhappy[] = [];
  for (const [cluster, { labels }] of layer.entries()) {
    for (const [member, label] of labels.entries()) {
      for (const literal of label.literals) {
        const op = theory.store.op(theory.variable(literal).formula ?? 0);
        if (isPositive(literal) || (op !== Op.Imp && op !== Op.Box)) continue;
        const G = negated(literal);
        if (!goalOf(theory, G).every((part) => label.has(part))) unhappy.push({ cluster, member, G });
      }
      theory.meter(label.literals.length >> 1);
    }
  }
  return unhappy;
}

export interface Lifted {
  readonly layer: Layer;
  /** The suricata's cluster, which has no other label. */
  readonly suricata: number;
  /** By cluster, the one that it is a copy of. Copies keep the order of the labels, but the suricata is x's. */
  readonly originals: readonly number[];
}

/** Copies the inputs, and gives x's copy the goal. In a cluster that has a cycle, it stands between two copies. */
export function lift(labels: Labels, below: Layer, { cluster: own, member, G }: Unhappy): Lifted {
  const isAllReflexive = labels.theory.frame.reflexive;
  const layer: Cluster[] = [];
  const originals: number[] = [];
  const add = (cluster: Cluster, original: number): number => {
    originals.push(original);
    return layer.push(cluster) - 1;
  };
  /** For each cluster below, the copy that takes over its children. */
  const heirs: number[] = [];
  let suricata = -1;
  for (const [at, { labels: members, isReflexive, parent }] of below.entries()) {
    const copy = { labels: members.map(({ inputs }) => inputs), isReflexive, parent: heirs[parent] ?? -1 };
    if (at !== own) {
      heirs.push(add(copy, at));
      continue;
    }
    const isAlone = members.length === 1 && (isAllReflexive || !isReflexive);
    const label = labels.of([...members[member].inputs.literals, ...goalOf(labels.theory, G)]);
    suricata = add({ labels: [label], isReflexive: isAllReflexive, parent: isAlone ? copy.parent : add(copy, at) }, at);
    heirs.push(isAlone ? suricata : add({ ...copy, parent: suricata }, at));
  }
  labels.theory.meter(2 * layer.length);
  return { layer, suricata, originals };
}
