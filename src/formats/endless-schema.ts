/** The shape of a stored proof that a walk never ends. Whether it is true is for `endless-kernel` to say. */
import { z } from 'zod';
import type { EndlessProof, Law, Round } from '../endless-kernel/proof.js';
import { RULE_OPTIONS, RULES } from '../engines/layers/index.js';
import { PAPER_LOGICS } from '../formula/logic.js';

/** The longest list of an honest proof has a few hundred entries. */
const list = <T extends z.ZodType>(entry: T): z.ZodArray<T> => z.array(entry).max(2000);

const whole = z.number().int();
const round = z.union([whole, z.custom<Round>((text) => typeof text === 'string' && /^n--?\d{1,9}$/.test(text))]);
const name = z.tuple([whole, round]);
const test = z.union([
  z.tuple([z.string(), z.enum(['=', '<=']), whole]),
  z.tuple([z.string(), z.literal('-'), z.string(), whole]),
]);

/** Honest laws are a few dozen tests deep. A deeper one would overflow the stack before it could be refused. */
const DEEPEST_LAW = 500;
function isLaw(law: unknown, depth = 0): boolean {
  if (!Array.isArray(law)) return Number.isSafeInteger(law);
  return (
    depth < DEEPEST_LAW &&
    law.length === 3 &&
    test.safeParse(law[0]).success &&
    isLaw(law[1], depth + 1) &&
    isLaw(law[2], depth + 1)
  );
}
const law = z.custom<Law>((value) => isLaw(value), 'expected a law: a whole number, or a test and two laws');

const firing = z.discriminatedUnion('rule', [
  z.object({
    rule: z.enum(['box', 'imp', 'leaf', 'triangle']),
    seed: name,
    suricata: name,
    x: name,
    first: name,
    last: name,
    embedding: z.object({ law, images: list(z.tuple([whole, z.enum(['b', 'n', '0']), whole])) }).optional(),
  }),
  z.object({ rule: z.literal('twins'), first: name, last: name }),
  z.object({ rule: z.literal('deletion'), images: list(z.tuple([name, name])), isCopy: z.boolean() }),
]);

const script = z.object({
  lift: z.object({ at: name, formula: whole, cluster: list(name) }).optional(),
  firings: list(firing),
  semiSaturations: list(law),
  expansions: list(z.object({ at: name, formula: whole, repeats: name.optional() })),
  hints: z.object({ names: list(name), kinds: list(whole) }),
});

export const endlessProofSchema: z.ZodType<EndlessProof> = z.object({
  format: z.literal('birel-endless'),
  version: z.literal(1),
  formula: z.string(),
  logic: z.enum(PAPER_LOGICS),
  variant: z.object({
    without: list(z.enum(RULES)),
    shrink: z.enum(RULE_OPTIONS.shrink.words),
    repetition: z.enum(RULE_OPTIONS.repetition.words),
  }),
  formulas: list(z.string()),
  colours: list(z.object({ inputs: list(whole), outputs: list(whole) })),
  period: whole.positive(),
  scripts: list(script),
  laws: z.object({ seedColour: law, seedSees: law, colour: law, sees: law, future: law, apart: law, unmatched: law }),
});
