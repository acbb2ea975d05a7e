import { InputError } from '../formula/input-error.js';
import { quoted } from '../formula/user-text.js';

/** What an option of the library may be: a test, and the same in words. */
export type Allowed = readonly [isAllowed: (value: unknown) => boolean, inWords: string];

export const POSITIVE: Allowed = [(value) => typeof value === 'number' && value > 0, 'a positive number'];
export const WHOLE: Allowed = [(value) => Number.isInteger(value) && Number(value) > 0, 'a positive whole number'];

export const NATURAL: Allowed = [(value) => Number.isInteger(value) && Number(value) >= 0, 'a whole number'];
export const TEXT: Allowed = [(value) => typeof value === 'string', 'a string'];
export const BOOLEAN: Allowed = [(value) => typeof value === 'boolean', 'true or false'];
export const SIGNAL: Allowed = [(value) => value instanceof AbortSignal, 'an AbortSignal'];

export function listOf([isAllowed, inWords]: Allowed): Allowed {
  return [(value) => Array.isArray(value) && value.every(isAllowed), `a list, each ${inWords}`];
}

export function among(words: readonly string[]): Allowed {
  return [(value) => words.includes(value as string), `one of ${words.join(', ')}`];
}

/** The library's callers need not be typed, so it refuses at run time any option that it would not obey. */
export function checkOptions<Options extends object>(options: Options, allowed: Record<keyof Options, Allowed>): void {
  if (typeof options !== 'object' || options === null) throw new InputError('the options must be an object');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(allowed, name))
      throw new InputError(`there is no option ${quoted(name)}; the options are ${Object.keys(allowed).join(', ')}`);
    const [isAllowed, inWords] = allowed[name as keyof Options];
    if (!isAllowed(value)) throw new InputError(`${name} must be ${inWords}`);
  }
}
