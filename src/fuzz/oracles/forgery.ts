/** Tests the kernel itself. Sound engines never show that it is too lenient, so this oracle forges certificates. */
import { z } from 'zod';
import { Random } from '../../support/random.js';
import { forgedModels } from './forged-models.js';
import { forgedProofs } from './forged-proofs.js';
import { CHEAP_BONUS, type Oracle } from './oracle.js';

export const forgeryCheckSchema = z.object({ oracle: z.literal('forgery'), seed: z.number().int() });

export const forgery: Oracle<z.infer<typeof forgeryCheckSchema>> = {
  plan: ({ settings, random, seed }) => [random.chance(settings.sample * CHEAP_BONUS) && { oracle: 'forgery', seed }],
  consult({ seed }, { problem, decision }) {
    if (decision.verdict === 'unknown') return 'cannot tell';
    const random = Random.seeded(seed);
    const faults =
      decision.verdict === 'valid'
        ? forgedProofs(problem, decision.proof, random)
        : forgedModels(problem, decision.countermodel, random);
    for (const fault of faults) if (fault !== undefined) return fault;
    return 'agrees';
  },
};
