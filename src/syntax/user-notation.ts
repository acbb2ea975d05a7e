/** The user's own spellings of connectives, as in `--notation 'box=#,dia=!'`. */
import { InputError } from '../formula/input-error.js';
import { quoted, shellQuoted } from '../formula/user-text.js';
import { QUOTED_ATOM } from './spellings.js';

export const NOTATION_KEYS = ['not', 'box', 'dia', 'and', 'or', 'imp', 'iff', 'true', 'false'] as const;
export type NotationKey = (typeof NOTATION_KEYS)[number];

/** Each spelling wins over any other meaning of it. Our other spellings are still read. */
export interface UserNotation extends Readonly<Partial<Record<NotationKey, string>>> {
  /** Names are atoms as they are written, `#` starts a comment, and nothing is refused for looking like something else. */
  readonly plain?: true;
}

export const PLAIN: UserNotation = { plain: true };

const KEY_NAMES: Readonly<Record<NotationKey, string>> = {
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
const BETWEEN_ENTRIES = /,(?=\s*(?:[A-Za-z]+\s*=|plain\s*(?:,|$)))/;
const FURTHER_ENTRY = new RegExp(`\\b(${NOTATION_KEYS.join('|')})=`);

/** From a text such as `box=#,dia=!` or `plain`, added to an earlier notation. Throws an `InputError`. */
export function readNotation(text: string, earlier: UserNotation = {}): UserNotation {
  const entries = text.split(BETWEEN_ENTRIES).map((entry): [string, string | true] => {
    if (entry.trim() === 'plain') return ['plain', true];
    const at = entry.indexOf('=');
    if (at < 0)
      throw new InputError(`a notation is a list such as box=#,dia=!, or the word plain, but it has ${quoted(entry)}`);
    return [entry.slice(0, at).trim(), entry.slice(at + 1)];
  });
  return notationOf([...Object.entries(earlier), ...entries]);
}

/** Throws an `InputError` unless each key has one spelling, and each spelling one key. */
export function notationOf(entries: readonly (readonly [key: string, spelling: string | boolean])[]): UserNotation {
  const notation: Partial<Record<NotationKey, string>> = {};
  let isPlain = false;
  for (const [name, written] of entries) {
    if (name === 'plain') {
      if (typeof written !== 'boolean')
        throw new InputError('plain takes no spelling: write it alone, as in plain,box=#');
      isPlain ||= written;
      continue;
    }
    const key = NOTATION_KEYS.find((each) => each === name);
    if (key === undefined)
      throw new InputError(`the notation's key ${quoted(name)} is none of ${NOTATION_KEYS.join(', ')}`);
    if (typeof written !== 'string') throw new InputError(`the spelling of ${key} must be a text`);
    const spelling = written.trim().normalize('NFC');
    const fault = faultOf(spelling);
    if (fault !== undefined) throw new InputError(`the spelling ${quoted(spelling)} of ${key} ${fault}`);
    const [before, rival] = [notation[key] ?? spelling, keyOf(notation, spelling) ?? key];
    if (before !== spelling)
      throw new InputError(`the notation gives ${key} twice, as ${quoted(before)} and as ${quoted(spelling)}`);
    if (rival !== key) throw new InputError(`the notation gives ${quoted(spelling)} to both ${rival} and ${key}`);
    notation[key] = spelling;
  }
  return { ...(isPlain && PLAIN), ...Object.fromEntries(entriesOf(notation)) };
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

export function spellingsOf(notation: UserNotation = {}): string[] {
  return NOTATION_KEYS.flatMap((key) => notation[key] ?? []);
}

export function hasSpellings(notation: UserNotation | undefined): boolean {
  return notation !== undefined && NOTATION_KEYS.some((key) => notation[key] !== undefined);
}

export function keyOf(notation: UserNotation, spelling: string): NotationKey | undefined {
  return NOTATION_KEYS.find((key) => notation[key] === spelling);
}

/** `readNotation` reads it back. Equal notations have equal texts. */
export function notationText(notation: UserNotation): string {
  return [...(notation.plain ? ['plain'] : []), ...entriesOf(notation).map((entry) => entry.join('='))].join();
}

/** Such as: "L" as the box and "M" as the diamond. */
export function readingOf(notation: UserNotation): string {
  const readings = entriesOf(notation).map(([key, sign]) => `${quoted(sign)} as ${KEY_NAMES[key]}`);
  return new Intl.ListFormat('en-GB').format(readings);
}

/** Ready to paste into a shell. */
export function notationFlag(notation: UserNotation): string {
  return `--notation ${hasSpellings(notation) ? shellQuoted(notationText(notation)) : notationText(notation)}`;
}

const QUOTED_ATOMS = new RegExp(QUOTED_ATOM, 'g');

/** The text with every `#` and `%` blotted out that starts no comment: in a spelling, or in a quoted atom. Offsets stay. */
export function withSignsHidden(text: string, notation?: UserNotation): string {
  if (!/[#%]/.test(text)) return text;
  const blot = (part: string): string => '~'.repeat(part.length);
  return spellingsOf(notation)
    .filter((spelling) => /[#%]/.test(spelling))
    .sort((one, other) => other.length - one.length)
    .reduce((rest, spelling) => rest.replaceAll(spelling, blot), text.replace(QUOTED_ATOMS, blot));
}
