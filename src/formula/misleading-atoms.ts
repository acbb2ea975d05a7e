/** Atoms that a reader would take for something else. They stay atoms, as stored formulas may use them so. */
import type { Formula } from './formula.js';
import { cutName, type Piece } from './letter-signs.js';
import { endsOperand, isPrefix } from './spellings.js';
import { atomsOf } from './traverse.js';
import { entriesOf, KEY_NAMES, keyOf, notationFlag, notationText, type UserNotation } from './user-notation.js';
import { quoted } from './user-text.js';

export interface Warning {
  /** Warnings with the same topic need be said only once. */
  readonly topic: string;
  readonly message: string;
  /** It holds in formats with a grammar of their own, too. */
  readonly isGeneral?: true;
  /** The whole notation that gives the other reading, as `--notation` takes it. */
  readonly notation?: string;
}

const CONSTANTS = new Map<string, 'true' | 'false'>([
  ['bot', 'false'],
  ['top', 'true'],
]);

/** Who writes one sign of a habit writes the other too. */
const HABITS: readonly UserNotation[] = [{ box: 'L', dia: 'M' }, { or: 'v' }, { true: 'T', false: 'F' }];
const LETTERS: UserNotation = Object.assign({}, ...HABITS);
const MAY_HOLD_LETTERS = /^[LM].|^[TF]$|.v./;
/** Beside these, T and F are letters of the alphabet. */
const NEIGHBOURS = /^([EGHSU]|[EFGHSTU][\d_'].*)$/;

/** `notation` is the one under which the formula was read. */
export function warningsAbout(formula: Formula, notation: UserNotation = {}): Warning[] {
  const suspects = suspectsIn(formula, notation);
  const misread = [...misreadAtoms(formula, suspects, notation)].sort(([one], [other]) => one.length - other.length);
  const habits = HABITS.flatMap((habit): Warning[] => {
    const signs = entriesOf(habit).filter(([key, sign]) => notation[key] === undefined && !keyOf(notation, sign));
    const name = misread.find(([, pieces]) => pieces.some(({ text }) => signs.some(([, sign]) => sign === text)));
    if (name === undefined) return [];
    const other = { ...notation, ...Object.fromEntries(signs) };
    const reading = signs.map(([key, sign]) => `${sign} as ${KEY_NAMES[key]}`).join(' and ');
    const message = `${quoted(name[0])} is an atom here; to read ${reading}, use ${notationFlag(other)}`;
    return [{ topic: notationText(habit), message, notation: notationText(other) }];
  });
  return [...constantWarnings(suspects, notation), ...habits, ...uncutWarnings(formula, suspects, notation)];
}

/** The letters that atoms seem to hold as connectives, and that the notation leaves open. */
export function signsAmongAtoms(formula: Formula, notation: UserNotation): UserNotation {
  const pieces = [...misreadAtoms(formula, suspectsIn(formula, notation), notation).values()].flat();
  const signs = pieces.filter(({ meaning, text }) => meaning !== 'atom' && keyOf(LETTERS, text) === meaning);
  return Object.fromEntries(
    signs.flatMap(({ meaning, text }) => (meaning in notation || keyOf(notation, text) ? [] : [[meaning, text]])),
  );
}

/** The few atoms that deserve a closer look. */
function suspectsIn(formula: Formula, notation: UserNotation): Set<string> {
  const suspects = new Set<string>();
  const prefixes = prefixesOf(notation);
  // On 900,000 symbols this takes half the time of `occurrencesOf`, and makes no list of them.
  const pending = [formula];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if ('left' in node) pending.push(node.right, node.left);
    else if ('operand' in node) pending.push(node.operand);
    if (node.kind !== 'atom') continue;
    const { name } = node;
    const isConstant = name.length === 3 && CONSTANTS.has(name.toLowerCase());
    if (isConstant || MAY_HOLD_LETTERS.test(name) || prefixes.some((sign) => name.startsWith(sign))) suspects.add(name);
  }
  return suspects;
}

function prefixesOf(notation: UserNotation): string[] {
  return entriesOf(notation).flatMap(([key, sign]) => (isPrefix(key) ? sign : []));
}

function constantWarnings(suspects: ReadonlySet<string>, notation: UserNotation): Warning[] {
  return [...suspects].flatMap((name) => {
    const constant = CONSTANTS.get(name.toLowerCase());
    if (constant === undefined || notation[constant] !== undefined) return [];
    const message = `"${name}" is an atom here; the constant is written ${constant}`;
    return { topic: name, message, isGeneral: true, notation: notationText({ ...notation, [constant]: name }) };
  });
}

/** Under `box=L`, `Lrain` is an atom like `Lemma`. Beside `rain`, that is hardly meant. */
function uncutWarnings(formula: Formula, suspects: ReadonlySet<string>, notation: UserNotation): Warning[] {
  const cuts = prefixesOf(notation).flatMap((sign) =>
    [...suspects].flatMap((name) => (name.startsWith(sign) ? { name, sign, rest: name.slice(sign.length) } : [])),
  );
  const atoms = new Set(cuts.length === 0 ? [] : atomsOf(formula));
  const cut = cuts.find(({ rest }) => atoms.has(rest));
  if (cut === undefined) return [];
  const message = `${quoted(cut.name)} is an atom here; for the connective, write ${quoted(`${cut.sign} ${cut.rest}`)}`;
  return [{ topic: 'uncut', message }];
}

/** Each with the pieces that it seems to be made of. */
function misreadAtoms(formula: Formula, suspects: ReadonlySet<string>, notation: UserNotation): Map<string, Piece[]> {
  const cuts = new Map<string, Piece[]>();
  for (const name of suspects) {
    const constant =
      name === 'T' || name === 'F' ? [{ meaning: keyOf(LETTERS, name), text: name } as Piece] : undefined;
    const pieces = constant ?? cutName(name, { ...LETTERS, ...notation }, true);
    if (pieces !== undefined && endsOperand(pieces[pieces.length - 1].meaning)) cuts.set(name, pieces);
  }
  if (cuts.size === 0) return cuts;
  const atoms = new Set(atomsOf(formula));
  const hasNeighbours = [...atoms].some((name) => NEIGHBOURS.test(name));
  // As in `La -> LLa` and `xvy -> yvx`.
  const alike = new Map<string, number>();
  const keyFor = (pieces: readonly Piece[]): string => operandsIn(pieces).sort().join();
  for (const pieces of cuts.values()) alike.set(keyFor(pieces), (alike.get(keyFor(pieces)) ?? 0) + 1);
  return new Map(
    [...cuts].filter(([, pieces]) => {
      if (pieces.length === 1) return !hasNeighbours;
      const parts = operandsIn(pieces);
      return areUsualAtoms(parts) || parts.every((part) => atoms.has(part)) || alike.get(keyFor(pieces)) !== 1;
    }),
  );
}

function operandsIn(pieces: readonly Piece[]): string[] {
  return pieces.flatMap(({ meaning, text }) => (endsOperand(meaning) ? text : []));
}

/** As in `Lp`, `pvq`, `avb` and `AvB`, and not in `Me`, `LA` or `Eva`. */
function areUsualAtoms(parts: readonly string[]): boolean {
  const all = (pattern: RegExp): boolean => parts.every((part) => pattern.test(part));
  if (parts.length === 1) return all(/^([pq]|true|false)/);
  return all(/^[A-Z]/) || all(/^[p-s]/) || (all(/^[a-d]/) && new Set(parts).size > 1);
}
