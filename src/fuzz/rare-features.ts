/** The parents of a guided episode: for each feature, the cheapest case that showed it. */
import type { Random } from '../support/random.js';
import { topicOf } from './features.js';

interface Kept<Candidate> {
  readonly topic: Topic<Candidate>;
  holder: Candidate;
  cost: number;
  cases: number;
}

interface Topic<Candidate> {
  readonly features: Kept<Candidate>[];
  cases: number;
}

/** A newcomer that costs little more takes the holder's place, so that the search drifts. */
const DRIFT = 1.2;

export class RareFeatures<Candidate> {
  readonly #kept = new Map<string, Kept<Candidate>>();
  readonly #topics = new Map<string, Topic<Candidate>>();

  /** Each feature costs its steps, on top of what the candidate costs anyway. */
  meet(holder: Candidate, features: readonly (readonly [string, number])[], baseCost: number): void {
    const topics = new Set<Topic<Candidate>>();
    for (const [feature, steps] of features) {
      const cost = baseCost + steps;
      const kept = this.#kept.get(feature) ?? this.#keep(feature, holder, cost);
      topics.add(kept.topic);
      kept.cases++;
      if (cost <= kept.cost * DRIFT) kept.holder = holder;
      kept.cost = Math.min(cost, kept.cost);
    }
    for (const topic of topics) topic.cases++;
  }

  #keep(feature: string, holder: Candidate, cost: number): Kept<Candidate> {
    const topic = this.#topics.get(topicOf(feature)) ?? { features: [], cases: 0 };
    const kept = { topic, holder, cost, cases: 0 };
    topic.features.push(kept);
    this.#topics.set(topicOf(feature), topic);
    this.#kept.set(feature, kept);
    return kept;
  }

  /** The rarest of three topics, and of three features in it, the one on which least has been spent. */
  pick(random: Random): Candidate | undefined {
    if (this.#topics.size === 0) return undefined;
    const least = <T>(items: readonly T[], weigh: (item: T) => number): T =>
      [random.pick(items), random.pick(items), random.pick(items)].reduce((best, item) =>
        weigh(item) < weigh(best) ? item : best,
      );
    const { features } = least([...this.#topics.values()], ({ cases }) => cases);
    return least(features, ({ cases, cost }) => Math.sqrt(cases) * cost).holder;
  }
}
