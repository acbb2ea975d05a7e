/** A walk, with what a reader asked to have of it. */

import { Budget, type Limits } from '../engines/budget.js';
import { allLayersOf, parseSchedule, type Walk, type WalkOptions, walk } from '../engines/layers/index.js';
import type { Problem } from '../formula/logic.js';
import type { Notation } from '../formula/print.js';
import { WalkExplainer } from '../render/explain/explain-walk.js';
import { checkDrawable, type Drawing, draw } from '../render/pictures/draw.js';
import { sequentDiagram } from '../render/pictures/sequent-diagram.js';

export const USUAL_WALK = { branch: 'left', lift: 'root', layers: 30, seed: 1, steps: 50_000_000 } as const;

export interface WalkRequest extends Omit<WalkOptions, 'layers'> {
  /** Default: as many as the label numbers of `lift` make, or the usual number. */
  readonly layers?: number;
  readonly explain?: boolean;
  readonly notation?: Notation;
}

export function walkAsAsked(
  problem: Problem,
  request: WalkRequest,
  limits: Limits,
): Walk & { readonly explanation?: string } {
  const { prefix, period } = parseSchedule(request.lift);
  const layers = request.layers ?? (period.length === 0 ? prefix.length + 1 : USUAL_WALK.layers);
  const explainer = request.explain ? new WalkExplainer() : undefined;
  const chain = walk(problem, { ...request, layers }, new Budget(limits), explainer);
  return { ...chain, explanation: explainer?.explain(chain, request.notation) };
}

/** Nothing, if the walk has no layer. */
export async function drawWalk(chain: Walk, drawing: Drawing, showsFormulas: boolean): Promise<string | undefined> {
  const layers = allLayersOf(chain);
  if (layers.length === 0) return undefined;
  checkDrawable(
    layers.reduce((sum, { labels }) => sum + labels.length, 0),
    drawing,
    'label',
  );
  return draw(sequentDiagram(layers, showsFormulas || drawing === 'text' ? 'formulas' : 'atoms'), drawing, 'label');
}
