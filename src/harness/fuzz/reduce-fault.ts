import type { Formula } from '../../formula/formula.js';
import { parseFormula } from '../../formula/parse.js';
import { printFormula } from '../../formula/print.js';
import { type FaultFinding, FINDING_FORMAT, findingId } from '../findings/finding.js';
import { reduce } from '../findings/reduce.js';
import { simplerFormulas, withPlainAtoms } from '../findings/simpler-formulas.js';
import type { Workers } from '../workers.js';
import { examineFully } from './examiner.js';
import type { Fault } from './fault.js';
import type { Trial } from './trial.js';

/** `reduce` can take a finding further from where this leaves it. */
const MOST_SECONDS = 60;
/** Every candidate that still hangs costs the time limit, so candidates get a short one. */
const SHORT_HANG_SECONDS = 1;

export function faultFinding(trial: Trial, fault: Fault, origin?: FaultFinding['origin']): FaultFinding {
  const { kind, signature, message, countermodel, checks = trial.checks } = fault;
  const { formula, logic, options, hangSeconds, megabytes } = trial;
  const tool = kind.startsWith('tool') ? trial.tool : undefined;
  const id = findingId(kind, signature);
  return {
    ...FINDING_FORMAT,
    id,
    kind,
    signature,
    message,
    formula,
    logic,
    options,
    checks: [...checks],
    tool,
    hangSeconds,
    megabytes,
    countermodel,
    origin,
  };
}

/** The fault, if the trial still shows one of the finding's kind and signature. */
async function sameFault(workers: Workers, finding: FaultFinding, change: Partial<Trial>): Promise<Fault | undefined> {
  const { fault } = await examineFully(workers, { ...finding, ...change });
  return fault?.kind === finding.kind && (fault.signature === finding.signature || fault.kind === 'hang')
    ? fault
    : undefined;
}

export async function reduceFault(workers: Workers, finding: FaultFinding): Promise<FaultFinding> {
  // What is known of a formula by construction is not known of its parts.
  if (finding.kind === 'wrong-answer') return finding;
  const until = performance.now() + MOST_SECONDS * 1000;
  const checks = finding.checks.filter(({ oracle }) => oracle !== 'known-answer');
  const hangSeconds = finding.kind === 'hang' ? Math.min(finding.hangSeconds, SHORT_HANG_SECONDS) : finding.hangSeconds;
  const stillFails = async (candidate: Formula): Promise<boolean> =>
    (await sameFault(workers, finding, { formula: printFormula(candidate), checks, hangSeconds })) !== undefined;
  const smallest = await reduce(
    parseFormula(finding.formula),
    simplerFormulas,
    printFormula,
    stillFails,
    () => performance.now() < until,
  );
  for (const formula of new Set([withPlainAtoms(smallest), smallest].map(printFormula))) {
    const fault = await sameFault(workers, finding, { formula, checks });
    if (fault !== undefined) return faultFinding({ ...finding, formula, checks }, fault, finding.origin);
  }
  return finding;
}
