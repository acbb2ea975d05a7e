import type { z } from 'zod';
import { InputError, type Place } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';

/** Throws an `InputError` that names the place and the first field at fault. */
export function parseJson<T>(text: string, schema: z.ZodType<T>, place: Place): T {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`not JSON: ${visible((error as Error).message)}`, place);
  }
  return conforming(value, schema, place);
}

export function conforming<T>(value: unknown, schema: z.ZodType<T>, place: Place): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  const advice = path.at(-1) === 'version' ? '; a later release may have written this' : '';
  throw new InputError(visible(`${path.length === 0 ? '' : `field ${path.join('.')}: `}${message}${advice}`), place);
}
