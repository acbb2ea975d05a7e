/** The layers that the search keeps, their tasks, and the links between them. */
import type { Literal } from '../../sat/literal.js';
import type { Meter } from '../../sat/solver.js';
import type { Label, Layer, Lifted, Unhappy } from './layer.js';
import { mapInto } from './maps-into.js';
import { Occurrences, type Tree } from './patterns.js';

/** To lift an unhappy formula or, for the first task, to find a root. */
export interface Task {
  readonly from?: { readonly kept: Kept; readonly unhappy: Unhappy };
  link?: Kept;
}

export interface Kept {
  readonly layer: Layer;
  readonly occurrences: Occurrences;
  /** How many lifts led to it. */
  readonly height: number;
  readonly tasks: Task[];
  isDropped: boolean;
  /** The last sweep that reached it from the first task. */
  reachedIn: number;
}

export class KeptLayers {
  readonly first: Task = {};
  /** Clusters and tasks, for the memory budget. */
  size = 0;
  /** Those that links lead to from the first task, the root's first. Only their tasks need doing. */
  reached: Kept[] = [];
  #listed: Task[] = [this.first];
  #sweep = 1;
  readonly #all = new Set<Kept>();
  /** The kept layers, by the labels that they have. */
  readonly #holders = new Map<Label, Kept[]>();

  constructor(
    private readonly order: 'newest' | 'oldest',
    private readonly meter: Meter,
  ) {}

  takeTask(): Task | undefined {
    return this.order === 'newest' ? this.#listed.pop() : this.#listed.shift();
  }

  /** A kept layer into which the lifted one maps. Only those with a label that includes the suricata are tried. */
  find({ layer, suricata }: Lifted): Kept | undefined {
    const [wanted] = layer[suricata].labels;
    const candidates = new Set<Kept>();
    this.meter(this.#holders.size >> 2);
    for (const [label, holders] of this.#holders)
      if (label.includes(wanted)) for (const kept of holders) candidates.add(kept);
    const reachedFirst = [...candidates].sort((a, b) => Number(this.#isReached(b)) - Number(this.#isReached(a)));
    return reachedFirst.find((kept) => mapInto(layer, kept.layer, this.meter) !== undefined);
  }

  keep(layer: Layer, height: number, unhappy: readonly Unhappy[]): Kept {
    const kept: Kept = {
      layer,
      occurrences: new Occurrences(layer, this.meter),
      height,
      tasks: [],
      isDropped: false,
      reachedIn: 0,
    };
    for (const each of unhappy) kept.tasks.push({ from: { kept, unhappy: each } });
    for (const label of labelsOf(layer)) if (!this.#holders.get(label)?.push(kept)) this.#holders.set(label, [kept]);
    this.size += layer.length + unhappy.length;
    this.#all.add(kept);
    return kept;
  }

  link(task: Task, kept: Kept): void {
    task.link = kept;
    this.#listFrom(task);
  }

  /**
   * Drops the layer whose lift has taught K → G, and at once any other in which K occurs beside an unhappy G. Their tasks
   * go with them, and those that were linked to them are listed again.
   */
  drop(lifted: Kept, K: Tree, G: Literal): void {
    const isBoundToFail = ({ from }: Task): boolean => {
      if (from?.unhappy.G !== G) return false;
      const { cluster, member } = from.unhappy;
      return from.kept.occurrences.hasTree(K, cluster, [from.kept.layer[cluster].labels[member]]);
    };
    this.meter(this.size >> 2);
    for (const kept of this.#all) if (kept === lifted || kept.tasks.some(isBoundToFail)) this.#forget(kept);
    [this.#listed, this.reached] = [[], []];
    this.#sweep++;
    this.#listFrom(this.first);
  }

  #forget(kept: Kept): void {
    this.#all.delete(kept);
    kept.isDropped = true;
    for (const label of labelsOf(kept.layer)) {
      const others = this.#holders.get(label)?.filter((holder) => holder !== kept) ?? [];
      if (others.length > 0) this.#holders.set(label, others);
      else this.#holders.delete(label);
    }
    this.size -= kept.layer.length + kept.tasks.splice(0).length;
  }

  #isReached(kept: Kept): boolean {
    return kept.reachedIn === this.#sweep;
  }

  /** Lists the open tasks that links lead to from this one. */
  #listFrom(start: Task): void {
    const tasks = [start];
    for (const task of tasks) {
      const { link } = task;
      if (link === undefined || link.isDropped) {
        this.#listed.push(task);
      } else if (!this.#isReached(link)) {
        link.reachedIn = this.#sweep;
        this.reached.push(link);
        for (const next of link.tasks) tasks.push(next);
      }
    }
    this.meter(tasks.length >> 1);
  }
}

function labelsOf(layer: Layer): Set<Label> {
  return new Set(layer.flatMap(({ labels }) => labels));
}
