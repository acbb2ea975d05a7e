/** Tells a walk that ends from one that is merely long, and from a suspect. */
import { Budget } from '../engines/budget.js';
import type { Observer } from '../engines/layers/layer.js';
import { parseSchedule } from '../engines/layers/lift-schedule.js';
import { isOn, RULES, type RuleOptions } from '../engines/layers/options.js';
import { totalFirings, type Walk, walk } from '../engines/layers/walk.js';
import type { Formula } from '../formula/formula.js';
import { parseFormula } from '../formula/parse.js';
import { WalkExplainer } from '../render/explain/explain-walk.js';
import type { Suspicion, Triple } from './triple.js';

const LEAST_PERIODS = 10;
const CONFIRMING_FACTOR = 4;
/** Layers in which a walk may settle, after its schedule's prefix. */
const SETTLING = 6;
const LONGEST_PERIOD = 8;
const PROBE_LAYERS = 20;
const STEPS = { probe: 60_000, periods: 1_000_000, confirmation: 12_000_000, variant: 4_000_000 } as const;

/**
 * What a hunt spends on a candidate. A longer probe finds no more suspects. And a walk four times as long costs some 30
 * times as much, so a dearer rise could not be confirmed.
 */
export const SCREENING_STEPS = { probe: STEPS.probe / 2, periods: STEPS.confirmation / 30 } as const;

type Rise = Pick<Suspicion, 'period' | 'start'>;
type Variant = Suspicion['variants'][number];
type Change = Pick<Variant, 'rule' | 'change'> & { readonly rules: RuleOptions };

/** Walks a triple to any length. */
export class Walker {
  /** Over all its walks. */
  steps = 0;

  constructor(
    readonly triple: Triple,
    readonly rules: RuleOptions,
    readonly formula: Formula = parseFormula(triple.formula),
  ) {}

  walk(layers: number, steps: number = STEPS.confirmation, rules: RuleOptions = this.rules, observer?: Observer): Walk {
    const { logic, branch, lift } = this.triple;
    const budget = new Budget({ steps, megabytes: 400 });
    const result = walk({ formula: this.formula, logic }, { ...rules, branch, lift, layers }, budget, observer);
    this.steps += budget.steps;
    return result;
  }

  /** Of the layers in which it settles, and then of one period. */
  explain({ start, period }: Rise): string {
    const explainer = new WalkExplainer();
    return explainer.explain(this.walk(start + period + 1, STEPS.confirmation, this.rules, explainer));
  }

  /** A short walk, which most triples do not survive. */
  probe(steps: number = STEPS.probe, observer?: Observer): Walk {
    return this.walk(PROBE_LAYERS, steps, this.rules, observer);
  }

  /** The shortest period over which the width has risen so far. */
  hintIn(probe: Walk): Rise | undefined {
    const { prefix, period: moves } = parseSchedule(this.triple.lift);
    const isPeriodic =
      moves.length > 0 && this.triple.branch !== 'random' && moves.every(({ choose }) => choose !== 'random');
    const start = prefix.length + SETTLING;
    for (
      let period = moves.length;
      isPeriodic && period <= Math.max(moves.length, LONGEST_PERIOD);
      period += moves.length
    ) {
      const rise = { period, start };
      if (probe.growth.length > start + period && rises(probe, rise, probe.growth.length)) return rise;
    }
    return undefined;
  }

  /** The hint, if the width rises over ten such periods. */
  findRise(probe: Walk, steps: number = STEPS.periods): Rise | undefined {
    const rise = this.hintIn(probe);
    return rise && rises(this.walk(lengthOf(rise), steps), rise, lengthOf(rise)) ? rise : undefined;
  }

  /** Whether the width rises just as well with the missing rules switched on. If so, the walk says nothing about them. */
  risesAnyway(): boolean {
    if (!this.rules.without?.length) return false;
    return this.hintIn(this.walk(PROBE_LAYERS, STEPS.probe, { ...this.rules, without: [] })) !== undefined;
  }

  /** The walk at four times the length, if the width still rises all the way. */
  confirm(rise: Rise): Walk | undefined {
    const layers = lengthOf(rise) * CONFIRMING_FACTOR;
    const long = this.walk(layers);
    return rises(long, rise, layers) ? long : undefined;
  }

  /** Confirms the rise, and tries the walk with the telling changes or, if `thoroughly`, with every change. */
  suspect(rise: Rise, thoroughly: boolean): Suspicion | undefined {
    const long = this.confirm(rise);
    if (long === undefined) return undefined;
    const changes = thoroughly ? changesTo(this.rules) : tellingChanges(this.rules);
    const variants = changes.map((change) => this.vary(change, long));
    return { ...rise, layers: long.growth.length, growth: long.growth, variants };
  }

  /** The walk again, to the same length, under changed rules. */
  vary({ rules, ...change }: Change, walked: Walk): Variant {
    const layers = walked.growth.length;
    const { rule } = change;
    const isIdle =
      rule !== 'other-shrink' &&
      rule !== 'other-repetition' &&
      isOn(rule, this.rules) &&
      totalFirings(walked.growth)[rule] === 0;
    const other = isIdle ? walked : this.walk(layers, STEPS.variant, rules);
    const isCutShort = other.outcome === 'cut' && other.growth.length < layers;
    const keepsGrowing = other.outcome === 'cut' && widest(other, 0.75, 1) > widest(other, 0, 0.75);
    return { ...change, stops: isCutShort ? undefined : !keepsGrowing, reason: other.reason, growth: other.growth };
  }
}

function lengthOf({ start, period }: Rise): number {
  return start + LEAST_PERIODS * period + 1;
}

function rises({ outcome, growth }: Walk, { start, period }: Rise, layers: number): boolean {
  if (outcome !== 'cut' || growth.length < layers) return false;
  return growth.every(({ labels }, height) => height < start + period || labels > growth[height - period].labels);
}

/** Within a stretch of the walk, given as fractions of its length. */
function widest({ growth }: Walk, from: number, to: number): number {
  return Math.max(0, ...growth.slice(from * growth.length, to * growth.length).map(({ labels }) => labels));
}

function changesTo(rules: RuleOptions): Change[] {
  const toggled = RULES.map((rule) => ({
    rule,
    change: `${isOn(rule, rules) ? 'without' : 'with'} ${rule}`,
    rules: { ...rules, without: RULES.filter((other) => isOn(other, rules) === (other === rule)) },
  }));
  const shrink = rules.shrink === 'as-printed' ? 'repaired' : 'as-printed';
  const repetition = rules.repetition === 'anywhere' ? 'as-printed' : 'anywhere';
  const withShrink = { ...rules, without: rules.without?.filter((rule) => rule !== 'shrink'), shrink } as const;
  return [
    ...toggled,
    { rule: 'other-shrink', change: `under shrink ${shrink}`, rules: withShrink },
    { rule: 'other-repetition', change: `under repetition ${repetition}`, rules: { ...rules, repetition } },
  ];
}

/** The changes that tell one kind of suspect from another: switching a missing rule on or, if none is missing, the other repetition. */
export function tellingChanges(rules: RuleOptions): Change[] {
  const isTelling = ({ rule }: Change): boolean =>
    rules.without?.length
      ? rules.without.some((off) => off === rule)
      : rule === 'other-repetition' && rules.repetition !== 'anywhere';
  return changesTo(rules).filter(isTelling);
}

/** The changes under which a suspect stops growing. */
export function stoppersOf({ variants }: Suspicion): string[] {
  return variants.filter(({ stops }) => stops).map(({ change }) => change);
}
