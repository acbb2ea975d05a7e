/** What a hunt finds: a suspect walk, a divergence of the lemma search, or a candidate on which the engine itself failed. */

import { z } from 'zod';
import { RULE_OPTIONS } from '../engines/layers/index.js';
import { endlessProofSchema } from '../formats/endless-schema.js';
import { positiveWhole, schemaOf } from '../formats/option-schemas.js';
import { lawLines, proofLines } from '../growth/law-text.js';
import { suspicionSchema } from '../growth/triple.js';
import { stepsFor } from '../growth/walker.js';
import { walkCommandFor } from '../runs/command-line.js';
import { describeFinding, FINDING_FORMAT, type Finding, findingId, findingSchema, gistOf } from '../runs/findings.js';
import type { HuntCase } from './scores.js';
import { TARGET_NAMES } from './settings.js';

const walkedSchema = findingSchema.extend({
  branch: z.string(),
  lift: z.string(),
  rules: schemaOf(RULE_OPTIONS),
  probeSteps: positiveWhole.optional(),
});
const suspectSchema = walkedSchema.extend({
  kind: z.literal('suspect'),
  suspicion: suspicionSchema,
  explanation: z.string().optional(),
  /** That the walk never ends, or why there is no proof. Neither, if none was sought. */
  proof: endlessProofSchema.optional(),
  doubt: z.string().optional(),
});
const failureSchema = walkedSchema.extend({
  kind: z.literal('failure'),
  target: z.enum(TARGET_NAMES),
});

const divergenceSchema = failureSchema.extend({ kind: z.literal('divergence') });

export const huntFindingSchema = z.discriminatedUnion('kind', [suspectSchema, failureSchema, divergenceSchema]);
export type SuspectFinding = z.infer<typeof suspectSchema>;
export type FailureFinding = z.infer<typeof failureSchema>;
export type DivergenceFinding = z.infer<typeof divergenceSchema>;
export type HuntFinding = SuspectFinding | FailureFinding | DivergenceFinding;

export function failureFinding(
  { target, formula, logic, branch, lift, rules, probeSteps }: HuntCase,
  message: string,
  origin?: Finding['origin'],
): FailureFinding {
  const id = findingId('failure', gistOf(message));
  return {
    ...FINDING_FORMAT,
    id,
    kind: 'failure',
    message,
    target,
    formula,
    logic,
    branch,
    lift,
    rules,
    probeSteps,
    origin,
  };
}

/** Those of one logic are taken for the same. */
export function divergenceFinding(hunted: HuntCase, message: string, origin?: Finding['origin']): DivergenceFinding {
  return {
    ...failureFinding(hunted, message, origin),
    id: findingId('divergence', hunted.logic),
    kind: 'divergence',
  };
}

export function walkCommand(finding: HuntFinding): string | undefined {
  if (finding.kind !== 'suspect') return undefined;
  const { formula, logic, branch, lift, rules, suspicion } = finding;
  const extent = suspicion.manner
    ? {
        layers: suspicion.layers + Number(suspicion.manner === 'saturation'),
        steps: stepsFor('explosion', finding.probeSteps),
      }
    : { layers: suspicion.layers };
  return walkCommandFor(formula, { logic, branch, lift, ...rules, ...extent, explain: true });
}

export function proofCommand({ formula, logic, branch, lift, rules }: SuspectFinding): string {
  return walkCommandFor(formula, { logic, branch, lift, ...rules, draw: 'smt' });
}

/** For the terminal. */
export function describeHunted(finding: HuntFinding, file?: string): string {
  const law = finding.kind === 'suspect' ? [...lawLines(finding.suspicion, finding.logic), ...proofLines(finding)] : [];
  return describeFinding(finding, file, walkCommand(finding), law);
}
