/** Runs a user's rules on a fresh layer. */
import { Budget, OutOfBudget } from '../../budget.js';
import { preorder } from '../cluster-tree.js';
import { FATE_OF_LAST } from '../full-lifting.js';
import type { Cluster, Label, Layer, OwnRules } from '../layer.js';
import { PAIR_RULES } from '../options.js';
import { findRepetitionPair } from '../repetition.js';
import { seedOf } from '../seed.js';
import { findShrinking } from '../shrink.js';
import type { BuiltInRule, FreshLayer, LoopRule, Move, RuleLabel } from './interface.js';
import { BadMove, makeMove } from './moves.js';
import { RuleFailure } from './rule-failure.js';
import { earlierSeeds, seedView, viewsOf } from './views.js';

/** What running foreign code takes, and an engine cannot do itself. */
export interface RuleHost {
  readonly file: string;
  /** The rules have used up the time that this case allows them. */
  readonly hasOverrun: () => boolean;
  /** Throws if the call does not return in time. */
  readonly watching: <T>(call: () => T) => T;
  /** What went wrong, in words that go on from "the rule", and where. */
  readonly describe: (thrown: unknown) => { readonly what: string; readonly line?: number; readonly isLate?: boolean };
}

/** A rule that runs out of time on a larger layer is taken for slow, and not for one that loops. */
const MOST_LABELS_IN_TIME = 100;

export function hosted(rules: readonly LoopRule[], host: RuleHost): OwnRules {
  return { own: (layer) => applyOwnRule(layer, rules, host) };
}

/** Applies the first rule that applies. */
export function applyOwnRule(layer: Layer, rules: readonly LoopRule[], host: RuleHost): boolean {
  const view = freshView(layer);
  const before = sizeOf(layer);
  for (const rule of rules) {
    if (layer.setting.rules.withholds?.(layer, rule.name)) continue;
    // A rule's time is not counted in steps, so the budget would look at the clock too seldom.
    layer.setting.budget.checkTime();
    if (host.hasOverrun()) throw tooSlow(rule, 'it has used up the time for this case');
    try {
      const moves = host.watching(() => [rule.apply(view) || []].flat());
      if (moves.length === 0) continue;
      layer.setting.observer?.willMove?.(layer);
      const made = moves.map((move) => makeMove(layer, move));
      const words = made.map((each) => each.words).join(', and ');
      layer.setting.observer?.hasMoved?.(
        layer,
        rule.name,
        words,
        made.flatMap(({ labels }) => labels),
      );
      if (sizeOf(layer) === before) throw new BadMove('changed nothing, and so would fire for ever');
    } catch (thrown) {
      if (thrown instanceof OutOfBudget) throw thrown;
      const { what, line, isLate }: ReturnType<RuleHost['describe']> =
        thrown instanceof BadMove ? { what: thrown.message } : host.describe(thrown);
      if (isLate && layer.labels.length > MOST_LABELS_IN_TIME)
        throw tooSlow(rule, `it ${what} on ${layer.labels.length} labels`);
      throw new RuleFailure(`in layer ${layer.height}, the rule ${rule.name} ${what}`, { file: host.file, line });
    }
    layer.countFiring(rule.name);
    return true;
  }
  return false;
}

const TOO_SLOW = 'is too slow';

/** The budget is none of the search's own, so that no further attempt waits as long again. */
function tooSlow({ name }: LoopRule, why: string): OutOfBudget {
  return new OutOfBudget(new Budget(), 'time', `the rule ${name} ${TOO_SLOW}: ${why}`);
}

/** Whether a search that was cut for this reason was cut by the slowness of a user's rule. */
export function blamesSlowRule(reason: string): boolean {
  return reason.includes(` ${TOO_SLOW}: `);
}

/** Every move that changes anything lowers this, so full lifting ends. */
function sizeOf({ labels, root }: Layer): number {
  return preorder(root).reduce((size, { isReflexive }) => size + (isReflexive ? 1 : 2), labels.length);
}

function freshView(layer: Layer): FreshLayer {
  const seed = seedOf(layer);
  const views = viewsOf(seed);
  layer.setting.budget.spend(layer.height);
  return Object.freeze({
    ...seedView(seed, views),
    logic: layer.setting.logic,
    seeds: earlierSeeds(layer),
    builtIn: (rule: BuiltInRule) => movesOf(rule, layer, (label) => views.get(label) as RuleLabel),
  });
}

function movesOf(rule: BuiltInRule, layer: Layer, viewOf: (label: Label) => RuleLabel): Move[] {
  if (rule === 'shrink') {
    const step = findShrinking(layer);
    if (step === undefined) return [];
    return [
      'doomed' in step
        ? { delete: viewOf(step.doomed.labels[0]) }
        : { merge: viewOf(step.last), into: viewOf(step.first) },
    ];
  }
  if (!PAIR_RULES.includes(rule)) throw new RangeError(`builtIn takes one of ${PAIR_RULES.join(', ')} and shrink`);
  const pair = findRepetitionPair(layer, (other) => other === rule);
  if (pair === undefined) return [];
  const { first, last } = pair;
  if (FATE_OF_LAST[rule] === 'is replaced') return [{ merge: viewOf(last), into: viewOf(first) }];
  return [{ cluster: [viewOf(first), viewOf((last.cluster.parent as Cluster).labels[0])] }];
}
