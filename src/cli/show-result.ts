/** A result for a person to read. */
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { parseFormula } from '../formula/parse.js';
import { visible } from '../formula/user-text.js';
import { type Drawing, draw } from '../render/pictures/draw.js';
import { modelDiagram } from '../render/pictures/model-diagram.js';
import { proofAsLatex, proofAsText } from '../render/proofs/print-proof.js';
import { counted, shortened } from '../render/text-table.js';
import { coloured } from './output.js';

const COLOURS = { valid: 'green', invalid: 'red', unknown: 'yellow' } as const;
/** Beyond this a countermodel is shown only on request. */
const MOST_WORLDS_UNASKED = 40;
const MOST_WORLDS_DRAWN = 1000;

/** One line, for a file of formulas. */
export function briefly({ verdict, logic, name, formula, reason }: ResultLine): string {
  const remark = reason === undefined ? '' : `  (${reason})`;
  return `${coloured(COLOURS[verdict], verdict.padEnd(7))}  ${logic}  ${visible(name)}  ${shortened(formula, 200)}${remark}`;
}

/** The formula as it was parsed, the verdict, and why. */
export async function atLength(result: ResultLine, showsAll: boolean): Promise<string> {
  const { formula, verdict, logic, engine, ms, reason, proof, countermodel } = result;
  const head = `${formula}\n${coloured(COLOURS[verdict], verdict)} in ${logic.toUpperCase()}`;
  const effort = `(${engine}, ${ms < 10 ? ms.toFixed(1) : ms.toFixed(0)} ms)`;
  if (verdict === 'unknown') return `${head}: ${reason} ${effort}`;
  const isShown = showsAll || (countermodel?.worlds ?? Infinity) <= MOST_WORLDS_UNASKED;
  const size = proof
    ? `a proof of ${counted(proof.steps.length, 'step')}`
    : `a countermodel of ${counted(countermodel?.worlds ?? 0, 'world')}`;
  const told = `${head}, by ${size} ${effort}`;
  return isShown ? `${told}\n${await drawn(result, 'text')}` : `${told}; --certificate shows it`;
}

/** The certificate alone. */
export async function drawn(
  { formula, logic, proof, countermodel, name }: ResultLine,
  drawing: Drawing,
): Promise<string> {
  if (countermodel !== undefined) {
    if (countermodel.worlds > MOST_WORLDS_DRAWN && drawing !== 'text') {
      throw new InputError(
        `${visible(name)}: ${countermodel.worlds} worlds are over the limit of ${MOST_WORLDS_DRAWN} for a picture`,
      );
    }
    return draw(modelDiagram(countermodel, logic), drawing, 'world');
  }
  if (proof === undefined || (drawing !== 'text' && drawing !== 'latex')) {
    throw new InputError(
      `${visible(name)} is valid, so there is no countermodel to draw; a proof is written as text or latex`,
    );
  }
  return (drawing === 'text' ? proofAsText : proofAsLatex)(parseFormula(formula), proof);
}
