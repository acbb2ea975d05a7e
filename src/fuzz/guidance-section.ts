/** What the report says about guidance: the features that were found, against the cases that it took. */
import { axis, coloured, figure } from '../render/chart.js';
import { section, table } from '../render/elements.js';
import { type Html, html } from '../render/html.js';
import type { StoredRow } from '../runs/table-file.js';
import { Tally } from '../support/tally.js';
import { FEATURE_SEPARATOR, topicOf } from './features.js';

const MOST_POINTS = 300;

export class GuidanceTally {
  /** For each feature, how many cases it took to find it. */
  readonly #foundAfter = new Map<string, number>();
  /** By place in the episode: how many features were new to their episode there, and how many episodes got that far. */
  readonly #newAt = new Tally<number>();
  readonly #reached = new Tally<number>();
  #cases = 0;

  constructor(private readonly episode: number) {}

  add({ index, features }: StoredRow): void {
    this.#cases++;
    const found = features ? features.split(FEATURE_SEPARATOR) : [];
    for (const feature of found) if (!this.#foundAfter.has(feature)) this.#foundAfter.set(feature, this.#cases);
    this.#newAt.add(Number(index) % this.episode, found.length);
    this.#reached.add(Number(index) % this.episode);
  }

  async section(): Promise<Html | undefined> {
    if (this.#foundAfter.size === 0) return undefined;
    const whole = [...this.#foundAfter.values(), this.#cases].map((cases, at, all) => ({
      series: 'the whole run',
      cases,
      features: Math.min(at + 1, all.length - 1),
    }));
    let features = 0;
    const mean = [...this.#reached]
      .sort(([a], [b]) => a - b)
      .map(([place, episodes]) => {
        features += this.#newAt.of(place) / episodes;
        return { series: 'a mean episode', cases: place + 1, features };
      });
    const topics = new Tally();
    for (const feature of this.#foundAfter.keys()) topics.add(topicOf(feature));
    const curves = await figure(
      'Features found against cases. While the curve rises, more cases still reach something new.',
      {
        data: { values: [whole, mean].flatMap(thinned) },
        mark: { type: 'line', interpolate: 'step-after' },
        encoding: { x: axis('cases', 'cases', 'log'), y: axis('features', 'features'), color: coloured('series') },
      },
    );
    return section(
      'Guidance',
      html`<p class="quiet">A feature is something that a case did, such as firing the leaf loop twice. Cases are bred from those with rare ones.</p>
<div class="figures">${curves}${table(
        ['features about', 'found'],
        [...topics].sort((a, b) => b[1] - a[1]),
      )}</div>`,
    );
  }
}

function thinned<Point>(points: readonly Point[]): Point[] {
  const stride = Math.ceil(points.length / MOST_POINTS);
  return points.filter((_, at) => at < 20 || at % stride === 0 || at === points.length - 1);
}
