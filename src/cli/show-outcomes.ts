import type { CubeResult } from '../decide/across-cube.js';
import type { PlacedCube, PlacedResult } from '../decide/decide-all.js';
import { drawn } from '../decide/present.js';
import type { Showing } from '../decide/wanted.js';
import type { ResultLine } from '../formats/result-line.js';
import { InputError } from '../formula/input-error.js';
import { visible } from '../formula/user-text.js';
import { verdictsIn } from '../render/cube/frontier.js';
import type { Drawing } from '../render/pictures/draw.js';
import type { PageOptions, Width } from '../render/pictures/width.js';
import type { EngineFlags } from './flags/engine.js';
import type { InputFlags } from './flags/input.js';
import { printLine, reportBadInput, warn } from './output.js';
import { raiseStatusFor, raiseStatusForCube } from './result-status.js';
import { atLength, briefly, explained } from './show-result.js';
import { TimeToShow } from './time-to-show.js';

export type Outcomes = AsyncIterable<PlacedResult | PlacedCube | InputError>;

interface ShowFlags extends InputFlags, EngineFlags, Showing {
  readonly assume?: string[];
  readonly draw?: Drawing;
  readonly width?: Width;
}

export async function showEach(outcomes: Outcomes, flags: ShowFlags, isAtLength: boolean): Promise<void> {
  for await (const placed of outcomes) {
    if (placed instanceof InputError) reportBadInput(placed);
    else if ('outcomes' in placed) await showCube(placed, flags, isAtLength);
    else {
      raiseStatusFor(placed);
      await show(placed.result, flags, isAtLength);
    }
  }
}

async function showCube(cube: PlacedCube, flags: ShowFlags, isAtLength: boolean): Promise<void> {
  const { entry, outcomes } = cube;
  raiseStatusForCube(cube);
  const results: CubeResult[] = [];
  for (const outcome of outcomes) {
    if (outcome instanceof InputError) {
      reportBadInput(outcome);
      continue;
    }
    raiseStatusFor(outcome);
    results.push(outcome.result);
    if (flags.json) await show(outcome.result, flags, isAtLength);
  }
  if (flags.json || results.length === 0) return;
  const { drawCube, subjectOf } = await import('../render/cube/draw-cube.js');
  const { cubeAtLength, cubeBriefly } = await import('./show-cube.js');
  const subject = subjectOf(entry.formula, {
    assumptions: (flags.assume?.length ?? 0) + (entry.globalPremises?.length ?? 0),
    isTranslated: flags.translate !== undefined,
    isNegated: entry.isNegated,
  });
  if (flags.draw !== undefined)
    await printLine(await drawCube(verdictsIn(results), subject, flags.draw, pageFor(results[0], flags)));
  else await printLine(isAtLength ? await cubeAtLength(results, subject, flags) : cubeBriefly(results, subject));
}

function pageFor({ name }: ResultLine, { width }: ShowFlags): PageOptions {
  return { width, warn: (message) => warn(`${visible(name)}: ${message}`) };
}

async function show(result: ResultLine, flags: ShowFlags, isAtLength: boolean): Promise<void> {
  // The explanation names the countermodel's worlds, so that comes with it.
  if (flags.json)
    await printLine(
      JSON.stringify(flags.explain ? { ...result, explanation: await explained(result, flags) } : result),
    );
  else if (flags.draw === undefined)
    await printLine(isAtLength ? await atLength(result, flags) : await briefly(result, flags));
  else if (result.verdict === 'unknown' && result.blame === undefined)
    warn(`${visible(result.name)} is unknown: ${result.reason}`);
  else await showDrawn(result, flags.draw, flags);
}

async function showDrawn(result: ResultLine, drawing: Drawing, flags: ShowFlags): Promise<void> {
  try {
    const text = await new TimeToShow(result, flags.timeout).for('the drawing', (around) =>
      drawn(result, drawing, { ...pageFor(result, flags), around }),
    );
    if (text !== undefined) await printLine(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reportBadInput(error);
  }
}
