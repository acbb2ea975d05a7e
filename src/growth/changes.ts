/** The changes of rules under which a suspect is walked again. */
import { isOn, RULES, type RuleOptions, type WalkRecord } from '../engines/layers/index.js';
import type { Suspicion } from './triple.js';

export type Change = Pick<Suspicion['variants'][number], 'rule' | 'change'> & { readonly rules: RuleOptions };

/** Switching off a rule that never fired gives the same walk. */
export function isIdleOn({ rule }: Change, { firings }: WalkRecord, rules: RuleOptions): boolean {
  return rule !== 'other-shrink' && rule !== 'other-repetition' && isOn(rule, rules) && !firings[rule];
}

export function changesTo(rules: RuleOptions): Change[] {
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

export function isStoppedBy({ variants }: Suspicion, { rule }: Change): boolean {
  return variants.some((variant) => variant.rule === rule && variant.stops);
}

/** The changes under which a suspect stops growing, in words. */
export function stoppersOf({ variants }: Suspicion): string[] {
  return variants.filter(({ stops }) => stops).map(({ change }) => change);
}
