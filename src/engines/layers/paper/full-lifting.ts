/** The algorithm "Full Lifting": after a lift, loop rules and shrink apply until the layer is loop-happy. */

import { isOn, PAIR_RULES, type PairRule } from '../options.js';
import { clusterInterval, markLooped, substitute } from './clustering.js';
import { type Cluster, type Layer, mayFire, type RepetitionPair } from './layer.js';
import { findRepetitionPair } from './repetition.js';
import { seedOf } from './seed.js';
import { findShrinking, shrink } from './shrink.js';

export function makeLoopHappy(layer: Layer): void {
  while (applyLoopRule(layer));
  if (loopsAtLifting(layer)) layer.seed = seedOf(layer);
}

/** Applies one rule, if any applies. */
export function applyLoopRule(layer: Layer): boolean {
  if (layer.setting.rules.own?.(layer)) return true;
  const { observer } = layer.setting;
  const pair = loopsAtLifting(layer) ? findRepetitionPair(layer) : undefined;
  const firing = pair ?? (mayFire('shrink', layer) ? findShrinking(layer) : undefined);
  if (firing === undefined) return false;
  observer?.fires?.(layer, firing);
  if (firing.rule === 'shrink') shrink(layer, firing);
  else closeLoop(layer, firing);
  layer.countFiring(firing.rule);
  return true;
}

function loopsAtLifting({ setting: { rules } }: Layer): boolean {
  return rules.own !== undefined || PAIR_RULES.some((rule) => isOn(rule, rules));
}

/** What becomes of a pair's y. A suricata has an output formula, so it stays outside the cluster. */
export const FATE_OF_LAST: Record<PairRule, 'stays outside' | 'is replaced'> = {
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
}
