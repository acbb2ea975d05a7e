import { DIRECTLY } from '../../engines/budget.js';
import { InputError, type Place } from '../../formula/input-error.js';
import { counted, grouped } from '../text-table.js';
import { arrowsOf, type Diagram } from './diagram.js';
import { toText } from './text.js';
import type { PageOptions } from './width.js';

/** `tikz` is a picture to paste into a paper, and `latex` a whole document. */
export const DRAWINGS = ['text', 'latex', 'tikz', 'dot', 'svg'] as const;
export type Drawing = (typeof DRAWINGS)[number];

/** Graphviz takes about two seconds for this many. */
const MOST_NODES = 2500;
const MOST_EDGES = 6000;

/** To be called before a diagram is made, which for a large model takes long itself. */
export function checkDrawable(nodes: number, drawing: Drawing, noun: 'world' | 'label', place: Place = {}): void {
  if (drawing !== 'text' && nodes > MOST_NODES) throw overLimit(nodes, noun, MOST_NODES, place);
}

function overLimit(count: number, noun: string, most: number, place: Place): InputError {
  return new InputError(
    `${counted(count, noun)} are over the limit of ${grouped(most)} for a picture; --draw text has none`,
    place,
  );
}

export async function draw(
  diagram: Diagram,
  drawing: Drawing,
  noun: 'world' | 'label',
  options?: PageOptions,
): Promise<string> {
  const around = options?.around ?? DIRECTLY;
  if (drawing === 'text') return around(() => toText(diagram, noun));
  const edges = around(() => arrowsOf(diagram)).length + diagram.le.length;
  if (edges > MOST_EDGES) throw overLimit(edges, 'edge', MOST_EDGES, {});
  if (drawing === 'tikz' || drawing === 'latex') {
    const { toTikz } = await import('./tikz.js');
    return around(() => toTikz(diagram, drawing, options));
  }
  const { toDot, toSvg } = await import('./dot.js');
  return drawing === 'dot' ? around(() => toDot(diagram)) : toSvg(diagram, around);
}
