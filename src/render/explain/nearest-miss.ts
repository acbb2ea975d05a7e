/** Why no loop rule fires on a lifted layer: the seed and the pair that come nearest, and the condition that they fail. */
import {
  againstPair,
  againstRepetition,
  CONDITIONS,
  type Condition,
  isBelow,
  isOn,
  type Layer,
  PAIR_RULES,
  type PairRule,
  R,
  type Seed,
  type SeedLabel,
} from '../../engines/layers/index.js';
import { listed } from './reasons.js';

/** Trying all pairs takes time of the fourth power. */
const MOST_COMPARED = { labels: 60, seeds: 3 } as const;

export const RULE_TITLES = {
  dia: 'the ◇-loop',
  leaf: 'the leaf loop',
  box: 'the □-loop',
  imp: 'the ⊃-loop',
  triangle: 'the triangle loop',
  shrink: 'shrink',
} as const;

const idOf = ({ label }: SeedLabel): number => label.id;
const heightOf = ({ suricata }: Seed): number => suricata.label.layer.height;
/** The later the condition, the nearer the miss. What fails none is nearest. */
const nearness = (failed: Condition | undefined): number =>
  failed === undefined ? CONDITIONS.length : CONDITIONS.indexOf(failed);

export function nearestMiss(layer: Layer): string[] {
  const G = layer.seed;
  if (G === undefined) return ['No loop rule fires, as they are switched off.'];
  const seeds: { H: Seed; failed: Condition | undefined }[] = [];
  for (let earlier = layer.below; earlier?.seed; earlier = earlier.below)
    seeds.push({ H: earlier.seed, failed: againstRepetition(G, earlier.seed, layer.setting.rules) });
  if (seeds.length === 0) return ['No loop rule fires, as there is no earlier seed to repeat.'];
  const [{ H, failed }] = seeds.sort((a, b) => nearness(b.failed) - nearness(a.failed));
  if (failed === undefined)
    return missedPair(
      layer,
      G,
      seeds.flatMap((seed) => (seed.failed ? [] : seed.H)),
    );
  return [
    `No loop rule fires. Each needs the suricata to repeat an earlier one. Nearest miss: the seed of layer ${heightOf(H)}, with the suricata ${idOf(H.suricata)}.`,
    `  It fails the condition that ${failed}${detailOf(failed, G, H)}.`,
  ];
}

function detailOf(failed: Condition, G: Seed, H: Seed): string {
  if (failed !== 'a future of the old suricata sees the new one') return '';
  const [old, fresh] = [idOf(H.suricata), idOf(G.suricata)];
  const futures = G.labels.filter((label) => isBelow(H.suricata, label));
  if (futures.length === 0) return `: ${old} has no future here but a stand-in`;
  const [one, them] = futures.length === 1 ? ['future of', 'is'] : ['futures of', 'are'];
  const place = futures.every((future) => R(G.suricata, future)) ? `after ${fresh}` : `on no path to ${fresh}`;
  return `: ${old} and ${fresh} are equivalent, but the ${one} ${old} ${them} ${listed(futures.map(idOf))}, ${place}`;
}

function missedPair(layer: Layer, G: Seed, repeated: readonly Seed[]): string[] {
  const opening = (H: Seed): string =>
    `No loop rule fires, though the suricata ${idOf(G.suricata)} repeats ${idOf(H.suricata)} of layer ${heightOf(H)}.`;
  if (G.labels.length > MOST_COMPARED.labels)
    return [
      `${opening(repeated[0])} In a layer of over ${MOST_COMPARED.labels} labels, no nearest pair is looked for.`,
    ];
  let best: { H: Seed; rule: PairRule; first: SeedLabel; y: SeedLabel; failed: Condition | undefined } | undefined;
  for (const H of repeated.slice(0, MOST_COMPARED.seeds)) {
    for (const y of G.labels) {
      for (const first of G.labels.filter((label) => R(label, y) && !R(y, label))) {
        for (const rule of PAIR_RULES) {
          const failed = againstPair(rule, G, H, first, y);
          if (best === undefined || nearness(failed) > nearness(best.failed)) best = { H, rule, first, y, failed };
        }
      }
    }
  }
  if (best === undefined) return [`${opening(repeated[0])} The layer is one cluster, so there is no pair.`];
  const { H, rule, first, y, failed } = best;
  const isOff = !isOn(rule, layer.setting.rules);
  return [
    `${opening(H)} Nearest miss: ${RULE_TITLES[rule]} on x′ = ${idOf(first)}, y = ${idOf(y)}.`,
    failed === undefined && isOff
      ? '  It meets every condition, but that rule is switched off.'
      : `  It fails the condition that ${failed ?? "the old suricata's tree embeds in the new one's"}.`,
  ];
}
