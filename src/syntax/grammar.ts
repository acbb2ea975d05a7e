/** The one grammar of our syntax. It reads a text as it stands; parse.ts refuses those that may be meant otherwise. */
import type { Formula } from '../formula/formula.js';
import { type InputError, orInputError, type Place } from '../formula/input-error.js';
import { WRITTEN_LIMITS } from './limits.js';
import { type Grouping, parseTokens } from './parser.js';
import { Tokens } from './tokens.js';
import { mayNeedContext, TokensInContext } from './tokens-in-context.js';
import type { UserNotation } from './user-notation.js';

export function formulaOrError(
  text: string,
  start: Place = {},
  grouping: Grouping = 'ours',
  notation?: UserNotation,
  limits = WRITTEN_LIMITS,
): Formula | InputError {
  return orInputError(() => {
    const tokens = new Tokens(text, start, notation);
    if (!mayNeedContext(tokens.text)) return parseTokens(tokens, grouping, limits);
    const inContext = new TokensInContext(tokens);
    const formula = parseTokens(inContext, grouping, limits);
    inContext.modality.belongsTo(formula);
    return formula;
  });
}
