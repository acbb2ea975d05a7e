/** What a refused formula may have meant by signs that have several meanings. It is only ever offered. */

import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { atomsOf } from '../formula/traverse.js';
import { quoted } from '../formula/user-text.js';
import type { WayOut } from './ambiguity.js';
import { formulaOrError } from './grammar.js';
import { cutName, type NamePart, signsIn } from './letter-signs.js';
import { misleadingAtoms } from './misleading-atoms.js';
import type { Grouping } from './parser.js';
import { endsOperand, startsOperand } from './spellings.js';
import { type Token, Tokens, tokensOf } from './tokens.js';
import { TokensInContext } from './tokens-in-context.js';
import { entriesOf, keyOf, type NotationKey, readingOf, type UserNotation } from './user-notation.js';

type Position = 'prefix' | 'infix' | 'constant';
type Readings = Partial<Record<Position, readonly NotationKey[]>>;

/** The likeliest first. Signs with a firmer meaning come first too, and get the first choice. */
const READINGS: ReadonlyMap<string, Readings> = new Map<string, Readings>([
  ['L', { prefix: ['box'] }],
  ['M', { prefix: ['dia'] }],
  ['K', { prefix: ['box'] }],
  ['N', { prefix: ['not', 'box'] }],
  ['nec', { prefix: ['box'] }],
  ['pos', { prefix: ['dia'] }],
  ['neg', { prefix: ['not'] }],
  ['imp', { infix: ['imp'] }],
  ['v', { infix: ['or'] }],
  ['V', { infix: ['or'] }],
  ['1', { constant: ['true'] }],
  ['0', { constant: ['false'] }],
  ['#', { prefix: ['box', 'dia', 'not'], infix: ['or', 'and'], constant: ['false', 'true'] }],
  ['%', { prefix: ['box', 'dia', 'not'], infix: ['or', 'and'] }],
  ['>', { prefix: ['dia', 'box'], infix: ['imp'] }],
  ['^', { prefix: ['dia', 'not', 'box'], infix: ['and', 'or'] }],
  ['+', { prefix: ['box', 'dia'], infix: ['or', 'and'] }],
  ['=', { infix: ['iff', 'imp'] }],
  ['·', { infix: ['and'] }],
  ['?', { prefix: ['dia', 'box', 'not'], infix: ['or', 'and', 'imp'] }],
  ['*', { prefix: ['dia', 'box', 'not'], infix: ['and', 'or'], constant: ['true', 'false'] }],
  ['@', { prefix: ['dia', 'box', 'not'] }],
  ['!', { prefix: ['not', 'box', 'dia'], infix: ['or', 'and'] }],
]);
const LETTERS = entriesOf({ box: 'L', dia: 'M', or: 'v' });
/** A guess needs no more of a long formula. */
const MOST_TOKENS_TO_SURVEY = 100_000;

export interface Guess {
  /** With the notation that was in force. */
  readonly notation: UserNotation;
  /** The other readings of each sign that was guessed. */
  readonly others: ReadonlyMap<string, readonly NotationKey[]>;
  /** The text under that notation, if it then is a formula. */
  readonly formula?: Formula;
}

/** How a text that is no formula might be read. `mark` is a `%` that is to be taken for a sign, and not for a comment. */
export function guessFor(text: string, grouping: Grouping, given?: UserNotation, mark?: '%'): Guess | undefined {
  // The tokens would stop at the mark, so an unused character stands in for it.
  const source = new TokensInContext(new Tokens(mark ? text.replaceAll(mark, '\0') : text, {}, given));
  const tokens = [...tokensOf(source, MOST_TOKENS_TO_SURVEY)];
  const guess = guessNotation(
    mark ? tokens.map((each) => (each.text === '\0' ? { ...each, text: mark } : each)) : tokens,
    given,
  );
  if (guess === undefined) return undefined;
  const formula = formulaOrError(text, {}, grouping, guess.notation);
  // A letter that does not mend the formula was probably an atom.
  if (formula instanceof InputError)
    return [...guess.others.keys()].some((sign) => /\W/.test(sign)) ? guess : undefined;
  const letters = signsAmongAtoms(formula, guess.notation);
  const notation = { ...letters, ...guess.notation };
  const cut = entriesOf(letters).length === 0 ? undefined : formulaOrError(text, {}, grouping, notation);
  if (cut === undefined || cut instanceof InputError) return { ...guess, formula };
  const others = new Map([...guess.others, ...entriesOf(letters).map(([, sign]) => [sign, []] as const)]);
  return { notation, others, formula: cut };
}

