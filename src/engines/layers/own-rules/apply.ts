/** Runs a user's module on a layer. */
import { Budget, OutOfBudget } from '../../budget.js';
import { PAIR_RULES } from '../options.js';
import { preorder } from '../paper/cluster-tree.js';
import { FATE_OF_LAST } from '../paper/full-lifting.js';
import type { Cluster, Label, Layer, OwnRules } from '../paper/layer.js';
import { findRepetitionPair } from '../paper/repetition.js';
import { seedOf } from '../paper/seed.js';
import { findShrinking } from '../paper/shrink.js';
import type { Simulation } from '../paper/simulation.js';
import type { BuiltInRule, FreshLayer, LoopRule, Move, RuleLabel, RuleLayer, RuleModule } from './interface.js';
import { BadMove, makeMove } from './moves.js';
import { RuleFailure } from './rule-failure.js';
import { earlierSeeds, LabelView, saturatedView, seedView, viewsOf } from './views.js';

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

/** Each layer that a module's `simulates` stops counts as a firing of this name. */
export const SIMULATES = 'simulates';

export function hosted({ rules = [], simulates }: RuleModule, host: RuleHost): OwnRules {
  const atLifting = rules.filter((rule) => 'apply' in rule);
  const later = rules.filter((rule) => 'afterSaturation' in rule);
  const afterSaturation = (layer: Layer): boolean => {
    const view = saturatedView(layer);
    return later.some((rule) => fires(layer, rule.name, () => rule.afterSaturation(view), host));
  };
  return {
    own: (layer) => atLifting.length > 0 && applyOwnRule(layer, atLifting, host),
    afterSaturation: later.length > 0 ? afterSaturation : undefined,
    simulation: simulates && ((layer) => ownSimulation(layer, simulates, host)),
  };
}

/** Applies the first rule that applies. */
export function applyOwnRule(layer: Layer, rules: readonly LoopRule[], host: RuleHost): boolean {
  const view = freshView(layer);
  return rules.some((rule) => fires(layer, rule.name, () => rule.apply(view), host));
}

function fires(layer: Layer, name: string, ask: () => ReturnType<LoopRule['apply']>, host: RuleHost): boolean {
  const { rules, observer } = layer.setting;
  if (rules.withholds?.(layer, name)) return false;
  const hasMoved = answeringFor(name, layer, host, () => {
    const moves = host.watching(() => [ask() || []].flat());
    if (moves.length === 0) return false;
    const before = sizeOf(layer);
    observer?.willMove?.(layer);
    const made = moves.map((move) => makeMove(layer, move));
    const words = made.map((each) => each.words).join(', and ');
    observer?.hasMoved?.(
      layer,
      name,
      words,
      made.flatMap(({ labels }) => labels),
    );
    if (sizeOf(layer) === before) throw new BadMove('changed nothing, and so would fire for ever');
    return true;
  });
  if (hasMoved) layer.countFiring(name);
  return hasMoved;
}

/** The pairs are not held to S1 and S2. The kernel judges the countermodel that they give. */
function ownSimulation(
  layer: Layer,
  simulates: NonNullable<RuleModule['simulates']>,
  host: RuleHost,
): Simulation | undefined {
  const upper = saturatedView(layer);
  return answeringFor(SIMULATES, layer, host, () => {
    for (const lower of upper.below) {
      const pairing = host.watching(() => simulates(lower, upper));
      if (!pairing) continue;
      const simulation = simulationOf(pairing, upper, lower);
      layer.setting.observer?.hasMoved?.(layer, SIMULATES, `layer ${lower.height} stands for this one`, []);
      return simulation;
    }
    return undefined;
  });
}

function simulationOf(pairing: unknown, upper: RuleLayer, lower: RuleLayer): Simulation {
  const refuse = (): never => {
    throw new BadMove(
      'must give nothing, or a Map from labels of the upper layer to lists of labels of the lower one, as simulationBy does',
    );
  };
  const labelIn = ({ height }: RuleLayer, view: unknown): Label => {
    const label = LabelView.labelOf(view);
    return label?.layer.height === height ? label : refuse();
  };
  if (!(pairing instanceof Map) || pairing.size === 0) return refuse();
  return new Map(
    [...pairing].map(([x, partners]) => [
      labelIn(upper, x),
      Array.isArray(partners) && partners.length > 0 ? partners.map((y) => labelIn(lower, y)) : refuse(),
    ]),
  );
}

/** Whatever goes wrong in `work` is laid to the user's rule of that name. */
function answeringFor<T>(name: string, layer: Layer, host: RuleHost, work: () => T): T {
  // A rule's time is not counted in steps, so the budget would look at the clock too seldom.
  layer.setting.budget.checkTime();
  if (host.hasOverrun()) throw tooSlow(name, 'it has used up the time for this case');
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof OutOfBudget) throw thrown;
    const { what, line, isLate }: ReturnType<RuleHost['describe']> =
      thrown instanceof BadMove ? { what: thrown.message } : host.describe(thrown);
    if (isLate && layer.labels.length > MOST_LABELS_IN_TIME)
      throw tooSlow(name, `it ${what} on ${layer.labels.length} labels`);
    throw new RuleFailure(`in layer ${layer.height}, the rule ${name} ${what}`, { file: host.file, line });
  }
}

const TOO_SLOW = 'is too slow';

/** The budget is none of the search's own, so that no further attempt waits as long again. */
function tooSlow(name: string, why: string): OutOfBudget {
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
