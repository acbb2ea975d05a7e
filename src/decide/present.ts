/** A result's certificate for a reader. */
import { DIRECTLY } from '../engines/budget.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { type Direction, Forcing, failingDirections } from '../render/explain/forcing.js';
import { checkDrawable, type Drawing, draw } from '../render/pictures/draw.js';
import type { PageOptions } from '../render/pictures/width.js';
import { parsePrinted } from '../syntax/parse.js';

/** The certificate alone, or what is to blame for a closure. */
export async function drawn(
  { formula, logic, proof, countermodel, name, blame }: ResultLine,
  drawing: Drawing,
  options?: PageOptions,
): Promise<string> {
  const around = options?.around ?? DIRECTLY;
  if (blame !== undefined && countermodel === undefined)
    return (await import('../render/pictures/blame-diagram.js')).drawBlame(blame, logic, drawing, options);
  if (countermodel !== undefined) {
    checkDrawable(countermodel.worlds, drawing, 'world', { file: visible(name) });
    const { modelDiagram } = await import('../render/pictures/model-diagram.js');
    return draw(
      around(() => modelDiagram(countermodel, logic)),
      drawing,
      'world',
      options,
    );
  }
  if (proof === undefined || (drawing !== 'text' && drawing !== 'latex'))
    throw new InputError(
      `${visible(name)}: there is no countermodel to draw, as it is valid; --draw text and --draw latex write its proof`,
    );
  const { proofAsLatex, proofAsText } = await import('../render/proofs/print-proof.js');
  return around(() => (drawing === 'text' ? proofAsText : proofAsLatex)(parsePrinted(formula), proof, options));
}

/** For an equivalence, the directions that its countermodel refutes. */
export function refutedDirections({ formula: text, logic, countermodel }: ResultLine): Direction[] {
  if (countermodel === undefined) return [];
  const formula = parsePrinted(text);
  if (formula.kind !== 'iff') return [];
  return failingDirections(new Forcing({ formula, logic }, countermodel), countermodel.root, formula).map(
    ([direction]) => direction,
  );
}
