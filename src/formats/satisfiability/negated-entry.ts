import { basename } from 'node:path';
import { conjunction, type Formula, not } from '../../formula/formula.js';
import { InputError, type Place } from '../../formula/input-error.js';
import { checkLimits } from '../../syntax/limits.js';
import { claimsOfTitle } from '../classical-status.js';
import type { Entry } from '../entry.js';

export const NEGATION_REMARK =
  'such a file asks for satisfiability, so its negation is decided: valid means unsatisfiable, ' +
  'and under --translate negative, invalid means classically satisfiable';

/** For a file that asks whether these formulas can all hold at one world. */
export function negatedEntry(formulas: readonly Formula[], file: string, { line }: Place): Entry {
  const place = { file, line };
  if (formulas.length === 0) throw new InputError('holds no formula', place);
  const formula = not(conjunction(formulas));
  checkLimits(formula, () => place);
  const name = basename(file).replace(/\.(ksp|intohylo|hf)$/i, '');
  return { name, formula, place, isNegated: true, remark: NEGATION_REMARK, ...claimsOfTitle(name) };
}
