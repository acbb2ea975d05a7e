/** A walk, with what a reader asked to have of it. */

import { Budget, type Limits } from '../engines/budget.js';
import { parseSchedule, recordWalk, type WalkOptions, type WalkRecord } from '../engines/layers/index.js';
import { paperProblem } from '../engines/supported-logics.js';
import { InputError } from '../formula/input-error.js';
import type { Problem } from '../formula/logic.js';
import { explainWalk } from '../render/explain/explain-walk.js';
import { checkDrawable, type Drawing, draw } from '../render/pictures/draw.js';
import { sequentDiagram } from '../render/pictures/sequent-diagram.js';
import type { PageOptions } from '../render/pictures/width.js';
import { allGrowthOf, stopTold } from '../render/print-walk.js';
import type { LayerRange } from './layer-range.js';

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

/** In the layers from this height up, or up to `to`. */
export function labelsIn(chain: WalkRecord, from = 0, to = Infinity): number {
  return allGrowthOf(chain)
    .slice(from, to + 1)
    .reduce((sum, { labels }) => sum + labels, 0);
}

/** Nothing, if the walk has no layer from this height up. */
export async function drawWalk(
  chain: WalkRecord,
  drawing: Drawing,
  showsFormulas: boolean,
  from = 0,
  { to = Infinity, ...options }: PageOptions & Pick<LayerRange, 'to'> = {},
): Promise<string | undefined> {
  const labels = labelsIn(chain, from, to);
  if (labels === 0) return undefined;
  checkDrawable(labels, drawing, 'label');
  const shown = showsFormulas || drawing === 'text' ? 'formulas' : 'atoms';
  const sequent = chain.sequent();
  const layers = sequent.layers.slice(0, to + 1);
  const diagram = sequentDiagram({ ...sequent, layers }, shown, [], from);
  const last = layers.length - 1;
  const range = from === last ? `Layer ${from}.` : `Layers ${from} to ${last}, from the bottom up.`;
  return draw({ ...diagram, caption: [range, ...(diagram.caption ?? [])] }, drawing, 'label', options);
}

export interface PictureRequest extends PageOptions {
  readonly draw: Drawing;
  readonly formulas?: boolean;
  readonly drawLayers?: LayerRange;
}

/** A range that begins above the walk is refused, and one that ends above it gets a warning. */
export function drawWalkAsAsked(chain: WalkRecord, request: PictureRequest): Promise<string | undefined> {
  const { from = 0, to } = request.drawLayers ?? {};
  const last = allGrowthOf(chain).length - 1;
  const missing = (layer: number): string =>
    `there is no layer ${layer} to draw, as the last is ${last}: ${stopTold(chain.stop)}`;
  if (last >= 0 && from > last) throw new InputError(missing(from));
  if (last >= 0 && to !== undefined && to > last) request.warn?.(missing(to));
  return drawWalk(chain, request.draw, request.formulas === true, from, { ...request, to });
}
