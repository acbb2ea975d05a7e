import type { Diagram } from './diagram.js';
import { toDot, toSvg } from './dot.js';
import type { Drawing } from './drawings.js';
import { toText } from './text.js';
import { toLatexDocument, toTikz } from './tikz.js';

export async function draw(diagram: Diagram, drawing: Drawing, noun: 'world' | 'label'): Promise<string> {
  if (drawing === 'text') return toText(diagram, noun);
  return { dot: toDot, svg: toSvg, tikz: toTikz, latex: toLatexDocument }[drawing](diagram);
}
