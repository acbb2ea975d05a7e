/** Why no loop rule fires on a lifted layer: the seed and the pair that come nearest, and the condition that they fail. */
import { againstPair, againstRepetition, isBelow, R } from '../audit/definitions.js';
import { CONDITIONS, type Condition } from '../audit/repetition-conditions.js';
import { isOn, PAIR_RULES, type PairRule } from '../options.js';
import type { Layer, Seed, SeedLabel } from '../paper/layer.js';

/** Trying all pairs takes time of the fourth power. */
const MOST_COMPARED = { labels: 60, seeds: 3 } as const;

/** The layer's suricata, and the earlier seed that it comes nearest to repeating. */
interface Compared {
  readonly suricata: number;
  readonly old: { readonly layer: number; readonly suricata: number };
}

export type Miss =
  | { readonly kind: 'rules off' }
  | { readonly kind: 'no seed' }
  | (Compared & {
      readonly kind: 'no repetition';
      readonly failed: Condition;
      /** Of the old suricata, if the fault is that none sees the new one. */
      readonly futures: readonly number[];
      readonly areFuturesAfter: boolean;
    })
  | (Compared & { readonly kind: 'too wide'; readonly mostLabels: number })
  | (Compared & { readonly kind: 'one cluster' })
  | (Compared & {
      readonly kind: 'no pair';
      readonly rule: PairRule;
      readonly first: number;
      readonly last: number;
      /** None, if the rule is merely switched off. */
      readonly failed?: Condition;
    });

const idOf = ({ label }: SeedLabel): number => label.id;
const ORDER = Object.keys(CONDITIONS);
/** The later the condition, the nearer the miss. What fails none is nearest. */
const nearness = (failed: Condition | undefined): number => (failed ? ORDER.indexOf(failed) : ORDER.length);

function compared(G: Seed, { suricata: { label } }: Seed): Compared {
  return { suricata: idOf(G.suricata), old: { layer: label.layer.height, suricata: label.id } };
}

export function nearestMiss(layer: Layer): Miss {
  const G = layer.seed;
  if (G === undefined) return { kind: 'rules off' };
  const seeds: { H: Seed; failed: Condition | undefined }[] = [];
  for (let earlier = layer.below; earlier?.seed; earlier = earlier.below)
    seeds.push({ H: earlier.seed, failed: againstRepetition(G, earlier.seed, layer.setting.rules) });
  if (seeds.length === 0) return { kind: 'no seed' };
  const [{ H, failed }] = seeds.sort((a, b) => nearness(b.failed) - nearness(a.failed));
  const repeated = seeds.flatMap((seed) => (seed.failed ? [] : seed.H));
  if (failed === undefined) return missedPair(layer, G, repeated);
  const futures = failed === 'seenByFuture' ? G.labels.filter((label) => isBelow(H.suricata, label)) : [];
  const areFuturesAfter = futures.every((future) => R(G.suricata, future));
  return { kind: 'no repetition', ...compared(G, H), failed, futures: futures.map(idOf), areFuturesAfter };
}

function missedPair(layer: Layer, G: Seed, repeated: readonly Seed[]): Miss {
  if (G.labels.length > MOST_COMPARED.labels)
    return { kind: 'too wide', ...compared(G, repeated[0]), mostLabels: MOST_COMPARED.labels };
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
  if (best === undefined) return { kind: 'one cluster', ...compared(G, repeated[0]) };
  const { H, rule, first, y } = best;
  // The definitions pass an embedding that is too hard for them. If the rule is on, the search found none.
  const failed = best.failed ?? (isOn(rule, layer.setting.rules) ? 'treeEmbeds' : undefined);
  return { kind: 'no pair', ...compared(G, H), rule, first: idOf(first), last: idOf(y), failed };
}
