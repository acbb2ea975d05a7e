import type { Problem } from '../formula/logic.js';
import { type Certified, certify } from '../kernel/certify.js';
import { Rejection } from '../kernel/rejection.js';
import { OutOfBudget, type Resource } from './budget.js';
import type { Search, SearchContext, Unknown } from './engine.js';
import { limitBehind } from './kernel-limits.js';
import type { EngineName } from './registry.js';

/** The search for labelled proofs is no engine, but its claims go the same way. */
type Claimant = EngineName | 'labelled';

/** An engine made a certificate that the kernel refuses: a fault in one of them, and never an answer. */
export class RejectedCertificate extends Error {
  override readonly name = 'RejectedCertificate';

  constructor(
    readonly engine: Claimant,
    readonly claimed: 'valid' | 'invalid',
    readonly rejection: string,
  ) {
    super(`the ${engine} engine claimed "${claimed}", but the kernel rejects its certificate: ${rejection}`);
  }
}

/** `exhausted` names the part of the budget that ran out, if one did. The size that the kernel can check is one. */
export type Outcome = Certified | (Unknown & { readonly exhausted?: Resource | 'size' });

/** Runs one search, and puts its claim before the kernel. The time limit is for both. */
export function runEngine(engine: Claimant, search: Search, problem: Problem, context: SearchContext): Outcome {
  let claim: ReturnType<Search>;
  try {
    claim = search(problem, context);
  } catch (thrown) {
    if (!(thrown instanceof OutOfBudget)) throw thrown;
    return { verdict: 'unknown', reason: thrown.reason, exhausted: thrown.resource };
  }
  if (claim.verdict === 'unknown') return claim;
  const { ifRejected, ...certificate } = claim;
  try {
    return certify(problem, certificate, context.budget.checkpoint);
  } catch (error) {
    const kind = claim.verdict === 'valid' ? 'proof' : 'countermodel';
    if (error instanceof OutOfBudget)
      return { verdict: 'unknown', reason: `${error.reason} while the kernel checked a ${kind}`, exhausted: 'time' };
    const limit = limitBehind(error, problem, claim);
    if (limit !== undefined) {
      return {
        verdict: 'unknown',
        reason: `the ${kind} is over the kernel's limit: ${limit}`,
        exhausted: 'size',
      };
    }
    if (!(error instanceof Rejection)) throw error;
    if (ifRejected === undefined) throw new RejectedCertificate(engine, claim.verdict, error.message);
    return ifRejected(error.message);
  }
}
