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

/** Systems beyond the cube, such as GL, Grz, K4W, S3, S4.3 and S4Grz. */
const BEYOND_THE_CUBE = String.raw`GL[S\d]?|K?GRZ|K4?W|S[1-3]|(?:S4|K4|KD4|KT4)(?:\.?[1-4]|GRZ|[FM])`;
/** A system and a family, with or without a status. Without one, a single letter is too little to name a system. */
const TITLE = new RegExp(
  String.raw`\b(${BEYOND_THE_CUBE}|K[DTB45]*|[DTB][B45]*|S4|S5)(?:_\w+_([PN])\b|(?<=[A-Z\d.]{2})_)`,
);

/**
 * LWB's names, which other collections follow: `s4_grz_p` is provable in S4, and `k4_path_n` is not in K4.
 * The axioms may come in any order, as in KSP's `k4b` and `kbt`.
 */
export function claimsOfTitle(title: string): Pick<Entry, 'logic' | 'lackedSystem' | 'expected'> {
  const [, name, status] = TITLE.exec(title.toUpperCase()) ?? [];
  const system = name === undefined || new RegExp(`^(${BEYOND_THE_CUBE})$`).test(name) ? undefined : systemNamed(name);
  const statuses = system && status ? [{ system, isTheorem: status === 'P' }] : [];
  return { logic: system, lackedSystem: system ? undefined : name, expected: carriedOver(statuses) };
}
