import { z } from 'zod';
import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';

// Unlike zod's own, these allow `Infinity` for no limit, and whole numbers of any size.
export const POSITIVE = z.union([z.number().positive(), z.literal(Infinity)], 'expected a positive number');
export const NATURAL = z.number().nonnegative().refine(Number.isInteger, 'expected a whole number');
export const WHOLE = NATURAL.positive();

/** The library's callers need not be typed, so it refuses at run time any option that it would not obey. */
export function checkOptions<Options extends object>(
  options: Options,
  allowed: Record<keyof Options, z.ZodType>,
): void {
  if (typeof options !== 'object' || options === null) throw new InputError('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(allowed, name))
      throw new InputError(`there is no option ${quoted(name)}; the options are ${Object.keys(allowed).join(', ')}`);
    const { error } = allowed[name as keyof Options].safeParse(value);
    if (error) throw new InputError(`option ${name}: ${error.issues[0].message}`);
  }
}
