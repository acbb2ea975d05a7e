/** A walk's law and its proof. The playground shows neither, and so does not import this. */
import type { EndlessProof } from '../endless-kernel/proof.js';
import type { Budget } from '../engines/budget.js';
import { paperProblem } from '../engines/supported-logics.js';
import type { Problem } from '../formula/logic.js';
import type { Law } from '../growth/law.js';
import { doublingIn, endlessSaturationIn, endsWidest } from '../growth/signs.js';
import { type WalkLine, walkLine } from '../render/print-walk.js';
import type { WalkRequest, walkAsAsked } from './walk-result.js';

/** What `walk --json` prints. */
export interface FullWalkLine extends Omit<WalkLine, 'outcome'> {
  readonly outcome: WalkLine['outcome'] | 'endless';
  /** The closed form of the layers, if the walk was cut while it grew, and one was found. */
  readonly law?: Law;
  /** If a proof was asked for: that, or why there is none. */
  readonly proof?: EndlessProof;
  readonly doubt?: string;
}

/** Fewer show too little for a longer walk to be worth its time. */
const LEAST_LAYERS_FOR_A_LAW = 10;

/** The code for laws and proofs takes longer to load than most walks take, so it is loaded only when it is needed. */
export async function walkLineInFull(
  asked: Problem,
  request: WalkRequest & { readonly prove?: boolean },
  chain: ReturnType<typeof walkAsAsked>,
  clock: Budget,
): Promise<FullWalkLine> {
  const problem = paperProblem(asked, 'a walk');
  const { manner } = endlessSaturationIn(chain, 'hint') ?? doublingIn(chain, 'hint') ?? {};
  const mayHaveLaw =
    chain.stop.kind === 'layer limit' &&
    chain.growth.length >= LEAST_LAYERS_FOR_A_LAW &&
    manner === undefined &&
    endsWidest(chain);
  const law = mayHaveLaw
    ? (await import('../growth/law.js')).lawOfWalk(problem, request, chain.sequent(), clock)
    : undefined;
  const line = { ...walkLine(problem, request, chain), law };
  if (!request.prove) return line;
  const { proveGrowth } = await import('../growth/prove-growth.js');
  // This proof was asked for, so it may be of any length.
  const attempt = await proveGrowth(problem, request, { manner }, clock, Infinity);
  if (attempt.outcome === 'suspect') return { ...line, doubt: attempt.doubt };
  return { ...line, outcome: attempt.outcome, reason: 'no layer of the walk is the last', proof: attempt.proof };
}
