import { type Command, Option } from 'commander';
import type { CubeResult } from '../../decide/across-cube.js';
import { decideAll, type PlacedCube, type PlacedResult, type StreamOptions } from '../../decide/decide-all.js';
import { drawn } from '../../decide/present.js';
import type { Reading } from '../../formats/entry.js';
import type { ResultLine } from '../../formats/result-line.js';
import { InputError } from '../../formula/input-error.js';
import { visible } from '../../formula/user-text.js';
import { verdictsIn } from '../../render/cube/frontier.js';
import { DRAWINGS, type Drawing } from '../../render/pictures/draw.js';
import type { PageOptions, Width } from '../../render/pictures/width.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { isStream, leaveStreamsWithReader, pathsOf } from '../closed-pipe.js';
import { refuseIdleWidth, widthOption } from '../flags/drawing.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addInputFlags, type InputFlags, parseArgument, readInput } from '../flags/input.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, choiceOption, collect, refuseFlags, workersOption } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { raiseStatusFor, raiseStatusForCube } from '../result-status.js';
import { atLength, briefly, explained } from '../show-result.js';
import { StatusLine } from '../status-line.js';
import { TimeToShow } from '../time-to-show.js';

interface Flags extends InputFlags, EngineFlags {
  readonly assume?: string[];
  readonly explain?: boolean;
  readonly workers: number;
  readonly json?: boolean;
  readonly certificate?: boolean;
  readonly draw?: Drawing | 'rocq';
  readonly width?: Width;
}

/** Of a command that shows each result as it comes. */
interface ShowFlags extends Flags {
  readonly draw?: Drawing;
}

type Outcomes = AsyncIterable<PlacedResult | PlacedCube | InputError>;

export function define(command: Command): void {
  addInputFlags(command.argument('[formula]', "such as '[]a -> <>a', or the sequent 'a, a -> b |- b'")).option(
    '--assume <formula>',
    'this holds at every world, in a transitive or Euclidean logic; may be repeated',
    collect,
  );
  addEngineFlags(command)
    .addOption(workersOption('formulas to decide at once').default(1))
    .option('--json', 'print one JSON line for each formula and logic')
    .option('--certificate', 'print the proof or countermodel too')
    .addOption(
      new Option('--explain', 'say why: argue in the countermodel, print the proof, or blame a loop rule').conflicts(
        'draw',
      ),
    )
    .addOption(
      choiceOption(
        '--draw <as>',
        'print only the countermodel, the firing to blame, or the proof as text or latex; under --logic all, the cube; ' +
          'or, as rocq, one file with a theorem for each verdict, which coqc checks',
        [...DRAWINGS, 'rocq'],
      ).conflicts('json'),
    )
    .addOption(widthOption())
    .action(decide);
  addExamples(command, [
    "birel decide '[]~~a -> ~~[]a' --explain",
    "birel decide '<>[]a -> []a' --logic all --draw text",
    "birel decide '<>a |- <>b' --assume 'a -> b' --logic both",
    "birel decide '[]a -> a' --logic ik4 --draw svg > model.svg",
    "birel decide '[]~~a -> ~~[]a' --draw tikz --width 8cm > model.tex",
    "birel decide '<>(a | b) -> <>a | <>b' --draw latex > proof.tex",
    "birel decide '[]a -> [][]a' --draw rocq > Verdicts.v && coqc Verdicts.v",
    'birel decide --file formulas.csv --timeout 10 --json --certificate > results.jsonl',
  ]);
}

