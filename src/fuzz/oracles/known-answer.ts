/** Some generators know the verdict by construction, and some files state it. */
import { z } from 'zod';
import { evidenceIn, type Oracle } from './oracle.js';

export const knownCheckSchema = z.object({
  oracle: z.literal('known-answer'),
  expected: z.enum(['valid', 'invalid']),
  isStated: z.boolean().optional(),
});

export const knownAnswer: Oracle<z.infer<typeof knownCheckSchema>> = {
  plan: ({ subject: { expected, name } }) => [
    expected !== undefined && { oracle: 'known-answer', expected, ...(name !== undefined && { isStated: true }) },
  ],
  consult({ expected, isStated }, { decision }) {
    if (decision.verdict === 'unknown') return 'cannot tell';
    if (decision.verdict === expected) return 'agrees';
    const message = `${decision.engine} says ${decision.verdict}, but the formula is ${expected} ${isStated ? 'by its file' : 'by construction'}`;
    return { kind: 'wrong-answer', signature: message, message, ...evidenceIn(decision) };
  },
  isForWholeOnly: true,
};
