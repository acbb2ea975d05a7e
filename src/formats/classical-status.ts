/** What a formula's status in a classical modal logic says of it in ours. */
import { type ByCondition, entriesFor, LOGICS, type Logic, type Verdict } from '../formula/logic.js';
import type { Entry } from './entry.js';

/** A normal modal logic, by its axioms beside K. */
export type System = ReadonlySet<string>;

export interface ClassicalStatus {
  readonly system: System;
  readonly isTheorem: boolean;
}

/** The name of each logic's classical counterpart, as NXF has it. */
export const COUNTERPARTS: Readonly<Record<Logic, string>> = { is4: 'S4', ik4: 'K4' };

/** The axiom that corresponds to a condition, and the others that follow from it. */
const AXIOMS_OF: ByCondition<readonly [own: string, ...implied: string[]]> = {
  reflexive: ['T', 'D'],
  transitive: ['4'],
};

export const AXIOMS = /^[KDTMB45]+$/;
const OTHER_NAMES = new Map([
  ['B', 'TB'],
  ['S4', 'T4'],
  ['S5', 'T5'],
  ['S5U', 'T5'],
]);

/** From letters such as `KT4`. T is also called M. */
export function systemWith(axioms: string): System {
  const system = new Set(axioms.replaceAll('K', '').replaceAll('M', 'T'));
  if (system.has('5') && (system.has('T') || system.has('B'))) system.add('4');
  if (system.has('D') && system.has('B') && system.has('4')) system.add('T');
  return system;
}

export function systemNamed(name: string): System | undefined {
  const axioms = OTHER_NAMES.get(name) ?? name;
  return AXIOMS.test(axioms) ? systemWith(axioms) : undefined;
}

/** Its theorems are theorems of the logic's classical counterpart. */
function liesWithin(system: System, logic: Logic): boolean {
  const theorems = entriesFor(logic, AXIOMS_OF).flat();
  return [...system].every((axiom) => theorems.includes(axiom));
}

/** Its models are models of the logic. */
function extendsLogic(system: System, logic: Logic): boolean {
  return entriesFor(logic, AXIOMS_OF).every(([axiom]) => system.has(axiom));
}

/** The logic whose classical counterpart this is. */
export function logicOf(system: System): Logic | undefined {
  return LOGICS.find((logic) => liesWithin(system, logic) && extendsLogic(system, logic));
}

/** A countermodel carries over as it is, and a theorem only to the negative translation. */
export function carriedOver(statuses: readonly ClassicalStatus[]): NonNullable<Entry['expected']> {
  return (logic, translated) => {
    const verdicts = new Set<Verdict>();
    for (const { system, isTheorem } of statuses) {
      if (isTheorem && liesWithin(system, logic)) verdicts.add('valid');
      if (!isTheorem && extendsLogic(system, logic)) verdicts.add('invalid');
    }
    const [verdict] = verdicts;
    // A file that contradicts itself says nothing.
    return verdicts.size > 1 || (verdict === 'valid' && !translated) ? undefined : verdict;
  };
}

/** LWB's names, which other collections follow: `s4_grz_p` is provable in S4, and `k4_path_n` is not in K4. */
export function expectedByName(title: string): Entry['expected'] {
  const [, name, status] = /\b(K|KT|K4|S4)_[A-Z\d]+_([PN])\b/.exec(title.toUpperCase()) ?? [];
  return carriedOver(name ? [{ system: systemNamed(name) as System, isTheorem: status === 'P' }] : []);
}
