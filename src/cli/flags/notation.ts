import { Option } from 'commander';
import { NOTATION_KEYS, readNotation, type UserNotation } from '../../formula/user-notation.js';
import { asArgument } from '../options.js';

export interface NotationFlags {
  readonly notation?: UserNotation;
}

/** Gives a `UserNotation`. If the flag is repeated, its lists are joined. */
export function notationOption(flag = '--notation', purpose = 'how your formulas are spelled'): Option {
  const description = `${purpose}, such as 'box=#,dia=!'; the keys are ${NOTATION_KEYS.join(', ')}`;
  return new Option(`${flag} <list>`, description).argParser(asArgument(readNotation));
}
