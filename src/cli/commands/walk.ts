import type { Command } from 'commander';
import { RULE_OPTIONS } from '../../engines/layers/index.js';
import { type Logic, PAPER_LOGICS } from '../../formula/logic.js';
import { logicNamed } from '../../formula/logic-names.js';
import { DRAWINGS, type Drawing } from '../../render/pictures/draw.js';
import type { Width } from '../../render/pictures/width.js';
import { stopTold, walkAsText, walkLine } from '../../render/print-walk.js';
import { loadedRules } from '../../rules/rule-module.js';
import { isRandomWalk } from '../../walks/is-random.js';
import { type LayerRange, parseLayerRange } from '../../walks/layer-range.js';
import { drawWalkAsAsked, USUAL_WALK, type WalkRequest, walkAsAsked } from '../../walks/walk-result.js';
import { refuseIdleWidth, widthOption } from '../flags/drawing.js';
import { addOptionFlags, refuseIdleVariants } from '../flags/engine.js';
import { parseArgument } from '../flags/input.js';
import { type NotationFlags, notationOption } from '../flags/notation.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, asArgument, choiceOption, refuseFlags, seconds, seedOption, wholeNumber } from '../options.js';
import { printLine, reportUnchecked, warn } from '../output.js';

interface Flags extends WalkRequest, NotationFlags {
  readonly logic: Logic;
  readonly steps: number;
  readonly timeout?: number;
  readonly json?: boolean;
  readonly draw?: Drawing;
  readonly formulas?: boolean;
  readonly drawLayers?: LayerRange;
  readonly width?: Width;
}

export function define(command: Command): void {
  command
    .argument('<formula>')
    .addOption(notationOption())
    .option('--logic <logic>', `the logic (${PAPER_LOGICS.join(', ')})`, logicNamed, 'is4')
    .option(
      '--branch <order>',
      'left, right, late, random, two words such as RL/L, or each choice, as in LLR',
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
    .option('--json', 'print one JSON line')
    .addOption(choiceOption('--draw <as>', 'print the chain of layers', DRAWINGS).conflicts(['json', 'explain']))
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
    `birel walk ${kurucz} --branch late --without leaf --layers 7 --explain`,
    `birel walk ${kurucz} --branch late --lift 0,1,2,7,10 --draw svg > chain.svg`,
    `birel walk ${kurucz} --branch late --draw tikz --draw-layers 3-5 --width 10cm > chain.tex`,
  ]);
}

async function run(text: string, flags: Flags, command: Command): Promise<void> {
  if (flags.draw === undefined) refuseFlags(command, ['formulas', 'drawLayers'], 'needs --draw');
  refuseIdleWidth(command, flags.draw);
  const problem = { formula: parseArgument(text, 'plain', 'formula', flags.notation), logic: flags.logic };
  if (!isRandomWalk(flags)) refuseFlags(command, ['seed'], 'has no effect, as neither --branch nor --lift is random');
  refuseIdleVariants(command);
  const request = await loadedRules(flags);
  const chain = interruptibly(() => walkAsAsked(problem, request, { steps: flags.steps, seconds: flags.timeout }));
  if (flags.draw === undefined)
    return printLine(flags.json ? JSON.stringify(walkLine(problem, flags, chain)) : walkAsText(problem, chain));
  const picture = await drawWalkAsAsked(chain, { ...flags, draw: flags.draw, warn });
  if (picture === undefined) reportUnchecked(`there is no layer to draw: ${stopTold(chain.stop)}`);
  else await printLine(picture);
}
