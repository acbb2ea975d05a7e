import type { Command } from 'commander';
import { decideAll, type PlacedResult, type StreamOptions } from '../../decide/decide-all.js';
import { InputError } from '../../formula/input-error.js';
import { visible } from '../../formula/user-text.js';
import { DRAWINGS, type Drawing } from '../../render/pictures/draw.js';
import { EXIT, raiseExitStatus } from '../exit-status.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addInputFlags, type InputFlags, readInput } from '../flags/input.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, choiceOption, workersOption } from '../options.js';
import { printLine, reportBadInput, warn } from '../output.js';
import { atLength, briefly, drawn } from '../show-result.js';

interface Flags extends InputFlags, EngineFlags {
  readonly workers: number;
  readonly json?: boolean;
  readonly certificate?: boolean;
  readonly draw?: Drawing;
}

export function define(command: Command): void {
  addEngineFlags(addInputFlags(command.argument('[formula]', "such as '[]a -> <>a'")))
    .addOption(workersOption('formulas to decide at once').default(1))
    .option('--json', 'print one JSON line a formula')
    .option('--certificate', 'print the proof or countermodel too')
    .addOption(
      choiceOption('--draw <as>', 'print only the countermodel, or the proof as text or latex', DRAWINGS).conflicts(
        'json',
      ),
    )
    .action(decide);
  addExamples(command, [
    "birel decide '[]~~a -> ~~[]a'",
    "birel decide '[]a -> a' --logic ik4 --draw svg > model.svg",
    "birel decide '<>(a | b) -> <>a | <>b' --engine layers --draw latex > proof.tex",
    'birel decide --file formulas.csv --timeout 10 --json --certificate > results.jsonl',
  ]);
}

async function decide(formula: string | undefined, flags: Flags, command: Command): Promise<void> {
  const isSingle = flags.file === undefined && formula !== '-';
  const isForReader = !flags.json && (isSingle || flags.certificate === true || flags.draw !== undefined);
  const options: StreamOptions = {
    ...engineOptionsOf(command),
    logic: flags.logic,
    workers: flags.workers,
    isSingle,
    translate: flags.translate !== undefined,
    certificate: isForReader ? 'small' : flags.certificate ? 'as found' : 'omitted',
  };
  for await (const placed of decideAll(readInput(formula, flags), options, { around: interruptibly })) {
    if (placed instanceof InputError) {
      reportBadInput(placed);
      continue;
    }
    raiseStatusFor(placed);
    const { result } = placed;
    if (flags.json) await printLine(JSON.stringify(result));
    else if (flags.draw === undefined)
      await printLine(isForReader ? await atLength(result, flags.certificate === true) : briefly(result));
    else if (result.verdict === 'unknown') warn(`${visible(result.name)} is unknown: ${result.reason}`);
    else
      await drawn(result, flags.draw).then(printLine, (error) =>
        error instanceof InputError ? reportBadInput(error) : Promise.reject(error),
      );
  }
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
