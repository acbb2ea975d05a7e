import type { Command } from 'commander';
import type { RuleOptions } from '../../engines/layers/index.js';
import { type OptionTable, valuesIn } from '../../engines/option-table.js';
import {
  checkSupport,
  ENGINE_CHOICES,
  ENGINES,
  type EngineChoice,
  type EngineOptions,
  REGISTRY,
} from '../../engines/registry.js';
import { lackOf } from '../../engines/supported-logics.js';
import { readModule } from '../../rules/loading.js';
import { flagName } from '../../runs/command-line.js';
import { idleSettings } from '../../runs/idle-settings.js';
import { type LogicChoice, logicsOf } from '../../syntax/logic-names.js';
import { choiceOption, refuseFlags, seconds, someOf, wholeNumber, withImpliedDefault } from '../options.js';

export function addOptionFlags(command: Command, table: OptionTable): Command {
  if ('rules' in table) command.hook('preAction', heedRules);
  for (const [name, spec] of Object.entries(table)) {
    const [flag, help] = [flagName(name), spec.help];
    if (help === undefined) continue;
    if (spec.type === 'switch') command.option(`--${flag}`, help).option(`--no-${flag}`, spec.helpOff);
    else if (spec.type === 'module') command.option(`--${flag} <file>`, help, readModule);
    else if (spec.type === 'count') command.option(`--${flag} <n>`, help, wholeNumber(1, spec.most));
    else if (spec.type === 'list') command.option(`--${flag} <${spec.placeholder}>`, help, someOf(spec.words));
    else
      command.addOption(
        withImpliedDefault(choiceOption(`--${flag} <${spec.placeholder}>`, help, spec.words), spec.words[0]),
      );
  }
  return command;
}

/** Beside these stand the flags of the engines' own tables. */
export interface EngineFlags {
  readonly engine: EngineChoice;
  readonly timeout?: number;
  readonly steps?: number;
  readonly memory?: number;
}

export function addEngineFlags(command: Command): Command {
  command
    .addOption(choiceOption('--engine <name>', 'the engine; --rules makes it layers', ENGINE_CHOICES).default('auto'))
    .option('--timeout <seconds>', 'time for all the work on each formula and logic', seconds)
    .option('--steps <n>', 'work for each formula; gives the same result on every machine', wholeNumber(1))
    .option('--memory <mb>', 'memory for each search (default: 512)', wholeNumber(1, 1_000_000));
  for (const engine of ENGINES) addOptionFlags(command, REGISTRY[engine].options);
  return command;
}

/** Refuses an engine that lacks a logic of `--logic`, and the flags of an engine that will not run. */
export function engineOptionsOf(command: Command): EngineOptions {
  // Under `auto`, another engine would answer before the user's rules had run.
  if (command.getOptionValue('rules') !== undefined && command.getOptionValueSource('engine') === 'default')
    command.setOptionValueWithSource('engine', 'layers', 'implied');
  const { engine, timeout, steps, memory } = command.opts<EngineFlags>();
  const { logic } = command.opts<{ logic?: LogicChoice }>();
  const asked = logic === undefined ? undefined : logicsOf(logic);
  checkSupport(engine, asked ?? []);
  const own = ENGINES.map((name) => {
    const { options: table, logics } = REGISTRY[name];
    if (asked?.every((each) => !logics.includes(each)))
      refuseFlags(command, Object.keys(table), `is for the engine ${name}, which ${lackOf(asked[0], logics)}`);
    if (engine !== 'auto' && engine !== name)
      refuseFlags(command, Object.keys(table), `is for the engine ${name}, and not for ${engine}`);
    return [name, valuesIn(table, command.opts())];
  });
  refuseIdleVariants(command);
  return { engine, limits: { seconds: timeout, steps, megabytes: memory }, ...Object.fromEntries(own) };
}

/** Of the rules, and of a walk's lift order. */
export function refuseIdleVariants(command: Command): void {
  for (const [name, why] of idleSettings(command.opts<RuleOptions>())) refuseFlags(command, [name], why);
}

/** Finds a module's faults before anything runs. The rules that it switches off join those of `--without`. */
async function heedRules(command: Command): Promise<void> {
  const options = command.opts<RuleOptions>();
  if (options.rules === undefined) return;
  const { withoutOf } = await import('../../rules/outline.js');
  const without = await withoutOf(options);
  if (without !== undefined)
    command.setOptionValueWithSource('without', without, command.getOptionValueSource('without') ?? 'implied');
}
