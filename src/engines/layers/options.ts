export const RULES = ['dia', 'leaf', 'box', 'imp', 'triangle', 'shrink'] as const;
export type Rule = (typeof RULES)[number];

export const SHRINK_RULES = ['repaired', 'as-printed'] as const;
export const REPETITIONS = ['as-printed', 'anywhere'] as const;
export const BLOCKINGS = ['reuse', 'paper'] as const;

/** Which of the paper's loop rules are in force. */
export interface RuleOptions {
  readonly without?: readonly Rule[];
  /** As printed, the rule is unsound. Default: repaired. */
  readonly shrink?: (typeof SHRINK_RULES)[number];
  /**
   * As printed, which is the default, a suricata repeats only one that is at or before it, and some walks then keep
   * growing. `anywhere` drops that condition. It is an experiment: nothing is proved about it.
   */
  readonly repetition?: (typeof REPETITIONS)[number];
}

export interface LayerOptions extends RuleOptions {
  /** `paper` stops only at a layer that an ancestor simulates. `reuse`, the default, also skips lifts. */
  readonly blocking?: (typeof BLOCKINGS)[number];
  /** Skip the second premise of a choice that the closure of the first did not use. Default: true. */
  readonly backjump?: boolean;
}

export function isOn(rule: Rule, options: RuleOptions): boolean {
  return !options.without?.includes(rule);
}
