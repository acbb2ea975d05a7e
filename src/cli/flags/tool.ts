import { type Command, InvalidArgumentError } from 'commander';
import { SYNTAX_NAMES, SYNTAXES } from '../../formats/write-problem.js';
import { InputError } from '../../formula/input-error.js';
import { checkPrintable } from '../../syntax/print-under.js';
import { answerPattern, DEFAULT_TOOL_SECONDS, type ToolSettings } from '../../tool/outside-tool.js';
import { choiceOption, seconds, withImpliedDefault } from '../options.js';
import { notationOption } from './notation.js';

export const TOOL_FLAGS = ['tool', 'toolSyntax', 'toolNotation', 'toolTimeout', 'toolValid', 'toolInvalid'] as const;
export type ToolFlags = Pick<ToolSettings, (typeof TOOL_FLAGS)[number]>;

export function addToolFlags(
  command: Command,
  help = 'another decider: a shell command that gets each formula on standard input and in $BIREL_FILE',
): Command {
  return addToolOptions(command, help).hook('preAction', () => checkToolNotation(command.opts<ToolFlags>()));
}

export function addToolOptions(command: Command, help: string): Command {
  return command
    .option('--tool <command>', help, parseCommand)
    .addOption(
      withImpliedDefault(
        choiceOption('--tool-syntax <name>', 'what the tool reads (default: birel)', SYNTAX_NAMES),
        'birel',
      ),
    )
    .addOption(notationOption('--tool-notation', 'how the tool spells the syntax birel'))
    .option(
      '--tool-timeout <seconds>',
      `when its process group is ended (default: --timeout, or ${DEFAULT_TOOL_SECONDS})`,
      seconds,
    )
    .option('--tool-valid <pattern>', 'a regular expression for its answer "valid"', parsePattern)
    .option('--tool-invalid <pattern>', 'a regular expression for its answer "invalid"', parsePattern);
}

export function checkToolNotation({ toolSyntax = 'birel', toolNotation }: ToolFlags): void {
  if (toolNotation === undefined) return;
  if (!SYNTAXES[toolSyntax].takesNotation)
    throw new InputError(`--tool-notation is for the syntax birel, and ${toolSyntax} has spellings of its own`);
  checkPrintable(toolNotation);
}

export function parseCommand(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('The command is empty.');
  return text;
}

function parsePattern(text: string): string {
  answerPattern(text);
  return text;
}
