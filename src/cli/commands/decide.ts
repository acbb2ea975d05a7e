import { existsSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import type { CubeResult } from '../../decide/across-cube.js';
import { decideAll, type PlacedCube, type PlacedResult, type StreamOptions } from '../../decide/decide-all.js';
import { drawn } from '../../decide/present.js';
import type { ResultLine } from '../../formats/result-line.js';
import { InputError } from '../../formula/input-error.js';
import { logicsOf } from '../../formula/logic-names.js';
import { visible } from '../../formula/user-text.js';
import { drawCube, subjectOf } from '../../render/cube/draw-cube.js';
import { verdictsIn } from '../../render/cube/frontier.js';
import { DRAWINGS, type Drawing } from '../../render/pictures/draw.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addInputFlags, type InputFlags, parseArgument, readInput, watchingLogic } from '../flags/input.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, choiceOption, collect, warnOfFlags, workersOption } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { cubeAtLength, cubeBriefly } from '../show-cube.js';
import { atLength, briefly, explained } from '../show-result.js';
import { StatusLine } from '../status-line.js';

interface Flags extends InputFlags, EngineFlags {
  readonly assume?: string[];
  readonly explain?: boolean;
  readonly workers: number;
  readonly json?: boolean;
  readonly certificate?: boolean;
  readonly draw?: Drawing;
}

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
        'print only the countermodel, the firing to blame, or the proof as text or latex; under --logic all, the cube',
        DRAWINGS,
      ).conflicts('json'),
    )
    .action(decide);
  addExamples(command, [
    "birel decide '[]~~a -> ~~[]a' --explain",
    "birel decide '<>[]a -> []a' --logic all --draw text",
    "birel decide '<>a |- <>b' --assume 'a -> b' --logic both",
    "birel decide '[]a -> a' --logic ik4 --draw svg > model.svg",
    "birel decide '<>(a | b) -> <>a | <>b' --draw latex > proof.tex",
    'birel decide --file formulas.csv --timeout 10 --json --certificate > results.jsonl',
  ]);
}

async function decide(formula: string | undefined, flags: Flags, command: Command): Promise<void> {
  const isSingle = flags.file === undefined && formula !== '-';
  const logics = flags.logic === undefined ? [] : logicsOf(flags.logic);
  if (logics.length > 1 && flags.logic !== 'all' && (flags.draw === 'svg' || flags.draw === 'latex'))
    throw new InputError(`--draw ${flags.draw} writes one document, so it needs one logic, or all for the cube`);
  if (isSingle) warnOfFlags(command, ['workers'], 'has no effect on a single formula');
  if (flags.draw !== undefined)
    warnOfFlags(
      command,
      ['certificate'],
      `has no effect beside --draw, which prints ${flags.logic === 'all' ? 'the cube' : 'it'}`,
    );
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
    assumptions: flags.assume?.map((text) => parseArgument(text, 'plain', '--assume')),
    workers: flags.workers,
    isAllThere: formula !== '-' && (flags.file ?? []).every(isStored),
    translate: flags.translate !== undefined,
    certificate,
    cubeCertificate: isAsked && flags.draw === undefined ? certificate : 'omitted',
    blames: flags.explain || (flags.draw !== undefined && engineOptions.engine === 'layers'),
  };
  const status = StatusLine.onTerminal();
  const hooks = { around: interruptibly, onProgress: status && ((steps: number) => status.update(steps)) };
  const readings = watchingLogic(readInput(formula, flags), command);
  try {
    for await (const placed of decideAll(readings, options, hooks)) {
      status?.countResult();
      if (placed instanceof InputError) reportBadInput(placed);
      else if ('outcomes' in placed) await showCube(placed, flags, isSingle || isAsked);
      else {
        raiseStatusFor(placed);
        await show(placed.result, flags, isSingle || isAsked);
      }
    }
  } finally {
    status?.stop();
  }
}

/** It is a file or a folder, and not a pipe or a terminal. */
function isStored(path: string): boolean {
  const stats = path !== '-' && existsSync(path) ? statSync(path) : undefined;
  return stats !== undefined && (stats.isFile() || stats.isDirectory());
}

async function showCube(
  { entry, outcomes, internalError }: PlacedCube,
  flags: Flags,
  isAtLength: boolean,
): Promise<void> {
  if (internalError !== undefined) {
    warn(new InputError(`${visible(entry.name)}: ${internalError}`, entry.place).message);
    raiseExitStatus(EXIT.finding);
  }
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
  const subject = subjectOf(entry.formula, {
    assumptions: (flags.assume?.length ?? 0) + (entry.globalPremises?.length ?? 0),
    isTranslated: flags.translate !== undefined,
    isNegated: entry.isNegated,
  });
  if (flags.draw !== undefined) await printLine(await drawCube(verdictsIn(results), subject, flags.draw));
  else await printLine(isAtLength ? await cubeAtLength(results, subject, flags) : cubeBriefly(results, subject));
}

async function show(result: ResultLine, flags: Flags, isAtLength: boolean): Promise<void> {
  // The explanation names the countermodel's worlds, so that comes with it.
  if (flags.json)
    await printLine(JSON.stringify(flags.explain ? { ...result, explanation: await explained(result) } : result));
  else if (flags.draw === undefined) await printLine(isAtLength ? await atLength(result, flags) : briefly(result));
  else if (result.verdict === 'unknown' && result.blame === undefined)
    warn(`${visible(result.name)} is unknown: ${result.reason}`);
  else
    await drawn(result, flags.draw).then(printLine, (error) =>
      error instanceof InputError ? reportBadInput(error) : Promise.reject(error),
    );
}

function raiseStatusFor({ result: { name, logic, verdict, expected }, place, internalError }: PlacedResult): void {
  const complaint =
    internalError ??
    (verdict === 'unknown' || verdict === (expected ?? verdict)
      ? undefined
      : `${verdict} in ${logic}, but expected ${expected}`);
  if (complaint !== undefined) warn(new InputError(`${visible(name)}: ${complaint}`, place).message);
  raiseExitStatus(complaint !== undefined ? EXIT.finding : verdict === 'unknown' ? EXIT.unknown : EXIT.ok);
}
