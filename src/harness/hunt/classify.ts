/** Tells a walk that ends from one that is merely long, and from a suspect. */
import { Budget } from '../../engines/budget.js';
import { parseSchedule } from '../../engines/layers/lift-schedule.js';
import { isOn, RULES, type RuleOptions } from '../../engines/layers/options.js';
import { type Walk, walk } from '../../engines/layers/walk.js';
import type { Formula } from '../../formula/formula.js';
import { parseFormula } from '../../formula/parse.js';
import type { Suspicion, Triple } from './triple.js';

export const LEAST_PERIODS = 10;
export const CONFIRMING_FACTOR = 4;
/** Layers in which a walk may settle, after its schedule's prefix. */
const SETTLING = 6;
const LONGEST_PERIOD = 8;
const PROBE_LAYERS = 24;
const STEPS = { probe: 150_000, periods: 2_000_000, confirmation: 40_000_000 } as const;

type Rise = Pick<Suspicion, 'period' | 'start'>;

/** Walks a triple to any length. */
export class Walker {
  /** Over all its walks. */
  steps = 0;

  constructor(
    readonly triple: Triple,
    readonly rules: RuleOptions,
    readonly formula: Formula = parseFormula(triple.formula),
  ) {}

  walk(layers: number, steps: number = STEPS.confirmation, rules: RuleOptions = this.rules): Walk {
    const { logic, branch, lift } = this.triple;
    const budget = new Budget({ steps, megabytes: 400 });
    const result = walk({ formula: this.formula, logic }, { ...rules, branch, lift, layers }, budget);
    this.steps += budget.steps;
    return result;
  }

  /** A short walk, which most triples do not survive. */
  probe(): Walk {
    return this.walk(PROBE_LAYERS, STEPS.probe);
  }

  /** The shortest period over ten of which the width rises, if the probe hints at one. */
  findRise(probe: Walk): Rise | undefined {
    const { prefix, period: moves } = parseSchedule(this.triple.lift);
    const isPeriodic =
      moves.length > 0 && this.triple.branch !== 'random' && moves.every(({ choose }) => choose !== 'random');
    if (probe.outcome !== 'cut' || !isPeriodic) return undefined;
    const start = prefix.length + SETTLING;
    for (let period = moves.length; period <= LONGEST_PERIOD; period += moves.length) {
      const rise = { period, start };
      if (probe.growth.length <= start + period || !rises(probe, rise, probe.growth.length)) continue;
      return rises(this.walk(lengthOf(rise), STEPS.periods), rise, lengthOf(rise)) ? rise : undefined;
    }
    return undefined;
  }

  /** The walk at four times the length, if the width still rises all the way. */
  confirm(rise: Rise): Walk | undefined {
    const layers = lengthOf(rise) * CONFIRMING_FACTOR;
    const long = this.walk(layers);
    return rises(long, rise, layers) ? long : undefined;
  }

  /** Confirms the rise, and tries the walk under each neighbouring set of rules. */
  suspect(rise: Rise): Suspicion | undefined {
    const long = this.confirm(rise);
    if (long === undefined) return undefined;
    const layers = long.growth.length;
    const variants = variantsOf(this.rules).map(({ rules, ...variant }) => {
      const other = this.walk(layers, STEPS.confirmation / 4, rules);
      const isCutShort = other.outcome === 'cut' && other.growth.length < layers;
      const keepsGrowing = other.outcome === 'cut' && widest(other, 0.75, 1) > widest(other, 0, 0.75);
      return { ...variant, stops: isCutShort ? undefined : !keepsGrowing, reason: other.reason, growth: other.growth };
    });
    return { ...rise, layers, growth: long.growth, variants };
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

function variantsOf(
  rules: RuleOptions,
): (Pick<Suspicion['variants'][number], 'rule' | 'change'> & { rules: RuleOptions })[] {
  const toggled = RULES.map((rule) => ({
    rule,
    change: `${isOn(rule, rules) ? 'without' : 'with'} ${rule}`,
    rules: { ...rules, without: RULES.filter((other) => isOn(other, rules) === (other === rule)) },
  }));
  const shrink = rules.shrink === 'as-printed' ? 'repaired' : 'as-printed';
  const withShrink = { without: rules.without?.filter((rule) => rule !== 'shrink'), shrink } as const;
  return [...toggled, { rule: 'other-shrink', change: `with shrink ${shrink}`, rules: withShrink }];
}

/** The changes under which a suspect stops growing. */
export function stoppersOf({ variants }: Suspicion): string[] {
  return variants.filter(({ stops }) => stops).map(({ change }) => change);
}
