export const RULES = ['dia', 'leaf', 'box', 'imp', 'triangle', 'shrink'] as const;
export type Rule = (typeof RULES)[number];

export const SHRINK_RULES = ['repaired', 'as-printed'] as const;
export const BLOCKINGS = ['reuse', 'paper'] as const;

/** Which of the paper's loop rules are in force. */
export interface RuleOptions {
  readonly without?: readonly Rule[];
  /** As printed, the rule is unsound. Default: repaired. */
  readonly shrink?: (typeof SHRINK_RULES)[number];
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
