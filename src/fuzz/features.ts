/**
 * A feature is something that a case did, told roughly, such as `leaf: fired 2 times`. As in AFL, a count stands for all
 * that lie between the same powers of two. What comes before the colon is the feature's topic.
 */
import type { Counters, LayerGrowth, LoopShape } from '../engines/engine.js';
import { highestBit } from '../support/bits.js';

/** In a cell of cases.csv. */
export const FEATURE_SEPARATOR = '; ';

function roughly(count: number): number {
  return count < 4 ? count : 2 ** highestBit(count);
}

export function topicOf(feature: string): string {
  return feature.slice(0, feature.indexOf(':'));
}

/** The sizes of a layered search. Its other counters are of rules. */
const SIZES = new Set(['layers.layers', 'layers.labels', 'layers.reused', 'layers.simulated']);

const STEPS_A_LABEL = 100;

/** Each with about how many steps it took to show it. */
export class Features extends Map<string, number> {
  #labels = 0;

  /** For each saturated layer of the paper's search. */
  addLayer({ labels, clusters, depth, fired }: LayerGrowth): void {
    this.#labels += labels;
    for (const rule in fired) {
      const shape = `${roughly(depth)} deep${clusters > depth ? ', branching' : ''}, ${roughly(labels - clusters)} more labels than clusters`;
      this.#add(`${rule}: in a layer ${shape}`, this.#labels * STEPS_A_LABEL);
    }
  }

  /** A loop that ends in a cluster takes other paths through a rule, and is rare enough to be a topic of its own. */
  addLoop({ rule, clusters }: LoopShape): void {
    const [last, first] = [clusters[0], clusters[clusters.length - 1]].map(roughly);
    const topic = last > 1 && rule !== 'dia' ? `${rule} to a cluster` : rule;
    this.#add(
      `${topic}: over ${roughly(clusters.length)} clusters, from one of ${first} labels to one of ${last}`,
      this.#labels * STEPS_A_LABEL,
    );
  }

  /** For each search that has ended. */
  addSearch(counters: Counters, verdict: string): void {
    const isClosedByLoops = counters['layers.unfolded'] > 0;
    // The kernel sees nothing of a search that was cut, so that one has paid for less.
    const cost = verdict === 'unknown' ? 2 * counters.steps : counters.steps;
    for (const name in counters) {
      if (name === 'steps' || name === 'layers.unfolded') continue;
      const count = roughly(counters[name]);
      if (!name.startsWith('layers.')) this.#add(`jobs: ${name} ${count}`, cost);
      else if (SIZES.has(name)) this.#add(`${isClosedByLoops ? 'closure' : 'search'}: ${name} ${count}`, cost);
      else
        this.#add(
          `${name.slice('layers.'.length)}: fired ${count} times, ${isClosedByLoops ? 'closed by loops' : verdict}`,
          cost,
        );
    }
  }

  #add(feature: string, cost: number): void {
    if (!this.has(feature)) this.set(feature, cost);
  }
}
