/** A walk as the command prints it. What goes in and out is plain data, since a walk under a user's rules runs in a worker. */

import type { Logic } from '../formula/logic.js';
import { parsePrinted } from '../formula/parse.js';
import { lawLines } from '../growth/law-text.js';
import type { Drawing } from '../render/pictures/draw.js';
import { stopTold, walkAsText, walkLine } from '../render/print-walk.js';
import { lawOfWalk } from './walk-law.js';
import { drawWalkAsAsked, type PictureRequest, type WalkRequest, walkAsAsked } from './walk-result.js';

export interface ShowRequest extends WalkRequest, Omit<PictureRequest, 'draw' | 'warn'> {
  /** As it is printed. */
  readonly formula: string;
  readonly logic: Logic;
  readonly steps: number;
  readonly timeout?: number;
  readonly json?: boolean;
  readonly draw?: Drawing;
}

export type ShownWalk = { readonly warnings: readonly string[] } & (
  | { readonly text: string }
  /** Why what was asked for cannot be shown. */
  | { readonly lack: string }
);

/** `around` wraps the search, during which no event is handled. */
export async function shownWalk(request: ShowRequest, around = <T>(work: () => T): T => work()): Promise<ShownWalk> {
  const { logic, steps, timeout, json, draw } = request;
  const problem = { formula: parsePrinted(request.formula), logic };
  const chain = around(() => walkAsAsked(problem, request, { steps, seconds: timeout }));
  const warnings: string[] = [];
  if (draw === undefined) {
    const law = await lawOfWalk(chain);
    if (json) return { warnings, text: JSON.stringify({ ...walkLine(problem, request, chain), law }) };
    return { warnings, text: walkAsText(problem, chain, lawLines({ law }, logic)) };
  }
  const text = await drawWalkAsAsked(chain, { ...request, draw, warn: (message) => warnings.push(message) });
  return text === undefined
    ? { warnings, lack: `there is no layer to draw: ${stopTold(chain.stop)}` }
    : { warnings, text };
}
