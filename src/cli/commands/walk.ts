import type { Command } from 'commander';
import { RULE_OPTIONS } from '../../engines/layers/index.js';
import { PAPER_LOGICS } from '../../formula/logic.js';
import { DRAWINGS } from '../../render/pictures/draw.js';
import { logicNamed } from '../../syntax/logic-names.js';
import { printFormula } from '../../syntax/print.js';
import { isRandomWalk } from '../../walks/is-random.js';
import { parseLayerRange } from '../../walks/layer-range.js';
import { type ShownWalk, type ShowRequest, shownWalk } from '../../walks/shown-walk.js';
import type { WalkTasks } from '../../walks/walk.worker.js';
import { USUAL_WALK } from '../../walks/walk-result.js';
import { refuseIdleWidth, widthOption } from '../flags/drawing.js';
import { addOptionFlags, refuseIdleVariants } from '../flags/engine.js';
import { parseArgument } from '../flags/input.js';
import { type NotationFlags, notationOption } from '../flags/notation.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, asArgument, choiceOption, refuseFlags, seconds, seedOption, wholeNumber } from '../options.js';
import { printLine, reportUnchecked, warn } from '../output.js';

type Flags = Omit<ShowRequest, 'formula'> & NotationFlags;

export function define(command: Command): void {
  command
    .argument('<formula>')
    .addOption(notationOption())
    .option('--logic <logic>', `the logic (${PAPER_LOGICS.join(', ')})`, logicNamed, 'is4')
    .option(
      '--branch <order>',
      'left, right, late, random, two words such as RL/L, each choice as in LLR, or a word for each layer as in L,LR/LLR',
      USUAL_WALK.branch,
    )
    .option(
      '--lift <order>',
      'root, deepest, widest, suricata, random, a list such as root,deepest+1, or label numbers',
      USUAL_WALK.lift,
    )
    .option(
      '--layers <n>',
      `the most layers (default: ${USUAL_WALK.layers}, or as many as the label numbers make)`,
      wholeNumber(1, 100_000),
    );
  addOptionFlags(command, RULE_OPTIONS)
    .addOption(seedOption('for the random orders').default(USUAL_WALK.seed))
    .option('--steps <n>', 'the most work', wholeNumber(1), USUAL_WALK.steps)
    .option('--timeout <seconds>', 'the most time', seconds)
    .option('--explain', 'say for each layer which rules fired, or why none did')
    .option('--prove', 'try to prove that the walk never ends')
    .option('--json', 'print one JSON line')
    .addOption(
      choiceOption('--draw <as>', 'print the chain of layers; or, as smt, the proof that it never ends', [
        ...DRAWINGS,
        'smt',
      ]).conflicts(['json', 'explain']),
    )
    .option('--formulas', 'under a picture, list all formulas and not just the atoms')
    .option(
      '--draw-layers <range>',
      'draw only these layers, counted from 0: 2-4, 3, or 2-',
      asArgument(parseLayerRange),
    )
    .addOption(widthOption())
    .action(run);
  const kurucz = "'[](a -> <>b & <>c) & []~~d & []~~e -> false'";
  addExamples(command, [
    "birel walk '~[]<><>~~a' --prove --json | birel check -",
    `birel walk ${kurucz} --branch late --without leaf --layers 7 --explain`,
    `birel walk ${kurucz} --branch late --lift 0,1,2,7,10 --draw svg > chain.svg`,
    `birel walk ${kurucz} --branch late --draw tikz --draw-layers 3-5 --width 10cm > chain.tex`,
  ]);
}

async function run(text: string, flags: Flags, command: Command): Promise<void> {
  if (flags.draw === undefined) refuseFlags(command, ['formulas', 'drawLayers'], 'needs --draw');
  else if (flags.draw === 'smt') refuseFlags(command, ['formulas', 'drawLayers', 'layers'], 'has no effect on a proof');
  else refuseFlags(command, ['prove'], 'has no effect on a picture; --draw smt prints the proof');
  refuseIdleWidth(command, flags.draw);
  const formula = parseArgument(text, 'plain', 'formula', flags.notation);
  if (!isRandomWalk(flags)) refuseFlags(command, ['seed'], 'has no effect, as neither --branch nor --lift is random');
  refuseIdleVariants(command);
  const request = { ...flags, formula: printFormula(formula) };
  const shown = await (flags.rules === undefined ? shownWalk(request, interruptibly) : inWorker(request));
  for (const warning of shown.warnings) warn(warning);
  if (shown.text !== undefined) await printLine(shown.text);
  if (shown.lack !== undefined) reportUnchecked(shown.lack);
}

async function inWorker(request: ShowRequest): Promise<ShownWalk> {
  const { Pool, TaskFailure } = await import('../../workers/pool.js');
  const shown = await new Pool<WalkTasks>('walk', 1).closingAfter((pool) => pool.run('show', request));
  if (shown instanceof TaskFailure) throw new Error(shown.message);
  return shown;
}
