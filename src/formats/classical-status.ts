/**
 * What a formula's status in a classical modal logic says of it in ours.
 * Each *system* of the classical cube has the frames of one of our logics, and is known here by that logic.
 */
import { AXIOM_LETTERS, FRAME_CONDITIONS, type Logic, liesWithin, logicWith, type Verdict } from '../formula/logic.js';
import type { Entry } from './entry.js';

export interface ClassicalStatus {
  readonly system: Logic;
  readonly isTheorem: boolean;
}

/** The name of each logic's classical counterpart, as NXF has it. */
export const COUNTERPARTS: Readonly<Record<Logic, string>> = {
  ik: 'K',
  ikd: 'D',
  it: 'T',
  ikb: 'KB',
  ikdb: 'DB',
  iktb: 'B',
  ik4: 'K4',
  ikd4: 'D4',
  is4: 'S4',
  ik5: 'K5',
  ikd5: 'D5',
  ik45: 'K45',
  ikd45: 'D45',
  ikb5: 'KB5',
  is5: 'S5',
};

const OTHER_NAMES = new Map([
  ['B', 'TB'],
  ['S4', 'T4'],
  ['S5', 'T5'],
  ['S5U', 'T5'],
]);

/** From letters such as `KT4`. T is also called M. */
export function systemWith(axioms: string): Logic | undefined {
  if (!/^[KDTMB45]+$/.test(axioms)) return undefined;
  const letters = axioms.replaceAll('M', 'T').toLowerCase();
  return logicWith(FRAME_CONDITIONS.filter((condition) => letters.includes(AXIOM_LETTERS[condition])));
}

export function systemNamed(name: string): Logic | undefined {
  return systemWith(OTHER_NAMES.get(name) ?? name);
}

/** A countermodel carries over as it is, and a theorem only to the negative translation. */
export function carriedOver(statuses: readonly ClassicalStatus[]): NonNullable<Entry['expected']> {
  return (logic, translated) => {
    const verdicts = new Set<Verdict>();
    for (const { system, isTheorem } of statuses) {
      if (isTheorem && liesWithin(system, logic)) verdicts.add('valid');
      if (!isTheorem && liesWithin(logic, system)) verdicts.add('invalid');
    }
    const [verdict] = verdicts;
    // A file that contradicts itself says nothing.
    return verdicts.size > 1 || (verdict === 'valid' && !translated) ? undefined : verdict;
  };
}

/** LWB's names, which other collections follow: `s4_grz_p` is provable in S4, and `k4_path_n` is not in K4. */
export function claimsOfTitle(title: string): Pick<Entry, 'suggestedLogic' | 'expected'> {
  const [, name = '', status] = /\b(KD?T?B?4?5?|S4|S5)_[A-Z\d]+_([PN])\b/.exec(title.toUpperCase()) ?? [];
  const system = systemNamed(name);
  return { suggestedLogic: system, expected: carriedOver(system ? [{ system, isTheorem: status === 'P' }] : []) };
}
