import { type Command, Option } from 'commander';
import { decideAll, type StreamOptions } from '../../decide/decide-all.js';
import { asksForCertificate, type Showing, wantedFor } from '../../decide/wanted.js';
import { onlyFormulaIn } from '../../formats/only-formula.js';
import { InputError } from '../../formula/input-error.js';
import { DRAWINGS } from '../../render/pictures/draw.js';
import type { Width } from '../../render/pictures/width.js';
import { logicsOf } from '../../syntax/logic-names.js';
import { isStream, leaveStreamsWithReader, pathsOf } from '../closed-pipe.js';
import { refuseIdleWidth, widthOption } from '../flags/drawing.js';
import { addEngineFlags, type EngineFlags, engineOptionsOf } from '../flags/engine.js';
import { addInputFlags, type InputFlags, parseArgument, readInput } from '../flags/input.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, choiceOption, collect, refuseFlags, workersOption } from '../options.js';
import { type Outcomes, showEach } from '../show-outcomes.js';
import { StatusLine } from '../status-line.js';

interface Flags extends InputFlags, EngineFlags, Showing {
  readonly assume?: string[];
  readonly workers: number;
  readonly width?: Width;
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
  const engineOptions = engineOptionsOf(command);
  const options: StreamOptions = {
    ...engineOptions,
    logic: flags.logic,
    assumptions: flags.assume?.map((text) => parseArgument(text, 'plain', '--assume', flags.notation)),
    workers: flags.workers,
    isAllThere: !paths.some(isStream),
    translate: flags.translate !== undefined,
    ...wantedFor(flags, engineOptions, isSingle),
  };
  const status = StatusLine.onTerminal();
  const hooks = { around: interruptibly, onProgress: status && ((steps: number) => status.update(steps)) };
  leaveStreamsWithReader(paths);
  const input = readInput(formula, flags);
  const readings = isOneDocument
    ? onlyFormulaIn(input, `--draw ${draw} writes one document; draw each by itself, or use --draw tikz or text`)
    : input;
  const outcomes = counting(decideAll(readings, options, hooks), status);
  if (draw === 'rocq') await (await import('../show-rocq.js')).showInRocq(outcomes);
  else await showEach(outcomes, { ...flags, draw }, isSingle || asksForCertificate(flags));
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
