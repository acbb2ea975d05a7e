/** The algorithm "Full Lifting": after a lift, loop rules and shrink apply until the layer is loop-happy. */
import { clusterInterval, markLooped, substitute } from './clustering.js';
import type { Cluster, Layer } from './layer.js';
import { isOn, PAIR_RULES, type PairRule } from './options.js';
import { findRepetitionPair, type RepetitionPair } from './repetition.js';
import { seedOf } from './seed.js';
import { shrink } from './shrink.js';

export function makeLoopHappy(layer: Layer): void {
  while (applyLoopRule(layer));
  if (loopsAtLifting(layer)) layer.seed = seedOf(layer);
}

/** Applies one rule, if any applies. */
export function applyLoopRule(layer: Layer): boolean {
  const pair = loopsAtLifting(layer) ? findRepetitionPair(layer) : undefined;
  if (pair === undefined) return isOn('shrink', layer.setting.rules) && shrink(layer);
  closeLoop(layer, pair);
  return true;
}

function loopsAtLifting({ setting }: Layer): boolean {
  return PAIR_RULES.some((rule) => isOn(rule, setting.rules));
}

/** What becomes of a pair's y. A suricata has an output formula, so it stays outside the cluster. */
const FATE_OF_LAST: Record<PairRule, 'stays outside' | 'is replaced'> = {
  box: 'stays outside',
  imp: 'stays outside',
  leaf: 'is replaced',
  triangle: 'is replaced',
};

function closeLoop(layer: Layer, { rule, first, last }: RepetitionPair): void {
  markLooped(layer, first.cluster, layer.labels);
  if (FATE_OF_LAST[rule] === 'stays outside') {
    clusterInterval(layer, first.cluster, last.cluster.parent as Cluster);
  } else {
    clusterInterval(layer, first.cluster, last.cluster);
    substitute(layer, last, first);
  }
  layer.countFiring(rule);
}
