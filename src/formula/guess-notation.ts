/** What a refused formula may have meant by signs that have several meanings. It is only ever offered. */
import { cutName, type Piece } from './letter-signs.js';
import { endsOperand, startsOperand } from './spellings.js';
import type { Token } from './tokens.js';
import { entriesOf, KEY_NAMES, keyOf, type NotationKey, notationFlag, type UserNotation } from './user-notation.js';
import { quoted } from './user-text.js';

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
const LETTERS: UserNotation = { box: 'L', dia: 'M', or: 'v' };

export interface Guess {
  /** With the notation that was in force. */
  readonly notation: UserNotation;
  /** The other readings of each sign that was guessed. */
  readonly others: ReadonlyMap<string, readonly NotationKey[]>;
}

/** From where each sign stands. A connective that the formula spells in another way is the last choice. */
export function guessNotation(tokens: Iterable<Token>, given: UserNotation = {}): Guess | undefined {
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
    const pieces: Piece[] | undefined = isStray ? cutName(text, LETTERS, wantsOperand) : undefined;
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

/** Such as: to read "!" as negation, use --notation 'not=!' ("!" may also be box or dia). */
export function adviceOn({ notation, others }: Guess): string {
  const readings = entriesOf(notation)
    .filter(([, sign]) => others.has(sign))
    .map(([key, sign]) => `${quoted(sign)} as ${KEY_NAMES[key]}`);
  const rivals = [...others].flatMap(([sign, keys]) =>
    keys.length === 0 ? [] : `${quoted(sign)} may also be ${keys.join(' or ')}`,
  );
  const advice = `to read ${new Intl.ListFormat('en-GB').format(readings)}, use ${notationFlag(notation)}`;
  return rivals.length === 0 ? advice : `${advice} (${rivals.join('; ')})`;
}
