/** The shape of stored certificates. Whether one is right is the kernel's business. */
import { z } from 'zod';
import { LOGICS } from '../formula/logic.js';
import type { Proof } from '../kernel/certify.js';
import type { Countermodel } from '../kernel/countermodel.js';
import { LABELLED_RULES, LABELLED_SYSTEMS } from '../kernel/labelled-proof.js';
import { LEMMA_RULES } from '../kernel/lemma-proof.js';

const isNumbers = (value: unknown): boolean => Array.isArray(value) && value.every((item) => typeof item === 'number');

// Proofs hold millions of numbers, so lists of them are tested in place and not copied.
const numbers = z.custom<number[]>(isNumbers, 'expected a list of numbers');
const pairs = z.custom<[number, number][]>(
  (value) => Array.isArray(value) && value.every((pair) => isNumbers(pair) && pair.length === 2),
  'expected a list of pairs of worlds',
);
// `z.record` would drop an atom named __proto__.
const valuation = z.custom<Record<string, number[]>>(
  (value) =>
    typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(isNumbers),
  'expected a list of worlds for each atom',
);

export const countermodelSchema: z.ZodType<Countermodel> = z.object({
  worlds: z.number(),
  root: z.number(),
  le: pairs,
  r: pairs,
  valuation,
});

/** As a user writes one. A misspelt field would silently be an empty relation, so each must be there. */
export const modelSchema: z.ZodType<Countermodel> = z.object({
  worlds: z.number(),
  root: z.number().default(0),
  le: pairs,
  r: pairs,
  valuation,
});

const proofBase = {
  version: z.literal(1),
  goal: z.number(),
  formulas: z.array(
    z.union([
      z.tuple([z.literal('false')]),
      z.tuple([z.literal('atom'), z.string()]),
      z.tuple([z.enum(['box', 'dia']), z.number()]),
      z.tuple([z.enum(['and', 'or', 'imp']), z.number(), z.number()]),
    ]),
  ),
};

export const proofSchema: z.ZodType<Proof> = z.discriminatedUnion('system', [
  z.object({
    ...proofBase,
    system: z.literal('lemmas'),
    logic: z.enum(LOGICS),
    classical: z.boolean(),
    terms: z.array(
      z.union([
        z.tuple([z.literal('formula'), z.number()]),
        z.tuple([z.enum(['next', 'prev']), z.number()]),
        z.tuple([z.literal('all')], z.number()),
      ]),
    ),
    steps: z.array(z.tuple([z.enum(LEMMA_RULES), numbers, numbers])),
  }),
  z.object({
    ...proofBase,
    system: z.enum(LABELLED_SYSTEMS),
    steps: z.array(z.object({ rule: z.enum(LABELLED_RULES), labels: numbers, formula: z.number().optional() })),
  }),
]);