/** The signs that atoms seem to hold, and that the notation leaves open. */
function signsAmongAtoms(formula: Formula, notation: UserNotation): UserNotation {
  if (notation.plain) return {};
  const doubts = [...misleadingAtoms(atomsOf(formula), notation).values()];
  return signsIn(
    doubts.flatMap((doubt) => ('pieces' in doubt ? doubt.pieces : [])),
    notation,
  );
}

/** From where each sign stands. A connective that the formula spells in another way is the last choice. */
function guessNotation(tokens: Iterable<Token>, given: UserNotation = {}): Guess | undefined {
  const { signs, spelled } = survey(tokens);
  const notation = { ...given };
  const others = new Map<string, NotationKey[]>();
  // Linear logic's pair.
  if (signs.get('?')?.includes('dia') && signs.get('!')?.includes('box')) signs.set('!', ['box', 'not', 'dia']);
  const order = [...READINGS.keys()];
  const rank = (sign: string): number => order.indexOf(READINGS.has(sign) ? sign : sign[0]);
  for (const [sign, readings] of [...signs].sort(([one], [other]) => rank(one) - rank(other))) {
    const free = readings.filter((key) => notation[key] === undefined);
    const key = free.find((each) => !spelled.has(each)) ?? free[0];
    if (key === undefined || keyOf(notation, sign) !== undefined) continue;
    notation[key] = sign;
    others.set(
      sign,
      readings.filter((each) => each !== key),
    );
  }
  return others.size === 0 ? undefined : { notation, others };
}

/** The signs that stand where nothing of ours can, with their readings there, and the meanings of all else. */
function survey(tokens: Iterable<Token>): { signs: Map<string, readonly NotationKey[]>; spelled: Set<string> } {
  const signs = new Map<string, readonly NotationKey[]>();
  const spelled = new Set<string>();
  const note = (sign: string, position: Position, like = sign): void => {
    const readings = READINGS.get(like)?.[position];
    if (readings !== undefined && !signs.has(sign)) signs.set(sign, readings);
  };
  let wantsOperand = true;
  let token: Token | undefined;
  for (const next of tokens) {
    if (token === undefined) {
      token = next;
      continue;
    }
    const { meaning, text, isSettled } = token;
    const isBeforeOperand = opensOperand(next);
    const isStray: boolean = meaning === 'atom' && !isSettled && (wantsOperand ? isBeforeOperand : text !== 'v');
    const isDoubled = meaning === 'unknown' && !wantsOperand && next.text === text;
    const pieces: NamePart[] | undefined = isStray ? cutName(text, LETTERS, wantsOperand) : undefined;
    if (pieces !== undefined) {
      for (const piece of pieces) note(piece.text, piece.meaning === 'or' ? 'infix' : 'prefix');
      wantsOperand = !endsOperand(pieces[pieces.length - 1].meaning);
    } else if (meaning === 'unknown' || (isStray && READINGS.has(text))) {
      const isConstant: boolean = wantsOperand && (!isBeforeOperand || /^\d/.test(text));
      if (wantsOperand || isBeforeOperand || isDoubled)
        note(isDoubled ? text + text : text, isConstant ? 'constant' : wantsOperand ? 'prefix' : 'infix', text);
      wantsOperand = !isConstant;
    } else {
      spelled.add(meaning);
      wantsOperand = !endsOperand(meaning) || (text === 'v' && !wantsOperand);
    }
    token = isDoubled ? undefined : next;
  }
  return { signs, spelled };
}

/** An unknown sign is taken to, unless it nearly always stands between two formulas. */
function opensOperand({ meaning, text }: Token): boolean {
  if (meaning !== 'unknown') return startsOperand(meaning);
  return text !== '>' && text !== '=' && text !== '·';
}

export function wayOutBy({ notation, others }: Guess): WayOut {
  const guessed = Object.fromEntries(entriesOf(notation).filter(([, sign]) => others.has(sign)));
  const rivals = [...others].flatMap(([sign, keys]) =>
    keys.length === 0 ? [] : `${quoted(sign)} may also be ${keys.join(' or ')}`,
  );
  return { purpose: `to read ${readingOf(guessed)}`, notation, caveat: rivals.join('; ') || undefined };
}
