import { z } from 'zod';
import { InputError, orInputError, type Place } from '../formula/input-error.js';
import type { Problem } from '../formula/logic.js';
import type { Certificate } from '../kernel/certify.js';
import { parsePrinted } from '../syntax/parse.js';
import { countermodelSchema, proofSchema } from './certificate-schema.js';
import { conforming } from './json.js';
import { namedLogicSchema } from './option-schemas.js';

export const claimedResultSchema = z.object({
  version: z.literal(1).optional(),
  name: z.string().optional(),
  formula: z.string(),
  logic: namedLogicSchema,
  verdict: z.enum(['valid', 'invalid', 'unknown']),
  countermodel: z.unknown().optional(),
  proof: z.unknown().optional(),
});

export type ClaimedResult = z.infer<typeof claimedResultSchema>;

export function problemOf({ formula, logic }: ClaimedResult, place: Place): Problem {
  const parsed = orInputError(() => parsePrinted(formula));
  if (parsed instanceof InputError) throw new InputError(`field formula, at ${parsed.message}`, place);
  return { formula: parsed, logic };
}

/** The certificate that the verdict calls for. Throws an `InputError` if it is missing or malformed. */
export function certificateOf({ verdict, proof, countermodel }: ClaimedResult): Certificate {
  const [field, value] = verdict === 'valid' ? ['proof', proof] : ['countermodel', countermodel];
  if (value === undefined)
    throw new InputError(`"${verdict}" comes without a ${field}; decide writes one under --certificate`);
  const place = { file: `the ${field} is malformed` };
  if (verdict === 'valid') return { verdict, proof: conforming(value, proofSchema, place) };
  return { verdict: 'invalid', countermodel: conforming(value, countermodelSchema, place) };
}
