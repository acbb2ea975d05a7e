import type { Command } from 'commander';
import { BLOCKINGS, type LayerOptions, REPETITIONS, RULES, SHRINK_RULES } from '../../engines/layers/options.js';
import { ENGINE_CHOICES, type EngineOptions } from '../../engines/portfolio.js';
import { choiceOption, seconds, someOf, wholeNumber } from '../options.js';

export function addRuleFlags(command: Command): Command {
  return command
    .option('--without <rules>', `switch loop rules off: any of ${RULES.join(',')}`, someOf(RULES))
    .addOption(choiceOption('--shrink <rule>', 'the shrink rule; as printed it is unsound', SHRINK_RULES))
    .addOption(
      choiceOption(
        '--repetition <where>',
        'where a suricata may repeat an earlier one; anywhere is an experiment',
        REPETITIONS,
      ),
    );
}

export function addLayerFlags(command: Command): Command {
  return addRuleFlags(command)
    .addOption(choiceOption('--blocking <check>', "reuse any layer, or use only the paper's check", BLOCKINGS))
    .option('--backjump', 'skip the choices that a closure did not use (the default)')
    .option('--no-backjump', 'try every choice');
}

export interface EngineFlags extends LayerOptions {
  readonly engine: EngineOptions['engine'];
  readonly timeout?: number;
  readonly steps?: number;
  readonly memory?: number;
  readonly maxWorlds?: number;
}

export function addEngineFlags(command: Command): Command {
  command
    .addOption(choiceOption('--engine <name>', 'the engine', ENGINE_CHOICES).default('auto'))
    .option('--timeout <seconds>', 'time for each formula', seconds)
    .option('--steps <n>', 'work for each formula; gives the same result on every machine', wholeNumber(1))
    .option('--memory <mb>', 'memory for each search (default: 512)', wholeNumber(1, 1_000_000))
    .option('--max-worlds <n>', 'the largest model that the bounded engine tries (default: 6)', wholeNumber(1, 1000));
  return addLayerFlags(command);
}

export function engineOptionsOf(flags: EngineFlags): EngineOptions {
  const { engine, timeout, steps, memory, maxWorlds, without, shrink, repetition, blocking, backjump } = flags;
  return {
    engine,
    limits: { seconds: timeout, steps, megabytes: memory },
    layers: { without, shrink, repetition, blocking, backjump },
    bounded: maxWorlds === undefined ? {} : { maxWorlds },
  };
}
