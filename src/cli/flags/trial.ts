/** How a formula is cross-checked: the flags that `fuzz` and `reduce` share. */

import type { Command } from 'commander';
import { LAYER_OPTIONS } from '../../engines/layers/index.js';
import { checkSupport, ENGINE_CHOICES, ENGINES, REGISTRY } from '../../engines/registry.js';
import { lackOf } from '../../engines/supported-logics.js';
import { conforming } from '../../formats/json.js';
import type { Logic } from '../../formula/logic.js';
import { type FuzzSettings, fuzzSettingsSchema } from '../../fuzz/settings.js';
import { DEFAULT_WORKER_MEGABYTES } from '../../workers/pool.js';
import { choiceOption, refuseEvenDefaults, refuseFlags, seconds, someOf, wholeNumber } from '../options.js';
import { addOptionFlags, refuseIdleVariants } from './engine.js';
import { addToolFlags, TOOL_FLAGS } from './tool.js';

export function addTrialFlags(command: Command): Command {
  command
    .addOption(choiceOption('--engine <name>', 'the engine under test', ENGINE_CHOICES).default('lemmas'))
    .option('--steps <n>', 'its budget for each formula', wholeNumber(1), 2_000_000)
    .option(
      '--cross-check <engines>',
      `send every case to these engines too: any of ${ENGINES.join(',')}`,
      someOf(ENGINES),
    )
    .option(
      '--cross-steps <n>',
      "the layered engine's budget as a cross-check (default: 15000, or 14000 for bred cases; with --cross-check layers or one of its flags, 200000)",
      wholeNumber(1),
    )
    .option('--timeout <seconds>', 'a time budget as well; unlike steps, it does not replay exactly', seconds)
    .option('--worlds <n>', 'enumerate countermodels up to this size', wholeNumber(0, 4), 3)
    .option('--hang-after <seconds>', 'a case that takes longer is a finding', seconds, 20)
    .option(
      '--memory <mb>',
      'a worker that holds more is a finding',
      wholeNumber(128, 1_000_000),
      DEFAULT_WORKER_MEGABYTES,
    );
  addToolFlags(command);
  return addOptionFlags(command, LAYER_OPTIONS);
}

export function refuseIdleTrialFlags(command: Command): void {
  const { tool, engine, crossCheck } = command.opts<FuzzSettings>();
  if (tool === undefined) refuseFlags(command, TOOL_FLAGS, 'needs --tool');
  if (crossCheck?.some((name) => name === engine && (name === 'layers' || name === 'kruskal')))
    refuseFlags(command, ['crossCheck'], `names ${engine}, which is the engine under test`);
  if (engine === 'layers') refuseFlags(command, ['crossSteps'], 'has no effect under --engine layers: use --steps');
  refuseIdleVariants(command);
}

/** The engine under test must support every logic, and any other that is asked for at least one. */
export function refuseLackingEngines(command: Command, logics: readonly Logic[]): void {
  const { engine, crossCheck = [] } = command.opts<FuzzSettings>();
  checkSupport(engine, logics);
  for (const name of ENGINES) {
    const supported = REGISTRY[name].logics;
    if (logics.some((logic) => supported.includes(logic))) continue;
    const lack = lackOf(logics[0], supported);
    if (crossCheck.includes(name)) refuseFlags(command, ['crossCheck'], `names the engine ${name}, which ${lack}`);
    // Any of these flags, whatever its value, asks that every case go to the layered engine.
    if (name === 'layers')
      refuseEvenDefaults(
        command,
        ['crossSteps', ...Object.keys(LAYER_OPTIONS)],
        `is for the engine layers, which ${lack}`,
      );
  }
}

export function fuzzSettingsOf(flags: object): FuzzSettings {
  return conforming(flags, fuzzSettingsSchema, {});
}
