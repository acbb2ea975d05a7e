/** A finding's file: all that `replay` needs. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { countermodelSchema } from '../../formats/certificate-schema.js';
import { orInputError } from '../../formats/entry.js';
import { parseJson } from '../../formats/json.js';
import { InputError } from '../../formula/input-error.js';
import { parseFormula } from '../../formula/parse.js';
import { readText } from '../../support/files.js';
import { FAULT_KINDS } from '../fuzz/fault.js';
import { trialSchema } from '../fuzz/trial.js';
import { suspicionSchema, tripleSchema } from '../hunt/triple.js';
import { ruleOptionsSchema } from '../option-schemas.js';
import { RUN_FILES } from '../run/run-record.js';

const formulaSchema = z.string().superRefine((text, context) => {
  const formula = orInputError(() => parseFormula(text));
  if (formula instanceof InputError) context.addIssue(formula.message);
});

const common = {
  format: z.literal('birel-finding'),
  version: z.literal(1),
  /** The same for findings that are taken for the same. It names the file. */
  id: z.string().regex(/^[\w-]+$/),
  message: z.string(),
  formula: formulaSchema,
  /** Where a campaign met it, and the formula before reduction. */
  origin: z.object({ seed: z.number(), index: z.number(), formula: z.string() }).optional(),
};

const faultFindingSchema = trialSchema.extend({
  ...common,
  kind: z.enum(FAULT_KINDS),
  signature: z.string(),
  countermodel: countermodelSchema.optional(),
});

const suspectFindingSchema = tripleSchema.extend({
  ...common,
  kind: z.literal('suspect'),
  rules: ruleOptionsSchema,
  suspicion: suspicionSchema,
});

const findingSchema = z.discriminatedUnion('kind', [faultFindingSchema, suspectFindingSchema]);

export type FaultFinding = z.infer<typeof faultFindingSchema>;
export type SuspectFinding = z.infer<typeof suspectFindingSchema>;
export type Finding = FaultFinding | SuspectFinding;

export const FINDING_FORMAT = { format: 'birel-finding', version: 1 } as const;

export function findingId(kind: Finding['kind'], signature: string): string {
  return `${kind}-${createHash('sha256').update(signature).digest('hex').slice(0, 8)}`;
}

export function readFinding(file: string): Finding {
  return parseJson(readText(file), findingSchema, { file });
}

/** In a folder of findings, or in a run folder's. */
export function findingFiles(folder: string): string[] {
  const inner = join(folder, RUN_FILES.findings);
  const home = existsSync(inner) || existsSync(join(folder, RUN_FILES.record)) ? inner : folder;
  const names = existsSync(home) ? readdirSync(home).filter((name) => name.endsWith('.json')) : [];
  return names.sort().map((name) => join(home, name));
}

export function readFindings(folder: string): Finding[] {
  return findingFiles(folder).map(readFinding);
}
