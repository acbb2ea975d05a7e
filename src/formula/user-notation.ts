/** The user's own spellings of connectives, as in `--notation 'box=#,dia=!'`. */
import { InputError } from './input-error.js';
import { quoted, shellQuoted } from './user-text.js';

export const NOTATION_KEYS = ['not', 'box', 'dia', 'and', 'or', 'imp', 'iff', 'true', 'false'] as const;
export type NotationKey = (typeof NOTATION_KEYS)[number];

/** Each spelling wins over any other meaning of it. Our other spellings are still read. */
export type UserNotation = Readonly<Partial<Record<NotationKey, string>>>;

export const KEY_NAMES: Readonly<Record<NotationKey, string>> = {
  not: 'negation',
  box: 'the box',
  dia: 'the diamond',
  and: 'conjunction',
  or: 'disjunction',
  imp: 'implication',
  iff: 'equivalence',
  true: 'true',
  false: 'false',
};

const LONGEST_SPELLING = 40;
/** Only a comma before a key parts two entries, so that `and=,` and `imp==>` need no escapes. */
const BETWEEN_ENTRIES = /,(?=\s*[A-Za-z]+\s*=)/;
const FURTHER_ENTRY = new RegExp(`\\b(${NOTATION_KEYS.join('|')})=`);

/** From a text such as `box=#,dia=!`, added to an earlier notation. Throws an `InputError`. */
export function readNotation(text: string, earlier: UserNotation = {}): UserNotation {
  const entries = text.split(BETWEEN_ENTRIES).map((entry): [string, string] => {
    const at = entry.indexOf('=');
    if (at < 0) throw new InputError(`a notation is a list such as box=#,dia=!, but it has ${quoted(entry)}`);
    return [entry.slice(0, at).trim(), entry.slice(at + 1)];
  });
  return notationOf([...entriesOf(earlier), ...entries]);
}

/** Throws an `InputError` unless each key has one spelling, and each spelling one key. */
export function notationOf(entries: readonly (readonly [key: string, spelling: string])[]): UserNotation {
  const notation: Partial<Record<NotationKey, string>> = {};
  for (const [name, written] of entries) {
    const key = NOTATION_KEYS.find((each) => each === name);
    if (key === undefined)
      throw new InputError(`the notation's key ${quoted(name)} is none of ${NOTATION_KEYS.join(', ')}`);
    const spelling = written.trim().normalize('NFC');
    const fault = faultOf(spelling);
    if (fault !== undefined) throw new InputError(`the spelling ${quoted(spelling)} of ${key} ${fault}`);
    const [before, rival] = [notation[key] ?? spelling, keyOf(notation, spelling) ?? key];
    if (before !== spelling)
      throw new InputError(`the notation gives ${key} twice, as ${quoted(before)} and as ${quoted(spelling)}`);
    if (rival !== key) throw new InputError(`the notation gives ${quoted(spelling)} to both ${rival} and ${key}`);
    notation[key] = spelling;
  }
  return Object.fromEntries(entriesOf(notation));
}

function faultOf(spelling: string): string | undefined {
  if (spelling === '') return 'is empty';
  if (spelling.length > LONGEST_SPELLING) return `is over the limit of ${LONGEST_SPELLING} characters`;
  if (FURTHER_ENTRY.test(spelling)) return 'holds a further entry: part entries with commas';
  if (/[\s\p{Cc}\p{Cf}\p{Cs}]/u.test(spelling)) return 'holds a space or an invisible character';
  if (spelling !== ',' && spelling.includes(',')) return 'holds a comma, which can only be a spelling by itself';
  if (spelling.includes('"')) return 'holds a quotation mark, which is kept for the names of atoms';
  if (/[()]/.test(spelling.replace(/\([^()]*\)/g, ''))) return 'holds a lone round bracket, which is kept for grouping';
  return undefined;
}

/** In the order of the keys. */
export function entriesOf(notation: UserNotation): [NotationKey, string][] {
  return NOTATION_KEYS.flatMap((key) => (notation[key] === undefined ? [] : [[key, notation[key]]]));
}

export function keyOf(notation: UserNotation, spelling: string): NotationKey | undefined {
  return NOTATION_KEYS.find((key) => notation[key] === spelling);
}

/** `readNotation` reads it back. Equal notations have equal texts. */
export function notationText(notation: UserNotation): string {
  return entriesOf(notation)
    .map((entry) => entry.join('='))
    .join();
}

/** Ready to paste into a shell. */
export function notationFlag(notation: UserNotation): string {
  return `--notation ${shellQuoted(notationText(notation))}`;
}

/** The text with those spellings blotted out that would otherwise start a comment. Offsets stay. */
export function withSignsHidden(text: string, notation: UserNotation = {}): string {
  return Object.values(notation)
    .filter((spelling) => /[#%]/.test(spelling))
    .sort((one, other) => other.length - one.length)
    .reduce((rest, spelling) => rest.replaceAll(spelling, '~'.repeat(spelling.length)), text);
}
