/** Some generators know the verdict by construction. */
import { z } from 'zod';
import { evidenceIn, type Oracle } from './oracle.js';

export const knownCheckSchema = z.object({ oracle: z.literal('known-answer'), expected: z.enum(['valid', 'invalid']) });

export const knownAnswer: Oracle<z.infer<typeof knownCheckSchema>> = {
  plan: ({ expected }) => [expected !== undefined && { oracle: 'known-answer', expected }],
  consult({ expected }, { decision }) {
    if (decision.verdict === 'unknown') return 'cannot tell';
    if (decision.verdict === expected) return 'agrees';
    const message = `${decision.engine} says ${decision.verdict}, but the formula is ${expected} by construction`;
    return { kind: 'wrong-answer', signature: message, message, ...evidenceIn(decision) };
  },
  isForWholeOnly: true,
};
