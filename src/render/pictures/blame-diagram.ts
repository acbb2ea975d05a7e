/** Pictures of an unsound closure. */
import {
  type Blame,
  type ClosedBranch,
  type JudgedFiring,
  type LayerRecord,
  type SequentRecord,
  widthOf,
} from '../../engines/layers/index.js';
import type { Logic } from '../../formula/logic.js';
import { blameAsText, storeOf } from '../explain/explain-blame.js';
import type { Diagram } from './diagram.js';
import { checkDrawable, type Drawing, draw } from './draw.js';
import { greatest } from './geometry.js';
import { modelDiagram } from './model-diagram.js';
import { sequentDiagram } from './sequent-diagram.js';
import type { PageOptions } from './width.js';

/** Beyond this, a legend with all the formulas is too long to read. */
const MOST_LABELS_WITH_FORMULAS = 12;

export function firingDiagram(branch: ClosedBranch, logic: Logic): Diagram | undefined {
  const { shown, firings } = branch;
  return shown && beforeAndAfter(shown, firings[shown.firing], { store: storeOf(branch), logic });
}

/** The layer before a firing, and under that, the layer after it. */
export function beforeAndAfter(
  { before, after }: Record<'before' | 'after', LayerRecord>,
  { rule, layer, labels }: Pick<JudgedFiring, 'rule' | 'layer' | 'labels'>,
  { store, logic }: Omit<SequentRecord, 'layers'>,
): Diagram {
  const shown = widthOf(before) <= MOST_LABELS_WITH_FORMULAS ? 'formulas' : 'atoms';
  const diagram = sequentDiagram({ layers: [after, before], store, logic }, shown, labels);
  return {
    ...diagram,
    firstLayer: undefined,
    caption: [...(diagram.caption ?? []), 'The rule acts on the labels with a second, orange frame.'],
    titles: ['after', 'before'].map((when) => `Layer ${layer} ${when} ${rule} fires`),
  };
}

export function nodesInFiring({ shown }: ClosedBranch): number {
  return shown ? widthOf(shown.before) + widthOf(shown.after) : 0;
}

/** The countermodel, and under it the firing. */
export async function drawBlame(blame: Blame, logic: Logic, drawing: Drawing, options?: PageOptions): Promise<string> {
  if (drawing === 'text') return blameAsText(blame, logic);
  const { countermodel, branch } = blame;
  checkDrawable(countermodel.worlds + (branch ? nodesInFiring(branch) : 0), drawing, 'label');
  const model = modelDiagram(countermodel, logic);
  const firing = branch && firingDiagram(branch, logic);
  if (firing === undefined) return draw(model, drawing, 'world', options);
  return draw(stacked(firing, model), drawing, 'label', options);
}

function stacked(firing: Diagram, model: Diagram): Diagram {
  const { levels = [] } = model;
  const highest = levels.lastIndexOf(greatest(levels));
  return {
    ...firing,
    layers: [...firing.layers, ...model.layers],
    levels: [...firing.layers.keys(), ...levels.map((level) => level + firing.layers.length)],
    le: model.le,
    titles: [...(firing.titles ?? []), ...levels.map((_, at) => (at === highest ? 'The countermodel' : undefined))],
  };
}
