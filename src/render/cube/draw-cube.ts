import type { Formula } from '../../formula/formula.js';
import { printLatex } from '../../syntax/latex.js';
import { printFormula } from '../../syntax/print.js';
import { svgOf } from '../pictures/dot.js';
import type { Drawing } from '../pictures/draw.js';
import type { PageOptions } from '../pictures/width.js';
import { counted } from '../text-table.js';
import { cubeAsDot, cubeAsTikz } from './figures.js';
import type { Verdicts } from './frontier.js';
import { cubeAsText } from './text.js';

/** A title of more characters would be wider than the cube. */
const LONGEST_TITLE = 60;

/** What the verdicts are about. */
export interface Subject {
  readonly formula: Formula;
  /** Such as "under 2 assumptions". It is our own text, and is not escaped. */
  readonly remark?: string;
}

export function subjectOf(
  formula: Formula,
  {
    assumptions,
    isTranslated,
    isNegated,
  }: { readonly assumptions: number; readonly isTranslated: boolean; readonly isNegated?: true },
): Subject {
  const remarks = [
    ...(isNegated ? ["the negation of the file's formula"] : []),
    ...(assumptions > 0 ? [`under ${counted(assumptions, 'assumption')}`] : []),
    ...(isTranslated ? ['in its negative translation'] : []),
  ];
  return { formula, remark: remarks.join(', ') || undefined };
}

export async function drawCube(
  verdicts: Verdicts,
  { formula, remark }: Subject,
  drawing: Drawing,
  options: PageOptions = {},
): Promise<string> {
  const text = printFormula(formula);
  const titled = (written: string): string =>
    (text.length > LONGEST_TITLE ? `A formula of ${counted(formula.size, 'symbol')}` : written) +
    (remark === undefined ? '' : `, ${remark}`);
  if (drawing === 'text') return `${titled(text)}\n${cubeAsText(verdicts)}`;
  if (drawing === 'dot' || drawing === 'svg') {
    const dot = cubeAsDot(verdicts, titled(text));
    return drawing === 'dot' ? dot : svgOf(dot);
  }
  return cubeAsTikz(verdicts, titled(`$${printLatex(formula)}$`), drawing, options);
}
