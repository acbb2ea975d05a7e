/** Atoms that may be meant as something else. Typed bare they are refused, so they are printed in quotation marks. */
import { atomsAmong, cutName, hasUsualAtoms, isWord, type NamePart, type Sign } from './letter-signs.js';
import { endsOperand, isPrefix, WORDS } from './spellings.js';
import { lookOf, NOT_ASCII } from './typography.js';
import { entriesOf, keyOf, type UserNotation } from './user-notation.js';

/** What an atom may be meant as: these pieces, or another atom of its formula. */
export type Doubt = { readonly pieces: readonly NamePart[] } | { readonly twin: string };

const HARMLESS = /^[a-z][\d_']*$/;

/** Signs that go together: who writes one of them writes the others too. */
interface Habit {
  readonly signs: readonly Sign[];
  /** Its signs make many ordinary names, such as the `Fa` and `Ga` of predicate logic. */
  readonly isRare?: true;
}

const habitOf = (notation: UserNotation): Habit => ({ signs: entriesOf(notation) });
const HABITS: readonly Habit[] = [
  habitOf({ box: 'L', dia: 'M', or: 'v', true: 'T', false: 'F' }),
  { signs: [...[...WORDS].map(([word, key]): Sign => [key, word]), ['or', 'v']] },
  habitOf({ not: 'neg', box: 'nec', dia: 'pos', imp: 'imp' }),
  ...[
    { box: 'K' },
    { not: 'N' },
    { box: 'G', dia: 'F' },
    { box: 'O', dia: 'P' },
    { box: 'B' },
    { and: 'Λ', or: 'V' },
  ].map((notation): Habit => ({ ...habitOf(notation), isRare: true })),
];

function signsWhere(isWanted: (key: string) => boolean): string {
  return HABITS.flatMap(({ signs }) => signs.flatMap(([key, spelling]) => (isWanted(key) ? spelling : []))).join('|');
}

/** A text without any of this has no atom that misleads: a doubtful constant, a sign within a name, a letter outside ASCII. */
export const MAY_MISLEAD = new RegExp(
  [
    `\\b(?:[TF]|tt|ff)\\b`,
    `\\b(?<!\\\\)(?:${signsWhere(isPrefix)})\\w`,
    `[\\w'}](?:${signsWhere((key) => !isPrefix(key) && !endsOperand(key))})\\w`,
    '[\\u00aa\\u00b2-\\u1fff\\u2019\\u2032\\u2070-\\u218f\\u2c00-\\uffff]',
  ].join('|'),
);

/** Beside these, T and F are letters of the alphabet. */
const NEIGHBOURS: Readonly<Record<string, RegExp>> = { T: /^([SU]$|[STU][\d_'])/, F: /^([EGH]$|[EFGH][\d_'])/ };

/**
 * Those among a formula's atoms that mislead. A connective that the notation spells is not looked for in other spellings.
 * `hasSubscripts` says that the text wrote some as in `p₁`, which may be `p1` as well as `p_1`.
 */
export function misleadingAtoms(
  names: readonly string[],
  notation: UserNotation = {},
  hasSubscripts = false,
): Map<string, Doubt> {
  const doubts = twinsAmong(names, hasSubscripts);
  const suspects = names.filter((name) => !HARMLESS.test(name));
  for (const name of suspects) {
    const constant = constantFor(name, names);
    if (constant !== undefined && notation[constant] === undefined)
      doubts.set(name, { pieces: [{ meaning: constant, text: name }] });
  }
  const own = entriesOf(notation);
  const cuttable = suspects.filter((name) => own.length > 0 || MAY_MISLEAD.test(name));
  if (cuttable.length === 0) return doubts;
  const atoms = new Set(names);
  for (const habit of HABITS) {
    const open = habit.signs.filter(([key, spelling]) => notation[key] === undefined && !keyOf(notation, spelling));
    for (const [name, pieces] of cutsUnder({ ...habit, signs: [...own, ...open] }, cuttable, atoms))
      if (!doubts.has(name)) doubts.set(name, { pieces });
  }
  return doubts;
}

function constantFor(name: string, names: readonly string[]): 'true' | 'false' | undefined {
  const look = lookOf(name);
  if (look === 'T' || look === 'F') {
    if (names.some((other) => NEIGHBOURS[look].test(lookOf(other)))) return undefined;
  } else if (!/^(tt|ff|true|false|top|bot)$/.test(look) || (look === name && look.length > 2)) return undefined;
  return /^t/i.test(look) ? 'true' : 'false';
}

function twinsAmong(names: readonly string[], hasSubscripts: boolean): Map<string, Doubt> {
  const doubts = new Map<string, Doubt>();
  const isOdd = (name: string): boolean => NOT_ASCII.test(name) || (hasSubscripts && name.includes('_'));
  if (!names.some(isOdd)) return doubts;
  const firsts = new Map<string, string>();
  for (const name of [...names.filter((each) => !isOdd(each)), ...names.filter(isOdd)]) {
    const look = hasSubscripts ? lookOf(name).replaceAll('_', '') : lookOf(name);
    const twin = firsts.get(look);
    if (twin === undefined) firsts.set(look, name);
    else {
      if (isOdd(name)) doubts.set(name, { twin });
      if (isOdd(twin)) doubts.set(twin, { twin: name });
    }
  }
  return doubts;
}

/** The names that seem to be made of the habit's signs and of atoms. */
function cutsUnder(
  { signs, isRare }: Habit,
  names: readonly string[],
  atoms: ReadonlySet<string>,
): [string, NamePart[]][] {
  const cuts = names.flatMap((name): [string, NamePart[]][] => {
    const look = lookOf(name);
    const pieces = cutName(look, signs, true) ?? (isRare ? undefined : prefixedAtom(look, signs, atoms));
    return pieces !== undefined && endsOperand(pieces[pieces.length - 1].meaning) ? [[name, pieces]] : [];
  });
  // As in `Lx -> LLx` and `xvy -> yvx`.
  const keyFor = (pieces: readonly NamePart[]): string => atomsAmong(pieces).sort().join();
  const alike = new Map<string, number>();
  for (const [, pieces] of cuts) alike.set(keyFor(pieces), (alike.get(keyFor(pieces)) ?? 0) + 1);
  return cuts.filter(([, pieces]) => {
    const parts = atomsAmong(pieces);
    if (isRare) return parts.every((part) => /^[pq]/.test(part) || (/^[a-z]/.test(part) && atoms.has(part)));
    return hasUsualAtoms(pieces) || parts.some((part) => atoms.has(part)) || alike.get(keyFor(pieces)) !== 1;
  });
}

/** `Lrain` is an atom like `Lemma`. Beside `rain`, that is hardly meant. */
function prefixedAtom(name: string, signs: readonly Sign[], atoms: ReadonlySet<string>): NamePart[] | undefined {
  const pieces: NamePart[] = [];
  for (let rest = name; ; ) {
    const sign = signs.find(([key, spelling]) => isPrefix(key) && rest.startsWith(spelling));
    if (sign === undefined) return undefined;
    pieces.push({ meaning: sign[0], text: sign[1] });
    rest = rest.slice(sign[1].length);
    if (isWord(rest) && atoms.has(rest)) return [...pieces, { meaning: 'atom', text: rest }];
  }
}
