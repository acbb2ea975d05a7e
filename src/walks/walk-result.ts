/** A walk, with what a reader asked to have of it. */

import { Budget, type Limits } from '../engines/budget.js';
import { parseSchedule, recordWalk, type WalkOptions, type WalkRecord } from '../engines/layers/index.js';
import { paperProblem } from '../engines/supported-logics.js';
import type { Problem } from '../formula/logic.js';
import { explainWalk } from '../render/explain/explain-walk.js';
import { checkDrawable, type Drawing, draw } from '../render/pictures/draw.js';
import { sequentDiagram } from '../render/pictures/sequent-diagram.js';
import { allGrowthOf } from '../render/print-walk.js';

export const USUAL_WALK = { branch: 'left', lift: 'root', layers: 30, seed: 1, steps: 50_000_000 } as const;

export interface WalkRequest extends Omit<WalkOptions, 'layers'> {
  /** Default: as many as the label numbers of `lift` make, or the usual number. */
  readonly layers?: number;
  readonly explain?: boolean;
}

export function walkAsAsked(
  problem: Problem,
  request: WalkRequest,
  limits: Limits,
): WalkRecord & { readonly explanation?: string } {
  const { prefix, period } = parseSchedule(request.lift);
  const layers = request.layers ?? (period.length === 0 ? prefix.length + 1 : USUAL_WALK.layers);
  const chain = recordWalk(paperProblem(problem, 'a walk'), { ...request, layers }, new Budget(limits));
  return { ...chain, explanation: request.explain ? explainWalk(chain) : undefined };
}

/** In the layers from this height up. */
export function labelsIn(chain: WalkRecord, from = 0): number {
  return allGrowthOf(chain)
    .slice(from)
    .reduce((sum, { labels }) => sum + labels, 0);
}

/** Nothing, if the walk has no layer. */
export async function drawWalk(
  chain: WalkRecord,
  drawing: Drawing,
  showsFormulas: boolean,
  from = 0,
): Promise<string | undefined> {
  const labels = labelsIn(chain, from);
  if (labels === 0) return undefined;
  checkDrawable(labels, drawing, 'label');
  const shown = showsFormulas || drawing === 'text' ? 'formulas' : 'atoms';
  return draw(sequentDiagram(chain.sequent(from), shown), drawing, 'label');
}
