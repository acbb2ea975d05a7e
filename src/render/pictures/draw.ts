import type { Diagram } from './diagram.js';
import { toDot, toSvg } from './dot.js';
import { toText } from './text.js';
import { toLatexDocument, toTikz } from './tikz.js';

/** `tikz` is a picture to paste into a paper, and `latex` a whole document. */
export const DRAWINGS = ['text', 'latex', 'tikz', 'dot', 'svg'] as const;
export type Drawing = (typeof DRAWINGS)[number];

export async function draw(diagram: Diagram, drawing: Drawing, noun: 'world' | 'label'): Promise<string> {
  if (drawing === 'text') return toText(diagram, noun);
  return { dot: toDot, svg: toSvg, tikz: toTikz, latex: toLatexDocument }[drawing](diagram);
}
