import type { OptionTable, ValuesOf } from '../option-table.js';

export const RULES = ['dia', 'leaf', 'box', 'imp', 'triangle', 'shrink'] as const;
export type Rule = (typeof RULES)[number];

/** The loop rules that act on a repetition pair, right after a lift. */
export type PairRule = Exclude<Rule, 'dia' | 'shrink'>;
export const PAIR_RULES = RULES.filter((rule) => rule !== 'dia' && rule !== 'shrink');

/** Which of the paper's loop rules are in force. Of each choice, the first word is the default. */
export const RULE_OPTIONS = {
  without: {
    type: 'list',
    words: RULES,
    placeholder: 'rules',
    help: `switch loop rules off: any of ${RULES.join(',')}`,
  },
  shrink: {
    type: 'choice',
    words: ['repaired', 'as-printed'],
    placeholder: 'rule',
    help: 'the shrink rule; as printed it is unsound',
  },
  /** As printed, a suricata repeats only one that is at or before it. Nothing is proved about dropping that. */
  repetition: {
    type: 'choice',
    words: ['as-printed', 'anywhere'],
    placeholder: 'where',
    help: 'where a suricata may repeat an earlier one; anywhere is an experiment',
  },
  rules: { type: 'module', help: 'a module with loop rules of your own' },
} as const satisfies OptionTable;
export type RuleOptions = ValuesOf<typeof RULE_OPTIONS>;

export const LAYER_OPTIONS = {
  ...RULE_OPTIONS,
  /** `paper` stops only at a layer that an ancestor simulates. `reuse` also skips lifts. */
  blocking: {
    type: 'choice',
    words: ['reuse', 'paper'],
    placeholder: 'check',
    help: "reuse any layer, or use only the paper's check",
  },
  backjump: {
    type: 'switch',
    help: 'skip the choices that a closure did not use (the default)',
    helpOff: 'try every choice',
  },
  /** Hold each firing and each simulation to its definition. */
  auditsRules: { type: 'switch' },
  /** Whoever has a countermodel already needs no search for the proof behind a closure. */
  skipsUnfolding: { type: 'switch' },
  /** The steps of the first attempt. Under a small budget, fewer leave room for a restart. */
  firstSlice: { type: 'count', most: Number.MAX_SAFE_INTEGER },
  /** The first attempt takes right premises first, as the second otherwise does. */
  startsRight: { type: 'switch' },
  /** Gives up between two attempts, if no rule of the user's has fired within these steps. */
  stepsToFire: { type: 'count', most: Number.MAX_SAFE_INTEGER },
} as const satisfies OptionTable;
export type LayerOptions = ValuesOf<typeof LAYER_OPTIONS>;

export const LAYER_COUNTERS = ['layers', 'labels', 'reused', 'simulated', 'unfolded', ...RULES] as const;

export function isOn(rule: Rule, options: RuleOptions): boolean {
  return !options.without?.includes(rule);
}

/** The user's rules, and the printed shrink. The others are held to be sound. */
export function isDoubted(rule: string, { shrink }: Pick<RuleOptions, 'shrink'>): boolean {
  return rule === 'shrink' ? shrink === 'as-printed' : !RULES.some((builtIn) => builtIn === rule);
}

export function isAnyDoubted(options: Pick<RuleOptions, 'rules' | 'shrink'> = {}): boolean {
  return options.rules !== undefined || isDoubted('shrink', options);
}
