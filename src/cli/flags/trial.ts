/** How a formula is cross-checked: the flags that `fuzz` and `reduce` share. */
import type { Command } from 'commander';
import { answerPattern } from '../../decide/outside-tool.js';
import { LAYER_OPTIONS } from '../../engines/layers/options.js';
import { ENGINE_CHOICES } from '../../engines/options.js';
import { conforming } from '../../formats/json.js';
import { SYNTAX_NAMES } from '../../formats/write-problem.js';
import { InputError } from '../../formula/input-error.js';
import { DEFAULT_TOOL_SECONDS } from '../../fuzz/oracles/tool.js';
import { type FuzzSettings, fuzzSettingsSchema } from '../../fuzz/settings.js';
import { DEFAULT_WORKER_MEGABYTES } from '../../workers/pool.js';
import { choiceOption, refuseFlags, seconds, wholeNumber } from '../options.js';
import { addOptionFlags } from './engine.js';

export const TOOL_FLAGS = ['tool', 'toolSyntax', 'toolTimeout', 'toolValid', 'toolInvalid'] as const;
export type ToolFlags = Pick<FuzzSettings, (typeof TOOL_FLAGS)[number]>;

export function addTrialFlags(command: Command): Command {
  command
    .addOption(choiceOption('--engine <name>', 'the engine under test', ENGINE_CHOICES).default('lemmas'))
    .option('--steps <n>', 'its budget for each formula', wholeNumber(1), 2_000_000)
    .option(
      '--cross-steps <n>',
      "the layered engine's budget as a cross-check (default: 15000; with one of its flags, 200000)",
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
  addToolFlags(command, 'another decider: a shell command that gets each formula on standard input');
  return addOptionFlags(command, LAYER_OPTIONS);
}

export function addToolFlags(command: Command, help: string): Command {
  return command
    .option('--tool <command>', help, parseCommand)
    .addOption(choiceOption('--tool-syntax <name>', 'what the tool reads (default: birel)', SYNTAX_NAMES))
    .option(
      '--tool-timeout <seconds>',
      `when its process group is ended (default: --timeout, or ${DEFAULT_TOOL_SECONDS})`,
      seconds,
    )
    .option('--tool-valid <pattern>', 'a regular expression for its answer "valid"', parsePattern)
    .option('--tool-invalid <pattern>', 'a regular expression for its answer "invalid"', parsePattern);
}

function parseCommand(text: string): string {
  if (text.trim() === '') throw new InputError('--tool is empty');
  return text;
}

function parsePattern(text: string): string {
  answerPattern(text);
  return text;
}

export function refuseIdleTrialFlags(command: Command): void {
  const { tool, engine } = command.opts<FuzzSettings>();
  if (tool === undefined) refuseFlags(command, TOOL_FLAGS, 'needs --tool');
  if (engine === 'layers') refuseFlags(command, ['crossSteps'], 'has no effect under --engine layers: use --steps');
}

export function fuzzSettingsOf(flags: object): FuzzSettings {
  return conforming(flags, fuzzSettingsSchema, {});
}
