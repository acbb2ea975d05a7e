/** All the logic that the page asks for runs here, on the code of the command. */

import { acrossCube, type CubeResult, inheritedResult, withoutCertificate } from '../../decide/across-cube.js';
import { drawn } from '../../decide/present.js';
import { askedOf, resultOf } from '../../decide/result-of.js';
import { widthOf } from '../../engines/layers/index.js';
import type { Hooks } from '../../engines/portfolio.js';
import type { Formula } from '../../formula/formula.js';
import { LOGICS } from '../../formula/logic.js';
import { beforeAndAfter } from '../../render/pictures/blame-diagram.js';
import type { Diagram } from '../../render/pictures/diagram.js';
import { draw } from '../../render/pictures/draw.js';
import { modelDiagram } from '../../render/pictures/model-diagram.js';
import { sequentDiagram } from '../../render/pictures/sequent-diagram.js';
import { counted } from '../../render/text-table.js';
import { parsePrinted } from '../../syntax/parse.js';
import { drawWalk, labelsIn } from '../../walks/walk-result.js';
import { MOST } from '../limits.js';
import type { Reply, Request } from '../messages.js';
import { answerOf } from './answer.js';
import { failureOf, formulaOf, readingOf } from './reading.js';
import { chainOf, closureOf, firstDrawn, walkView } from './walk-view.js';

const MS_BETWEEN_REPORTS = 200;
/** Three searches may run at once, and a tab has less room than a process. */
const MEGABYTES = 256;
const OPTIONS = {
  engine: 'auto',
  limits: { megabytes: MEGABYTES },
  translate: false,
  certificate: 'readable',
} as const;
/** The steps for each open logic of the cube. They grow beyond anyone's patience, so no hard logic holds up the rest. */
const ROUNDS = Array.from({ length: 12 }, (_, round) => 100_000 * 4 ** round);

const tell = (reply: Reply): void => postMessage(reply);

function progressTeller(): Hooks['onProgress'] {
  const started = performance.now();
  let toldAt = started;
  return (steps) => {
    if (performance.now() - toldAt < MS_BETWEEN_REPORTS) return;
    toldAt = performance.now();
    tell({ progress: { steps: Math.round(steps), seconds: (toldAt - started) / 1000 } });
  };
}

async function decide({ written, logic }: Extract<Request, { kind: 'decide' }>): Promise<void> {
  const formula = formulaOf(written);
  tell({ reading: readingOf(formula) });
  const result = await resultOf({ name: 'formula', formula, logic }, OPTIONS, { onProgress: progressTeller() });
  await tellAnswer(result, formula);
}

async function cube({ written }: Extract<Request, { kind: 'cube' }>): Promise<void> {
  const formula = formulaOf(written);
  const questions = LOGICS.map((logic) => ({ name: 'formula', formula, logic }));
  const options = { ...OPTIONS, certificate: 'as found' } as const;
  for await (const result of acrossCube(questions, options, { onProgress: progressTeller() }, ROUNDS))
    tell({ settled: [result.inheritedFrom ? withoutCertificate(result) : result] });
}

async function inherit({ source, logic }: Extract<Request, { kind: 'inherit' }>): Promise<void> {
  const formula = parsePrinted(source.formula);
  const posed = askedOf({ name: source.name, formula, logic }, false);
  const result = source.logic === logic ? source : inheritedResult(source, posed);
  if (result !== undefined) await tellAnswer(result, formula);
}

async function tellAnswer(result: CubeResult, formula: Formula): Promise<void> {
  tell({ answer: answerOf(result, formula) });
  const { countermodel, logic } = result;
  if (countermodel === undefined) return;
  await tellPicture(countermodel.worlds, 'world', () => modelDiagram(countermodel, logic));
}

async function walk({ setup, extension, mostDrawn }: Extract<Request, { kind: 'walk' }>): Promise<void> {
  tell({ reading: readingOf(formulaOf(setup)) });
  const chain = chainOf(setup, extension);
  const from = firstDrawn(chain, mostDrawn);
  tell({ walk: walkView(setup, chain, from) });
  await tellPicture(labelsIn(chain, from), 'label', () => sequentDiagram(chain.sequent(), 'atoms', [], from));
  const { merge, store } = chain;
  if (merge === undefined || widthOf(merge.before) + widthOf(merge.after) > MOST.nodes) return;
  const { layer, first, last } = merge;
  const diagram = beforeAndAfter(
    merge,
    { rule: 'shrink', layer, labels: [first, last] },
    { store, logic: setup.logic },
  );
  tell({ merge: { layer, first, last, svg: await draw({ ...diagram, caption: undefined }, 'svg', 'label') } });
}

async function tellPicture(nodes: number, noun: 'world' | 'label', diagramOf: () => Diagram): Promise<void> {
  if (nodes === 0) return;
  if (nodes > MOST.nodes) return tell({ picture: { excuse: `${counted(nodes, noun)} are too many to draw here.` } });
  // The page sets the caption itself, so that it wraps, and stays legible at any zoom.
  tell({ picture: { svg: await draw({ ...diagramOf(), caption: undefined }, 'svg', noun) } });
}

async function rocq({ result }: Extract<Request, { kind: 'rocq' }>): Promise<void> {
  const file = new (await import('../../render/rocq/rocq-file.js')).RocqFile();
  const warning = file.add(result);
  tell({ file: file.text(), warning });
}

async function serve(request: Request): Promise<void> {
  if (request.kind === 'decide') return decide(request);
  if (request.kind === 'cube') return cube(request);
  if (request.kind === 'inherit') return inherit(request);
  if (request.kind === 'walk') return walk(request);
  if (request.kind === 'closure') return tell({ closure: await closureOf(request.setup) });
  if (request.kind === 'rocq') return rocq(request);
  const { subject, drawing } = request;
  tell({ file: await ('lifts' in subject ? drawWalk(chainOf(subject), drawing, false) : drawn(subject, drawing)) });
}

addEventListener('message', async ({ data }: MessageEvent<Request>) => {
  try {
    await serve(data);
  } catch (error) {
    tell({ failure: failureOf(error) });
  }
  tell({ isDone: true });
});
