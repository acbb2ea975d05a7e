/** A walk as the command prints it. What goes in and out is plain data, since a walk under a user's rules runs in a worker. */

import { variantText } from '../endless/variant-text.js';
import { Budget } from '../engines/budget.js';
import type { Logic } from '../formula/logic.js';
import { lawLines } from '../growth/law-text.js';
import type { Drawing } from '../render/pictures/draw.js';
import { stopTold, walkAsText } from '../render/print-walk.js';
import { parsePrinted } from '../syntax/parse.js';
import { walkLineInFull } from './walk-line.js';
import { drawWalkAsAsked, type PictureRequest, type WalkRequest, walkAsAsked } from './walk-result.js';

export interface ShowRequest extends WalkRequest, Omit<PictureRequest, 'draw' | 'warn'> {
  /** As it is printed. */
  readonly formula: string;
  readonly logic: Logic;
  readonly steps: number;
  readonly timeout?: number;
  readonly json?: boolean;
  readonly prove?: boolean;
  readonly draw?: Drawing | 'smt';
}

export interface ShownWalk {
  readonly warnings: readonly string[];
  readonly text?: string;
  /** Why some of what was asked for cannot be shown. */
  readonly lack?: string;
}

/** `around` wraps the search, during which no event is handled. */
export async function shownWalk(request: ShowRequest, around = <T>(work: () => T): T => work()): Promise<ShownWalk> {
  const { logic, steps, timeout, json, draw } = request;
  const problem = { formula: parsePrinted(request.formula), logic };
  const clock = new Budget({ seconds: timeout });
  const chain = around(() => walkAsAsked(problem, request, { steps, seconds: timeout }));
  const warnings: string[] = [];
  if (draw === undefined || draw === 'smt') {
    const line = await walkLineInFull(problem, { ...request, prove: request.prove || draw === 'smt' }, chain, clock);
    const { law, proof, doubt } = line;
    const lack = doubt && `the walk is not proved endless, as ${doubt}`;
    if (draw === 'smt')
      return { warnings, lack, text: proof && (await import('../endless/smt-file.js')).smtFileOf(proof) };
    if (json) return { warnings, lack, text: JSON.stringify(line) };
    const ending =
      proof && `endless in ${logic.toUpperCase()}, with ${variantText(proof)}: Z3 confirmed each sentence of the proof`;
    return { warnings, lack, text: walkAsText(problem, chain, lawLines({ law }, logic), ending) };
  }
  const text = await drawWalkAsAsked(chain, { ...request, draw, warn: (message) => warnings.push(message) });
  return text === undefined
    ? { warnings, lack: `there is no layer to draw: ${stopTold(chain.stop)}` }
    : { warnings, text };
}
