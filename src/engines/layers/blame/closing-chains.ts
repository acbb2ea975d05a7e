/** Looks for the lifts by which one branch closes. */
import type { FormulaId } from '../../../formula/store.js';
import { makeLoopHappy } from '../paper/full-lifting.js';
import { unhappyFormulas } from '../paper/happiness.js';
import type { Fact, Layer, Setting } from '../paper/layer.js';
import { LayerShape } from '../paper/layer-shape.js';
import { lift, rootLayer } from '../paper/lifting.js';
import { Saturation, type SaturationOptions } from '../paper/saturation.js';
import { simulateByAny, simulationFromBelow } from '../paper/simulation.js';
import { forgetChoices } from '../walk.js';
import type { Fit } from './fit.js';

export interface Course extends SaturationOptions {
  /** Until a rule has fired, a chain goes on only into layers that this model bears out. */
  readonly fit?: Fit;
  /** Default: any unhappy formula. */
  readonly mayLift?: (unhappy: Fact) => boolean;
  /** Skip a lift if a layer that was met already simulates it. That is far quicker, but may hide a firing. */
  readonly reuses?: boolean;
}

interface Chain {
  readonly lifts: readonly Fact[];
  readonly shapes: readonly LayerShape[];
}

/** The lifts of each walk that closes, the shortest first. */
export function* closingChains(setting: Setting, goal: FormulaId, course: Course): Generator<readonly Fact[]> {
  const met: LayerShape[] = [];
  const chains: Chain[] = [{ lifts: [], shapes: [] }];
  for (const { lifts, shapes } of chains) {
    const principal = lifts.at(-1);
    const layer: Layer = principal ? lift(principal.label.layer, principal) : rootLayer(setting, goal);
    if (principal) {
      const hasFired = shapes.some((below) => Object.keys(below.layer.fired).length > 0);
      if (!hasFired && course.fit?.bearsOut(layer) === false) continue;
      if (course.reuses && simulateByAny(new LayerShape(layer), met, 'included')) continue;
      makeLoopHappy(layer);
    }
    if (new Saturation(layer, course, 0).next() !== undefined) {
      yield lifts;
      continue;
    }
    const shape = new LayerShape(layer);
    met.push(shape);
    if (simulationFromBelow(shape, shapes)) continue;
    forgetChoices(layer);
    const longer = [...shapes, shape];
    for (const fact of unhappyFormulas(layer)) {
      setting.budget.spend(lifts.length);
      if (course.mayLift?.(fact) ?? true) chains.push({ lifts: [...lifts, fact], shapes: longer });
    }
  }
}