async function decide(formula: string | undefined, flags: Flags, command: Command): Promise<void> {
  const paths = pathsOf(formula, flags);
  const isSingle = paths.length === 0;
  const isOneDocument = flags.draw === 'svg' || flags.draw === 'latex';
  const logics = flags.logic === undefined ? [] : logicsOf(flags.logic);
  if (logics.length > 1 && flags.logic !== 'all' && isOneDocument)
    throw new InputError(`--draw ${flags.draw} writes one document, so it needs one logic, or all for the cube`);
  const { draw } = flags;
  refuseIdleWidth(command, draw);
  if (draw === 'rocq')
    refuseFlags(command, ['certificate'], 'has no effect beside --draw rocq, which packs it for coqc');
  else if (draw !== undefined && flags.logic === 'all')
    refuseFlags(command, ['certificate'], 'has no effect beside --draw, which prints the cube');
  const isAsked = flags.certificate || flags.explain || flags.draw !== undefined;
  const [forJson, forText] = [
    isAsked ? 'as found' : 'omitted',
    isAsked ? 'readable' : isSingle ? 'small' : 'of equivalences',
  ] as const;
  const engineOptions = engineOptionsOf(command);
  const certificate = flags.json && !flags.explain ? forJson : forText;
  const options: StreamOptions = {
    ...engineOptions,
    logic: flags.logic,
    assumptions: flags.assume?.map((text) => parseArgument(text, 'plain', '--assume', flags.notation)),
    workers: flags.workers,
    isAllThere: !paths.some(isStream),
    translate: flags.translate !== undefined,
    ...(draw === 'rocq'
      ? // Nobody reads these certificates, so there is no search for a labelled proof.
        { certificate: 'small', cubeCertificate: 'small' }
      : {
          certificate,
          cubeCertificate: isAsked && draw === undefined ? certificate : 'omitted',
          blames: flags.explain || (draw !== undefined && engineOptions.engine === 'layers'),
        }),
  };
  const status = StatusLine.onTerminal();
  const hooks = { around: interruptibly, onProgress: status && ((steps: number) => status.update(steps)) };
  leaveStreamsWithReader(paths);
  const input = readInput(formula, flags);
  const readings = isOneDocument ? onlyFormulaIn(input, flags) : input;
  const outcomes = counting(decideAll(readings, options, hooks), status);
  if (draw === 'rocq') await (await import('../show-rocq.js')).showInRocq(outcomes);
  else await showEach(outcomes, { ...flags, draw }, isSingle || isAsked);
}

/** Passes the readings on, but holds the formula back until it is known to be the only one. */
async function* onlyFormulaIn(readings: AsyncIterable<Reading>, { draw }: Flags): AsyncGenerator<Reading> {
  let only: Reading | undefined;
  for await (const reading of readings) {
    if (reading instanceof InputError) yield reading;
    else if (only === undefined) only = reading;
    else
      throw new InputError(
        `this is a second formula, and --draw ${draw} writes one document; draw each by itself, or use --draw tikz or text`,
        reading.place,
      );
  }
  if (only !== undefined) yield only;
}

async function* counting(outcomes: Outcomes, status: StatusLine | undefined): Outcomes {
  try {
    for await (const placed of outcomes) {
      status?.countResult();
      yield placed;
    }
  } finally {
    status?.stop();
  }
}

async function showEach(outcomes: Outcomes, flags: ShowFlags, isAtLength: boolean): Promise<void> {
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
  const { drawCube, subjectOf } = await import('../../render/cube/draw-cube.js');
  const { cubeAtLength, cubeBriefly } = await import('../show-cube.js');
  const subject = subjectOf(entry.formula, {
    assumptions: (flags.assume?.length ?? 0) + (entry.globalPremises?.length ?? 0),
    isTranslated: flags.translate !== undefined,
    isNegated: entry.isNegated,
  });
  if (flags.draw !== undefined)
    await printLine(await drawCube(verdictsIn(results), subject, flags.draw, pageFor(results[0], flags)));
  else await printLine(isAtLength ? await cubeAtLength(results, subject, flags) : cubeBriefly(results, subject));
}

function pageFor({ name }: ResultLine, { width }: Flags): PageOptions {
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

async function showDrawn(result: ResultLine, drawing: Drawing, flags: Flags): Promise<void> {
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
