/** How a formula is cross-checked: the flags that `fuzz` and `reduce` share. */
import type { Command } from 'commander';
import { ENGINE_CHOICES } from '../../engines/portfolio.js';
import { SYNTAXES } from '../../formats/formats.js';
import { conforming } from '../../formats/json.js';
import { InputError } from '../../formula/input-error.js';
import { DEFAULT_TOOL_SECONDS, type FuzzSettings, fuzzSettingsSchema } from '../../harness/fuzz/settings.js';
import { answerPattern } from '../../harness/fuzz/tool.js';
import { DEFAULT_WORKER_MEGABYTES } from '../../harness/pool/worker-pool.js';
import { choiceOption, seconds, wholeNumber } from '../options.js';
import { addLayerFlags } from './engine.js';

export function addTrialFlags(command: Command): Command {
  command
    .addOption(
      choiceOption('--engine <name>', 'the engine whose verdicts are questioned', ENGINE_CHOICES).default('lemmas'),
    )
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
    )
    .option('--tool <command>', 'another decider: a shell command that gets each formula on standard input')
    .addOption(choiceOption('--tool-syntax <name>', 'what the tool reads (default: birel)', SYNTAXES))
    .option(
      '--tool-timeout <seconds>',
      `when its process group is ended (default: --timeout, or ${DEFAULT_TOOL_SECONDS})`,
      seconds,
    )
    .option('--tool-valid <pattern>', 'a regular expression for its answer "valid"')
    .option('--tool-invalid <pattern>', 'a regular expression for its answer "invalid"');
  return addLayerFlags(command);
}

export function fuzzSettingsOf(flags: object): FuzzSettings {
  const settings = conforming(flags, fuzzSettingsSchema, {});
  const { tool, toolSyntax, toolTimeout, toolValid, toolInvalid } = settings;
  if (tool?.trim() === '') throw new InputError('--tool is empty');
  if (tool === undefined && (toolSyntax ?? toolTimeout ?? toolValid ?? toolInvalid) !== undefined) {
    throw new InputError('the --tool-... flags need --tool');
  }
  for (const pattern of [toolValid, toolInvalid]) if (pattern !== undefined) answerPattern(pattern);
  return settings;
}
