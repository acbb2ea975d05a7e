/** All the logic that the page asks for runs here, on the code of the command. */

import { drawn } from '../../decide/present.js';
import { resultOf } from '../../decide/result-of.js';
import { InputError } from '../../formula/input-error.js';
import { parseFormula } from '../../formula/parse.js';
import { printIn, UNICODE_NOTATION } from '../../formula/print.js';
import { counted } from '../../render/text-table.js';
import { drawWalk, labelsIn } from '../../walks/walk-result.js';
import { MOST } from '../limits.js';
import type { Reply, Request } from '../messages.js';
import { answerOf } from './answer.js';
import { chainOf, walkView } from './walk-view.js';

const MS_BETWEEN_REPORTS = 200;
/** Three searches may run at once, and a tab has less room than a process. */
const MEGABYTES = 256;
const LAYERS_DRAWN = 3;

const tell = (reply: Reply): void => postMessage(reply);

async function decide({ formula: text, logic }: Extract<Request, { kind: 'decide' }>): Promise<void> {
  const formula = parseFormula(text);
  tell({ parsed: printIn(UNICODE_NOTATION, formula) });
  const started = performance.now();
  let toldAt = started;
  const onProgress = (steps: number): void => {
    if (performance.now() - toldAt < MS_BETWEEN_REPORTS) return;
    toldAt = performance.now();
    tell({ progress: { steps: Math.round(steps), seconds: (toldAt - started) / 1000 } });
  };
  const options = {
    engine: 'auto',
    limits: { megabytes: MEGABYTES },
    translate: false,
    certificate: 'readable',
  } as const;
  const result = await resultOf({ name: 'formula', formula, logic }, options, { onProgress });
  tell({ answer: answerOf(result, formula) });
  if (result.countermodel) await tellPicture(result.countermodel.worlds, 'world', () => drawn(result, 'svg'));
}

async function walk({ setup, extension }: Extract<Request, { kind: 'walk' }>): Promise<void> {
  tell({ parsed: printIn(UNICODE_NOTATION, parseFormula(setup.formula)) });
  const chain = chainOf(setup, extension);
  const from = Math.max(0, chain.growth.length - LAYERS_DRAWN);
  await tellPicture(labelsIn(chain, from), 'label', () => drawWalk(chain, 'svg', false, from));
  tell({ walk: walkView(setup, chain) });
}

async function tellPicture(nodes: number, noun: string, draw: () => Promise<string | undefined>): Promise<void> {
  const excuse = `${counted(nodes, noun)} are too many to draw here.`;
  tell({ picture: nodes > MOST.nodes ? { excuse } : { svg: await draw() } });
}

async function serve(request: Request): Promise<void> {
  if (request.kind === 'decide') return decide(request);
  if (request.kind === 'walk') return walk(request);
  const { subject, drawing } = request;
  tell({ file: await ('lifts' in subject ? drawWalk(chainOf(subject), drawing, false) : drawn(subject, drawing)) });
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  try {
    await serve(data);
  } catch (error) {
    const { line, column } = error instanceof InputError ? error.place : {};
    tell({
      failure: { message: error instanceof InputError ? error.problem : `internal error: ${error}`, line, column },
    });
  }
  tell({ isDone: true });
});
