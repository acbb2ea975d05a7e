/** The algorithm "Full Lifting": after a lift, loop rules and shrink apply until the layer is loop-happy. */
import { clusterInterval, markLooped, substitute } from './clustering.js';
import type { Cluster, Layer } from './layer.js';
import { isOn } from './options.js';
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
  return (['leaf', 'box', 'imp', 'triangle'] as const).some((rule) => isOn(rule, setting.rules));
}

function closeLoop(layer: Layer, { rule, first, last }: RepetitionPair): void {
  markLooped(layer, first.cluster, layer.labels);
  if (rule === 'box' || rule === 'imp') {
    // The suricata has an output formula, so it stays outside the cluster.
    clusterInterval(layer, first.cluster, last.cluster.parent as Cluster);
  } else {
    clusterInterval(layer, first.cluster, last.cluster);
    substitute(layer, last, first);
  }
  layer.countFiring(rule);
}
