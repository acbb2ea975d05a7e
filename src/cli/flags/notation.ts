import { Option } from 'commander';
import { NOTATION_KEYS, readNotation, type UserNotation } from '../../syntax/user-notation.js';
import { asArgument } from '../options.js';
import { joining } from '../repeated-flags.js';

export interface NotationFlags {
  readonly notation?: UserNotation;
}

/** Gives a `UserNotation`. If the flag is repeated, its lists are joined. */
export function notationOption(flag = '--notation', purpose = 'how your formulas are spelled'): Option {
  const description = `${purpose}, such as 'box=#,dia=!'; the keys are ${NOTATION_KEYS.join(', ')}; or plain, under which names such as T, Lp, bot and not are atoms`;
  return new Option(`${flag} <list>`, description).argParser(joining(asArgument(readNotation)));
}
