/** Pictures of an unsound closure. */
import { type Blame, type ClosedBranch, widthOf } from '../../engines/layers/index.js';
import type { Logic } from '../../formula/logic.js';
import { blameAsText, storeOf } from '../explain/explain-blame.js';
import type { Diagram } from './diagram.js';
import { checkDrawable, type Drawing, draw } from './draw.js';
import { modelDiagram } from './model-diagram.js';
import { sequentDiagram } from './sequent-diagram.js';

/** Beyond this, a layer with all its formulas is too wide to read. */
const MOST_LABELS_WITH_FORMULAS = 12;

/** The layer before the firing that is shown, and under that, the layer after it. */
export function firingDiagram(branch: ClosedBranch, logic: Logic): Diagram | undefined {
  if (branch.shown === undefined) return undefined;
  const { before, after, firing } = branch.shown;
  const { rule, layer, labels } = branch.firings[firing];
  const shown = widthOf(before) <= MOST_LABELS_WITH_FORMULAS ? 'formulas' : 'atoms';
  return {
    ...sequentDiagram({ layers: [after, before], store: storeOf(branch), logic }, shown, labels),
    isNarrow: true,
    titles: ['after', 'before'].map((when) => `Layer ${layer} ${when} ${rule} fires`),
  };
}

export function nodesInFiring({ shown }: ClosedBranch): number {
  return shown ? widthOf(shown.before) + widthOf(shown.after) : 0;
}

/** The countermodel, and under it the firing. */
export async function drawBlame(blame: Blame, logic: Logic, drawing: Drawing): Promise<string> {
  if (drawing === 'text') return blameAsText(blame, logic);
  const { countermodel, branch } = blame;
  checkDrawable(countermodel.worlds + (branch ? nodesInFiring(branch) : 0), drawing, 'label');
  const model = modelDiagram(countermodel, logic);
  const firing = branch && firingDiagram(branch, logic);
  if (firing === undefined) return draw(model, drawing, 'world');
  const modelTitles = model.layers.map((_, at) => (at === model.layers.length - 1 ? 'The countermodel' : undefined));
  const layers = [...firing.layers, ...model.layers];
  return draw(
    { ...firing, layers, le: model.le, titles: [...(firing.titles ?? []), ...modelTitles] },
    drawing,
    'label',
  );
}
