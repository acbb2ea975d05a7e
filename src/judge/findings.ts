/** A finding of either product, `fuzz` or `hunt`. */
import { z } from 'zod';
import { describeFault } from '../fuzz/evidence.js';
import { type FaultFinding, faultFindingSchema } from '../fuzz/findings.js';
import { describeHunted, huntFindingSchema } from '../hunt/findings.js';

export const storedFindingSchema = z.discriminatedUnion('kind', [faultFindingSchema, huntFindingSchema]);
export type StoredFinding = z.infer<typeof storedFindingSchema>;

export function isFault(finding: StoredFinding): finding is FaultFinding {
  return 'checks' in finding;
}

export function describeFinding(finding: StoredFinding, file?: string): string {
  return isFault(finding) ? describeFault(finding, file) : describeHunted(finding, file);
}
