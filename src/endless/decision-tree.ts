/** Grows a law from its samples, by splitting greedily on the test that leaves the least entropy. */
import type { Law, Test } from '../endless-kernel/proof.js';
import { ANY_OTHER, type Sample, type Samples } from './samples.js';

/** A number that tests read off a sample, from 0 on. */
interface Feature {
  readonly of: (sample: Sample) => number;
  /** It is tested for being a value, and not for being at most that. */
  readonly isTag: boolean;
  readonly test: (value: number) => Test;
}

export function lawFor(samples: Samples): Law {
  return grow(samples.classes, featuresOf(samples));
}

/** In the order in which they are preferred: a difference holds for ever, where a test on one round may be an accident. */
function featuresOf({ tagNames, roundNames, reach: { gap, early } }: Samples): Feature[] {
  const tags = tagNames.map(
    (name, at): Feature => ({ of: (sample) => sample.tags[at], isTag: true, test: (value) => [name, '=', value] }),
  );
  const differences = roundNames.flatMap((u, first) =>
    roundNames.slice(0, first).map(
      (v, second): Feature => ({
        of: ({ rounds }) => Math.max(0, Math.min(rounds[first] - rounds[second] + gap + 1, 2 * gap + 2)),
        isTag: false,
        test: (value) => [u, '-', v, value - gap - 1],
      }),
    ),
  );
  const sizes = roundNames.map(
    (name, at): Feature => ({
      of: ({ rounds }) => Math.min(rounds[at], early + 1),
      isTag: false,
      test: (value) => [name, '<=', value],
    }),
  );
  return [...tags, ...differences, ...sizes];
}

function grow(samples: readonly Sample[], features: readonly Feature[]): Law {
  const values = [...new Set(samples.map(({ value }) => value))];
  if (values.length < 2) return values[0] ?? 0;
  const totals = values.map(() => 0);
  const places = samples.map(({ value }) => values.indexOf(value));
  for (const place of places) totals[place]++;
  let best = { entropy: Infinity, feature: features[0], value: 0 };
  for (const feature of features) {
    const rows: number[][] = [];
    for (let at = 0; at < samples.length; at++) {
      const value = feature.of(samples[at]);
      rows[value] ??= values.map(() => 0);
      rows[value][places[at]]++;
    }
    let yes = values.map(() => 0);
    rows.forEach((row, value) => {
      yes = feature.isTag ? row : yes.map((count, at) => count + row[at]);
      const no = totals.map((total, at) => total - yes[at]);
      const entropy = no.some(Boolean) && value !== ANY_OTHER ? entropyOf(yes) + entropyOf(no) : Infinity;
      if (entropy < best.entropy - 1e-9) best = { entropy, feature, value };
    });
  }
  const { feature, value } = best;
  const passes = (sample: Sample): boolean =>
    feature.isTag ? feature.of(sample) === value : feature.of(sample) <= value;
  return [
    feature.test(value),
    grow(samples.filter(passes), features),
    grow(
      samples.filter((each) => !passes(each)),
      features,
    ),
  ];
}

function entropyOf(counts: readonly number[]): number {
  const total = counts.reduce((sum, count) => sum + count, 0);
  return counts.reduce((sum, count) => (count === 0 ? sum : sum + count * Math.log(total / count)), 0);
}

export function valueUnder(law: Law, variables: Readonly<Record<string, number>>): number {
  let node = law;
  while (typeof node !== 'number') {
    const [test, yes, no] = node;
    const u = variables[test[0]];
    node = (test[1] === '-' ? u - variables[test[2]] <= test[3] : test[1] === '=' ? u === test[2] : u <= test[2])
      ? yes
      : no;
  }
  return node;
}
