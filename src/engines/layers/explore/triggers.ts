/**
 * What the built-in loop rules can still read of the seeds below a chain's top. An earlier seed H matters only through
 * its *triggers*: one for each rule, and for each label x of H that the rule might find repeated.
 */

import { imageOf } from '../../../support/bits.js';
import { isOn } from '../options.js';
import { hasAllLoops, type Seed, type SeedCluster, type Setting } from '../paper/layer.js';

/** A set of the top seed's labels, with a bit for each in tree order. */
type Labels = number;
export const MOST_LABELS = 30;
const ALL: Labels = 2 ** MOST_LABELS - 1;

/** Gives equal texts one number, and different texts different ones. */
export type Numbering = (text: string) => number;

/** The part of a trigger that stays the same up the chain. */
interface Pattern {
  /** `suricata` is the □-loop or the ⊃-loop. */
  readonly rule: 'suricata' | 'leaf' | 'triangle';
  /** The colour of H's suricata. Only triggers that agree in this can fire in the same layer. */
  readonly colour: number;
  /** Stands for the rule, the suricata's tree, and the colours of x and of its cluster. */
  readonly id: number;
  /** How many formulas x has. */
  readonly formulas: number;
}

export interface Trigger {
  readonly pattern: Pattern;
  /** How many layers H lies below the top. The □- and ⊃-loops come to one cluster in any order, so theirs stays 0. */
  readonly age: number;
  /** The futures of H's suricata, and all labels after them. */
  readonly watched: Labels;
  /** The futures of x, and those of its cluster. */
  readonly futures: Labels;
  readonly clusterFutures: Labels;
}

/** What depends on the top seed alone. */
export class SeedTriggers {
  readonly #own: Trigger[] = [];
  /** For each label: its cluster, and all after that. */
  readonly #onwards: readonly Labels[];
  /** By number of input formulas. */
  readonly #withInputs: Labels[] = [];

  constructor(
    { labels, suricata, lifting }: Seed,
    private readonly setting: Setting,
    number: Numbering,
    hasTriangles: boolean,
  ) {
    const { rules } = setting;
    const [members, onwards] = [new Map<SeedCluster, Labels>(), new Map<SeedCluster | undefined, Labels>()];
    for (const [at, each] of [...labels.entries()].reverse()) {
      const { cluster } = each;
      members.set(cluster, (members.get(cluster) ?? 0) | (1 << at));
      onwards.set(cluster, (onwards.get(cluster) ?? 0) | (1 << at));
      onwards.set(cluster.parent, (onwards.get(cluster.parent) ?? 0) | (onwards.get(cluster) as Labels));
      this.#withInputs[each.facts - Number(each === suricata)] |= 1 << at;
    }
    this.#onwards = labels.map(({ cluster }) => onwards.get(cluster) as Labels);
    const treeOf = ({ key, isReflexive, labels: own, children }: SeedCluster): number =>
      number(`${isReflexive} ${own.length} ${children.map(treeOf).sort()} ${key}`);
    const colour = number(suricata.colour);
    const tree = lifting === 'box' ? `box ${colour}` : treeOf(suricata.cluster);
    const add = (rule: Pattern['rule'], about: string, formulas = 0, futures = 0, clusterFutures = 0): void => {
      const pattern = { rule, colour, id: number(`${rule} ${tree} ${about}`), formulas };
      const watched = this.#watching(rule, onwards.get(suricata.cluster) as Labels);
      this.#own.push({ pattern, age: 0, watched, futures, clusterFutures });
    };
    if (isOn(lifting, rules)) add('suricata', '');
    for (const [at, x] of labels.entries()) {
      if (x === suricata) continue;
      if (hasTriangles) add('triangle', x.colour, x.facts, 1 << at);
      if (isOn('leaf', rules) && x.cluster.children.length === 0)
        add('leaf', `${number(x.colour)} ${x.cluster.key}`, x.facts, 1 << at, members.get(x.cluster));
    }
  }

  /** The seed's own triggers, and then those from below that can still fire. `copies` has each lower label's futures. */
  joinedWith(below: readonly Trigger[], copies: readonly Labels[]): Trigger[] {
    const triggers = this.#own.slice();
    for (const trigger of below) {
      const { pattern } = trigger;
      let watched = this.#watching(pattern.rule, imageOf(this.#onwards, imageOf(copies, trigger.watched)));
      let futures = imageOf(copies, trigger.futures);
      if (pattern.rule === 'triangle') {
        // Inputs only grow, so a future that has more than x never repeats it. In IK4 it may still be what sees x′.
        const equivalent = futures & this.#withInputs[pattern.formulas];
        if (equivalent === 0 || hasAllLoops(this.setting.logic)) futures = equivalent;
      }
      if (futures === 0 && pattern.rule !== 'suricata') continue;
      const clusterFutures = imageOf(copies, trigger.clusterFutures);
      // Nearer seeds are tried first, so a trigger is idle if nearer ones like it watch all that it does.
      let [nearer, like] = [0, -1];
      for (let at = 0; at < triggers.length; at++) {
        const other = triggers[at];
        if (other.pattern.id !== pattern.id || other.futures !== futures || other.clusterFutures !== clusterFutures)
          continue;
        nearer |= other.watched;
        like = at;
      }
      watched |= nearer;
      if (watched === nearer) continue;
      const isOrdered = pattern.rule !== 'suricata';
      const age = isOrdered ? trigger.age + 1 : 0;
      triggers[isOrdered || like < 0 ? triggers.length : like] = { pattern, age, watched, futures, clusterFutures };
    }
    return triggers;
  }

  #watching(rule: Pattern['rule'], onwards: Labels): Labels {
    return rule !== 'suricata' && this.setting.rules.repetition === 'anywhere' ? ALL : onwards;
  }
}

/** Equal for lists that fire alike. Of the ages it has only their order, among triggers of one colour. */
export function numbersOf(triggers: readonly Trigger[]): number[] {
  const sorted = triggers.toSorted(
    (a, b) =>
      a.pattern.colour - b.pattern.colour ||
      a.age - b.age ||
      a.pattern.id - b.pattern.id ||
      a.futures - b.futures ||
      a.clusterFutures - b.clusterFutures,
  );
  const numbers: number[] = [];
  let before: Trigger | undefined;
  for (const trigger of sorted) {
    const { pattern, age, watched, futures, clusterFutures } = trigger;
    const isTied = before?.age === age && before.pattern.colour === pattern.colour;
    numbers.push(2 * pattern.id + Number(isTied), watched, futures, clusterFutures);
    before = trigger;
  }
  return numbers;
}
