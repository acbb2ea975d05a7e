import type { Command } from 'commander';
import { loadedRules } from '../../decide/rule-module.js';
import { Budget } from '../../engines/budget.js';
import { parseSchedule } from '../../engines/layers/lift-schedule.js';
import { RULE_OPTIONS } from '../../engines/layers/options.js';
import { type WalkOptions, walk } from '../../engines/layers/walk.js';
import type { Logic } from '../../formula/logic.js';
import { DRAWINGS, type Drawing, draw } from '../../render/pictures/draw.js';
import { sequentDiagram } from '../../render/pictures/sequent-diagram.js';
import { walkAsJson, walkAsText } from '../../render/print-walk.js';
import { addOptionFlags } from '../flags/engine.js';
import { parseArgument } from '../flags/input.js';
import { interruptibly } from '../interrupt.js';
import { addExamples, choiceOption, logicOption, refuseFlags, seconds, seedOption, wholeNumber } from '../options.js';
import { printLine, warn } from '../output.js';

interface Flags extends Omit<WalkOptions, 'layers'> {
  readonly logic: Logic;
  readonly layers?: number;
  readonly steps: number;
  readonly timeout?: number;
  readonly json?: boolean;
  readonly draw?: Drawing;
  readonly formulas?: boolean;
}

const USUAL_LAYERS = 30;

export function define(command: Command): void {
  command
    .argument('<formula>')
    .addOption(logicOption().default('is4'))
    .option('--branch <order>', 'left, right, late, random, or two words such as RL/L', 'left')
    .option(
      '--lift <order>',
      'root, deepest, widest, suricata, random, a list such as root,deepest+1, or label numbers',
      'root',
    )
    .option(
      '--layers <n>',
      `the most layers (default: ${USUAL_LAYERS}, or as many as the label numbers make)`,
      wholeNumber(1, 100_000),
    );
  addOptionFlags(command, RULE_OPTIONS)
    .addOption(seedOption('for the random orders').default(1))
    .option('--steps <n>', 'the most work', wholeNumber(1), 50_000_000)
    .option('--timeout <seconds>', 'the most time', seconds)
    .option('--json', 'print one JSON line')
    .addOption(choiceOption('--draw <as>', 'print the chain of layers', DRAWINGS).conflicts('json'))
    .option('--formulas', 'in a picture, show all formulas and not just the atoms')
    .action(run);
  const kurucz = "'[](a -> <>b & <>c) & []~~d & []~~e -> false'";
  addExamples(command, [
    `birel walk ${kurucz} --branch late --without leaf`,
    `birel walk ${kurucz} --branch late --lift 0,1,2,7,10 --draw svg > chain.svg`,
  ]);
}

async function run(text: string, flags: Flags, command: Command): Promise<void> {
  if (flags.draw === undefined) refuseFlags(command, ['formulas'], 'needs --draw');
  const problem = { formula: parseArgument(text), logic: flags.logic };
  const { prefix, period } = parseSchedule(flags.lift);
  const options = {
    ...(await loadedRules(flags)),
    layers: flags.layers ?? (period.length === 0 ? prefix.length + 1 : USUAL_LAYERS),
  };
  const chain = interruptibly(() => walk(problem, options, new Budget({ steps: flags.steps, seconds: flags.timeout })));
  if (flags.draw === undefined)
    await printLine(flags.json ? walkAsJson(problem, options, chain) : walkAsText(problem, chain));
  else if (chain.layers.length === 0) warn(`there is no layer to draw: ${chain.reason}`);
  else
    await printLine(
      await draw(
        sequentDiagram(chain.layers, flags.formulas || flags.draw === 'text' ? 'formulas' : 'atoms'),
        flags.draw,
        'label',
      ),
    );
}
