import { type Command, InvalidArgumentError } from 'commander';
import { SYNTAX_NAMES } from '../../formats/write-problem.js';
import { answerPattern, DEFAULT_TOOL_SECONDS, type ToolSettings } from '../../tool/outside-tool.js';
import { choiceOption, seconds } from '../options.js';

export const TOOL_FLAGS = ['tool', 'toolSyntax', 'toolTimeout', 'toolValid', 'toolInvalid'] as const;
export type ToolFlags = Pick<ToolSettings, (typeof TOOL_FLAGS)[number]>;

export function addToolFlags(
  command: Command,
  help = 'another decider: a shell command that gets each formula on standard input and in $BIREL_FILE',
): Command {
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

export function parseCommand(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('The command is empty.');
  return text;
}

function parsePattern(text: string): string {
  answerPattern(text);
  return text;
}
