import { existsSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { decideAll, type PlacedResult, type StreamOptions } from '../../decide/decide-all.js';
import { drawn } from '../../decide/present.js';
import type { Entry, Reading } from '../../formats/entry.js';
import type { ResultLine } from '../../formats/result-line.js';
import { assuming } from '../../formula/consequence.js';
import { InputError } from '../../formula/input-error.js';
import { LOGICS, type Logic } from '../../formula/logic.js';
import { visible } from '../../formula/user-text.js';
import { DRAWINGS, type Drawing } from '../../render/pictures/draw.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addFileFlags, type InputFlags, parseArgument, readInput, watchingLogic } from '../flags/input.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, choiceOption, collect, warnOfFlags, workersOption } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { atLength, briefly, explained } from '../show-result.js';
import { StatusLine } from '../status-line.js';

interface Flags extends Omit<InputFlags, 'logic'>, EngineFlags {
  readonly logic: Logic | 'both';
  readonly assume?: string[];
  readonly explain?: boolean;
  readonly workers: number;
  readonly json?: boolean;
  readonly certificate?: boolean;
  readonly draw?: Drawing;
}

export function define(command: Command): void {
  addFileFlags(command.argument('[formula]', "such as '[]a -> <>a', or the sequent 'a, a -> b |- b'"))
    .addOption(
      choiceOption('--logic <logic>', 'the logic; one that a file names wins', [...LOGICS, 'both']).default('is4'),
    )
    .option('--assume <formula>', 'this holds at every world; may be repeated', collect);
  addEngineFlags(command)
    .addOption(workersOption('formulas to decide at once').default(1))
    .option('--json', 'print one JSON line a formula')
    .option('--certificate', 'print the proof or countermodel too')
    .addOption(
      new Option('--explain', 'say why: argue in the countermodel, print the proof, or blame a loop rule').conflicts(
        'draw',
      ),
    )
    .addOption(
      choiceOption(
        '--draw <as>',
        'print only the countermodel, the firing to blame, or the proof as text or latex',
        DRAWINGS,
      ).conflicts('json'),
    )
    .action(decide);
  addExamples(command, [
    "birel decide '[]~~a -> ~~[]a' --explain",
    "birel decide '<>a |- <>b' --assume 'a -> b' --logic both",
    "birel decide '[]a -> a' --logic ik4 --draw svg > model.svg",
    "birel decide '<>(a | b) -> <>a | <>b' --draw latex > proof.tex",
    'birel decide --file formulas.csv --timeout 10 --json --certificate > results.jsonl',
  ]);
}

async function decide(formula: string | undefined, flags: Flags, command: Command): Promise<void> {
  const isSingle = flags.file === undefined && formula !== '-';
  if (flags.logic === 'both' && (flags.draw === 'svg' || flags.draw === 'latex'))
    throw new InputError(`--draw ${flags.draw} writes one document, so it needs one logic`);
  if (isSingle) warnOfFlags(command, ['workers'], 'has no effect on a single formula');
  if (flags.draw !== undefined) warnOfFlags(command, ['certificate'], 'has no effect beside --draw, which prints it');
  const isAsked = flags.certificate || flags.explain || flags.draw !== undefined;
  const [forJson, forText] = [
    isAsked ? 'as found' : 'omitted',
    isAsked ? 'readable' : isSingle ? 'small' : 'of equivalences',
  ] as const;
  const engineOptions = engineOptionsOf(command);
  const options: StreamOptions = {
    ...engineOptions,
    logic: flags.logic,
    workers: flags.workers,
    isAllThere: formula !== '-' && (flags.file ?? []).every(isStored),
    translate: flags.translate !== undefined,
    certificate: flags.json && !flags.explain ? forJson : forText,
    blames: flags.explain || (flags.draw !== undefined && engineOptions.engine === 'layers'),
  };
  const status = StatusLine.onTerminal();
  const hooks = { around: interruptibly, onProgress: status && ((steps: number) => status.update(steps)) };
  const readings = watchingLogic(readInput(formula, flags), command);
  try {
    for await (const placed of decideAll(underAssumptions(readings, flags), options, hooks)) {
      status?.countResult();
      if (placed instanceof InputError) reportBadInput(placed);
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

async function* underAssumptions(readings: AsyncIterable<Reading>, { assume = [] }: Flags): AsyncGenerator<Reading> {
  const assumptions = assume.map((text) => parseArgument(text, 'plain', '--assume'));
  for await (const reading of readings) {
    if (reading instanceof InputError || assumptions.length === 0) {
      yield reading;
      continue;
    }
    // Assumptions may make valid what the file calls invalid.
    const expected: Entry['expected'] = (...asked) => (reading.expected?.(...asked) === 'valid' ? 'valid' : undefined);
    yield { ...reading, formula: assuming(assumptions, reading.formula), expected };
  }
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
