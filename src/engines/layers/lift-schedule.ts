/** Which unhappy formula a walk lifts in each layer. */
import { InputError } from '../../formula/input-error.js';
import { quoted } from '../../formula/user-text.js';
import type { Random } from '../../support/random.js';
import { Budget } from '../budget.js';
import { depthsOf, pathToRoot } from './paper/cluster-tree.js';
import { unhappyFormulas } from './paper/happiness.js';
import type { Fact, Layer } from './paper/layer.js';
import { growthOfLift } from './paper/lifting.js';

export const RANKINGS = ['root', 'deepest', 'widest', 'suricata'] as const;

/** Ranks the unhappy formulas, or takes those at the label with this number, and passes over the first `skip`. */
export interface LiftMove {
  readonly choose: (typeof RANKINGS)[number] | 'random' | number;
  readonly skip: number;
}

/** The moves of `prefix` once, and then those of `period` for ever. */
export interface Schedule {
  readonly prefix: readonly LiftMove[];
  readonly period: readonly LiftMove[];
}

/** `PREFIX/PERIOD`, each a list such as `root,deepest+1`. A list alone is a period, unless it has label numbers. */
export function parseSchedule(text: string): Schedule {
  const lists = text.split('/').map((list) => list.split(',').map((move) => parseMove(move.trim())));
  const hasNumbers = lists[lists.length - 1].some((move) => typeof move.choose === 'number');
  if (lists.length === 1) return hasNumbers ? { prefix: lists[0], period: [] } : { prefix: [], period: lists[0] };
  if (lists.length === 2 && !hasNumbers) return { prefix: lists[0], period: lists[1] };
  throw new InputError(
    `the lift order ${quoted(text)} is not of the form PREFIX/PERIOD, with label numbers only in the prefix`,
  );
}

function parseMove(text: string): LiftMove {
  const [, word = '', skip = '0'] = /^(\w+)(?:\+(\d{1,6}))?$/.exec(text) ?? [];
  const choose = /^\d+$/.test(word) ? Number(word) : [...RANKINGS, 'random' as const].find((name) => name === word);
  if (choose === undefined) {
    throw new InputError(`the lift ${quoted(text)} is none of ${RANKINGS.join(', ')}, random, and a label's number`);
  }
  return { choose, skip: Number(skip) };
}

export function printSchedule({ prefix, period }: Schedule): string {
  return [prefix, period]
    .filter((moves) => moves.length > 0)
    .map((moves) => moves.map(printMove).join(','))
    .join('/');
}

export function printMove({ choose, skip }: LiftMove): string {
  return skip === 0 ? `${choose}` : `${choose}+${skip}`;
}

/** The move that lifts just this formula of a saturated layer. */
export function moveFor(fact: Fact): string {
  const { label } = fact;
  // The walk has counted this work already, and its budget may be gone.
  const skip = unhappyFormulas(label.layer, new Budget())
    .filter((other) => other.label === label)
    .indexOf(fact);
  return printMove({ choose: label.id, skip });
}

/** The move that lifts just this formula by its place in a ranking, and so can be made in later layers too. */
export function rankedMoveFor(fact: Fact, choose: (typeof RANKINGS)[number]): string {
  const { layer } = fact.label;
  return printMove({ choose, skip: ranked(choose, layer, unhappyFormulas(layer)).indexOf(fact) });
}

/** `unhappy` is in tree order, which breaks ties. Past the end of a schedule without a period, the move is `root`. */
export function chooseLift({ prefix, period }: Schedule, layer: Layer, unhappy: readonly Fact[], random: Random): Fact {
  const { choose, skip }: LiftMove = prefix[layer.height] ??
    period[(layer.height - prefix.length) % period.length] ?? { choose: 'root', skip: 0 };
  if (choose === 'random') return random.pick(unhappy);
  const candidates =
    typeof choose === 'number' ? unhappy.filter(({ label }) => label.id === choose) : ranked(choose, layer, unhappy);
  if (candidates.length === 0) {
    const labels = [...new Set(unhappy.map(({ label }) => label.id))].join(', ');
    throw new InputError(`layer ${layer.height} has no unhappy formula at label ${choose}; it has some at ${labels}`);
  }
  return candidates[skip % candidates.length];
}

function ranked(ranking: (typeof RANKINGS)[number], layer: Layer, unhappy: readonly Fact[]): Fact[] {
  const depths = depthsOf(layer.root);
  const rankOf = (fact: Fact): number => {
    const { cluster } = fact.label;
    const depth = depths.get(cluster) as number;
    if (ranking === 'widest') return -growthOfLift(layer, fact);
    if (ranking === 'suricata')
      return layer.suricata && pathToRoot(cluster).includes(layer.suricata.cluster) ? depth : depths.size + depth;
    return ranking === 'root' ? depth : -depth;
  };
  layer.setting.budget.spend(unhappy.length * 4);
  return unhappy
    .map((fact) => ({ fact, rank: rankOf(fact) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ fact }) => fact);
}
