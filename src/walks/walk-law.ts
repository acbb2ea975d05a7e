/** A walk as it is printed, with its law if it grows. The playground shows no law, and so does not import this. */
import type { WalkRecord } from '../engines/layers/index.js';
import type { Problem } from '../formula/logic.js';
import { type Law, lawOf } from '../growth/law.js';
import { lawLines } from '../growth/law-text.js';
import { endsWidest } from '../growth/signs.js';
import { type ExplainedWalk, type WalkLine, walkAsText, walkLine } from '../render/print-walk.js';
import type { WalkRequest } from './walk-result.js';

/** What `walk --json` prints. */
export interface WalkLineWithLaw extends WalkLine {
  /** The closed form of the layers, if the walk was cut while it grew, and one was found. */
  readonly law?: Law;
}

function lawOfWalk(chain: WalkRecord): Law | undefined {
  return endsWidest(chain) ? lawOf(chain.sequent()) : undefined;
}

export function lineWithLaw(problem: Problem, request: WalkRequest, chain: ExplainedWalk): WalkLineWithLaw {
  return { ...walkLine(problem, request, chain), law: lawOfWalk(chain) };
}

export function textWithLaw(problem: Problem, chain: ExplainedWalk): string {
  return walkAsText(problem, chain, lawLines({ law: lawOfWalk(chain) }, problem.logic));
}
