/** A fault as a finding: the trial that shows it, as it is stored. */
import { z } from 'zod';
import type { LayerOptions } from '../engines/layers/index.js';
import { blameSchema } from '../formats/blame-schema.js';
import { countermodelSchema } from '../formats/certificate-schema.js';
import { engineOptionsSchema, positiveWhole } from '../formats/option-schemas.js';
import { FINDING_FORMAT, type Finding, findingId, findingSchema } from '../runs/findings.js';
import { FAULT_KINDS } from './fault.js';
import { storedCheckSchema } from './oracles/registry.js';
import { toolSchema } from './oracles/tool.js';
import type { TrialResult } from './run-trial.js';
import type { Trial } from './trial.js';

export const faultFindingSchema = findingSchema.extend({
  kind: z.enum(FAULT_KINDS),
  signature: z.string(),
  options: engineOptionsSchema,
  checks: z.array(storedCheckSchema),
  tool: toolSchema.optional(),
  hangSeconds: z.number().positive(),
  megabytes: positiveWhole,
  countermodel: countermodelSchema.optional(),
  /** Of an unsound closure. */
  blame: blameSchema.optional(),
});
export type FaultFinding = z.infer<typeof faultFindingSchema>;

export function faultFinding(
  { formula, logic, options, hangSeconds, megabytes }: Trial,
  { kind, signature, message, countermodel, checks }: NonNullable<TrialResult['fault']>,
  origin?: Finding['origin'],
): FaultFinding {
  return {
    ...FINDING_FORMAT,
    id: findingId(kind, signature),
    kind,
    signature,
    message,
    formula,
    logic,
    options,
    checks: checks.filter((check) => check.oracle !== 'tool'),
    tool: checks.find((check) => check.oracle === 'tool')?.tool,
    hangSeconds,
    megabytes,
    countermodel,
    origin,
  };
}

/** The options of each layered search in it: first the cross-checks', then those of the engine under test. */
export function layerOptionsIn({ options, checks }: FaultFinding): LayerOptions[] {
  const others = checks.flatMap((check) => (check.oracle === 'engine' ? check.options : []));
  return [...others, options].flatMap(({ layers }) => layers ?? []);
}

/** A trial that is run again knows the kind of fault that it showed. */
export type Retrial = Trial & { readonly showed?: FaultFinding['kind'] };

export function trialOf({
  kind,
  formula,
  logic,
  options,
  checks,
  tool,
  hangSeconds,
  megabytes,
}: FaultFinding): Retrial {
  const isTimeoutAFault = kind === 'tool-timeout';
  const all = tool === undefined ? checks : [...checks, { oracle: 'tool', tool, isTimeoutAFault } as const];
  return { formula, logic, options, checks: all, hangSeconds, megabytes, showed: kind };
}
