/** Printing in a user's notation, such that it reads back under that notation as the same tree. */
import type { Formula } from '../formula/formula.js';
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';
import { formulaOrError } from './grammar.js';
import { PRINTED_LIMITS } from './limits.js';
import { misleadingIn, type Notation, OUR_NOTATION, plainAtom, printIn, printPlain, quotedAtom } from './print.js';
import { isPrefix } from './spellings.js';
import { keyOf, NOTATION_KEYS, type NotationKey, type UserNotation } from './user-notation.js';

/** Throws an `InputError` if the notation takes a sign of ours, and leaves its connective without one. */
export function checkPrintable(notation: UserNotation): void {
  for (const key of NOTATION_KEYS) {
    const sign = OUR_NOTATION[key].trim();
    const rival = keyOf(notation, sign);
    if (rival !== undefined && notation[key] === undefined)
      throw new InputError(`the notation gives ${quoted(sign)} to ${rival}, so it needs a spelling for ${key} too`);
  }
}

/** What the notation leaves out is spelled our way. Throws an `InputError` if no text reads back. */
export function printUnder(notation: UserNotation, formula: Formula): string {
  checkPrintable(notation);
  const [ours, misleading] = [printPlain(formula), misleadingIn(formula, notation)];
  // Signs may run together, as `#` and `#` do beside `##`. That is rare, and quicker tried than foreseen.
  for (const isSpacious of [false, true]) {
    const text = printIn(signsOf(notation, misleading, isSpacious), formula).trimEnd();
    const back = formulaOrError(text, {}, 'ours', notation, PRINTED_LIMITS);
    if (!(back instanceof InputError) && printPlain(back) === ours) return text;
  }
  throw new InputError('the signs of this notation cannot be told apart in this formula');
}

function signsOf(notation: UserNotation, misleading: ReadonlySet<string>, isSpacious: boolean): Notation {
  const spaced = (key: NotationKey): string => {
    const sign = notation[key] ?? OUR_NOTATION[key].trim();
    if (key === 'true' || key === 'false') return isSpacious ? `${sign} ` : sign;
    if (!isPrefix(key)) return ` ${sign} `;
    return isSpacious || /[\p{L}\p{N}_']$/u.test(sign) ? `${sign} ` : sign;
  };
  const names = new Map<string, string>();
  return {
    ...OUR_NOTATION,
    ...Object.fromEntries(NOTATION_KEYS.map((key) => [key, spaced(key)])),
    atom(name) {
      if (!names.has(name)) names.set(name, misleading.has(name) ? quotedAtom(name) : atomUnder(notation, name));
      return names.get(name) as string;
    },
  };
}

/** Under `box=L`, the atoms `L` and `Lp` need quotation marks. */
function atomUnder(notation: UserNotation, name: string): string {
  const text = plainAtom(name);
  const back = formulaOrError(text, {}, 'ours', notation);
  return !(back instanceof InputError) && back.kind === 'atom' && back.name === name ? text : quotedAtom(name);
}
